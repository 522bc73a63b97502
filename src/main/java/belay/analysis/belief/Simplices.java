package belay.analysis.belief;

import static java.util.Objects.requireNonNull;

import belay.analysis.ShieldProof;
import belay.automaton.Word;
import belay.check.FormulaChecker;
import belay.check.Work;
import belay.check.product.ExactBelief;
import belay.check.product.ProductPomdp;
import belay.pctl.Formula;
import belay.synthesis.Solution;
import belay.synthesis.Supervision;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes the {@link Simplex} of any decision of one supervisor, for one of a formula's bounds. It keeps what it has computed, and is
 * for one thread at a time. Each method can take long, and is stopped as {@link Work} says.
 */
public final class Simplices {
    /** In checkpoints, for the regions of one decision. */
    private static final long REGION_WORK_LIMIT = 400_000;

    /** With more steps to go, exact fractions grow long and each checkpoint costs more, so the limit falls. */
    private static final double FEW_STEPS = 10;

    private final Formula bound;
    private final Supervision supervision;
    private final int part;

    /** By bound of a shield; for an automaton, only that of this bound. */
    private final List<Tracker> trackers;

    private final Tracker tracker;
    private final ProductPomdp product;
    private final Optional<AutomatonRisks> automaton;

    /**
     * A formula with no step bound is taken over its first steps.
     *
     * @param index of the bound, among the formula's
     * @throws ShieldProof.NotCovered for a shield that does not prove the formula
     */
    public Simplices(Formula formula, Supervision supervision, int index) {
        this.supervision = supervision;
        bound = boundsOf(formula).get(index);
        if (supervision instanceof Supervision.ByShield proved) {
            part = ShieldProof.of(proved.shield(), formula).get(index).part();
            trackers = proved.shield().plans().model().components().stream()
                    .map(Tracker::new)
                    .toList();
        } else {
            part = 0;
            trackers = List.of(new Tracker(
                    new ProductPomdp(bound.dynamics(), FormulaChecker.objectiveOf(bound), Work::checkpoint)));
        }
        tracker = trackers.get(part);
        product = tracker.graph().product();
        automaton = supervision instanceof Supervision.ByAutomaton given
                ? Optional.of(new AutomatonRisks(tracker.graph(), given.supervisor()))
                : Optional.empty();
    }

    /** Those that an index counts. */
    public static List<Formula> boundsOf(Formula formula) {
        return formula.boundedBy(Solution.STEPS_FOR_EVER).requirements();
    }

    /** Whether some decisions can be drawn, and none has too many states. */
    public boolean suitsTheModel() {
        return List.of(2, 3).contains(tracker.mostStates());
    }

    /** The states of the model in which the outcome may be open, on an observation after a history. None past the horizon. */
    public List<Integer> openStates(Word history, int observation) {
        List<ExactBelief> beliefs = tracker.along(history, observation);
        return beliefs.size() > history.length()
                ? tracker.modelStates(tracker.open(beliefs.get(history.length())))
                : List.of();
    }

    /** The step of a history's last decision at which the outcome was open. */
    public OptionalInt lastOpenStep(Word history, int observation) {
        List<ExactBelief> beliefs = tracker.along(history, observation);
        return IntStream.range(0, beliefs.size())
                .filter(step -> !tracker.open(beliefs.get(step)).isEmpty())
                .max();
    }

    /** Nothing unless two or three states can be meant. The supervisor must allow the history, and the observation must be able to follow it. */
    public Optional<Simplex> at(Word history, int observation) {
        int step = history.length();
        List<ExactBelief> beliefs = tracker.along(history, observation);
        Optional<Slice> found =
                step < beliefs.size() ? tracker.slice(step, observation, beliefs.get(step)) : Optional.empty();
        return found.map(slice -> {
            SortedMap<Integer, List<Double>> trail = new TreeMap<>();
            IntStream.rangeClosed(0, step)
                    .forEach(at -> slice.pointOf(product, beliefs.get(at)).ifPresent(point -> trail.put(at, point)));
            List<Integer> disabled = supervision.disabled(product.alphabet(), history, observation);
            List<Integer> actions = product.alphabet().choices(observation).stream()
                    .map(product.alphabet()::action)
                    .toList();
            Supplier<Simplex> withRegions = () -> {
                Appraisal appraisal = automaton
                        .map(own -> own.at(history, observation, beliefs.get(step), slice))
                        .orElseGet(() -> ofShield(history, observation, slice, requireNonNull(trail.get(step))));
                List<Simplex.Choice> choices = actions.stream()
                        .map(action -> choice(action, !disabled.contains(action), appraisal, slice))
                        .toList();
                Simplex.Basis basis = automaton.isPresent() ? Simplex.Basis.AUTOMATON : Simplex.Basis.SHIELD;
                OptionalDouble budget =
                        appraisal.budget().stream().map(this::inUnits).findFirst();
                return new Simplex(
                        bound,
                        step,
                        observation,
                        slice.corners(),
                        trail,
                        basis,
                        budget,
                        allowances(appraisal, slice, requireNonNull(trail.get(step))),
                        tracker.hasMonitor(),
                        choices);
            };
            List<Simplex.Choice> bare = actions.stream()
                    .map(action -> new Simplex.Choice(
                            action, !disabled.contains(action), OptionalDouble.empty(), List.of(), List.of(), Set.of()))
                    .toList();
            double share = automaton.isEmpty() ? 1 : Math.min(1, Math.pow(FEW_STEPS / (product.horizon() - step), 2));
            return Work.within((long) (share * REGION_WORK_LIMIT), withRegions)
                    .orElse(new Simplex(
                            bound,
                            step,
                            observation,
                            slice.corners(),
                            trail,
                            Simplex.Basis.OUT_OF_REACH,
                            OptionalDouble.empty(),
                            List.of(),
                            tracker.hasMonitor(),
                            bare));
        });
    }

    /** Each other bound that has the same belief moves along. */
    private Appraisal ofShield(Word history, int observation, Slice slice, List<Double> point) {
        Map<Integer, Slice> moving = new TreeMap<>();
        for (int index = 0; index < trackers.size(); index++) {
            Tracker other = trackers.get(index);
            Optional<ExactBelief> belief = other.along(history, observation).stream()
                    .skip(history.length())
                    .findFirst();
            Optional<Slice> same = belief.flatMap(own -> other.slice(history.length(), observation, own))
                    .filter(own -> own.corners().equals(slice.corners())
                            && isClose(
                                    own.pointOf(other.graph().product(), belief.get())
                                            .orElseThrow(),
                                    point));
            if (same.isPresent()) {
                moving.put(index, same.get());
            }
        }
        return new ShieldRisks(
                ((Supervision.ByShield) supervision).shield(), part, history, observation, moving, point);
    }

    private static boolean isClose(List<Double> first, List<Double> second) {
        return IntStream.range(0, first.size())
                .allMatch(corner -> Math.abs(first.get(corner) - second.get(corner)) <= 1e-12 * first.get(corner));
    }

    private Simplex.Choice choice(int action, boolean enabled, Appraisal appraisal, Slice slice) {
        boolean isLine = slice.corners().size() == 2;
        Contour contour = new Contour(point -> appraisal.fits(action, point));
        List<Double> curve = IntStream.rangeClosed(0, isLine ? Contour.LINE_PIECES : -1)
                .mapToObj(piece -> inUnits(appraisal.risk(action, Contour.onLine(piece))))
                .toList();
        return new Simplex.Choice(
                action,
                enabled,
                OptionalDouble.of(inUnits(appraisal.risk(action))),
                isLine ? contour.intervals() : contour.borders(),
                curve,
                appraisal.elsewhere(action));
    }

    private double inUnits(double badMass) {
        return badMass * product.objective().scale().width().doubleValue();
    }

    private List<Double> allowances(Appraisal appraisal, Slice slice, List<Double> present) {
        List<OptionalDouble> all = (slice.corners().size() == 2
                        ? IntStream.rangeClosed(0, Contour.LINE_PIECES).mapToObj(Contour::onLine)
                        : Stream.of(present))
                .map(appraisal::allowance)
                .toList();
        return all.stream().allMatch(OptionalDouble::isEmpty)
                ? List.of()
                : all.stream()
                        .map(own -> inUnits(own.orElse(appraisal.budget().orElseThrow())))
                        .toList();
    }
}
