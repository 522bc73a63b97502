package belay.io;

import belay.model.OrderedMaps;
import belay.model.Rationals;
import belay.model.Reward;
import belay.model.RowGaps;
import belay.model.Validation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a reader or a writer has to tell about its work. A thing that happens many times is told once, with its count. */
public final class Notes {
    private static final String WARNING = "warning: ";

    private final Map<String, Integer> counts = new LinkedHashMap<>();

    private RowGaps gaps = RowGaps.NONE;

    /** Of the rows that {@link #distribution} has divided. */
    public RowGaps gaps() {
        return gaps;
    }

    public void add(String note) {
        counts.merge(note, 1, Integer::sum);
    }

    /** Adds a warning: a note about a guess that may change a result. */
    public void warn(String warning) {
        add(WARNING + warning);
    }

    /** Warns of a reward that has no value, and gives the cause for the model to keep. */
    public String faultyReward(String name, String file, Place place, String message) {
        String cause = "line " + place.line() + " of " + file.replaceFirst(".*[/\\\\]", "") + ": " + message;
        warn(Reward.refusal(name, cause));
        return cause;
    }

    /** An entry of the {@link #list}, starting with whether it is a note or a warning. */
    public static String labelled(String note) {
        return note.startsWith(WARNING) ? note : "note: " + note;
    }

    public List<String> list() {
        return counts.entrySet().stream()
                .map(entry -> entry.getKey()
                        + (entry.getValue() > 1 ? String.format(Locale.ROOT, " (%,d times)", entry.getValue()) : ""))
                .toList();
    }

    /** The row if it sums to 1, or divided by its sum if that is within rounding of 1, and otherwise nothing. */
    public <K> Optional<Map<K, BigFraction>> distribution(Map<K, BigFraction> row) {
        BigFraction sum = Rationals.sum(row.values());
        if (sum.equals(BigFraction.ONE)) {
            return Optional.of(row);
        }
        if (!Validation.isRoundedOne(sum)) {
            return Optional.empty();
        }
        gaps = gaps.max(RowGaps.ofSum(sum));
        add("a row that sums to within 0.00001 of 1 was divided by its sum");
        return Optional.of(OrderedMaps.mapValues(row, (outcome, probability) -> probability.divide(sum)));
    }

    /** The same, for a row that must be one. {@code fault} makes the error from words such as "to 0.9, not 1". */
    public <K> Map<K, BigFraction> distribution(Map<K, BigFraction> row, Function<String, FileException> fault) {
        return distribution(row)
                .orElseThrow(() -> fault.apply("to " + Rationals.exact(Rationals.sum(row.values())) + ", not 1"));
    }
}
