package belay.check.unbounded;

import belay.check.product.RoundedRow;
import belay.pctl.OptimisationDirection;
import belay.pctl.ProbabilityOperator;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Rewards of any sign, changed so that none is negative. A value of the changed problem, plus the offset and times the sign, is one of the given.
 *
 *  @param ceiling no value of the changed problem is greater
 * @param error the share by which a changed reward may be off
 */
record RewardShift(int sign, double offset, double ceiling, double error) {
    /** With a discount, each step earns this share of the rewards' spread besides, since a value near 0 is slow to settle relatively. */
    private static final double FLOOR = 1.0 / 64;

    private static final double POTENTIAL_TOLERANCE = 1e-9;
    private static final long POTENTIAL_WORK_LIMIT = 1L << 31;

    /** It changes the rows, whose numbers are within {@code error}. */
    static RewardShift applyTo(List<Row[]> rows, Optimisation.Kind kind, ProbabilityOperator operator, double error) {
        DoubleSummaryStatistics rewards =
                rows.stream().flatMap(Stream::of).mapToDouble(Row::reward).summaryStatistics();
        if (kind == Optimisation.Kind.DISCOUNTED) {
            return discounted(rows, rewards, RoundedRow.round(BigFraction.ONE.subtract(operator.discount())));
        }
        if (rewards.getMin() >= 0) {
            return new RewardShift(1, 0, kind == Optimisation.Kind.PROBABILITY ? 1 : Double.POSITIVE_INFINITY, 0);
        }
        Mdp mdp = Mdp.of(rows, error);
        String name = "\"" + operator.reward().orElseThrow() + "\"";
        if (kind == Optimisation.Kind.REWARD && mdp.canReach(mdp.canAvoidGoal()).get(Mdp.START)) {
            throw operator.error(
                    name
                            + " is negative in places, and a controller that saw the state could miss the target, so the sum is not defined. Give it a step bound or a discount");
        }
        Mdp.Allowed recurs = mdp.recurrentMoves(move -> true);
        DoubleSummaryStatistics forEver = new DoubleSummaryStatistics();
        forEachRow(
                rows,
                (state, choice) -> forEver.accept(recurs.test(state, choice) ? rows.get(state)[choice].reward() : 0));
        if (forEver.getMin() < 0 && forEver.getMax() > 0) {
            throw operator.error(
                    "the total of " + name
                            + " is not defined, since a run can go on earning both positive and negative amounts for ever. Give it a step bound or a discount");
        }
        int sign = forEver.getMin() < 0 || rewards.getMax() <= 0 ? -1 : 1;
        forEachRow(
                rows,
                (state, choice) -> rows.get(state)[choice] =
                        rows.get(state)[choice].earning(sign * rows.get(state)[choice].reward() + 0.0));
        double deepest = sign < 0 ? rewards.getMax() : -rewards.getMin();
        return deepest <= 0
                ? new RewardShift(sign, 0, Double.POSITIVE_INFINITY, 0)
                : byPotential(rows, recurs, 2 * deepest, sign, operator, error);
    }

    private static void forEachRow(List<Row[]> rows, BiConsumer<Integer, Integer> action) {
        IntStream.range(0, rows.size())
                .forEach(state ->
                        IntStream.range(0, rows.get(state).length).forEach(choice -> action.accept(state, choice)));
    }

    /** Every run ends surely, so adding the same for each unit of probability with which it ends adds that to every value. */
    private static RewardShift discounted(List<Row[]> rows, DoubleSummaryStatistics rewards, double leak) {
        double spread = Math.max(rewards.getMax() - rewards.getMin(), RoundedRow.TINY);
        double added = (spread * FLOOR - rewards.getMin()) / leak;
        forEachRow(rows, (state, choice) -> {
            Row row = rows.get(state)[choice];
            rows.get(state)[choice] = row.earning(row.reward() + added * row.goal());
        });
        return new RewardShift(1, -added, (1 + 1e-9) * (rewards.getMax() / leak + added), 8 * Math.ulp(1.0) / FLOOR);
    }

    /**
     * A move gains its state's potential and loses that of the next, which adds the start's to every run that gets to potential 0. The potential is
     * the most that can be charged for the moves that cannot recur, for as long as a negative reward can still come.
     */
    private static RewardShift byPotential(
            List<Row[]> rows, Mdp.Allowed recurs, double charge, int sign, ProbabilityOperator operator, double error) {
        Mdp mdp = Mdp.of(rows, error);
        BitSet pending =
                mdp.canReach(mdp.where(state -> Stream.of(mdp.moves(state)).anyMatch(move -> move.reward() < 0)));
        List<Choice[]> charged = IntStream.range(0, mdp.size())
                .mapToObj(state -> mdp.moves(state).clone())
                .toList();
        forEachRow(
                rows,
                (state, choice) -> charged.get(state)[choice] = mdp.moves(state)[choice].earning(
                        pending.get(state) && !recurs.test(state, choice) ? charge : 0));
        Optimisation most =
                new Optimisation(Optimisation.Kind.TOTAL, OptimisationDirection.MAXIMISE, Double.POSITIVE_INFINITY, 0);
        double[] potential = new OptimisticValueIteration(new Mdp(charged), most, new double[0])
                .prove(1, POTENTIAL_TOLERANCE, POTENTIAL_WORK_LIMIT);
        double[] worst = {0};
        forEachRow(rows, (state, choice) -> {
            if (pending.get(state)) {
                Choice move = mdp.moves(state)[choice];
                double later = move.earning(0).estimate(potential);
                double shifted = move.reward() + potential[state] - later;
                double off = 2 * error * (Math.abs(move.reward()) + potential[state] + later);
                if (!(shifted > 1e6 * off)) {
                    throw operator.error("\"" + operator.reward().orElseThrow()
                            + "\" has both signs, and a run can idle for nothing, or for very long, before it earns them."
                            + " Such a total is not supported; give it a step bound or a discount");
                }
                worst[0] = Math.max(worst[0], 2 * off / shifted);
                rows.get(state)[choice] = rows.get(state)[choice].earning(shifted);
            }
        });
        return new RewardShift(sign, -potential[Mdp.START], Double.POSITIVE_INFINITY, worst[0]);
    }

    /** Of the given problem, from one of the changed. */
    Enclosure undone(Enclosure changed) {
        Enclosure moved = offset == 0
                ? changed
                : new Enclosure(
                        changed.low() == Double.POSITIVE_INFINITY
                                ? changed.low()
                                : Math.nextDown(changed.low() + offset),
                        Math.nextUp(changed.high() + offset));
        return sign > 0 ? moved : new Enclosure(0.0 - moved.high(), 0.0 - moved.low());
    }
}
