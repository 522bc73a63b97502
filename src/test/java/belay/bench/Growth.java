package belay.bench;

import belay.check.FormulaChecker;
import belay.check.Work;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Start;
import belay.model.State;
import belay.pctl.Formula;
import belay.testing.Models;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** How the cost of a check grows with the horizon and with the number of states. */
final class Growth {
    private static final int LIMIT_SECONDS = 5;

    private Growth() {}

    static void measure() throws InterruptedException {
        Formula warming = Formula.parse("P=? [ !pit U<=10 goal ]", Models.load("grid-3.json"));
        Benchmarks.warm(() -> new FormulaChecker(warming).check());
        row("machine, F<=k broken", Models.load("machine.json"), "F<=%d broken", 4, 10, 20, 40, 400);
        row("tiger, !eaten U<=k free", Models.load("tiger.json"), "!eaten U<=%d free", 4, 10, 20, 40, 100);
        row("grid-3, !pit U<=k goal", Models.load("grid-3.json"), "!pit U<=%d goal", 4, 10, 14, 20, 40);
        for (int side : new int[] {3, 4, 6, 10}) {
            row(side * side + " states, F<=k pit", grid(side), "F<=%d pit", 4, 6, 8, 10);
        }
    }

    private static void row(String name, Dynamics model, String path, int... horizons) throws InterruptedException {
        StringBuilder line = new StringBuilder(name + ":");
        for (int horizon : horizons) {
            Formula formula = Formula.parse("P=? [ " + path.formatted(horizon) + " ]", model);
            FutureTask<Double> task =
                    new FutureTask<>(() -> Benchmarks.millis(() -> new FormulaChecker(formula).check()));
            Thread thread = Work.newThread(task);
            thread.start();
            try {
                line.append(String.format(
                        Locale.ROOT, "  k=%d %.0f ms", horizon, task.get(LIMIT_SECONDS, TimeUnit.SECONDS)));
            } catch (ExecutionException | TimeoutException e) {
                line.append("  k=" + horizon
                        + (e instanceof TimeoutException ? " over " + LIMIT_SECONDS + " s" : " " + e.getCause()));
                thread.interrupt();
                thread.join();
                break;
            }
        }
        System.out.println(line);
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
