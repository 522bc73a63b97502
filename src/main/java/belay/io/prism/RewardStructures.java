package belay.io.prism;

import belay.io.Diagnostic;
import belay.io.FileException;
import belay.io.Identifiers;
import belay.io.Notes;
import belay.model.OrderedMaps;
import belay.model.Rationals;
import belay.model.expression.Term;
import belay.model.expression.Token;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;

/** A program's rewards, compiled. One with a fault only gets a warning, and keeps its position, since the model is good without it. */
final class RewardStructures {
    private final PrismTokens tokens;
    private final Notes notes;
    private final List<String> names = new ArrayList<>();
    private final Map<String, String> faults = new LinkedHashMap<>();
    private final Map<String, GuardIndex<Item>> structures = new LinkedHashMap<>();

    private record Item(Token place, Optional<String> action, Predicate<int[]> guard, Term<int[]> value) {}

    RewardStructures(Program program, PrismTokens tokens, Scope scope, Notes notes) {
        this.tokens = tokens;
        this.notes = notes;
        List<String> written = program.rewards.stream().map(RewardBlock::name).toList();
        Identifiers unnamed = new Identifiers("reward", "_", written, List.of(), notes);
        for (RewardBlock block : program.rewards) {
            boolean repeated = names.contains(block.name());
            String stem = block.name().isEmpty() ? "reward" : block.name();
            String name = block.name().isEmpty() || repeated ? unnamed.free(stem) : stem;
            names.add(name);
            try {
                structures.put(name, compiled(block, scope));
            } catch (FileException e) {
                markFaulty(name, e);
            }
            if (repeated) {
                FileException twice = tokens.error(block.place(), "two rewards are called \"" + block.name() + "\"");
                List.of(block.name(), name).forEach(either -> markFaulty(either, twice));
            }
        }
    }

    private GuardIndex<Item> compiled(RewardBlock block, Scope scope) {
        block.fault().ifPresent(fault -> {
            throw fault;
        });
        GuardIndex<Item> items = new GuardIndex<>();
        for (RewardBlock.Item item : block.items()) {
            Term<int[]> value = scope.number(item.value(), Map.of(), "a number");
            items.add(
                    new Item(item.guard().token(), item.action(), scope.condition(item.guard(), Map.of()), value),
                    scope.constraint(item.guard(), Map.of()));
        }
        return items;
    }

    private void markFaulty(String name, FileException fault) {
        structures.remove(name);
        Diagnostic found = fault.diagnostic();
        faults.computeIfAbsent(
                name,
                unused -> notes.faultyReward(name, found.file(), found.place().orElseThrow(), found.message()));
    }

    /** In the file's order, with the faulty ones. */
    List<String> names() {
        return names;
    }

    Map<String, String> faults() {
        return faults;
    }

    /** Marks as faulty each that has no value in this state, or under one of these actions. It must see every state before any is asked. */
    void validate(int[] state, List<String> actions) {
        for (String name : List.copyOf(structures.keySet())) {
            try {
                sum(name, state, Optional.empty());
                actions.forEach(action -> sum(name, state, Optional.of(action)));
            } catch (FileException e) {
                markFaulty(name, e);
            }
        }
    }

    /** What is not 0, for an action or, with none, for the state itself. */
    Map<String, BigFraction> earned(int[] state, Optional<String> action) {
        return Rationals.nonZero(OrderedMaps.ofKeys(structures.keySet(), name -> sum(name, state, action)));
    }

    private BigFraction sum(String name, int[] state, Optional<String> action) {
        BigFraction sum = BigFraction.ZERO;
        for (Item item : Objects.requireNonNull(structures.get(name)).candidates(state)) {
            try {
                if (item.action().equals(action) && item.guard().test(state)) {
                    sum = sum.add(item.value().numberIn(state));
                }
            } catch (ArithmeticException e) {
                throw tokens.error(item.place(), String.valueOf(e.getMessage()));
            }
        }
        return sum;
    }
}
