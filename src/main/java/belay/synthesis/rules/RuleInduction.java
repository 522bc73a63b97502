package belay.synthesis.rules;

import belay.check.Work;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds rules for one action by sequential covering, with a beam search for each. A rule is kept only if the action is forbidden on
 * every history class on which it applies, so every rule is true.
 */
final class RuleInduction {
    private static final int BEAM_WIDTH = 16;
    private static final int MAX_CONDITIONS = 3;

    /** A rule's score is multiplied by the first for each condition, or by the second if that names a state. */
    private static final double CONDITION_FACTOR = 0.85;

    private static final double STATE_CONDITION_FACTOR = 0.4;

    private final int action;
    private final List<HistoryClass> classes;
    private final Conditions vocabulary;
    private final double[] masses;
    private final BitSet forbidden;
    private final BitSet allowed;
    private final BitSet uncovered;

    /**
     * Conditions, and the history classes on which they all hold.
     *
     * @param gain the weight of the bans among them that no rule covers yet
     * @param errors the weight of those on which the action is enabled
     */
    record Candidate(int action, List<Condition> conditions, BitSet holds, double gain, double errors) {
        double score() {
            return conditions.stream()
                    .mapToDouble(
                            own -> own.measure() == Condition.Measure.STATE ? STATE_CONDITION_FACTOR : CONDITION_FACTOR)
                    .reduce(gain, (score, share) -> score * share);
        }

        private double beamScore() {
            double precision = gain / (gain + errors);
            return score() * precision * precision;
        }
    }

    RuleInduction(int action, List<HistoryClass> classes, Conditions vocabulary, BitSet forbidden, BitSet allowed) {
        this.action = action;
        this.classes = classes;
        this.vocabulary = vocabulary;
        this.forbidden = forbidden;
        this.allowed = allowed;
        uncovered = (BitSet) forbidden.clone();
        masses = classes.stream()
                .mapToDouble(own -> Math.max(Double.MIN_NORMAL, own.mass()))
                .toArray();
    }

    /** The best rule for the bans that are left, if any are. */
    Optional<Candidate> next() {
        if (uncovered.isEmpty()) {
            return Optional.empty();
        }
        BitSet offered = (BitSet) forbidden.clone();
        offered.or(allowed);
        Candidate always = candidate(List.of(), offered);
        Candidate best = allowed.isEmpty() ? always : byState(always);
        List<Candidate> beam = List.of(always);
        for (int depth = 0; depth < MAX_CONDITIONS; depth++) {
            Map<BitSet, Candidate> impure = new LinkedHashMap<>();
            for (Candidate shorter : beam) {
                Work.checkpoint();
                for (var condition : vocabulary.conditions().entrySet()) {
                    Candidate longer = narrowed(shorter, condition.getValue(), condition.getKey());
                    if (longer.score() > best.score() && longer.holds().intersects(allowed)) {
                        impure.putIfAbsent(longer.holds(), longer);
                    } else if (longer.score() > best.score()) {
                        best = longer;
                    }
                }
            }
            beam = impure.values().stream()
                    .sorted(Comparator.comparingDouble(Candidate::beamScore).reversed())
                    .limit(BEAM_WIDTH)
                    .toList();
        }
        return Optional.of(best);
    }

    /** A state and an observation settle it, so there is always this rule. */
    private Candidate byState(Candidate always) {
        int index = uncovered.stream()
                .reduce((most, other) -> masses[other] > masses[most] ? other : most)
                .orElseThrow();
        HistoryFeatures heaviest = classes.get(index).features();
        Candidate found = always;
        for (Condition condition : List.of(
                new Condition(Condition.Measure.STATE, 0, 0, Condition.Relation.IS, heaviest.state()),
                new Condition(Condition.Measure.OBSERVATION, 0, 0, Condition.Relation.IS, heaviest.observation()))) {
            found = narrowed(found, condition, vocabulary.where(condition));
        }
        return found;
    }

    private Candidate narrowed(Candidate shorter, Condition condition, BitSet where) {
        BitSet holds = (BitSet) shorter.holds().clone();
        holds.and(where);
        List<Condition> conditions = new ArrayList<>(shorter.conditions());
        conditions.add(condition);
        return candidate(conditions, holds);
    }

    private Candidate candidate(List<Condition> conditions, BitSet holds) {
        return new Candidate(action, conditions, holds, weight(holds, uncovered), weight(holds, allowed));
    }

    private double weight(BitSet first, BitSet second) {
        BitSet both = (BitSet) first.clone();
        both.and(second);
        double weight = 0;
        for (int index = both.nextSetBit(0); index >= 0; index = both.nextSetBit(index + 1)) {
            weight += masses[index];
        }
        return weight;
    }

    void accept(Candidate rule) {
        uncovered.andNot(rule.holds());
    }

    /** The weight of the bans that no rule covers. */
    double uncoveredWeight() {
        return weight(uncovered, uncovered);
    }
}
