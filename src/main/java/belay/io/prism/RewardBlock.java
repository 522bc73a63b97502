package belay.io.prism;

import belay.io.FileException;
import belay.io.Notes;
import belay.model.expression.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A {@code rewards … endrewards} block as it was written.
 *
 * @param name empty if it has none
 * @param fault why it could not be read. Probabilities do not depend on it, so the model is still good for those
 */
record RewardBlock(Token place, String name, List<Item> items, Optional<FileException> fault) {
    /** With no action it is earned in the state. The empty action is that of commands with no label. */
    record Item(Optional<String> action, Syntax guard, Syntax value) {}

    static RewardBlock read(Token keyword, PrismTokens tokens, Notes notes) {
        String name = tokens.peek().isQuoted() && !tokens.peek(1).is(":")
                ? tokens.take().bare()
                : "";
        List<Item> items = new ArrayList<>();
        Optional<FileException> fault = Optional.empty();
        try {
            while (!tokens.at("endrewards")) {
                items.add(item(tokens, notes));
            }
        } catch (FileException e) {
            fault = Optional.of(e);
            while (!tokens.atEnd() && !tokens.at("endrewards") && !tokens.at("module")) {
                tokens.take();
            }
        }
        tokens.expect("endrewards");
        return new RewardBlock(keyword, name, items, fault);
    }

    private static Item item(PrismTokens tokens, Notes notes) {
        Optional<String> action = tokens.accept("[") ? Optional.of(tokens.action()) : Optional.empty();
        Syntax guard = Syntax.parse(tokens, notes);
        tokens.refuse("->", "rewards that depend on the next state are not supported");
        tokens.expect(":");
        Syntax value = Syntax.parse(tokens, notes);
        tokens.expect(";");
        return new Item(action, guard, value);
    }
}
