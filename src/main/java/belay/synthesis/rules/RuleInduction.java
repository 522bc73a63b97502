package belay.synthesis.rules;

import belay.check.Work;
import belay.check.product.RoundedRow;
import belay.model.Alphabet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds rules for one action by sequential covering, with a beam search for each. */
final class RuleInduction {
    private static final int BEAM_WIDTH = 16;

    /** The most that the {@linkplain Condition#length lengths} of a rule's conditions add up to. A longer one cannot be said aloud. */
    private static final int MAX_LENGTH = 7;

    /** Where a rule may have exceptions, its score is multiplied by its precision to this power. */
    private static final int EXCEPTION_PENALTY = 10;

    private final int action;
    private final List<HistoryClass> classes;
    private final Conditions vocabulary;
    private final boolean strict;
    private final double[] masses;
    private final BitSet offered = new BitSet();
    private final BitSet allowed = new BitSet();
    private final BitSet uncovered = new BitSet();

    /**
     * Conditions, and the history classes on which they all hold.
     *
     * @param gain the weight of the bans among them that no rule covers yet
     * @param errors the weight of those on which the action is enabled. It is 0 only if there are none
     */
    record Candidate(int action, List<Condition> conditions, BitSet holds, double gain, double errors) {
        /** No rule that adds a condition to it scores more. */
        private double potential() {
            return conditions.stream().mapToDouble(Condition::appeal).reduce(gain, (score, share) -> score * share);
        }

        double score(boolean strict) {
            return potential() * (strict && errors > 0 ? 0 : Math.pow(precision(gain, errors), EXCEPTION_PENALTY));
        }

        private double beamScore() {
            return potential() * Math.pow(precision(gain, errors), 2);
        }

        private boolean hasRoomFor(int length) {
            return conditions.stream().mapToInt(Condition::length).sum() + length <= MAX_LENGTH;
        }
    }

    /** If {@code strict}, a rule is kept only if the action is forbidden on every history class on which it applies. */
    RuleInduction(int action, List<HistoryClass> classes, Alphabet alphabet, Conditions vocabulary, boolean strict) {
        this.action = action;
        this.classes = classes;
        this.vocabulary = vocabulary;
        this.strict = strict;
        for (int index = 0; index < classes.size(); index++) {
            HistoryClass own = classes.get(index);
            if (alphabet.symbol(own.features().observation(), action).isPresent()) {
                offered.set(index);
                (own.enabled().contains(action) ? allowed : uncovered).set(index);
            }
        }
        masses = classes.stream()
                .mapToDouble(own -> Math.max(RoundedRow.TINY, own.mass()))
                .toArray();
    }

    private static double precision(double gain, double errors) {
        return gain == 0 ? 0 : gain / (gain + errors);
    }

    /** The best rule for the bans that are left, if any are. */
    Optional<Candidate> next() {
        if (uncovered.isEmpty()) {
            return Optional.empty();
        }
        Candidate always = candidate(List.of(), offered);
        Candidate best = strict && !allowed.isEmpty() ? byState(always) : always;
        for (List<Candidate> beam = List.of(always); !beam.isEmpty(); ) {
            Map<BitSet, Candidate> impure = new LinkedHashMap<>();
            for (Candidate shorter : beam) {
                Work.checkpoint();
                for (Candidate longer : extensions(shorter)) {
                    best = longer.score(strict) > best.score(strict) ? longer : best;
                    if (longer.errors() > 0
                            && longer.errors() < shorter.errors()
                            && longer.potential() > best.score(strict)) {
                        impure.merge(
                                longer.holds(),
                                longer,
                                (first, other) -> other.potential() > first.potential() ? other : first);
                    }
                }
            }
            beam = impure.values().stream()
                    .filter(own -> own.hasRoomFor(Condition.SHORTEST))
                    .sorted(Comparator.comparingDouble(Candidate::beamScore).reversed())
                    .limit(BEAM_WIDTH)
                    .toList();
        }
        return Optional.of(best);
    }

    /** With one more condition. Of a chance, only the thresholds are taken that make the best rule, or the best start of one. */
    private List<Candidate> extensions(Candidate shorter) {
        List<Candidate> longer = new ArrayList<>();
        vocabulary.conditions().forEach((where, condition) -> {
            if (shorter.hasRoomFor(condition.length())) {
                longer.add(narrowed(shorter, condition, where));
            }
        });
        for (ChanceThresholds state :
                shorter.hasRoomFor(Condition.CHANCE_LENGTH) ? vocabulary.chances() : List.<ChanceThresholds>of()) {
            for (boolean above : List.of(true, false)) {
                List<ChanceThresholds.Split> splits = state.splits(
                        above,
                        shorter.holds(),
                        index -> uncovered.get(index) ? masses[index] : 0,
                        index -> allowed.get(index) ? masses[index] : 0);
                Stream.of(
                                best(
                                        splits.stream().filter(split -> !strict || split.errors() == 0),
                                        EXCEPTION_PENALTY),
                                best(splits.stream(), 2))
                        .flatMap(Optional::stream)
                        .distinct()
                        .forEach(condition ->
                                longer.add(narrowed(shorter, condition, vocabulary.where(condition, shorter.holds()))));
            }
        }
        return longer;
    }

    private static Optional<Condition> best(Stream<ChanceThresholds.Split> splits, int power) {
        return splits.max(Comparator.comparingDouble(split -> split.gain()
                        * split.condition().appeal()
                        * Math.pow(precision(split.gain(), split.errors()), power)))
                .map(ChanceThresholds.Split::condition);
    }

    /** An automaton's state and an observation settle it, so there is always this rule. */
    private Candidate byState(Candidate always) {
        int index = uncovered.stream()
                .reduce((most, other) -> masses[other] > masses[most] ? other : most)
                .orElseThrow();
        HistoryFeatures heaviest = classes.get(index).features();
        Candidate found = always;
        for (Condition condition : List.of(
                new Condition(Condition.Measure.STATE, 0, 0, Condition.Relation.IS, heaviest.state()),
                new Condition(Condition.Measure.OBSERVATION, 0, 0, Condition.Relation.IS, heaviest.observation()))) {
            found = narrowed(found, condition, vocabulary.where(condition, offered));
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
