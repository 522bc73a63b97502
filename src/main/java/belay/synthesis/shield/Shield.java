package belay.synthesis.shield;

import belay.check.ClosedLoop;
import belay.check.ExactChecker;
import belay.check.pointbased.FastInformedBound;
import belay.check.pointbased.Interval;
import belay.check.pointbased.Plans;
import belay.check.pointbased.SparseBelief;
import belay.check.product.ProductPomdp;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.OptimisationDirection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A supervisor whose states are made on demand, for one bound or several. None exists without its proof: making one checks its plans
 * against the model and the bounds. Immutable, and safe to run from any thread.
 */
public final class Shield {
    private final Proof proof;
    private final Spending spending;
    private final InitialCertificate certificate;
    private final double[] initialBudgets;
    private final ShieldState unguarded = new ShieldState(this, 0, List.of(), false);

    /** What does not depend on how it spends. The lists go by bound. */
    private record Proof(
            Formula formula,
            List<Formula> parts,
            Plans plans,
            FastInformedBound worst,
            List<ExactPlanValues> exactValues) {}

    private Shield(Proof proof, Spending spending, InitialCertificate certificate) {
        this.proof = proof;
        this.spending = spending;
        this.certificate = certificate;
        initialBudgets = InitialCertificate.budgetsLeft(proof.plans().model(), boundsOf(proof.formula()));
    }

    /**
     * The shield on these plans, or nothing if they do not keep the bounds. It needs no search.
     *
     * @param formula whose {@linkplain Formula#requirements requirements} are the components of the plans' model
     */
    public static Optional<Shield> on(Formula formula, Plans plans, Spending spending) {
        return on(formula, plans, spending, new FastInformedBound(plans.model(), OptimisationDirection.MAXIMISE));
    }

    static Optional<Shield> on(Formula formula, Plans plans, Spending spending, FastInformedBound worst) {
        List<ExactPlanValues> exactValues = plans.model().components().stream()
                .map(component -> new ExactPlanValues(plans, component))
                .toList();
        return InitialCertificate.of(plans, exactValues, boundsOf(formula))
                .map(certificate -> new Shield(
                        new Proof(formula, formula.requirements(), plans, worst, exactValues), spending, certificate));
    }

    static List<Bound> boundsOf(Formula formula) {
        return formula.operators().stream()
                .map(own -> own.bound().orElseThrow())
                .toList();
    }

    /** The same shield with nothing forbidden, if it can be shown at little cost that every controller keeps the bounds. */
    public Optional<Shield> allowingAll() {
        List<BigFraction> badMasses = IntStream.range(0, initialBudgets.length)
                .mapToObj(this::worstUnsupervised)
                .flatMap(Optional::stream)
                .toList();
        return badMasses.size() == initialBudgets.length
                ? Optional.of(new Shield(proof, spending, new InitialCertificate(List.of(), badMasses)))
                : Optional.empty();
    }

    private Optional<BigFraction> worstUnsupervised(int part) {
        ProductPomdp component = component(part);
        double toCome = plans().model().startsOf(part).stream()
                .mapToDouble(start -> worst().value(0, start))
                .max()
                .orElse(0);
        BigFraction informed =
                Collections.min(List.of(BigFraction.ONE, component.badAtStart().add(BigFraction.from(toCome))));
        Optional<BigFraction> exact = new ExactChecker(component.dynamics(), component.objective())
                .inAMoment(extremes -> extremes.worst().badMass());
        BigFraction rounded = Interval.exactly(informed).outward().high();
        return Stream.concat(exact.stream(), Stream.of(rounded, informed))
                .filter(proof.parts().get(part).bound()::allows)
                .findFirst();
    }

    /** On the same proof. */
    public Shield with(Spending other) {
        return new Shield(proof, other, certificate);
    }

    /** The one that it was made for. */
    public Formula formula() {
        return proof.formula();
    }

    /** One for each bound, in order. */
    public List<Guarantee> guarantees() {
        return IntStream.range(0, initialBudgets.length)
                .mapToObj(part -> new Guarantee(
                        part,
                        proof.parts().get(part),
                        component(part).objective(),
                        certificate.badMasses().get(part)))
                .toList();
    }

    /** The first of those with the longest horizon. Freedom is measured on it. */
    public Guarantee longest() {
        return Collections.max(
                guarantees(), Comparator.comparingInt(own -> own.objective().horizon()));
    }

    private ProductPomdp component(int part) {
        return plans().model().components().get(part);
    }

    public int horizon() {
        return plans().model().horizon();
    }

    public Plans plans() {
        return proof.plans();
    }

    public Spending spending() {
        return spending;
    }

    /** Whether it forbids nothing. */
    public boolean allowsAll() {
        return certificate.positions().isEmpty();
    }

    /** Before the first observation. */
    public ShieldState start() {
        return new ShieldState(this, 0, certificate.positions(), false);
    }

    /** What it would decide at a node that no history need lead to. It is for showing why, and proves nothing. */
    public ShieldDecision decide(int step, ShieldNode node) {
        return new ShieldDecision(this, step, node, false);
    }

    /** The product of its {@link #longest} bound. */
    public ProductPomdp longestProduct() {
        return component(longest().part());
    }

    /**
     * The model run under it. The safest and the worst controller take the enabled action with the least or the greatest risk.
     * They look no further than the shield's plans, so they need not be the true extremes.
     *
     * @param counted the risks are those of the shield's bound on this objective, or else of its first
     */
    public ClosedLoop loop(ProductPomdp counted, ClosedLoop.Driver driver) {
        if (driver == ClosedLoop.Driver.RANDOM) {
            return ClosedLoop.onDemand(counted, start(), ClosedLoop.Controller.RANDOM);
        }
        int part = guarantees().stream()
                .filter(own -> own.objective().judgesPathsLike(counted.objective()))
                .map(Guarantee::part)
                .findFirst()
                .orElse(0);
        Comparator<Double> order =
                driver == ClosedLoop.Driver.WORST ? Comparator.naturalOrder() : Comparator.reverseOrder();
        ClosedLoop.Controller byRisk =
                (seen, decision, random) -> ((ShieldDecision) decision).byRisk(part, order, random);
        return ClosedLoop.onDemand(counted, startTrackingRisks(), byRisk);
    }

    /** Like {@link #start}, but it goes on telling the risks of actions once it has nothing left to guard. */
    ShieldState startTrackingRisks() {
        Map<Integer, ShieldNode> unbounded = new TreeMap<>();
        for (int part = 0; part < initialBudgets.length && allowsAll(); part++) {
            for (SparseBelief start : plans().model().startsOf(part)) {
                unbounded
                        .computeIfAbsent(start.observation(), seen -> new ShieldNode(seen, 0, new ArrayList<>()))
                        .budgets()
                        .add(new RiskBudget(part, start, Double.POSITIVE_INFINITY, Map.of()));
            }
        }
        return new ShieldState(this, 0, allowsAll() ? List.copyOf(unbounded.values()) : certificate.positions(), true);
    }

    /** A bound's budget before the first decision. */
    public double initialBudget(int part) {
        return initialBudgets[part];
    }

    ShieldState unguarded() {
        return unguarded;
    }

    public FastInformedBound worst() {
        return proof.worst();
    }

    ExactPlanValues exactValues(int part) {
        return proof.exactValues().get(part);
    }
}
