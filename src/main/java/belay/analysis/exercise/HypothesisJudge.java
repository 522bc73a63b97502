package belay.analysis.exercise;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.ClosedLoop;
import belay.check.Evidence;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Policy;
import belay.check.Posterior;
import belay.check.Product;
import belay.check.Supervisor;
import belay.check.Work;
import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.model.Rationals;
import belay.pctl.Bound;
import belay.pctl.Formula;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** What is true of a hypothesis under one bound, for marking a student's answers about the oracles. It can be slow, and is for one thread at a time. */
public final class HypothesisJudge {
    private final Bound bound;
    private final ExactChecker checker;
    private final Supervisor hypothesis;
    private final Dfa safe;
    private final Policy worst;

    /** {@code safe} accepts the strings of the safest policy. */
    public HypothesisJudge(Formula formula, Dfa hypothesis, Dfa safe) {
        this.hypothesis = new Supervisor(hypothesis, formula.horizon());
        this.safe = safe;
        bound = formula.bound();
        checker = FormulaChecker.checkerOf(formula);
        worst = checker.check(this.hypothesis).worst();
    }

    /** What OracleP, OracleB and OracleS could each object to, if it were asked on its own. */
    public List<Optional<Word>> objections() {
        return List.of(
                safe.firstWordRejectedBy(hypothesis.dfa()),
                checker.product(hypothesis).firstBlock().map(Product.DarkState::history),
                bound.allows(worst.badMass())
                        ? Optional.empty()
                        : worst.evidence(Optional.of(safe)).findFirst().map(Evidence::word));
    }

    /** The strings on which the worst controller that obeys fails, the heaviest first. */
    public Stream<Evidence> evidence() {
        return worst.evidence(Optional.empty());
    }

    public BigFraction worstCase() {
        return checker.objective().probability(worst.badMass());
    }

    /** Among the controllers that obey and play a string, after its first observation. */
    public BigFraction worstCasePlaying(Word word) {
        Alphabet alphabet = checker.dynamics().alphabet();
        Dfa dfa = hypothesis.dfa();
        record Node(int matched, int state) {}
        Dfa.Edges<Node> playingIt = (node, symbol) -> {
            boolean here = node.matched() < word.length()
                    && alphabet.observation(symbol) == alphabet.observation(word.at(node.matched()));
            return !dfa.enables(node.state(), symbol) || (here && symbol != word.at(node.matched()))
                    ? null
                    : new Node(here ? node.matched() + 1 : word.length(), dfa.next(node.state(), symbol));
        };
        Dfa narrowed = Dfa.unfold(alphabet.size(), new Node(0, Dfa.INITIAL), playingIt, node -> true);
        ClosedLoop loop =
                ClosedLoop.of(checker, new Supervisor(narrowed, hypothesis.horizon()), ClosedLoop.Driver.WORST);
        return checker.objective().probability(Rationals.sum(loop.badMassByStep(alphabet.observation(word.at(0)))));
    }

    /** Within the horizon, with no supervisor. */
    public boolean canOccur(Word word) {
        return checker.product(checker.allowingAll()).strings().accepts(word);
    }

    /** Whether the system can run into a dead end after a string, whatever the controller does. */
    public boolean canBlock(Word word) {
        Work.checkpoint();
        Dynamics dynamics = checker.dynamics();
        return word.length() < hypothesis.horizon()
                && Posterior.nextObservations(dynamics, word).stream()
                        .anyMatch(seen -> dynamics.alphabet().choices(seen.index()).stream()
                                .map(word::append)
                                .allMatch(longer -> !hypothesis.dfa().accepts(longer) || canBlock(longer)));
    }
}
