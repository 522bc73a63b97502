package belay.io.formats;

import belay.io.FileException;
import belay.io.Notes;
import belay.io.explicit.Assembly;
import belay.io.prism.CommandUse;
import belay.io.prism.Extent;
import belay.io.prism.PrismReader;
import belay.io.prism.PrismText;
import belay.io.prism.PropertiesReader;
import belay.io.text.Prose;
import belay.model.ModelSource;
import belay.model.OrderedMaps;
import belay.model.Pomdp;
import belay.model.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** The model that a text gives, with what ties the two together. */
public final class TextBuild {
    private static final int MOST_DEADLOCKS_LISTED = 8;

    private final ModelText source;
    private final Explored explored;
    private final List<Extent> commands;
    private final List<Remark> remarks = new ArrayList<>();
    private final List<String> foreignFormulas;
    private final Pomdp model;

    /** The slow part, which an edit of comments or spacing leaves true. */
    private record Explored(PrismReader.Traced traced, Map<String, Value> given, List<String> notes) {}

    private TextBuild(ModelText source, Explored explored, Set<String> declared) {
        this.source = source;
        this.explored = explored;
        commands = PrismText.commands(source.file());
        remarkOnTheModel();
        Pomdp bare = explored.traced().model().withName(source.name()).withSpecifications(List.of());
        Pomdp read = withProperties(bare.withModelSource(
                bare.source().map(old -> new ModelSource.Prism(source.text(), old.free(), old.whole(), true))));
        foreignFormulas = read.specifications();
        Map<String, Value> constants = OrderedMaps.mapValues(
                read.constants(),
                (name, value) ->
                        declared.contains(name) ? value : source.given().getOrDefault(name, value));
        List<String> formulas = new ArrayList<>(PrismText.formulas(source.text()));
        formulas.addAll(foreignFormulas);
        model = read.withConstants(constants).withSpecifications(formulas);
    }

    /** Throws a {@link FileException} with the first fault of the text, or the constants that are missing. */
    public static TextBuild of(ModelText source, Optional<TextBuild> previous) {
        Map<String, Optional<Extent>> constants = PrismText.constants(source.text());
        Map<String, Value> given = new HashMap<>(source.given());
        given.keySet().removeIf(name -> !Optional.empty().equals(constants.get(name)));
        Explored explored = previous.filter(old -> old.serves(source.text(), given))
                .map(old -> old.explored)
                .orElseGet(() -> {
                    Notes notes = new Notes();
                    return new Explored(PrismReader.trace(source.file(), given, notes), given, notes.list());
                });
        return new TextBuild(source, explored, constants.keySet());
    }

    /** A note that names a line would be wrong once lines have moved. */
    private boolean serves(String text, Map<String, Value> given) {
        return explored.given().equals(given)
                && explored.notes().stream().noneMatch(note -> note.contains("line "))
                && PrismText.saysTheSame(source.text(), text);
    }

    private void remarkOnTheModel() {
        explored.traced()
                .idle()
                .forEach((command, words) -> remarks.add(new Remark(
                        false,
                        "this command " + words,
                        Optional.of(commands.get(command)),
                        OptionalInt.empty(),
                        Optional.empty())));
        List<Integer> stuck = use().statesWithNoChoice();
        for (int state : stuck.subList(0, Math.min(stuck.size(), MOST_DEADLOCKS_LISTED))) {
            String message =
                    "the state " + explored.traced().model().states().get(state).inWords()
                            + " has no choice, so it stays where it is";
            remarks.add(new Remark(false, message, Optional.empty(), OptionalInt.of(state), Optional.empty()));
        }
        if (stuck.size() > MOST_DEADLOCKS_LISTED) {
            remarks.add(Remark.note("in all, " + Prose.count(stuck.size(), "state")
                    + " have no choice. They carry the label \"deadlock\""));
        }
        explored.notes().stream()
                .filter(note -> !note.startsWith(Assembly.NO_CHOICE))
                .forEach(note -> remarks.add(Remark.note(note)));
    }

    /** An edit of the text may break the properties file, which must not stop the model from following. */
    private Pomdp withProperties(Pomdp bare) {
        Notes notes = new Notes();
        try {
            Pomdp read = source.properties()
                    .map(file -> PropertiesReader.readInto(bare, file, notes))
                    .orElse(bare);
            notes.list().forEach(note -> remarks.add(Remark.note(note)));
            return read;
        } catch (FileException e) {
            remarks.add(Remark.note("the formulas beside the model are left out: " + e.getMessage()));
            return bare;
        }
    }

    public ModelText source() {
        return source;
    }

    public Pomdp model() {
        return model;
    }

    public CommandUse use() {
        return explored.traced().use();
    }

    /** Where each command stands in the text. */
    public List<Extent> commands() {
        return commands;
    }

    /** Commands that never fire, states with no choice, and what the reader had to assume. */
    public List<Remark> remarks() {
        return Collections.unmodifiableList(remarks);
    }

    /** Those of the properties file. */
    public List<String> foreignFormulas() {
        return foreignFormulas;
    }
}
