package belay.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Brief names for observations that list the values of variables, as PRISM's do: {@code [wall, fuel=2]} for
 * {@code start=true,wall=true,goal=false,fuel=2}. A variable is left out only where it has its default value, or if the
 * other variables determine it. So different observations have different brief names.
 *
 * @param variables those that a name must list to be abbreviated, in order
 * @param defaults the variables that are written, each with its default value, which is empty if it has none
 */
public record BriefNames(List<String> variables, Map<String, String> defaults) {
    /** In characters. If no name is longer, all stay as they are. */
    private static final int SHORT = 24;

    /** In characters. While a brief name is longer, more is left out. */
    private static final int BRIEF = 36;

    /** Of more observations than this, only a sample is read, and no variable is known to be determined. */
    private static final int MOST_READ = 1000;

    private static final Pattern ASSIGNMENT = Pattern.compile(" ?\\w+=[\\w./+-]+");

    /** Names what is true if that is brief, and otherwise what is unusual. */
    public static BriefNames of(int count, IntFunction<String> names) {
        int stride = 1 + Math.max(0, count - 1) / MOST_READ;
        List<String> sample = new ArrayList<>();
        List<Map<String, String>> read = new ArrayList<>();
        for (int index = 0; index < count; index += stride) {
            sample.add(names.apply(index));
            read.add(valuation(names.apply(index)));
        }
        read.removeIf(Map::isEmpty);
        if (read.isEmpty()
                || sample.stream().allMatch(name -> name.length() <= SHORT)
                || sample.stream().anyMatch(name -> name.startsWith("["))) {
            return new BriefNames(List.of(), Map.of());
        }
        List<String> variables = List.copyOf(read.get(0).keySet());
        read.removeIf(values -> !List.copyOf(values.keySet()).equals(variables));
        BriefNames best = Stream.of(Omitted.values())
                .map(omitted -> new BriefNames(variables, omitted.defaults(variables, read)))
                .min(Comparator.comparingInt(option -> Math.max(BRIEF, option.longest(read))))
                .orElseThrow();
        for (int index = variables.size() - 1; stride == 1 && index >= 0 && best.longest(read) > BRIEF; index--) {
            Map<String, String> fewer = new LinkedHashMap<>(best.defaults);
            fewer.remove(variables.get(index));
            BriefNames shorter = new BriefNames(variables, fewer);
            if (read.stream().map(shorter::write).distinct().count() == read.size()) {
                best = shorter;
            }
        }
        return best;
    }

    /** Which values go without saying, beside those that never vary. The first is the easiest to read. */
    private enum Omitted {
        FALSE,
        COMMONEST_TRUTH_VALUE,
        COMMONEST_VALUE;

        Map<String, String> defaults(List<String> variables, List<Map<String, String>> valuations) {
            Map<String, String> defaults = new LinkedHashMap<>();
            for (String variable : variables) {
                Map<String, Integer> counts = new LinkedHashMap<>();
                valuations.forEach(values -> counts.merge(values.getOrDefault(variable, ""), 1, Integer::sum));
                Map.Entry<String, Integer> commonest = Collections.max(counts.entrySet(), Map.Entry.comparingByValue());
                boolean truth = counts.containsKey("true") || counts.containsKey("false");
                boolean usual = 2 * commonest.getValue() > valuations.size()
                        && (this == COMMONEST_VALUE || (this == COMMONEST_TRUTH_VALUE && truth));
                defaults.put(variable, counts.size() == 1 || usual ? commonest.getKey() : truth ? "false" : "");
            }
            return defaults;
        }
    }

    /** A name that does not list the variables is its own brief name. */
    public String abbreviate(String name) {
        Map<String, String> values = variables.isEmpty() ? Map.of() : valuation(name);
        return !values.isEmpty() && List.copyOf(values.keySet()).equals(variables) ? write(values) : name;
    }

    private int longest(List<Map<String, String>> valuations) {
        return valuations.stream()
                .mapToInt(values -> write(values).length())
                .max()
                .orElse(0);
    }

    private String write(Map<String, String> values) {
        List<String> terms = new ArrayList<>();
        defaults.forEach((variable, usual) -> {
            String value = values.getOrDefault(variable, usual);
            if (!value.equals(usual)) {
                String literal = value.equals("true") ? variable : variable + "=" + value;
                terms.add(value.equals("false") ? "!" + variable : literal);
            }
        });
        if (terms.isEmpty()) {
            return values.values().stream().allMatch("false"::equals) ? "[all false]" : "[usual values]";
        }
        return "[" + String.join(", ", terms) + "]";
    }

    /** Empty unless the whole name is a list of assignments to different variables. */
    private static Map<String, String> valuation(String name) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String part : name.split(",", -1)) {
            int sign = part.indexOf('=');
            if (!ASSIGNMENT.matcher(part).matches()
                    || values.put(part.substring(0, sign).strip(), part.substring(sign + 1)) != null) {
                return Map.of();
            }
        }
        return values;
    }
}
