package belay.io.text;

import static java.util.Objects.requireNonNull;

import belay.analysis.BoundFindings;
import belay.analysis.Causes;
import belay.analysis.Compromise;
import belay.analysis.Findings;
import belay.analysis.HorizonSearch;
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
        if (findings instanceof BoundFindings found) {
            Causes causes = found.causes();
            causes.joint()
                    .ifPresentOrElse(
                            joint -> joint.rebounds().forEach(rebound -> words.rebound(joint, rebound)),
                            () -> words.bound(causes.parts().get(0).diagnosis()));
            if (causes.isImpossible()) {
                words.horizons(found);
            }
            words.levers(found);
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

    private void horizons(BoundFindings findings) {
        Causes causes = findings.causes();
        List<HorizonSearch.Tried> repairs = findings.horizons().repairs();
        List<HorizonSearch.Tried> together = findings.horizons().together();
        if (!together.isEmpty()
                && together.stream().allMatch(own -> own.repair().isEmpty())) {
            HorizonSearch.Tried last = together.get(together.size() - 1);
            parts.add(
                    hasOneHorizon(last)
                            ? Paragraph.of(
                                    Style.ASIDE,
                                    "No horizon from 1 to {} works{}.",
                                    last.horizon(),
                                    whose(last, causes))
                            : Paragraph.of(
                                    Style.ASIDE,
                                    "Moving the horizons together does not work, as far as {}.",
                                    horizons(last)));
        }
        for (HorizonSearch.Tried repair : repairs) {
            Prose best = CauseNarration.against(repair.repair().orElseThrow().values(), causes, notation);
            Prose text = hasOneHorizon(repair)
                    ? Prose.of(
                            "The nearest horizon that works{} is {}, with {}.",
                            whose(repair, causes),
                            repair.horizon(),
                            best)
                    : Prose.of(
                            "Moved together, the nearest horizons that work{} are {}, with {}.",
                            whose(repair, causes),
                            horizons(repair),
                            best);
            String id = "repair-horizon"
                    + (repair.move().together()
                            ? ""
                            : "-" + (repair.move().bounds().get(0) + 1));
            parts.add(Paragraph.Repair.ofFormula(id, text, repair.formula()));
        }
    }

    private static boolean hasOneHorizon(HorizonSearch.Tried tried) {
        return tried.alone().values().stream().allMatch(at -> at.horizon() == tried.horizon());
    }

    private static Prose horizons(HorizonSearch.Tried tried) {
        return Prose.list(tried.alone().values().stream()
                .map(at -> Prose.of("{}", at.horizon()))
                .toList());
    }

    private static Prose whose(HorizonSearch.Tried tried, Causes causes) {
        if (causes.joint().isEmpty()) {
            return Prose.of("");
        }
        List<Integer> moved = tried.move().bounds();
        return moved.size() == causes.parts().size()
                ? Prose.of(" for every bound")
                : Prose.of(
                        " for {}{}", CauseNarration.bounds(moved), tried.move().together() ? "" : " alone");
    }

    private void levers(BoundFindings findings) {
        Causes causes = findings.causes();
        parts.add(Paragraph.of(Style.HEADING, "Probabilities that matter most"));
        List<BoundFindings.Pulled> ranked = findings.ranked();
        for (int rank = 0; rank < Math.min(MOST_LEVERS, ranked.size()); rank++) {
            Lever lever = ranked.get(rank).lever();
            Compromise closest = ranked.get(rank).closest();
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
            Prose values = causes.joint().isPresent()
                    ? CauseNarration.against(closest.values(), causes, notation)
                    : new Narrator(findings.formula().requirement(), notation)
                            .probability(requireNonNull(closest.values().get(0)));
            Prose text = Prose.of("{}  {} gives {}.", number, change, values);
            boolean suffices = causes.isImpossible() && closest.keeps();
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

    private void rebound(JointDiagnosis joint, JointDiagnosis.Rebound rebound) {
        int first = rebound.thresholds().firstKey();
        Prose thresholds = Prose.list(
                rebound.thresholds().values().stream().map(this::number).toList());
        Prose moved = CauseNarration.bounds(rebound.thresholds().keySet());
        List<Integer> others = joint.closest().values().keySet().stream()
                .filter(part -> part != first)
                .toList();
        if (joint.conflict().isEmpty()
                && joint.parts()
                        .get(first)
                        .bound()
                        .threshold()
                        .equals(rebound.thresholds().get(first))) {
            parts.add(Paragraph.of(Style.PLAIN, "Bound {} is the tightest that can be met with the rest.", first + 1));
            return;
        }
        Prose text = rebound.thresholds().size() > 1
                ? Prose.of(
                        "Loosening one bound is not enough. The closest controller keeps {} at {}.", moved, thresholds)
                : Prose.of(
                        "{}, the tightest that {} can be is {}.",
                        others.isEmpty()
                                ? Prose.of("On its own")
                                : Prose.of("Together with {}", CauseNarration.bounds(others)),
                        moved,
                        thresholds);
        boolean suffices = joint.weighsAll();
        parts.add(new Paragraph.Repair(
                "repair-bound-" + (first + 1),
                suffices ? text : Prose.of("{} The other bounds were not checked with it.", text),
                Optional.of(rebound.formula()),
                Optional.empty(),
                suffices));
    }

    private Prose number(BigFraction number) {
        return Prose.marked(Prose.Kind.NUMBER, notation.numbers().typed(number));
    }
}
