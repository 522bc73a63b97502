package belay.analysis.exercise;

import belay.automaton.Dfa;
import belay.check.Work;
import belay.learn.Handlers;
import belay.learn.ObservationTable;
import belay.learn.language.Target;
import belay.model.Amount;
import belay.model.Pomdp;
import belay.model.Position;
import belay.model.Rationals;
import belay.model.RowKey;
import belay.model.Start;
import belay.model.State;
import belay.model.Validation;
import belay.synthesis.Event;
import belay.synthesis.Run;
import belay.synthesis.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Makes problems whose run ends within so many iterations, and whose table fits a page. One for a supervisor needs a supervisor, has
 * probabilities in tenths and a bound in twentieths. One in plain L* is a minimal DFA over a and b.
 *
 * @param oracle 'P', 'B' or 'S', which objects at least once; it means nothing in plain L*
 * @param sameLength whether each run takes exactly that many iterations
 */
public record Exercises(char oracle, int iterations, boolean sameLength, boolean plain) {
    private static final int USUAL_ITERATIONS = 4;
    private static final int MOST_STATES = 10;
    private static final int FAR = Integer.MAX_VALUE;
    /** So many changes in vain, and the search begins anew. */
    private static final int PATIENCE = 200;

    private static final int TRIES = 20_000;
    private static final int MOST_ROWS = 29;
    private static final int MOST_COLUMNS = 5;
    private static final List<String> ACTIONS = List.of("a", "b");
    private static final List<String> OBSERVATIONS = List.of("y", "z");
    private static final List<Position> PLACES =
            List.of(new Position(0, 130), new Position(230, 0), new Position(230, 260), new Position(460, 130));

    /** Throws an {@link IllegalArgumentException} for the user. */
    public Exercises {
        if ("PBS".indexOf(oracle) < 0) {
            throw new IllegalArgumentException("the oracle is P, B or S");
        }
        if (iterations < 2) {
            throw new IllegalArgumentException("an objection and a last hypothesis take 2 iterations or more");
        }
    }

    /** The same seed gives the same problem. Throws an {@link IllegalArgumentException} for the user if none is found. */
    public Exercise make(long seed) {
        return make(seed, new HashSet<>());
    }

    /** The same, but never a language that is {@code taken}, to which it adds its own. There are few small ones, so seeds would share them. */
    public Exercise make(long seed, Set<Dfa> taken) {
        // Neighbouring seeds of Random begin alike.
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Optional<Pomdp> found = plain
                ? firstOf(() -> language(random, taken))
                : sameLength
                        ? climb(random)
                        : firstOf(() -> Optional.of(problem(random)).filter(model -> distance(model) == 0));
        return new Exercise(found.orElseThrow(this::failure).withName("Exercise " + seed), plain);
    }

    private static Optional<Pomdp> firstOf(Supplier<Optional<Pomdp>> tries) {
        return Stream.generate(tries).limit(TRIES).flatMap(Optional::stream).findFirst();
    }

    /** Few problems have a run of one given length. So this changes a problem little by little, and keeps each change that is no worse. */
    private Optional<Pomdp> climb(Random random) {
        Pomdp model = Pomdp.BLANK;
        int distance = FAR;
        int stuck = 0;
        for (int tried = 0; tried < TRIES && distance > 0; tried++) {
            distance = stuck > PATIENCE ? FAR : distance;
            Pomdp next = distance == FAR ? problem(random) : crossed(model, problem(random), random);
            int own = distance(next);
            stuck = own < distance ? 0 : stuck + 1;
            if (own <= distance) {
                model = next;
                distance = own;
            }
        }
        return distance == 0 ? Optional.of(model) : Optional.empty();
    }

    /** A problem with the formula of another, or one of its rows. */
    private static Pomdp crossed(Pomdp model, Pomdp other, Random random) {
        int index = random.nextInt(PLACES.size());
        if (index == PLACES.size() - 1) {
            return model.withSpecifications(other.specifications());
        }
        int pick = random.nextInt(ACTIONS.size() + 1);
        RowKey key = pick == ACTIONS.size() ? RowKey.OBSERVE : new RowKey(RowKey.Kind.NEXT, ACTIONS.get(pick));
        List<State> states = new ArrayList<>(model.states());
        states.set(
                index, states.get(index).withRow(key, other.states().get(index).row(key)));
        return model.withStates(states);
    }

    private IllegalArgumentException failure() {
        String kind = plain
                ? "language was found that takes "
                : "problem was found in which Oracle" + oracle + " objects, and that takes ";
        return new IllegalArgumentException("no " + kind + (sameLength ? "exactly " : "at most ") + iterations
                + " iterations; " + (iterations > USUAL_ITERATIONS && sameLength ? "ask for fewer" : "allow more"));
    }

    private static Pomdp problem(Random random) {
        String text = "P<=" + Rationals.exact(BigFraction.of(1 + random.nextInt(10), 20)) + " [ F<="
                + (2 + random.nextInt(2)) + " \"fail\" ]";
        return model(random).withSpecifications(List.of(text));
    }

    /** How far a problem is from being what is wanted; 0 if it is. */
    private int distance(Pomdp model) {
        if (!Validation.problems(model).isEmpty()) {
            return FAR;
        }
        Run run = new Exercise(model, false).run();
        boolean fits = fits(run);
        Step last = run.step(run.size() - 1);
        if (last.iteration() == 0 || !fitsAPage(last.table())) {
            return FAR;
        }
        boolean objects = run.steps().stream()
                .anyMatch(step -> step.event() instanceof Event.Judged judged
                        && judged.oracle() == oracle
                        && judged.counterexample().isPresent());
        // A model that always shows the same says nothing about observations. The seeds of the other kind keep their
        // problems.
        boolean blind = sameLength
                && model.states().stream()
                                .limit(PLACES.size() - 1L)
                                .map(state -> state.row(RowKey.OBSERVE))
                                .distinct()
                                .count()
                        == 1;
        return (blind ? 1 : 0) + (fits ? 0 : Math.max(1, Math.abs(last.iteration() - iterations))) + (objects ? 0 : 1);
    }

    private boolean fits(Run run) {
        Work.checkpoint();
        Step last = run.step(run.seek(0, step -> step.iteration() > iterations || !fitsAPage(step.table())));
        return last.isLast() && last.iteration() >= (sameLength ? iterations : 2);
    }

    /** A run that must be long gets the room that it needs. */
    private boolean fitsAPage(ObservationTable table) {
        int extra = sameLength ? Math.max(0, iterations - USUAL_ITERATIONS) : 0;
        return table.rowCount() <= MOST_ROWS + 4 * extra && table.columns().size() <= MOST_COLUMNS + extra;
    }

    /** Each counterexample brings a state or more, so a longer run needs a larger automaton. */
    private Optional<Pomdp> language(Random random, Set<Dfa> taken) {
        int size = Math.min(iterations, MOST_STATES - 2) + 1 + random.nextInt(2);
        int[] next = random.ints((long) size * ACTIONS.size(), 0, size).toArray();
        // With few accepting states, short strings tell little, and more hypotheses are needed.
        Set<Integer> accepting =
                random.ints(1 + random.nextInt(2), 0, size).boxed().collect(Collectors.toSet());
        Target target = new Target(
                "",
                ACTIONS,
                Dfa.unfold(
                        ACTIONS.size(),
                        0,
                        (state, letter) -> next[state * ACTIONS.size() + letter],
                        accepting::contains));
        Dfa dfa = target.dfa();
        if (dfa.stateCount() < 3 || !fits(new Run(target, Handlers.DEFAULT)) || !taken.add(dfa)) {
            return Optional.empty();
        }
        List<State> states = new ArrayList<>();
        for (int index = 0; index < dfa.stateCount(); index++) {
            State state = State.named("t" + index).withRow(RowKey.OBSERVE, surely("none"));
            for (int letter = 0; letter < ACTIONS.size(); letter++) {
                state = state.withRow(
                        new RowKey(RowKey.Kind.NEXT, ACTIONS.get(letter)), surely("t" + dfa.next(index, letter)));
            }
            states.add(dfa.isAccepting(index) ? state.withLabels(List.of(Target.ACCEPT)) : state);
        }
        return Optional.of(Pomdp.BLANK
                .withActions(ACTIONS)
                .withObservations(List.of("none"))
                .withStart(new Start.At("t0"))
                .withStates(states));
    }

    private static Map<String, Amount> surely(String outcome) {
        return Map.of(outcome, Amount.of(BigFraction.ONE));
    }

    private static Pomdp model(Random random) {
        List<State> states = new ArrayList<>();
        int last = PLACES.size() - 1;
        for (int index = 0; index <= last; index++) {
            Map<String, Amount> seen = surely(OBSERVATIONS.get(index == 0 ? 0 : random.nextInt(2)));
            State state =
                    State.named("s" + index).withPosition(PLACES.get(index)).withRow(RowKey.OBSERVE, seen);
            for (String action : index == last ? List.<String>of() : ACTIONS) {
                state = state.withRow(new RowKey(RowKey.Kind.NEXT, action), row(random, Math.max(1, index)));
            }
            states.add(index == last ? state.withLabels(List.of("fail")) : state);
        }
        return Pomdp.BLANK
                .withActions(ACTIONS)
                .withObservations(OBSERVATIONS)
                .withStart(new Start.At("s0"))
                .withStates(states);
    }

    /** Leads to one or two states from this one on, so that the drawing stays clear. */
    private static Map<String, Amount> row(Random random, int first) {
        Map<String, Integer> tenths = new TreeMap<>();
        int share = 1 + random.nextInt(9);
        for (int part : List.of(share, 10 - share)) {
            tenths.merge("s" + (first + random.nextInt(PLACES.size() - first)), part, Integer::sum);
        }
        Map<String, Amount> row = new LinkedHashMap<>();
        tenths.forEach((name, count) -> row.put(name, Amount.of(BigFraction.of(count, 10))));
        return row;
    }
}
