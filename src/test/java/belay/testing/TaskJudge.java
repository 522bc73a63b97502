package belay.testing;

import belay.automaton.Word;
import belay.model.Alphabet;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Reward;
import belay.model.State;
import belay.pctl.Formula;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A random task on a random model, judged on every path. It shares no code with the monitors or the engines. */
public final class TaskJudge {
    public final Dynamics dynamics;
    public final RandomTask task;
    public final int horizon;

    private record Run(int state, List<RandomTask.Position> trace, double mass) {}

    public TaskJudge(Random random) {
        Pomdp plain = RandomCase.of(random).model();
        List<State> states = plain.states().stream()
                .map(state -> state.withLabels(Stream.of("a", "b")
                        .filter(unused -> state.name().equals("spare") || random.nextBoolean())
                        .toList()))
                .map(state -> state.withRewards(Map.of(
                        "cost",
                        Reward.of(plain.actions().stream()
                                .collect(Collectors.toMap(
                                        action -> action, action -> BigFraction.of(random.nextInt(3))))))))
                .toList();
        dynamics = new Dynamics(plain.withStates(states));
        task = RandomTask.whole(random, List.of("a", "a", "b", "b", "did(a0)", "saw(z0)"), true);
        horizon = random.nextInt(10) == 0 ? random.nextInt(2) : 2 + random.nextInt(2);
    }

    /** With this after its P: {@code <=1/2} or {@code =?}. */
    public Formula formula(String bound) {
        return Formula.parse("P" + bound + " [ " + task.text() + " within " + horizon + " ]", dynamics);
    }

    /** Over all first observations, and the policies that play only allowed strings. It is NaN if they can block. */
    public double extreme(Predicate<Word> allowed, boolean greatest) {
        DoubleStream values = values(allowed, greatest);
        return (greatest ? values.max() : values.min()).orElseThrow();
    }

    /** For each first observation. */
    public DoubleStream values(Predicate<Word> allowed, boolean greatest) {
        return dynamics.origin().observations().stream()
                .mapToDouble(seen -> value(Word.EMPTY, start(seen), seen, allowed, greatest));
    }

    /** The probability of the task, given a string that fills the horizon. */
    public double given(Word word) {
        Alphabet alphabet = dynamics.alphabet();
        Map<Integer, List<Run>> runs =
                Map.of(alphabet.observation(word.at(0)), start(alphabet.observation(word.at(0))));
        for (int symbol : word.symbols().toArray()) {
            runs = after(runs.get(alphabet.observation(symbol)), alphabet.action(symbol));
        }
        List<Run> all = runs.values().stream().flatMap(List::stream).toList();
        return satisfied(all) / all.stream().mapToDouble(Run::mass).sum();
    }

    private List<Run> start(int seen) {
        return dynamics.origin().states().stream()
                .map(first -> new Run(
                        first.index(),
                        List.of(position(first.index(), "", seen, 0)),
                        first.probability().doubleValue()))
                .toList();
    }

    private RandomTask.Position position(int state, String action, int seen, int cost) {
        Set<String> atoms = new HashSet<>(dynamics.model().states().get(state).labels());
        atoms.addAll(List.of(
                "did(" + action + ")",
                "saw(" + dynamics.alphabet().observations().get(seen) + ")"));
        return new RandomTask.Position(atoms, cost);
    }

    private double value(Word history, List<Run> runs, int seen, Predicate<Word> allowed, boolean greatest) {
        if (history.length() == horizon) {
            return satisfied(runs);
        }
        DoubleStream values = dynamics.alphabet().choices(seen).stream()
                .map(history::append)
                .filter(allowed)
                .mapToDouble(word -> after(runs, dynamics.alphabet().action(word.last())).entrySet().stream()
                        .mapToDouble(next -> value(word, next.getValue(), next.getKey(), allowed, greatest))
                        .sum());
        return (greatest ? values.max() : values.min()).orElse(Double.NaN);
    }

    private double satisfied(List<Run> runs) {
        return runs.stream()
                .filter(run -> task.holds(run.trace(), 0))
                .mapToDouble(Run::mass)
                .sum();
    }

    private Map<Integer, List<Run>> after(List<Run> runs, int action) {
        Map<Integer, List<Run>> longer = new HashMap<>();
        for (Run run : runs) {
            int cost = run.trace().get(run.trace().size() - 1).cost()
                    + dynamics.reward("cost", run.state(), action).intValue();
            for (Chance to : dynamics.next(run.state(), action)) {
                for (Chance seen : dynamics.observations(action, to.index())) {
                    List<RandomTask.Position> trace = new ArrayList<>(run.trace());
                    trace.add(position(to.index(), dynamics.model().actions().get(action), seen.index(), cost));
                    longer.computeIfAbsent(seen.index(), unused -> new ArrayList<>())
                            .add(new Run(
                                    to.index(),
                                    trace,
                                    run.mass()
                                            * to.probability().doubleValue()
                                            * seen.probability().doubleValue()));
                }
            }
        }
        return longer;
    }
}
