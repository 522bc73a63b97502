package belay.io.text;

import belay.analysis.BoundFindings;
import belay.analysis.Causes;
import belay.analysis.FailureAttribution;
import belay.analysis.Findings;
import belay.analysis.Limit;
import belay.check.pointbased.Bounds;
import belay.io.text.Paragraph.Style;
import belay.model.Dynamics;
import belay.model.Rationals;
import belay.synthesis.Diagnosis;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    /** What is true of the whole formula. The first paragraph is the verdict. */
    public static List<Paragraph> of(Findings findings, Notation notation) {
        CauseNarration words = new CauseNarration(notation);
        if (findings instanceof BoundFindings found) {
            words.whole(found.causes());
        } else {
            words.verdictOnly((Findings.OfVerdict) findings);
        }
        findings.doubt()
                .ifPresent(cause -> words.parts.add(1, Paragraph.of(Style.ASIDE, "{}", Narrator.notProved(cause))));
        return words.parts;
    }

    /** How the policy that is shown fares on one bound. */
    public static List<Paragraph> of(Causes causes, int bound, Notation notation) {
        CauseNarration words = new CauseNarration(notation);
        Causes.Part part = causes.parts().get(bound);
        Narrator narrator = new Narrator(part.formula().requirement(), notation);
        if (causes.joint().isPresent()) {
            words.say(
                    Style.PLAIN,
                    "{}",
                    Prose.marked(Prose.Kind.STRING, part.formula().text()));
        }
        part.worst()
                .ifPresentOrElse(
                        worst -> words.achievable(
                                part, worst, narrator, causes.joint().isPresent()),
                        () -> words.losses(part.diagnosis(), narrator, policy(causes)));
        return words.parts;
    }

    /** What the policy that is shown is called: {@code worst policy}. */
    public static String policy(Causes causes) {
        return (causes.isImpossible() ? causes.joint().isPresent() ? "closest" : "safest" : "worst") + " policy";
    }

    /** By the index of their bounds, each beside its bound: {@code 0.425 < 0.8 and 0.05 ≤ 0.1}. Where some are left out, the rest are numbered. */
    static Prose against(Map<Integer, BigFraction> values, Causes causes, Notation notation) {
        List<Prose> each = new ArrayList<>();
        values.forEach((bound, value) -> each.add(Prose.of(
                "{}{}",
                new Narrator(causes.parts().get(bound).formula().requirement(), notation).againstBound(value),
                values.size() < causes.parts().size() ? " for bound " + (bound + 1) : "")));
        return Prose.list(each);
    }

    /** {@code bound 2}, or {@code bounds 1 and 3}. */
    static Prose bounds(Collection<Integer> indices) {
        return Prose.of(
                indices.size() == 1 ? "bound {}" : "bounds {}",
                Prose.list(
                        indices.stream().map(index -> Prose.of("{}", index + 1)).toList()));
    }

    private void say(Style style, String template, Object... arguments) {
        parts.add(Paragraph.of(style, template, arguments));
    }

    private void whole(Causes causes) {
        Prose closest = against(causes.closest().values(), causes, notation);
        List<Map.Entry<String, Prose>> facts = new ArrayList<>();
        if (causes.joint().isPresent()) {
            List<Integer> conflict = causes.joint().get().conflict();
            switch (conflict.size()) {
                case 0 -> say(Style.VERDICT, "Achievable: one controller keeps every bound");
                case 1 -> say(Style.VERDICT, "Impossible: no controller keeps {}, even on its own", bounds(conflict));
                default ->
                    say(Style.VERDICT, "Impossible: no deterministic controller keeps {} together", bounds(conflict));
            }
            Map<Integer, BigFraction> alone = new TreeMap<>();
            causes.parts()
                    .forEach(part ->
                            alone.put(alone.size(), part.diagnosis().outlook().achievable()));
            facts.add(Map.entry("Each on its own", against(alone, causes, notation)));
            facts.add(Map.entry(causes.isImpossible() ? "Together, at the closest" : "Together", closest));
        } else {
            say(Style.VERDICT, "{}: the best is {}", causes.isImpossible() ? "Impossible" : "Achievable", closest);
            Stream.of(Map.entry("As it is", closest))
                    .filter(unused -> causes.isImpossible())
                    .forEach(facts::add);
        }
        causes.withFullSight()
                .filter(unused -> causes.isImpossible())
                .ifPresent(sighted ->
                        facts.add(Map.entry("If the state were visible", against(sighted.values(), causes, notation))));
        if (!facts.isEmpty()) {
            parts.add(new Paragraph.Facts(facts));
        }
        if (causes.isImpossible()) {
            say(Style.PLAIN, "{}", blame(causes));
        }
    }

    private static String blame(Causes causes) {
        boolean several = causes.joint().isPresent();
        return causes.blame()
                .map(blame -> blame == Causes.Blame.SENSING
                        ? "The sensing is to blame: a controller that saw the state could keep "
                                + (several ? "every bound." : "the bound.")
                        : "The dynamics are to blame: even a " + (several ? "deterministic " : "")
                                + "controller that saw the state would break " + (several ? "a bound." : "the bound."))
                .orElse(
                        "Whether a controller that saw the state could keep every bound would take too long to find out. It could keep each on its own.");
    }

    private void losses(Diagnosis diagnosis, Narrator narrator, String policy) {
        diagnosis
                .breakingStep()
                .ifPresentOrElse(
                        step -> say(Style.PLAIN, "{}", when(diagnosis, narrator, step, policy)),
                        () -> say(Style.PLAIN, "The {} keeps this bound.", policy));
        List<BigFraction> byStep = diagnosis.badMassByStep();
        List<Prose> losses = IntStream.range(0, byStep.size())
                .filter(step -> byStep.get(step).signum() > 0)
                .mapToObj(step ->
                        Prose.of("{} at {}", narrator.mass(byStep.get(step)), step == 0 ? "the start" : "step " + step))
                .toList();
        if (losses.size() > 1 && losses.size() <= MOST_STEPS) {
            say(Style.PLAIN, "The {} has a risk of {}.", policy, Prose.list(losses));
        }
    }

    private static Prose when(Diagnosis diagnosis, Narrator narrator, int step, String policy) {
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
                ? "The first step is to blame: there the " + policy + " already takes"
                : "By step " + step + " the " + policy + " has taken";
        return Prose.of("{} a risk of {}, against a budget of {}.", cause, spent, budget);
    }

    private void achievable(Causes.Part part, FailureAttribution worst, Narrator narrator, boolean oneOfSeveral) {
        Diagnosis diagnosis = part.diagnosis();
        BigFraction best = diagnosis.outlook().achievable();
        BigFraction gap = best.subtract(diagnosis.fullSight())
                .abs()
                .divide(diagnosis.bound().scale().width());
        String alone = oneOfSeveral ? " for this bound on its own" : "";
        Prose sensing = gap.signum() == 0
                ? Prose.of("Better sensing would gain nothing{}.", alone)
                : Prose.of("Perfect sensing would gain {}{}.", narrator.mass(gap), alone);
        Prose worstCase = narrator.againstBound(part.value());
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
