package belay.io.prism;

import belay.check.Work;
import belay.io.Notes;
import belay.io.Place;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Finds the commands that never fire, and says why. */
final class IdleCommands {
    /** Finding the cause tries a guard in every state, so only the first few get one. */
    private static final int MOST_EXPLAINED = 30;

    private static final int MOST_NOTED = 5;

    private final BitSet fired = new BitSet();

    void fire(List<Integer> commands) {
        commands.forEach(fired::set);
    }

    /** By the number of each such command, words that follow "this command". */
    Map<Integer, String> found(NextStateGenerator generator, List<int[]> states) {
        Map<Integer, String> idle = new LinkedHashMap<>();
        for (int command = fired.nextClearBit(0);
                command < generator.commandCount();
                command = fired.nextClearBit(command + 1)) {
            Work.checkpoint();
            String cause = "";
            if (idle.size() < MOST_EXPLAINED) {
                cause = generator.guardsOf(command).stream()
                                .anyMatch(guard -> states.stream().anyMatch(state -> holds(guard, state)))
                        ? ": wherever its guard holds, another module blocks its action"
                        : ": its guard holds in no state that can be reached";
            }
            idle.put(command, "never fires" + cause);
        }
        return idle;
    }

    private static boolean holds(Predicate<int[]> guard, int[] state) {
        try {
            return guard.test(state);
        } catch (ArithmeticException e) {
            return false;
        }
    }

    static void note(Map<Integer, String> idle, List<Extent> commands, String text, Notes notes) {
        idle.entrySet().stream()
                .limit(MOST_NOTED)
                .forEach(entry -> notes.add("the command on line "
                        + Place.of(text, commands.get(entry.getKey()).start()).line() + " " + entry.getValue()));
        if (idle.size() > MOST_NOTED) {
            notes.add("in all, " + idle.size() + " commands never fire");
        }
    }
}
