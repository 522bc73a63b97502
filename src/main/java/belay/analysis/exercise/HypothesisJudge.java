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

/** What is true of a hypothesis for marking a student's answers about the oracles. It can be slow, and is for one thread at a time. */
public final class HypothesisJudge {
    private final List<Part> parts;
    /** The checker of the bound with the longest horizon, which is the supervisor's. */
    private final ExactChecker longest;

    private final Supervisor hypothesis;
    private final Dfa safe;

    /** One bound, with the controller that obeys the hypothesis and is the worst for it. */
    private record Part(Bound bound, ExactChecker checker, Policy worst) {}

    /** {@code safe} accepts the strings of the safest policy. */
    public HypothesisJudge(Formula formula, Dfa hypothesis, Dfa safe) {
        List<Formula> bounds = formula.requirements();
        this.hypothesis = new Supervisor(hypothesis, Formula.longest(bounds).horizon());
        this.safe = safe;
        parts = bounds.stream()
                .map(own -> {
                    ExactChecker checker = FormulaChecker.checkerOf(own);
                    return new Part(
                            own.bound(), checker, checker.check(this.hypothesis).worst());
                })
                .toList();
        longest = parts.get(bounds.indexOf(Formula.longest(bounds))).checker();
    }

    /** What OracleP, OracleB and OracleS could each object to, if it were asked on its own. */
    public List<Optional<Word>> objections() {
        return List.of(
                safe.firstWordRejectedBy(hypothesis.dfa()),
                longest.product(hypothesis).firstBlock().map(Product.DarkState::history),
                parts.stream()
                        .filter(part -> !part.bound().allows(part.worst().badMass()))
                        .flatMap(part -> part.worst().evidence(Optional.of(safe)).findFirst().stream())
                        .findFirst()
                        .map(Evidence::word));
    }

    /** The strings on which the worst controller for one of the bounds fails, the heaviest first. */
    public Stream<Evidence> evidence(int part) {
        return parts.get(part).worst().evidence(Optional.empty());
    }

    /** The weights of that evidence, added up. */
    public BigFraction worstMass(int part) {
        return parts.get(part).worst().badMass();
    }

    public BigFraction worstCase(int part) {
        return parts.get(part).checker().objective().probability(worstMass(part));
    }

    /** Among the controllers that obey and play a string, after its first observation. */
    public BigFraction worstCasePlaying(Word word, int part) {
        ExactChecker checker = parts.get(part).checker();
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
        return longest.product(longest.allowingAll()).strings().accepts(word);
    }

    /** Whether the system can run into a dead end after a string, whatever the controller does. */
    public boolean canBlock(Word word) {
        Work.checkpoint();
        Dynamics dynamics = longest.dynamics();
        return word.length() < hypothesis.horizon()
                && Posterior.nextObservations(dynamics, word).stream()
                        .anyMatch(seen -> dynamics.alphabet().choices(seen.index()).stream()
                                .map(word::append)
                                .allMatch(longer -> !hypothesis.dfa().accepts(longer) || canBlock(longer)));
    }
}
