package belay.analysis.exercise;

import belay.model.Amount;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Position;
import belay.model.Rationals;
import belay.model.RowKey;
import belay.model.Start;
import belay.model.State;
import belay.model.Validation;
import belay.pctl.Formula;
import belay.synthesis.BanStrategy;
import belay.synthesis.Event;
import belay.synthesis.Result;
import belay.synthesis.Run;
import belay.synthesis.Solution;
import belay.synthesis.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Makes problems that need a supervisor, whose run ends within so many iterations, and in which one oracle objects. Their probabilities are
 * tenths, their bound is in twentieths, and their table fits a page.
 *
 * @param oracle 'P', 'B' or 'S'
 */
public record Exercises(char oracle, int mostIterations) {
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
        if (mostIterations < 2) {
            throw new IllegalArgumentException("an objection and a last hypothesis take 2 iterations or more");
        }
    }

    /** The same seed gives the same problem, with the formula as its first. Nothing if none is found. */
    public Optional<Formula> make(long seed) {
        // Neighbouring seeds of Random begin alike.
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        for (int tried = 0; tried < TRIES; tried++) {
            String text = "P<=" + Rationals.exact(BigFraction.of(1 + random.nextInt(10), 20)) + " [ F<="
                    + (2 + random.nextInt(2)) + " \"fail\" ]";
            Pomdp model = model(random).withName("Exercise " + seed).withSpecifications(List.of(text));
            Formula formula = Formula.parse(text, new Dynamics(model));
            if (Validation.problems(model).isEmpty() && isWorthDoing(new Run(formula, BanStrategy.TWINS))) {
                return Optional.of(formula);
            }
        }
        return Optional.empty();
    }

    /** What to say when none is found. */
    public String failure() {
        return "no problem was found in which Oracle" + oracle + " objects within " + mostIterations
                + " iterations; allow more";
    }

    private boolean isWorthDoing(Run run) {
        Step last = run.step(run.seek(0, step -> step.iteration() > mostIterations));
        return run.solution().map(Solution::outcome).equals(Optional.of(Result.Outcome.FOUND))
                && last.table().rowCount() <= MOST_ROWS
                && last.table().columns().size() <= MOST_COLUMNS
                && run.steps().stream()
                        .anyMatch(step -> step.event() instanceof Event.Judged judged
                                && judged.oracle() == oracle
                                && judged.counterexample().isPresent());
    }

    private static Pomdp model(Random random) {
        List<State> states = new ArrayList<>();
        int last = PLACES.size() - 1;
        for (int index = 0; index <= last; index++) {
            Map<String, Amount> seen =
                    Map.of(OBSERVATIONS.get(index == 0 ? 0 : random.nextInt(2)), Amount.of(BigFraction.ONE));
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
