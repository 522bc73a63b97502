package belay.io.text;

import belay.analysis.BoundFindings;
import belay.analysis.Findings;
import belay.analysis.JointDiagnosis;
import belay.io.text.Paragraph.Style;
import belay.synthesis.Diagnosis;
import belay.synthesis.Lever;
import belay.synthesis.Repairs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** What would help a formula, in words. */
public final class RepairNarration {
    /** How many probabilities are listed. */
    public static final int MOST_LEVERS = 6;

    private final Notation notation;
    private final List<Paragraph> parts = new ArrayList<>();

    private RepairNarration(Notation notation) {
        this.notation = notation;
    }

    public static List<Paragraph> of(Findings findings, Notation notation) {
        RepairNarration words = new RepairNarration(notation);
        if (findings instanceof BoundFindings one) {
            Narrator narrator = new Narrator(one.formula().requirement(), notation);
            words.bound(one.diagnosis());
            if (one.diagnosis().isImpossible()) {
                words.horizon(one, narrator);
            }
            words.levers(one, narrator);
        } else if (findings instanceof JointDiagnosis several) {
            several.repairs().forEach(repair -> words.loosening(several, repair));
        } else {
            ((Findings.OfVerdict) findings)
                    .achievableThreshold()
                    .ifPresent(threshold -> words.parts.add(Paragraph.Repair.ofFormula(
                            "repair-bound",
                            Prose.of("A bound of {} can be met.", words.number(threshold)),
                            findings.formula().withReachableThreshold(threshold))));
        }
        return words.parts;
    }

    /** What a supervisor takes away: freedom, strings and rewards. */
    public static List<Paragraph> of(BoundFindings.Cost cost, Numbers numbers) {
        List<Map.Entry<String, Prose>> facts = new ArrayList<>();
        cost.solution()
                .freedom()
                .ifPresent(freedom -> facts.add(Map.entry(
                        "Freedom",
                        Prose.of(
                                "{}: it forbids {} of the choices",
                                Numbers.freedom(freedom),
                                Numbers.percent(1 - freedom.value())))));
        cost.solution()
                .strings()
                .ifPresent(strings -> facts.add(Map.entry(
                        "Allows",
                        Prose.of(
                                "{} of {}",
                                Numbers.count(strings.allowed()),
                                Numbers.count(strings.possible(), "string")))));
        cost.prices()
                .forEach(price -> facts.add(Map.entry(
                        "“" + price.reward() + "”",
                        Prose.of("{}; without it, {}", numbers.range(price.with()), numbers.range(price.without())))));
        return List.of(Paragraph.of(Style.HEADING, "What a supervisor costs"), new Paragraph.Facts(facts));
    }

    private void bound(Diagnosis diagnosis) {
        BigFraction tightest = Repairs.tightestBound(diagnosis);
        parts.add(
                diagnosis.isImpossible() || !tightest.equals(diagnosis.bound().threshold())
                        ? Paragraph.Repair.ofFormula(
                                "repair-bound",
                                Prose.of("The tightest bound that can be met is {}.", number(tightest)),
                                diagnosis.formula().withReachableThreshold(tightest))
                        : Paragraph.of(Style.PLAIN, "The bound is the tightest that can be met."));
    }

    private void horizon(BoundFindings findings, Narrator narrator) {
        List<Repairs.AtHorizon> tried = findings.horizons();
        Optional<Repairs.AtHorizon> nearest = Repairs.nearestHorizon(findings.formula(), tried);
        if (nearest.isPresent()
                && (findings.stage() != BoundFindings.Stage.HORIZONS
                        || tried.size() >= findings.formula().horizon())) {
            parts.add(Paragraph.Repair.ofFormula(
                    "repair-horizon",
                    Prose.of(
                            "The nearest horizon that works is {}, with {}.",
                            nearest.get().horizon(),
                            narrator.againstBound(nearest.get().achievable())),
                    nearest.get().text()));
        } else if (!tried.isEmpty() && nearest.isEmpty()) {
            parts.add(Paragraph.of(Style.ASIDE, "No horizon from 1 to {} works.", tried.size()));
        }
    }

    private void levers(BoundFindings findings, Narrator narrator) {
        parts.add(Paragraph.of(Style.HEADING, "Probabilities that matter most"));
        List<Lever> ranked = findings.ranked();
        for (int rank = 0; rank < Math.min(MOST_LEVERS, ranked.size()); rank++) {
            Lever lever = ranked.get(rank);
            String state = findings.formula().dynamics().stateInWords(lever.state());
            String what = lever.isObservation()
                    ? "See " + lever.outcome() + " in " + state
                            + (lever.action().isEmpty() ? "" : " after " + lever.action())
                    : state + " → " + lever.outcome() + " on " + lever.action();
            parts.add(new Paragraph.Repair(
                    "lever-" + rank,
                    Prose.of(
                            "{}  {} at {} instead of {} gives {}.",
                            Prose.marked(Prose.Kind.STRING, "#" + (rank + 1)),
                            what,
                            number(lever.to()),
                            number(lever.from()),
                            narrator.probability(lever.achievable())),
                    Optional.empty(),
                    Optional.of(lever),
                    findings.diagnosis().isImpossible() && lever.possible()));
        }
        parts.add(Paragraph.of(
                Style.ASIDE,
                "{}{}{} tried, each lowered by up to 0.05 with the rest of its row raised in proportion.",
                ranked.isEmpty() && findings.isComplete() ? "None helps on its own. " : "",
                findings.levers().size(),
                findings.levers().size() < findings.candidates().size()
                        ? " of " + findings.candidates().size()
                        : ""));
    }

    private void loosening(JointDiagnosis diagnosis, JointDiagnosis.Loosening repair) {
        parts.add(Paragraph.Repair.ofFormula(
                "repair-bound-" + (repair.part() + 1),
                Prose.of(
                        "{}, the tightest that bound {} can be is {}.",
                        diagnosis.conflict().stream()
                                .filter(other -> other != repair.part())
                                .map(other -> "Together with bound " + (other + 1))
                                .findFirst()
                                .orElse("On its own"),
                        repair.part() + 1,
                        number(repair.threshold())),
                repair.formula()));
    }

    private Prose number(BigFraction number) {
        return Prose.marked(Prose.Kind.NUMBER, notation.numbers().typed(number));
    }
}
