package belay.io.text;

import belay.analysis.BoundFindings;
import belay.analysis.FailureAttribution;
import belay.analysis.Findings;
import belay.analysis.JointDiagnosis;
import belay.analysis.Limit;
import belay.check.pointbased.Bounds;
import belay.io.text.Paragraph.Style;
import belay.model.Dynamics;
import belay.model.Rationals;
import belay.pctl.Formula;
import belay.synthesis.Diagnosis;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Why a formula stands as it does, in words. */
public final class CauseNarration {
    /** How many sources of risk are listed. */
    public static final int MOST_SOURCES = 5;

    private static final int MOST_STEPS = 6;

    private final Notation notation;
    private final List<Paragraph> parts = new ArrayList<>();

    private CauseNarration(Notation notation) {
        this.notation = notation;
    }

    /** The first paragraph is the verdict. */
    public static List<Paragraph> of(Findings findings, Notation notation) {
        CauseNarration words = new CauseNarration(notation);
        if (findings instanceof BoundFindings one) {
            Narrator narrator = new Narrator(one.formula().requirement(), notation);
            one.worst()
                    .ifPresentOrElse(
                            worst -> words.achievable(one, worst, narrator),
                            () -> words.impossible(one.diagnosis(), narrator));
        } else if (findings instanceof JointDiagnosis several) {
            words.joint(several);
        } else {
            words.verdictOnly((Findings.OfVerdict) findings);
        }
        findings.doubt()
                .ifPresent(cause -> words.parts.add(1, Paragraph.of(Style.ASIDE, "{}", Narrator.notProved(cause))));
        return words.parts;
    }

    private void say(Style style, String template, Object... arguments) {
        parts.add(Paragraph.of(style, template, arguments));
    }

    private void impossible(Diagnosis diagnosis, Narrator narrator) {
        Prose best = narrator.againstBound(diagnosis.outlook().achievable());
        say(Style.VERDICT, "Impossible: the best is {}", best);
        parts.add(new Paragraph.Facts(List.of(
                Map.entry("As it is", best),
                Map.entry("If the state were visible", narrator.againstBound(diagnosis.fullSight())))));
        say(
                Style.PLAIN,
                diagnosis.blamesSensing()
                        ? "The sensing is to blame: a controller that saw the state could keep the bound."
                        : "The dynamics are to blame: even a controller that saw the state would break the bound.");
        diagnosis.breakingStep().ifPresent(step -> say(Style.PLAIN, "{}", when(diagnosis, narrator, step)));
        List<BigFraction> byStep = diagnosis.badMassByStep();
        List<Prose> losses = IntStream.range(0, byStep.size())
                .filter(step -> byStep.get(step).signum() > 0)
                .mapToObj(step ->
                        Prose.of("{} at {}", narrator.mass(byStep.get(step)), step == 0 ? "the start" : "step " + step))
                .toList();
        if (losses.size() > 1 && losses.size() <= MOST_STEPS) {
            say(Style.PLAIN, "The safest policy has a risk of {}.", Prose.list(losses));
        }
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
                    "The budget of {} runs out at the last step, where every run that has not {} counts as failed.",
                    budget,
                    diagnosis.objective().task().isPresent() ? "finished the task" : "reached the goal");
        }
        String cause = step == 1
                ? "The first step is to blame: there the safest policy already takes"
                : "By step " + step + " the safest policy has taken";
        return Prose.of("{} a risk of {}, against a budget of {}.", cause, spent, budget);
    }

    private void achievable(BoundFindings findings, FailureAttribution worst, Narrator narrator) {
        Diagnosis diagnosis = findings.diagnosis();
        BigFraction best = diagnosis.outlook().achievable();
        BigFraction gap = best.subtract(diagnosis.fullSight())
                .abs()
                .divide(diagnosis.bound().scale().width());
        say(Style.VERDICT, "Achievable: the best is {}", narrator.againstBound(best));
        Prose sensing = gap.signum() == 0
                ? Prose.of("Better sensing would gain nothing.")
                : Prose.of("Perfect sensing would gain {}.", narrator.mass(gap));
        Prose worstCase = narrator.againstBound(findings.worstCase().orElseThrow());
        say(Style.PLAIN, "{} The worst controller gives {}.", sensing, worstCase);
        if (!worst.sources().isEmpty()) {
            say(Style.HEADING, "Where its risk comes from");
            Dynamics dynamics = diagnosis.formula().dynamics();
            parts.add(Paragraph.Facts.of(
                    worst.sources().stream().limit(MOST_SOURCES).toList(),
                    source -> Numbers.percent(source.share()),
                    source -> place(source, dynamics)));
        }
    }

    private static Prose place(FailureAttribution.Source source, Dynamics dynamics) {
        String state = dynamics.stateInWords(source.state());
        if (source.action().isEmpty()) {
            return Prose.of(source.atTheStart() ? "starting in {}" : "still in {} at the horizon", state);
        }
        String action = dynamics.alphabet().actions().get(source.action().getAsInt());
        return Prose.of("{} in {}", Prose.marked(Prose.Kind.STRING, action), state);
    }

    private void joint(JointDiagnosis diagnosis) {
        List<Prose> numbers = diagnosis.conflict().stream()
                .map(index -> Prose.of("{}", index + 1))
                .toList();
        switch (numbers.size()) {
            case 0 -> say(Style.VERDICT, "Achievable: one controller keeps every bound");
            case 1 -> say(Style.VERDICT, "Impossible: no controller keeps bound {}, even on its own", numbers.get(0));
            default ->
                say(
                        Style.VERDICT,
                        "Impossible: no deterministic controller keeps bounds {} together",
                        Prose.list(numbers));
        }
        for (int index = 0; index < diagnosis.parts().size(); index++) {
            Formula part = diagnosis.parts().get(index);
            say(Style.HEADING, "Bound {}", index + 1);
            say(Style.PLAIN, "{}", Prose.marked(Prose.Kind.STRING, part.text()));
            BigFraction best = diagnosis.alone().get(index).achievable();
            Prose value = new Narrator(part.requirement(), notation).againstBound(best);
            say(Style.PLAIN, "On its own, the best is {}.", value);
        }
    }

    private void verdictOnly(Findings.OfVerdict findings) {
        Optional<String> verdict = findings.standing().map(standing -> switch (standing) {
            case ALWAYS_SATISFIED -> "Achievable: every controller keeps it";
            case NEEDS_SUPERVISOR -> "Achievable: some controllers keep it, and others break it";
            case IMPOSSIBLE -> "Impossible: no deterministic controller keeps it";
        });
        say(Style.VERDICT, verdict.orElse("Undecided"));
        Optional<String> best = findings.bounds().map(Bounds::achievable).map(Numbers::between);
        best.ifPresent(value -> say(Style.PLAIN, "The best that a controller can guarantee is {}.", value));
        Optional<String> failure = findings.answer().counterexample().map(notation::history);
        failure.ifPresent(way -> say(Style.PLAIN, "A shortest way in which it can fail: {}.", way));
        String remedy = findings.limit()
                .map(limit -> limit == Limit.TIME ? "time" : "memory")
                .map(lack -> "The exact values would take too much " + lack + ". With a shorter horizon")
                .orElse("With a step bound, such as <=10");
        say(Style.ASIDE, "{}, the diagnosis can name causes and repairs.", remedy);
    }
}
