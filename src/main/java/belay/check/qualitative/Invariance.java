package belay.check.qualitative;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.FormulaChecker;
import belay.check.Outlook;
import belay.check.Product;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.product.ProductPomdp;
import belay.check.product.SupervisedProduct;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.pctl.Objective;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The answer to a formula with no step bound, such as {@code P>=1 [ G a ]}, under a supervisor. Whatever string the supervisor
 * allows, some controller plays it, so the answer is one of reachability.
 *
 * @param counterexample a shortest allowed string on which something bad can happen
 * @param block a shortest history after which no action may be enabled
 */
public record Invariance(Optional<Word> counterexample, Optional<Product.DarkState> block) {

    public boolean holds() {
        return counterexample.isEmpty();
    }

    /** The formula must be an {@linkplain belay.pctl.ProbabilityOperator#isInvariant invariant}. */
    public static Invariance of(Formula formula, Optional<Supervisor> supervisor) {
        return of(formula.dynamics(), objective(formula), supervisor);
    }

    /** The objective's horizon plays no part. */
    public static Invariance of(Dynamics dynamics, Objective objective, Optional<Supervisor> supervisor) {
        int symbols = dynamics.alphabet().size();
        Dfa dfa = supervisor.map(Supervisor::withoutHorizon).orElse(Dfa.acceptingAll(symbols));
        return new Invariance(
                counterexample(new ProductPomdp(dynamics, objective, Work::checkpoint), dfa),
                supervisor.flatMap(given -> block(ProductPomdp.ofModel(dynamics, Work::checkpoint), dfa)));
    }

    private static Optional<Word> counterexample(ProductPomdp product, Dfa dfa) {
        if (product.badAtStart().signum() > 0) {
            return Optional.of(Word.EMPTY);
        }
        SupervisedProduct supervised = new SupervisedProduct(product, dfa);
        for (int node = 0; node < supervised.states().size(); node++) {
            Work.checkpoint();
            int state = supervised.states().get(node).state();
            for (int symbol : supervised.enabled(node)) {
                if (product.hasCost(state, product.alphabet().action(symbol))) {
                    return Optional.of(supervised.history(node).then(symbol).word());
                }
                supervised.expand(node, symbol);
            }
        }
        return Optional.empty();
    }

    private static Optional<Product.DarkState> block(ProductPomdp model, Dfa dfa) {
        SupervisedProduct supervised = new SupervisedProduct(model, dfa);
        List<SupervisedProduct.State> states = supervised.explore();
        return IntStream.range(0, states.size())
                .filter(node -> supervised.enabled(node).isEmpty())
                .mapToObj(node -> new Product.DarkState(
                        supervised.history(node).word(),
                        states.get(node).automatonState(),
                        states.get(node).observation(),
                        List.of(states.get(node).state())))
                .findFirst();
    }

    /** Where an unbounded formula can be kept for ever. */
    public static WinningRegion region(Formula formula) {
        return WinningRegion.of(formula.dynamics(), objective(formula), Supervisor.FOREVER);
    }

    /** What can be done about an unbounded formula. */
    public static Outlook.Standing standing(Formula formula) {
        if (of(formula, Optional.empty()).holds()) {
            return Outlook.Standing.ALWAYS_SATISFIED;
        }
        return region(formula).containsStart() ? Outlook.Standing.NEEDS_SUPERVISOR : Outlook.Standing.IMPOSSIBLE;
    }

    private static Objective objective(Formula formula) {
        return new FormulaChecker(formula).reachability(formula.operators().get(0));
    }
}
