package belay.check;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.exact.BranchAndBound;
import belay.check.exact.Decision;
import belay.check.exact.Residual;
import belay.check.permissive.Maximality;
import belay.check.product.BeliefMdp;
import belay.check.product.ProductPomdp;
import belay.check.product.SupportNode;
import belay.model.Dynamics;
import belay.model.Origin;
import belay.pctl.Bound;
import belay.pctl.Objective;
import belay.pctl.OptimisationDirection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Finds the least and greatest bad mass of one objective, exactly, over the policies that see only the history. It keeps
 * what it has computed, so a second supervisor costs only what is new in it. For one thread at a time.
 */
public final class ExactChecker {
    /** States times steps. */
    private static final int WORTH_A_THREAD = 100;

    private static final int PRODUCTS_KEPT = 3;

    /** In checkpoints: enough for a small problem, and soon over on a large one. */
    private static final long SMALL_WORK_LIMIT = 20_000;

    /** Past this horizon the fractions alone take more than a moment. */
    private static final int SHORT_HORIZON = 100;

    private final Dynamics dynamics;
    private final BeliefMdp graph;
    private final BeliefGraph beliefs;
    private final BranchAndBound safest;
    private final BranchAndBound worst;
    private final SupportNode start;
    private final Residual.Pool residuals = new Residual.Pool();
    private final Map<Supervisor, Product> products = new LinkedHashMap<>(PRODUCTS_KEPT, 1, true);
    private boolean solved;

    /** The two policies between which all others lie. Nothing is computed until one of them is asked for its value. */
    public record Extremes(Policy safest, Policy worst) {}

    public ExactChecker(Dynamics dynamics, Objective objective) {
        this.dynamics = dynamics;
        graph = new BeliefMdp(new ProductPomdp(dynamics, objective, Work::checkpoint));
        beliefs = new BeliefGraph(graph);
        safest = new BranchAndBound(graph, OptimisationDirection.MINIMISE, true);
        worst = new BranchAndBound(graph, OptimisationDirection.MAXIMISE, true);
        start = SupportNode.start(dynamics, Work::checkpoint);
    }

    public BeliefGraph beliefs() {
        return beliefs;
    }

    public Objective objective() {
        return beliefs.objective();
    }

    int horizon() {
        return pomdp().horizon();
    }

    public Dynamics dynamics() {
        return dynamics;
    }

    /** The product of the model and the objective's monitor, whose rows other engines may share. */
    public ProductPomdp pomdp() {
        return graph.product();
    }

    /** With no supervisor. */
    public Extremes check() {
        return check(dynamics.origin());
    }

    /**
     * Finds both extremes with no supervisor, each on a core of its own if the model is large enough for that to pay.
     *
     * @throws StoppedException also if a {@link Forecast} shows that the search would not fit in memory
     */
    public Extremes solve() {
        Runnable greatest = () -> guarded(own -> own.check().worst().badMass());
        Runnable least = () -> guarded(own -> own.check().safest().badMass());
        if (!solved && (long) pomdp().stateCount() * horizon() >= WORTH_A_THREAD) {
            Work.both(greatest, least);
        }
        solved = true;
        return check();
    }

    /** The result of a search with this checker, which is given up if a {@link Forecast} shows that it would not fit in memory. */
    public <T> T guarded(Function<ExactChecker, T> search) {
        IntFunction<T> shorter =
                steps -> search.apply(new ExactChecker(dynamics, objective().shortenedTo(steps)));
        return Forecast.guarding(() -> search.apply(this), horizon(), pomdp().stateCount(), shorter);
    }

    /** Something of the extremes with no supervisor, if it can be had at little cost. That depends on no clock. */
    public <T> Optional<T> inAMoment(Function<Extremes, T> question) {
        return horizon() > SHORT_HORIZON
                ? Optional.empty()
                : Work.within(SMALL_WORK_LIMIT, () -> question.apply(check()));
    }

    /** With no supervisor, from another start. Only the values and the evidence of these policies apply. */
    Extremes check(Origin origin) {
        return new Extremes(policy(safest, origin, Residual.FREE), policy(worst, origin, Residual.FREE));
    }

    /** Over the policies that a supervisor allows. Where it blocks, the system halts with its formula undecided. */
    public Extremes check(Supervisor supervisor) {
        Residual allowed = residual(supervisor);
        boolean blocks =
                allowed != Residual.FREE && product(supervisor).firstBlock().isPresent();
        BranchAndBound least = blocks ? new BranchAndBound(graph, OptimisationDirection.MINIMISE, false) : safest;
        BranchAndBound greatest = blocks ? new BranchAndBound(graph, OptimisationDirection.MAXIMISE, false) : worst;
        return new Extremes(policy(least, dynamics.origin(), allowed), policy(greatest, dynamics.origin(), allowed));
    }

    /** The model run together with a supervisor, up to the objective's horizon. */
    public Product product(Supervisor supervisor) {
        Product product = products.computeIfAbsent(
                supervisor.within(horizon()), within -> new Product(dynamics.alphabet(), start, within));
        if (products.size() > PRODUCTS_KEPT) {
            products.remove(products.keySet().iterator().next());
        }
        return product;
    }

    /** The worst policy under a supervisor that is known not to block. */
    Policy worstUnder(Supervisor supervisor) {
        return policy(worst, dynamics.origin(), residual(supervisor));
    }

    BranchAndBound safestSearch() {
        return safest;
    }

    /**
     * Whether a non-blocking supervisor that keeps the bound would break it if it enabled any one more action after any
     * one history that it allows, with the safest policy from there on.
     */
    public boolean isMaximal(Supervisor supervisor, Bound bound) {
        return affordable(supervisor, bound).isEmpty();
    }

    /** A history and a disabled symbol that such a supervisor could enable, if there is one. */
    Optional<Word> affordable(Supervisor supervisor, Bound bound) {
        Maximality maximality = new Maximality(safest, worst);
        Residual allowed = residual(supervisor);
        return graph.roots().stream()
                .flatMap(root -> maximality
                        .cheapestExtension(Decision.first(root, horizon(), allowed), start)
                        .filter(extension -> bound.allows(root.badMass(extension.share())))
                        .stream())
                .findFirst()
                .map(Maximality.Extension::word);
    }

    public Supervisor allowingAll() {
        return new Supervisor(Dfa.acceptingAll(dynamics.alphabet().size()), horizon());
    }

    /**
     * A supervisor that also allows one more action after one history, and from there on the safest policy.
     *
     * @param word the history, which the supervisor allows, and the symbol; it must be able to occur
     */
    public Supervisor allowing(Supervisor given, Word word) {
        // On the word, a node counts the symbols matched. Off it, it is a state of the old automaton or the policy's.
        record Node(int matched, int state) {}
        int elsewhere = -1;
        Dfa old = given.governing(horizon()).dfa();
        Dfa policy = check().safest().stringsAfter(word);
        Dfa.Edges<Node> edges = (node, symbol) -> {
            if (node.matched() == word.length()) {
                return policy.enables(node.state(), symbol)
                        ? new Node(node.matched(), policy.next(node.state(), symbol))
                        : null;
            }
            if (node.matched() != elsewhere && word.at(node.matched()) == symbol) {
                int matched = node.matched() + 1;
                return new Node(matched, matched == word.length() ? Dfa.INITIAL : old.next(node.state(), symbol));
            }
            return old.enables(node.state(), symbol) ? new Node(elsewhere, old.next(node.state(), symbol)) : null;
        };
        Dfa widened = Dfa.unfold(old.alphabetSize(), new Node(0, Dfa.INITIAL), edges, node -> true);
        return new Supervisor(widened.minimal(), horizon());
    }

    Residual residual(Supervisor supervisor) {
        return residuals.of(supervisor.dfa(), Math.min(supervisor.horizon(), horizon()), Work::checkpoint);
    }

    private Policy policy(BranchAndBound search, Origin origin, Residual allowed) {
        return new Policy(search, graph.roots(origin), allowed, start);
    }
}
