package belay.io.prism;

import belay.io.FileException;
import belay.io.Identifiers;
import belay.io.Notes;
import belay.model.Value;
import belay.model.expression.Term;
import belay.model.expression.Token;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;

/** A program's rewards, compiled. One with a fault is dropped with a warning, since the model is good without it. */
final class Rewards {
    private final FileTokens tokens;
    private final Notes notes;
    private final Map<String, Guarded<Item>> structures = new LinkedHashMap<>();

    private record Item(Token place, Optional<String> action, Predicate<int[]> guard, Term<int[]> value) {}

    Rewards(Program program, FileTokens tokens, Scope scope, Notes notes) {
        this.tokens = tokens;
        this.notes = notes;
        Set<String> taken = new HashSet<>();
        Identifiers unnamed = new Identifiers(
                "reward",
                "_",
                List.of(),
                program.rewards.stream()
                        .map(RewardBlock::name)
                        .filter(name -> !name.isEmpty())
                        .toList(),
                new Notes());
        for (RewardBlock block : program.rewards) {
            String name = block.name().isEmpty() ? unnamed.free("reward") : block.name();
            try {
                if (!taken.add(name)) {
                    throw tokens.error(block.place(), "it is declared twice");
                }
                structures.put(name, compiled(block, scope));
            } catch (FileException e) {
                drop(name, e);
            }
        }
    }

    private Guarded<Item> compiled(RewardBlock block, Scope scope) {
        block.fault().ifPresent(fault -> {
            throw fault;
        });
        Guarded<Item> items = new Guarded<>();
        for (RewardBlock.Item item : block.items()) {
            Term<int[]> value = scope.compile(item.value(), Map.of());
            if (value instanceof Term.Truth<int[]>) {
                throw tokens.error(item.value().token(), "a number is needed here, but this is true or false");
            }
            items.add(
                    new Item(item.guard().token(), item.action(), scope.condition(item.guard(), Map.of()), value),
                    scope.pin(item.guard(), Map.of()));
        }
        return items;
    }

    private void drop(String name, FileException fault) {
        structures.remove(name);
        notes.warn("the reward \"" + name + "\" is dropped, for line "
                + fault.diagnostic().place().orElseThrow().line() + ": "
                + fault.diagnostic().message());
    }

    /** Those that have not been dropped. */
    List<String> names() {
        return List.copyOf(structures.keySet());
    }

    /** Drops each that has no value in this state, or under one of these actions. It must see every state before any is asked. */
    void vet(int[] state, List<String> actions) {
        for (String name : names()) {
            try {
                sum(name, state, Optional.empty());
                actions.forEach(action -> sum(name, state, Optional.of(action)));
            } catch (FileException e) {
                drop(name, e);
            }
        }
    }

    /** What is not 0, for an action or, with none, for the state itself. */
    Map<String, BigFraction> earned(int[] state, Optional<String> action) {
        Map<String, BigFraction> earned = new LinkedHashMap<>();
        structures.keySet().forEach(name -> earned.put(name, sum(name, state, action)));
        earned.values().removeIf(value -> value.signum() == 0);
        return earned.isEmpty() ? Map.of() : earned;
    }

    private BigFraction sum(String name, int[] state, Optional<String> action) {
        BigFraction sum = BigFraction.ZERO;
        for (Item item : Objects.requireNonNull(structures.get(name)).candidates(state)) {
            try {
                if (item.action().equals(action) && item.guard().test(state)) {
                    sum = sum.add(((Value.Numeric) item.value().valueIn(state)).number());
                }
            } catch (ArithmeticException e) {
                throw tokens.error(item.place(), String.valueOf(e.getMessage()));
            }
        }
        return sum;
    }
}
