package belay.io.text;

import belay.analysis.BoundFindings;
import belay.analysis.Findings;
import belay.analysis.JointDiagnosis;
import belay.analysis.PriceOfSafety;
import belay.io.text.Paragraph.Style;
import belay.model.Dynamics;
import belay.pctl.Formula;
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
            Optional<BigFraction> met = ((Findings.OfVerdict) findings).achievableThreshold();
            met.ifPresent(threshold -> words.threshold("A bound of {} can be met.", threshold, findings.formula()));
        }
        return words.parts;
    }

    /** What a supervisor takes away: freedom, strings and rewards. */
    public static List<Paragraph> of(BoundFindings.Cost cost, Numbers numbers) {
        List<Map.Entry<String, Prose>> facts = new ArrayList<>();
        cost.solution().freedom().ifPresent(freedom -> {
            String forbidden = Numbers.percent(1 - freedom.value());
            facts.add(Map.entry(
                    "Freedom", Prose.of("{}: it forbids {} of the choices", Numbers.freedom(freedom), forbidden)));
        });
        cost.solution().strings().ifPresent(strings -> {
            String possible = Numbers.count(strings.possible(), "string");
            facts.add(Map.entry("Allows", Prose.of("{} of {}", Numbers.count(strings.allowed()), possible)));
        });
        for (PriceOfSafety price : cost.prices()) {
            Prose ranges = Prose.of("{}; without it, {}", numbers.range(price.with()), numbers.range(price.without()));
            facts.add(Map.entry("“" + price.reward() + "”", ranges));
        }
        return List.of(Paragraph.of(Style.HEADING, "What a supervisor costs"), new Paragraph.Facts(facts));
    }

    private void bound(Diagnosis diagnosis) {
        BigFraction tightest = Repairs.tightestBound(diagnosis);
        if (diagnosis.isImpossible() || !tightest.equals(diagnosis.bound().threshold())) {
            threshold("The tightest bound that can be met is {}.", tightest, diagnosis.formula());
        } else {
            parts.add(Paragraph.of(Style.PLAIN, "The bound is the tightest that can be met."));
        }
    }

    private void threshold(String template, BigFraction threshold, Formula formula) {
        Prose text = Prose.of(template, number(threshold));
        parts.add(Paragraph.Repair.ofFormula("repair-bound", text, formula.withReachableThreshold(threshold)));
    }

    private void horizon(BoundFindings findings, Narrator narrator) {
        List<Repairs.AtHorizon> tried = findings.horizons();
        Optional<Repairs.AtHorizon> nearest = Repairs.nearestHorizon(findings.formula(), tried);
        if (nearest.isPresent()
                && (findings.stage() != BoundFindings.Stage.HORIZONS
                        || tried.size() >= findings.formula().horizon())) {
            Repairs.AtHorizon at = nearest.get();
            Prose best = narrator.againstBound(at.achievable());
            Prose text = Prose.of("The nearest horizon that works is {}, with {}.", at.horizon(), best);
            parts.add(Paragraph.Repair.ofFormula("repair-horizon", text, at.text()));
        } else if (!tried.isEmpty() && nearest.isEmpty()) {
            parts.add(Paragraph.of(Style.ASIDE, "No horizon from 1 to {} works.", tried.size()));
        }
    }

    private void levers(BoundFindings findings, Narrator narrator) {
        parts.add(Paragraph.of(Style.HEADING, "Probabilities that matter most"));
        List<Lever> ranked = findings.ranked();
        for (int rank = 0; rank < Math.min(MOST_LEVERS, ranked.size()); rank++) {
            Lever lever = ranked.get(rank);
            Dynamics dynamics = findings.formula().dynamics();
            String state = dynamics.stateInWords(lever.state());
            String what = lever.isObservation()
                    ? "See " + lever.outcome() + " in " + state
                            + (lever.action().isEmpty() ? "" : " after " + lever.action())
                    : state + " → "
                            + dynamics.stateInWords(
                                    dynamics.model().stateNames().indexOf(lever.outcome())) + " on " + lever.action();
            Prose number = Prose.marked(Prose.Kind.STRING, "#" + (rank + 1));
            Prose change = Prose.of("{} at {} instead of {}", what, number(lever.to()), number(lever.from()));
            Prose text = Prose.of("{}  {} gives {}.", number, change, narrator.probability(lever.achievable()));
            boolean suffices = findings.diagnosis().isImpossible() && lever.possible();
            parts.add(new Paragraph.Repair("lever-" + rank, text, Optional.empty(), Optional.of(lever), suffices));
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
        Optional<Integer> other = diagnosis.conflict().stream()
                .filter(part -> part != repair.part())
                .findFirst();
        String others = other.map(part -> "Together with bound " + (part + 1)).orElse("On its own");
        int bound = repair.part() + 1;
        Prose text =
                Prose.of("{}, the tightest that bound {} can be is {}.", others, bound, number(repair.threshold()));
        parts.add(Paragraph.Repair.ofFormula("repair-bound-" + bound, text, repair.formula()));
    }

    private Prose number(BigFraction number) {
        return Prose.marked(Prose.Kind.NUMBER, notation.numbers().typed(number));
    }
}
