package belay.learn.language;

import belay.automaton.Dfa;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Glushkov's automaton of an expression, with a state for each letter in it, and the subset construction on that. */
final class PositionAutomaton {
    private static final int MOST_PARTS = 5_000;
    private static final int MOST_SUBSETS = 10_000;

    private final List<BitSet> follow = new ArrayList<>(List.of(new BitSet()));
    private final Map<String, BitSet> positions = new LinkedHashMap<>();
    private final BitSet ends;
    private int parts;

    /** What a part of the expression can begin and end with. */
    private record Fragment(boolean nullable, BitSet first, BitSet last) {
        static Fragment empty(boolean nullable) {
            return new Fragment(nullable, new BitSet(), new BitSet());
        }

        Fragment or(Fragment other) {
            return new Fragment(nullable || other.nullable, union(first, other.first), union(last, other.last));
        }
    }

    /** Position 0 stands before the first letter. */
    PositionAutomaton(Regex regex, List<String> letters) {
        letters.forEach(letter -> positions.put(letter, new BitSet()));
        ends = then(new Fragment(false, only(0), only(0)), build(regex)).last();
    }

    private Fragment build(Regex regex) {
        if (++parts > MOST_PARTS) {
            throw new IllegalArgumentException(
                    "written out, it has more than " + MOST_PARTS + " parts, which is the limit");
        }
        if (regex instanceof Regex.Letters letters) {
            int position = follow.size();
            follow.add(new BitSet());
            positions.forEach((letter, places) -> places.set(position, letters.matches(letter)));
            return new Fragment(false, only(position), only(position));
        }
        if (regex instanceof Regex.Sequence sequence) {
            return sequence.parts().stream().map(this::build).reduce(Fragment.empty(true), this::then);
        }
        return regex instanceof Regex.Choice choice
                ? choice.parts().stream().map(this::build).reduce(Fragment.empty(false), Fragment::or)
                : repeated((Regex.Repeat) regex);
    }

    private Fragment repeated(Regex.Repeat repeat) {
        int copies = repeat.most().orElse(Math.max(1, repeat.least()));
        Fragment tail = Fragment.empty(true);
        for (int copy = copies; copy > 0; copy--) {
            Fragment body = build(repeat.body());
            if (copy == copies && repeat.most().isEmpty()) {
                link(body, body);
            }
            tail = then(body, tail).or(Fragment.empty(copy > repeat.least()));
        }
        return tail;
    }

    private Fragment then(Fragment before, Fragment after) {
        link(before, after);
        return new Fragment(
                before.nullable() && after.nullable(),
                before.nullable() ? union(before.first(), after.first()) : before.first(),
                after.nullable() ? union(before.last(), after.last()) : after.last());
    }

    private void link(Fragment before, Fragment after) {
        before.last().stream().forEach(position -> follow.get(position).or(after.first()));
    }

    Dfa determinised() {
        List<BitSet> bySymbol = List.copyOf(positions.values());
        Map<BitSet, BitSet> successors = new HashMap<>();
        Dfa.Edges<BitSet> edges = (subset, symbol) -> {
            if (successors.size() > MOST_SUBSETS) {
                throw new IllegalArgumentException("its automaton passes " + MOST_SUBSETS
                        + " states before it is minimised; the limit afterwards is " + Target.MOST_STATES);
            }
            BitSet next =
                    (BitSet) successors.computeIfAbsent(subset, this::after).clone();
            next.and(bySymbol.get(symbol));
            return next;
        };
        return Dfa.unfold(bySymbol.size(), only(0), edges, ends::intersects);
    }

    private BitSet after(BitSet subset) {
        BitSet all = new BitSet();
        subset.stream().forEach(position -> all.or(follow.get(position)));
        return all;
    }

    private static BitSet only(int position) {
        BitSet set = new BitSet();
        set.set(position);
        return set;
    }

    private static BitSet union(BitSet one, BitSet other) {
        BitSet both = (BitSet) one.clone();
        both.or(other);
        return both;
    }
}
