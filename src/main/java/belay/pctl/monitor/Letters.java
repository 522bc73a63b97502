package belay.pctl.monitor;

import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.model.Origin;
import belay.model.Rationals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a monitor reads: which atoms hold at a position, and what was spent on the step there. Only letters that the model can produce are made. */
public final class Letters {
    /** For a step that the model never takes. */
    static final int NONE = -1;

    private static final int NO_ACTION = -1;

    private final Dynamics dynamics;
    private final List<Atom> atoms;
    private final List<String> rewards;
    private final List<Origin> origins;
    private final boolean looksFirst;
    private final BitSet[] ofStates;
    private final List<BitSet> ofActions;
    private final List<BitSet> ofObservations;
    private final Map<Letter, Integer> numbers = new LinkedHashMap<>();
    private final List<Letter> letters;

    /** {@code spent} has an amount for each reward, and none at position 0. */
    record Letter(boolean isFirst, BitSet atoms, List<BigFraction> spent) {}

    /**
     * Explores a model.
     *
     * @param rewards those that the task bounds
     * @param looksFirst whether the first step only looks, so that position 0 comes after it
     */
    public Letters(
            Dynamics dynamics, List<Origin> origins, boolean looksFirst, List<Atom> atoms, List<String> rewards) {
        this.dynamics = dynamics;
        this.origins = origins;
        this.looksFirst = looksFirst;
        this.atoms = atoms;
        this.rewards = rewards;
        Alphabet alphabet = dynamics.alphabet();
        ofStates = new BitSet[dynamics.stateCount()];
        ofActions = IntStream.range(0, alphabet.actions().size())
                .mapToObj(action -> holding(Atom.Subject.ACTION, action))
                .toList();
        ofObservations = IntStream.range(0, alphabet.observations().size())
                .mapToObj(seen -> holding(Atom.Subject.OBSERVATION, seen))
                .toList();
        explore();
        letters = List.copyOf(numbers.keySet());
    }

    private BitSet holding(Atom.Subject subject, int index) {
        BitSet holding = new BitSet();
        for (int atom = 0; atom < atoms.size(); atom++) {
            holding.set(
                    atom,
                    atoms.get(atom).subject() == subject
                            && atoms.get(atom).holds().test(index));
        }
        return holding;
    }

    private void explore() {
        Deque<Move> queue = new ArrayDeque<>();
        BitSet offered = new BitSet();
        Consumer<Move> arrive = move -> {
            if (ofStates[move.entered()] == null) {
                ofStates[move.entered()] = holding(Atom.Subject.STATE, move.entered());
            }
            numbers.putIfAbsent(letter(move.from(), move.action(), move.entered(), move.observation()), numbers.size());
            for (int symbol : dynamics.alphabet().choices(move.observation())) {
                int action = dynamics.alphabet().action(symbol);
                if (!offered.get(move.entered() * ofActions.size() + action)) {
                    offered.set(move.entered() * ofActions.size() + action);
                    queue.addAll(Move.of(dynamics, move.entered(), action));
                }
            }
        };
        for (Origin origin : origins) {
            for (Move start : Move.into(origin)) {
                List<Move> firsts = looksFirst ? start.next(dynamics) : List.of(start);
                firsts.forEach(first ->
                        arrive.accept(new Move(first.entered(), NO_ACTION, first.entered(), first.observation())));
            }
        }
        while (!queue.isEmpty()) {
            arrive.accept(queue.remove());
        }
    }

    private Letter letter(int from, int action, int entered, int observation) {
        BitSet holding = (BitSet) ofStates[entered].clone();
        holding.or(ofObservations.get(observation));
        if (action == NO_ACTION) {
            return new Letter(true, holding, List.of());
        }
        holding.or(ofActions.get(action));
        return new Letter(
                false,
                holding,
                rewards.isEmpty()
                        ? List.of()
                        : rewards.stream()
                                .map(name -> dynamics.reward(name, from, action))
                                .toList());
    }

    /** The number of the letter at position 0. */
    int first(int state, int observation) {
        return of(state, NO_ACTION, state, observation);
    }

    int of(int from, int action, int entered, int observation) {
        return ofStates[entered] == null
                ? NONE
                : numbers.getOrDefault(letter(from, action, entered, observation), NONE);
    }

    int count() {
        return letters.size();
    }

    Letter get(int letter) {
        return letters.get(letter);
    }

    /** The numbers of those that can come at position 0, or of those that can come later. */
    List<Integer> all(boolean first) {
        return IntStream.range(0, count())
                .filter(letter -> get(letter).isFirst() == first)
                .boxed()
                .toList();
    }

    /** What the step to a letter adds to the measure of a window. */
    BigFraction spent(int letter, Window window) {
        return window.reward()
                .map(name -> get(letter).spent().get(rewards.indexOf(name)))
                .orElse(BigFraction.ONE);
    }

    /** The states that can be reached in which a literal holds; none unless it is about states. */
    IntStream statesWhere(int atom, boolean holds) {
        return IntStream.range(0, atoms.get(atom).subject() == Atom.Subject.STATE ? ofStates.length : 0)
                .filter(state -> ofStates[state] != null && ofStates[state].get(atom) == holds);
    }

    /** A condition that tells some letters from the others that can come there, as a line for each alternative. */
    List<String> condition(List<Integer> chosen) {
        List<Integer> others = new ArrayList<>(all(get(chosen.get(0)).isFirst()));
        others.removeAll(new HashSet<>(chosen));
        List<List<String>> excluded = others.stream().map(this::facts).toList();
        Set<List<String>> alternatives = new LinkedHashSet<>();
        for (int letter : chosen) {
            List<String> facts = facts(letter);
            if (alternatives.stream().noneMatch(facts::containsAll)) {
                List<String> needed = new ArrayList<>(facts);
                // What does not hold is dropped first, since what does is easier to read.
                Stream.of(true, false)
                        .flatMap(negative -> facts.stream().filter(fact -> fact.startsWith("!") == negative))
                        .forEach(fact -> {
                            int place = needed.indexOf(fact);
                            needed.remove(place);
                            if (excluded.stream().anyMatch(other -> other.containsAll(needed))) {
                                needed.add(place, fact);
                            }
                        });
                alternatives.add(needed);
            }
        }
        List<List<String>> covered = chosen.stream().map(this::facts).toList();
        for (List<String> own : List.copyOf(alternatives)) {
            alternatives.remove(own);
            if (!covered.stream().allMatch(facts -> alternatives.stream().anyMatch(facts::containsAll))) {
                alternatives.add(own);
            }
        }
        List<String> lines = new ArrayList<>();
        alternatives.forEach(facts ->
                lines.add((lines.isEmpty() ? "" : "or ") + (facts.isEmpty() ? "any" : String.join(" & ", facts))));
        return lines;
    }

    private List<String> facts(int number) {
        Letter letter = get(number);
        Stream<String> truths = IntStream.range(0, atoms.size())
                .mapToObj(atom ->
                        (letter.atoms().get(atom) ? "" : "!") + atoms.get(atom).name());
        Stream<String> amounts = IntStream.range(0, letter.spent().size())
                .mapToObj(reward -> rewards.get(reward) + " +"
                        + Rationals.exact(letter.spent().get(reward)));
        return Stream.concat(truths, amounts).toList();
    }

    Dynamics dynamics() {
        return dynamics;
    }

    List<Origin> origins() {
        return origins;
    }

    boolean looksFirst() {
        return looksFirst;
    }
}
