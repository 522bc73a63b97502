package belay.io.prism;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Writes sets and functions of one variable as expressions whose depth, and cost to evaluate, grow with the logarithm of their size. */
final class StateSets {
    private static final int MOST_LISTED = 8;

    private StateSets() {}

    /** True for just these values, which ascend from 0 or more: as a list, as ranges, or failing that as a tree. */
    static String among(String variable, List<Integer> members) {
        if (members.isEmpty()) {
            return "false";
        }
        if (members.size() <= MOST_LISTED) {
            return members.stream().map(member -> variable + "=" + member).collect(joining("|"));
        }
        List<String> values = new ArrayList<>(Collections.nCopies(members.get(members.size() - 1) + 2, "false"));
        members.forEach(member -> values.set(member, "true"));
        int[] starts = runs(values);
        if (starts.length > 2 * MOST_LISTED) {
            return table(variable, values);
        }
        return IntStream.range(0, starts.length)
                .filter(run -> values.get(starts[run]).equals("true"))
                .mapToObj(run -> "(" + variable + ">=" + starts[run] + "&" + variable + "<" + starts[run + 1] + ")")
                .collect(joining("|"));
    }

    /** Gives {@code values[n]} where the variable is n, by halving. */
    static String table(String variable, List<String> values) {
        int[] starts = runs(values);
        return tree(variable, values, starts, 0, starts.length);
    }

    /** Where each run of equal values starts. */
    private static int[] runs(List<String> values) {
        return IntStream.range(0, values.size())
                .filter(index -> index == 0 || !values.get(index).equals(values.get(index - 1)))
                .toArray();
    }

    private static String tree(String variable, List<String> values, int[] starts, int from, int to) {
        if (to - from == 1) {
            return values.get(starts[from]);
        }
        int middle = (from + to) / 2;
        return "(" + variable + "<" + starts[middle] + " ? " + tree(variable, values, starts, from, middle) + " : "
                + tree(variable, values, starts, middle, to) + ")";
    }
}
