package belay.bench;

import belay.check.FormulaChecker;
import belay.check.StoppedException;
import belay.check.Work;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Start;
import belay.model.State;
import belay.pctl.Formula;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** How the cost of a check grows with the horizon and with the number of states. */
public final class GrowthBenchmark {
    private static final int LIMIT_SECONDS = 5;

    private GrowthBenchmark() {}

    static void print() {
        for (Build build : Build.ALL) {
            System.out.print(
                    build.run(GrowthBenchmark.class, build == Build.CURRENT ? "Growth" : "The baseline's growth"));
        }
    }

    /** The argument begins the titles. */
    public static void main(String[] arguments) throws InterruptedException, ExecutionException {
        Formula warming = Formula.parse("P=? [ !pit U<=10 goal ]", Benchmarks.load("grid-3"));
        Times.warm(() -> new FormulaChecker(warming).check());
        List<Integer> far = List.of(4, 10, 14, 20, 40, 100);
        Table.begin(arguments[0] + " with the horizon", "model", "path", headings(far));
        row("machine", Benchmarks.load("machine"), "F<=k broken", far);
        row("tiger", Benchmarks.load("tiger"), "!eaten U<=k free", far);
        row("grid-3", Benchmarks.load("grid-3"), "!pit U<=k goal", far);
        List<Integer> near = List.of(4, 6, 8, 10);
        Table.begin(arguments[0] + " with the states of a grid", "states", "path", headings(near));
        for (int side : new int[] {3, 4, 6, 10}) {
            row(String.valueOf(side * side), grid(side), "F<=k pit", near);
        }
    }

    private static List<String> headings(List<Integer> horizons) {
        return horizons.stream().map(horizon -> "k = " + horizon).toList();
    }

    private static void row(String name, Dynamics model, String path, List<Integer> horizons)
            throws InterruptedException, ExecutionException {
        List<String> cells = new ArrayList<>();
        for (int horizon : horizons) {
            Formula formula = Formula.parse("P=? [ " + path.replace("<=k", "<=" + horizon) + " ]", model);
            cells.add(cells.contains("stopped") ? "" : time(formula));
        }
        Table.row(name, Table.code(path), cells);
    }

    private static String time(Formula formula) throws InterruptedException, ExecutionException {
        FutureTask<String> task = new FutureTask<>(() -> {
            try {
                return Table.time(Times.of(() -> new FormulaChecker(formula).check()));
            } catch (StoppedException e) {
                return "stopped";
            }
        });
        Thread thread = Work.newThread(task);
        thread.start();
        thread.join(TimeUnit.SECONDS.toMillis(LIMIT_SECONDS));
        thread.interrupt();
        return task.get();
    }

    /** Like the pit grids: a move slips one time in five, and a breeze beside a pit is felt nine times in ten. */
    private static Dynamics grid(int side) {
        List<String> moves = List.of("north", "east", "south", "west");
        int[][] steps = {{0, 1}, {1, 0}, {0, -1}, {-1, 0}};
        BiPredicate<Integer, Integer> pit = (x, y) -> x % 3 == 1 && y % 3 == 1;
        List<State> states = new ArrayList<>();
        for (int cell = 0; cell < side * side; cell++) {
            int x = cell / side;
            int y = cell % side;
            Map<String, Map<String, BigFraction>> next = new HashMap<>();
            for (int move = 0; move < steps.length; move++) {
                int toX = x + steps[move][0];
                int toY = y + steps[move][1];
                if (Math.min(toX, toY) >= 0 && Math.max(toX, toY) < side) {
                    next.put(
                            moves.get(move),
                            Map.of("c" + (toX * side + toY), BigFraction.of(4, 5), "c" + cell, BigFraction.of(1, 5)));
                }
            }
            int breeze = Stream.of(steps).anyMatch(step -> pit.test(x + step[0], y + step[1])) ? 9 : 1;
            states.add(State.named("c" + cell)
                    .withLabels(pit.test(x, y) ? List.of("pit") : List.of())
                    .withNext(next)
                    .withObserve(
                            Map.of("breeze", BigFraction.of(breeze, 10), "quiet", BigFraction.of(10 - breeze, 10))));
        }
        return new Dynamics(Pomdp.BLANK
                .withActions(moves)
                .withObservations(List.of("quiet", "breeze"))
                .withStates(states)
                .withStart(new Start.At("c0")));
    }
}
