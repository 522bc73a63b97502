package belay.analysis;

import belay.check.Supervisor;
import belay.check.Work;
import belay.synthesis.Supervision;
import belay.synthesis.shield.Unrolling;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A supervisor as an automaton, for a format that holds nothing else.
 *
 * @param notes how it differs from the supervisor that was given
 */
public record WrittenOut(Supervisor supervisor, List<String> notes) {
    /** The decisions to keep over all steps of a shield that cannot be written out as it is. */
    private static final int SIZE = 2_000;

    private static final String MERGED =
            "the shield has too many histories, so its states were merged; the result keeps the bound, but decides differently and is less free";

    /** Why there is none, as a clause. */
    public static final String TOO_LARGE =
            "the shield is too large to be written out as an automaton; belay run serves it to other programs";

    /** Nothing if it is a shield that is too large even with its states merged. */
    public static Optional<WrittenOut> of(Supervision supervision) {
        Optional<Supervisor> same = supervision.asAutomaton();
        if (same.isEmpty() && supervision instanceof Supervision.ByShield given) {
            return Unrolling.merging(given.shield(), Math.max(1, SIZE / given.horizon()))
                    .map(merged -> new WrittenOut(merged, List.of(MERGED)));
        }
        return same.map(automaton -> new WrittenOut(automaton, List.of()));
    }

    /** The very same supervisor as an automaton, if that is soon written out. */
    public static Optional<Supervision> soonAndExactly(Supervision supervision) {
        return Work.within(PriceOfSafety.WORK_LIMIT, supervision::asAutomaton)
                .flatMap(Function.identity())
                .map(Supervision.ByAutomaton::new);
    }
}
