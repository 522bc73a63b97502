package belay.pctl.monitor;

import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is left of a task: any one of the alternatives, each of which is all of its obligations. Both lists are sorted. */
record Remainder(List<List<Obligation>> alternatives) {
    static final Remainder MET = new Remainder(List.of(List.of()));
    static final Remainder FAILED = new Remainder(List.of());

    private static final Comparator<Obligation> ORDER = Comparator.comparingInt(Obligation::number);

    static Remainder of(boolean holds) {
        return holds ? MET : FAILED;
    }

    static Remainder of(Obligation obligation) {
        return new Remainder(List.of(List.of(obligation)));
    }

    /** {@code spend} is told how much work that takes, before it is done. */
    Remainder join(boolean both, Remainder other, LongConsumer spend) {
        if (equals(of(both)) || other.equals(of(!both))) {
            return other;
        }
        if (other.equals(of(both)) || equals(of(!both))) {
            return this;
        }
        long count = both
                ? (long) alternatives.size() * other.alternatives.size()
                : alternatives.size() + other.alternatives.size();
        long length =
                2L + alternatives.get(0).size() + other.alternatives.get(0).size();
        spend.accept(Math.min(count * count, Integer.MAX_VALUE) * length * length);
        Set<List<Obligation>> all = new TreeSet<>(Comparators.lexicographical(ORDER));
        if (both) {
            alternatives.forEach(own -> other.alternatives.forEach(theirs -> all.add(strongest(own, theirs))));
        } else {
            all.addAll(alternatives);
            all.addAll(other.alternatives);
        }
        List<List<Obligation>> weakest = new ArrayList<>(all);
        weakest.removeIf(own -> all.stream().anyMatch(rival -> !rival.equals(own) && implies(own, rival)));
        return new Remainder(weakest);
    }

    private static List<Obligation> strongest(List<Obligation> first, List<Obligation> second) {
        List<Obligation> kept = new ArrayList<>(first);
        for (Obligation added : second) {
            if (!implies(kept, List.of(added))) {
                kept.removeIf(added::implies);
                kept.add(added);
            }
        }
        kept.sort(ORDER);
        return kept;
    }

    private static boolean implies(List<Obligation> given, List<Obligation> wanted) {
        for (Obligation each : wanted) {
            int index = 0;
            while (index < given.size() && !given.get(index).implies(each)) {
                index++;
            }
            if (index == given.size()) {
                return false;
            }
        }
        return true;
    }

    /** Those that lack one alternative, or one obligation of an alternative. */
    Stream<Remainder> shorter() {
        Stream<Remainder> fewer = alternatives.stream().map(dropped -> new Remainder(without(alternatives, dropped)));
        Stream<Remainder> weaker = alternatives.stream()
                .flatMap(own -> own.stream()
                        .map(dropped -> new Remainder(alternatives.stream()
                                .map(each -> each.equals(own) ? without(own, dropped) : each)
                                .toList())));
        return Stream.concat(fewer, weaker);
    }

    private static <T> List<T> without(List<T> items, T dropped) {
        return items.stream().filter(item -> !item.equals(dropped)).toList();
    }

    /** As a phrase that can follow "to". What has to happen comes before what must not. */
    String words() {
        return alternatives.stream()
                .map(all -> all.stream()
                        .sorted(Comparator.comparing(
                                        (Obligation own) -> !own.operator().isUntil())
                                .thenComparing(own -> own.window().most().isEmpty()))
                        .map(Obligation::words)
                        .distinct()
                        .collect(Collectors.joining(", and ")))
                .collect(Collectors.joining("; or "));
    }
}
