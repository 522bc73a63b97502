package belay.ui.learn.explanation;

import static java.util.stream.Collectors.joining;

import belay.automaton.Word;
import belay.check.Product;
import belay.io.text.Narrator;
import belay.io.text.Prose;
import belay.model.Dynamics;
import belay.synthesis.Ban;
import belay.synthesis.Event;
import belay.ui.common.Command;
import belay.ui.common.ProseView;
import belay.ui.common.Widgets;
import belay.ui.graph.ChartView;
import belay.ui.graph.Trace;
import belay.ui.pomcp.ConvergencePlot;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What each oracle found, and how. */
final class OracleExplanation {
    private static final int MOST_LISTED = 12;
    private static final int MOST_DARK_STATES = 6;

    private final Explanation explanation;
    private final Narrator narrator;
    private final Node policy;

    private final Consumer<Word> banInstead;

    /** {@code policy} shows the frame's policy, and {@code banInstead} forks the run. */
    OracleExplanation(Explanation explanation, Node policy, Consumer<Word> banInstead) {
        this.banInstead = banInstead;
        this.explanation = explanation;
        this.policy = policy;
        narrator = explanation.narrator();
    }

    void explain(Event.Judged judged) {
        if (judged instanceof Event.JudgedByB blocking) {
            blocking(blocking);
        } else if (judged instanceof Event.JudgedByS safety) {
            safety(safety);
        } else {
            safest(judged.counterexample());
        }
    }

    private void safest(Optional<Word> counterexample) {
        explanation.heading(
                counterexample.isPresent() ? "The safest policy is not allowed" : "The safest policy is allowed");
        explanation.section("The safest policy");
        explanation.add(policy);
        if (counterexample.isEmpty()) {
            explanation.text(
                    "The hypothesis accepts every string of this automaton, so a controller can still do the best that is possible.");
            return;
        }
        Word word = counterexample.get();
        Word allowed = word.prefix(word.length() - 1);
        explanation.fact(
                "It plays", "{}: {}", narrator.word(word), narrator.notation().spoken(word));
        int state = explanation.step().dfa().stateAfter(allowed);
        Prose last = narrator.word(Word.of(word.last()));
        explanation.fact(
                "Rejected", "after {}, where state q{} does not enable {}", narrator.word(allowed), state, last);
    }

    private void blocking(Event.JudgedByB judged) {
        if (judged.block().isEmpty()) {
            explanation.heading("There is no dead end");
            explanation.text(
                    "OracleB ran the hypothesis together with the POMDP for {}. Wherever they can get to, each observation that can occur there leaves at least one action enabled.",
                    Prose.count(explanation.frame().run().horizon(), "step"));
            return;
        }
        Product.DarkState block = judged.block().get();
        explanation.heading("There is a dead end");
        explanation.fact("History", "{}, which leads to q{}", narrator.word(block.history()), block.automatonState());
        explanation.fact("Then seen", "{}, in {}", observation(block), states(block));
        Stream<Word> symbols = narrator.notation().alphabet().choices(block.observation()).stream()
                .map(Word::of);
        explanation.fact(
                "Disabled", "{}", Prose.list(symbols.map(narrator::word).toList()));
        if (!(judged.ban().orElse(null) instanceof Ban.Doomed doomed)) {
            explanation.text(
                    "{} is not in Y, so the dead end may be only the learner's guess. That history is added to the table, and nothing is banned.",
                    narrator.word(block.history()));
            return;
        }
        explanation.section("Dark states, where every action is disabled or leads to another dark state");
        VBox rows = new VBox(1);
        List<Product.DarkState> all = judged.darkStates();
        for (Product.DarkState dark : all.subList(0, Math.min(all.size(), MOST_DARK_STATES))) {
            String line = "After " + narrator.word(dark.history()) + ": q" + dark.automatonState() + " at step "
                    + dark.history().length() + ", seeing " + observation(dark) + " in " + states(dark);
            Trace trace = new Trace(dark.history(), OptionalInt.of(dark.observation()));
            rows.getChildren().add(explanation.tracing(trace, Widgets.paragraph(line)));
        }
        if (all.size() > MOST_DARK_STATES) {
            rows.getChildren().add(Widgets.caption("and " + (all.size() - MOST_DARK_STATES) + " more"));
        }
        explanation.add(rows);
        explanation.section("Banned: the strings that first reach a dark state");
        explanation.chips(doomed.strings().first(MOST_LISTED), doomed.strings().size());
    }

    private String observation(Product.DarkState dark) {
        return narrator.notation().alphabet().inWords(dark.observation());
    }

    private String states(Product.DarkState dark) {
        Dynamics dynamics = explanation.frame().run().formula().dynamics();
        return dark.states().size() > 4
                ? Prose.count(dark.states().size(), "state")
                : dark.states().stream().map(dynamics::stateInWords).collect(joining(" or "));
    }

    private void safety(Event.JudgedByS judged) {
        String worst = narrator.hasSeveralBounds() ? narrator.boundName() + ": its worst policy" : "The worst policy";
        String lead = narrator.estimates() ? "The worst that POMCP found:" : worst + " gives";
        explanation.heading("{} {}", lead, narrator.againstBound(judged.worstCase()));
        explanation.add(policy);
        explanation.add(EvidenceList.bar(narrator, judged.evidence(), judged.badMass(), judged.counterexample()));
        if (!judged.twins().first().isEmpty()) {
            boolean riskier = judged.ban().orElseThrow() instanceof Ban.Riskier;
            String why = riskier ? "at least as risky at that step" : "the same action on the same belief";
            Optional<BigInteger> count = judged.twins().count();
            Prose twins = narrator.words(judged.twins().first(), count.orElse(BigInteger.ZERO));
            Prose line = Prose.of("Banned with it, as {}: {}{}", why, twins, count.isEmpty() ? ", and more" : "");
            explanation.add(ProseView.of(line, "small"));
        }
        explanation.add(EvidenceList.rows(narrator, judged.evidence(), judged.counterexample(), explanation::tracing));
        Optional<Word> other = explanation.frame().trace().map(Trace::word).filter(judged::couldBan);
        if (other.isPresent()) {
            explanation.add(new Command("Ban this one instead", () -> banInstead.accept(other.get()))
                    .icon(Feather.GIT_BRANCH)
                    .button("small"));
        } else if (judged.evidence().stream().anyMatch(piece -> judged.couldBan(piece.word()))) {
            explanation.add(Widgets.footnote("Click a string to trace it, or to ban it instead."));
        }
        explanation.frame().run().sampling().ifPresent(sampling -> {
            ChartView plot = ChartView.plot("How POMCP converged");
            plot.show(
                    ConvergencePlot.of(judged.convergence(), sampling.simulations(), Optional.of(narrator.bound()))
                            ::draw);
            explanation.section("How POMCP converged");
            explanation.add(plot);
        });
    }
}
