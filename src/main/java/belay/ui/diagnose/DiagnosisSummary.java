package belay.ui.diagnose;

import belay.io.text.Narrator;
import belay.io.text.Numbers;
import belay.io.text.Prose;
import belay.model.Dynamics;
import belay.model.Rationals;
import belay.synthesis.Diagnosis;
import belay.synthesis.FailureAttribution;
import belay.ui.common.FactTable;
import belay.ui.common.ProseView;
import belay.ui.common.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import org.apache.commons.numbers.fraction.BigFraction;

/** The diagnosis in words. */
final class DiagnosisSummary {
    private static final int MOST_STEPS = 6;
    static final int MOST_SOURCES = 5;

    private DiagnosisSummary() {}

    static List<Node> of(Diagnosis diagnosis, Narrator narrator) {
        if (diagnosis.exposure().isPresent()) {
            return exposed(diagnosis, diagnosis.exposure().get(), narrator);
        }
        Prose best = narrator.againstBound(diagnosis.outlook().achievable());
        List<Node> parts = new ArrayList<>();
        parts.add(ProseView.of(Prose.of("Impossible: the best is {}", best), "proof-heading"));
        parts.add(new FactTable()
                .with("As it is", best)
                .with("If the state were visible", narrator.againstBound(diagnosis.fullSight())));
        parts.add(ProseView.of(blame(diagnosis, narrator)));
        diagnosis.breakingStep().ifPresent(step -> parts.add(ProseView.of(when(diagnosis, narrator, step))));
        List<BigFraction> byStep = diagnosis.badMassByStep();
        List<Prose> losses = IntStream.range(0, byStep.size())
                .filter(step -> byStep.get(step).signum() > 0)
                .mapToObj(step ->
                        Prose.of("{} at {}", narrator.mass(byStep.get(step)), step == 0 ? "the start" : "step " + step))
                .toList();
        if (losses.size() > 1 && losses.size() <= MOST_STEPS) {
            parts.add(ProseView.of(Prose.of("The safest policy has a risk of {}.", Prose.list(losses))));
        }
        return parts;
    }

    private static List<Node> exposed(Diagnosis diagnosis, FailureAttribution exposure, Narrator narrator) {
        Dynamics dynamics = diagnosis.formula().dynamics();
        FactTable sources = Widgets.named(new FactTable(), "sources");
        exposure.sources().stream()
                .limit(MOST_SOURCES)
                .forEach(source -> sources.with(
                        Numbers.percent(source.share()),
                        source.action().isPresent()
                                ? Prose.of(
                                        "{} in {}",
                                        Prose.marked(
                                                Prose.Kind.STRING,
                                                dynamics.alphabet()
                                                        .actions()
                                                        .get(source.action().getAsInt())),
                                        dynamics.stateInWords(source.state()))
                                : Prose.of(
                                        source.atTheStart() ? "starting in {}" : "still in {} at the horizon",
                                        dynamics.stateInWords(source.state()))));
        List<Node> parts = new ArrayList<>(List.of(
                ProseView.of(
                        Prose.of(
                                "Achievable: the best is {}",
                                narrator.againstBound(diagnosis.outlook().achievable())),
                        "proof-heading"),
                ProseView.of(Prose.of(
                        "{} The worst controller gives {}.",
                        blame(diagnosis, narrator),
                        narrator.againstBound(diagnosis.objective().probability(exposure.badMass()))))));
        if (!exposure.sources().isEmpty()) {
            parts.addAll(List.of(Widgets.paragraph("Where its risk comes from", "section-title"), sources));
        }
        return parts;
    }

    private static Prose blame(Diagnosis diagnosis, Narrator narrator) {
        BigFraction gap =
                diagnosis.outlook().achievable().subtract(diagnosis.fullSight()).abs();
        if (!diagnosis.isImpossible()) {
            return gap.signum() == 0
                    ? Prose.of("Better sensing would gain nothing.")
                    : Prose.of(
                            "Perfect sensing would gain {}.",
                            narrator.mass(gap.divide(diagnosis.bound().scale().width())));
        }
        return diagnosis.blamesSensing()
                ? Prose.of("The sensing is to blame: a controller that saw the state could keep the bound.")
                : Prose.of("The dynamics are to blame: even a controller that saw the state would break the bound.");
    }

    private static Prose when(Diagnosis diagnosis, Narrator narrator, int step) {
        Prose spent = narrator.mass(Rationals.sum(diagnosis.badMassByStep().subList(0, step + 1)));
        Prose budget = narrator.mass(diagnosis.bound().budget());
        if (step == 0) {
            return Prose.of(
                    "The start is to blame: the risk is {} before any action, against a budget of {}.", spent, budget);
        }
        if (step == diagnosis.objective().horizon() && diagnosis.objective().undecidedIsBad()) {
            return Prose.of(
                    "The budget of {} runs out at the last step, where every run that has not reached the goal counts as failed.",
                    budget);
        }
        return step == 1
                ? Prose.of(
                        "The first step is to blame: there the safest policy already takes a risk of {}, against a budget of {}.",
                        spent,
                        budget)
                : Prose.of(
                        "By step {} the safest policy has taken a risk of {}, against a budget of {}.",
                        step,
                        spent,
                        budget);
    }
}
