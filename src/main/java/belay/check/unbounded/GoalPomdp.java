package belay.check.unbounded;

import belay.automaton.Dfa;
import belay.check.Work;
import belay.check.product.ExactBelief;
import belay.check.product.ExactRow;
import belay.check.product.ProductPomdp;
import belay.check.product.RoundedRow;
import belay.model.Alphabet;
import belay.model.Chance;
import belay.model.Rationals;
import belay.pctl.Objective;
import belay.pctl.OptimisationDirection;
import belay.pctl.ProbabilityOperator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A product under a supervisor, as a problem of reaching a goal, which is the product's bad states. Its states are numbered as those of an
 * {@link Mdp}, whose sinks the decided paths enter. A discount γ sends each step to the goal with probability 1 − γ. The start has a choice
 * for each observation that can come first.
 */
final class GoalPomdp {
    private final ProductPomdp product;
    private final ProbabilityOperator operator;
    private final Dfa supervisor;
    private final Optimisation.Kind kind;
    private final List<State> states = new ArrayList<>();
    private final Map<State, Integer> numbers = new HashMap<>();
    private final Map<List<Offer>, List<Offer>> sharedOffers = new HashMap<>();
    private final Map<List<Integer>, List<Offer>> offers = new HashMap<>();
    private final List<Row[]> rows = new ArrayList<>(List.of(new Row[0], new Row[0]));
    private final RewardShift shift;
    private final List<Block> blocks;
    private final Mdp fullyObserved;
    private final boolean hidesState;
    private double error;

    /** An enabled action, and the supervisor's state after it. */
    private record Offer(int action, int automatonState) {}

    /** States that show different observations are one if those offer the same. {@code looks} is for a first step that no formula counts. */
    private record State(int state, List<Offer> offers, boolean looks) {}

    /** Throws a {@link belay.pctl.FormulaException} if the reward has no defined sum. */
    GoalPomdp(ProductPomdp product, ProbabilityOperator operator, Dfa supervisor) {
        this.product = product;
        this.operator = operator;
        this.supervisor = supervisor;
        kind = operator.reward().isEmpty()
                ? Optimisation.Kind.PROBABILITY
                : !operator.discount().equals(BigFraction.ONE)
                        ? Optimisation.Kind.DISCOUNTED
                        : operator.isCumulative() ? Optimisation.Kind.TOTAL : Optimisation.Kind.REWARD;
        rows.add(product.firstObservations().stream().map(this::start).toArray(Row[]::new));
        for (int index = 0; index < states.size(); index++) {
            Work.checkpoint();
            State state = states.get(index);
            // A blocked system halts, short of its goal.
            Row halt = Row.into(operator.reward().isPresent() && operator.isCumulative() ? Mdp.GOAL : Mdp.MISS, 0);
            rows.add(
                    state.offers().isEmpty()
                            ? new Row[] {halt}
                            : state.offers().stream()
                                    .map(offer -> row(state, offer))
                                    .toArray(Row[]::new));
        }
        shift = RewardShift.applyTo(rows, kind, operator, error);
        error += shift.error();
        if (kind != Optimisation.Kind.DISCOUNTED) {
            settle();
        }
        fullyObserved = Mdp.of(rows, error);
        blocks = Block.partition(rows, this::actions);
        hidesState = !isChain() && blocks.stream().anyMatch(block -> block.size() > 1);
    }

    private int number(int state, int observation, int automatonState, boolean looks) {
        List<Offer> enabled = offers.computeIfAbsent(
                List.of(automatonState, observation),
                unused -> sharedOffers.computeIfAbsent(
                        product.alphabet().choices(observation).stream()
                                .filter(symbol -> supervisor.enables(automatonState, symbol))
                                .map(symbol -> new Offer(
                                        product.alphabet().action(symbol), supervisor.next(automatonState, symbol)))
                                .toList(),
                        Function.identity()));
        return numbers.computeIfAbsent(new State(state, enabled, looks), added -> {
            states.add(added);
            return Mdp.START + states.size();
        });
    }

    private int[] actions(int state) {
        return state == Mdp.START
                ? new int[0]
                : states.get(state - Mdp.START - 1).offers().stream()
                        .mapToInt(Offer::action)
                        .toArray();
    }

    private Row start(int observation) {
        List<Chance> open = product.initial(Objective.Fate.UNDECIDED, observation);
        boolean looks = kind == Optimisation.Kind.DISCOUNTED
                && product.dynamics().model().uncountedSteps() > 0;
        error = Math.max(error, (open.size() + 8) * Math.ulp(1.0));
        return new Row(
                0,
                RoundedRow.round(product.badAtStart()),
                RoundedRow.round(Rationals.sum(product.initial(Objective.Fate.FINE, observation), Chance::probability)),
                open.stream().mapToInt(unused -> observation).toArray(),
                open.stream()
                        .mapToInt(first -> number(first.index(), observation, Dfa.INITIAL, looks))
                        .toArray(),
                open.stream()
                        .mapToDouble(first -> RoundedRow.round(first.probability()))
                        .toArray(),
                flow -> open.get(flow).probability());
    }

    private Row row(State from, Offer offer) {
        RoundedRow row = product.rounded(from.state(), offer.action());
        Supplier<ExactRow> exact = () -> product.exact(from.state(), offer.action());
        error = Math.max(error, (row.costTerms + row.targets.length + 8) * Math.ulp(1.0));
        int[] targets = new int[row.targets.length];
        Arrays.setAll(
                targets, flow -> number(row.targets[flow], row.observations[flow], offer.automatonState(), false));
        boolean[] misses = {false};
        product.forEachSuccessor(
                from.state(),
                offer.action(),
                (seen, target) -> misses[0] |= product.objective().fate(target) == Objective.Fate.FINE);
        double miss = misses[0] ? missed(exact.get()) : 0;
        int modelState = product.objective().modelState(from.state());
        BigFraction earned = operator.reward()
                .map(name -> product.dynamics().reward(name, modelState, offer.action()))
                .orElse(BigFraction.ZERO);
        double reward = earned.signum() * RoundedRow.round(earned.abs());
        BigFraction discount = from.looks() ? BigFraction.ONE : operator.discount();
        double kept = RoundedRow.round(discount);
        double[] shares = kept == 1
                ? row.shares
                : Arrays.stream(row.shares).map(share -> share * kept).toArray();
        double goal = row.cost
                + (kind == Optimisation.Kind.DISCOUNTED ? RoundedRow.round(BigFraction.ONE.subtract(discount)) : 0);
        return new Row(
                reward,
                goal,
                miss,
                row.observations,
                targets,
                shares,
                flow -> exact.get().share(exact.get().flows().get(flow).weight()));
    }

    private static double missed(ExactRow row) {
        BigInteger rest = row.flows().stream()
                .map(ExactRow.Flow::weight)
                .reduce(row.denominator().subtract(row.cost()), BigInteger::subtract);
        return ExactBelief.ratio(rest, row.denominator());
    }

    /** A state from which every policy ends alike is as good as a sink, and leaving it out makes more beliefs equal. */
    private void settle() {
        Mdp mdp = Mdp.of(rows, error);
        int[] settled = IntStream.range(0, rows.size()).toArray();
        BitSet pointless =
                mdp.outside(mdp.canReach(kind == Optimisation.Kind.TOTAL ? mdp.earning() : Mdp.only(Mdp.GOAL)));
        pointless.stream().forEach(state -> settled[state] = kind == Optimisation.Kind.TOTAL ? Mdp.GOAL : Mdp.MISS);
        if (kind == Optimisation.Kind.PROBABILITY) {
            mdp.outside(mdp.canReach(mdp.canAvoidGoal())).stream().forEach(state -> settled[state] = Mdp.GOAL);
        }
        for (int state = Mdp.START; state < rows.size(); state++) {
            Row[] own = rows.get(state);
            int sink = state == Mdp.START ? state : settled[state];
            Arrays.setAll(own, choice -> sink < Mdp.START ? Row.into(sink, 0) : own[choice].settled(settled));
        }
    }

    /** For the least or the greatest of the values here. */
    Optimisation optimisation(OptimisationDirection direction) {
        return new Optimisation(
                kind, direction, shift.ceiling(), RoundedRow.round(BigFraction.ONE.subtract(operator.discount())));
    }

    RewardShift shift() {
        return shift;
    }

    Alphabet alphabet() {
        return product.alphabet();
    }

    /** For a controller that sees the state. */
    Mdp fullyObserved() {
        return fullyObserved;
    }

    int stateCount() {
        return rows.size();
    }

    /** The start has the first to itself. */
    List<Block> blocks() {
        return blocks;
    }

    /** The share by which a number in a row, or a sum of them, may be off. */
    double error() {
        return error;
    }

    /** Whether there is nothing to choose anywhere. */
    boolean isChain() {
        return rows.stream().allMatch(own -> own.length <= 1);
    }

    /** Whether anything that a controller cannot see can matter to it. */
    boolean hidesState() {
        return hidesState;
    }
}
