package belay.io.prism;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Which commands of a PRISM model make which steps. Commands are numbered in the order of the text, and states as in the model.
 * A command of a module that is copied stands for its copies too.
 */
public final class CommandUse {
    private final List<List<Step>> steps = new ArrayList<>();
    private final Map<Integer, List<Integer>> enabled = new HashMap<>();

    /** One choice of a state: the commands that move together in it, and the states that it can lead to. */
    public record Step(String action, List<Integer> commands, List<Integer> targets) {}

    CommandUse() {}

    /** Adds the next state. */
    void add(List<Step> choices) {
        Integer state = steps.size();
        choices.stream()
                .flatMap(step -> step.commands().stream())
                .distinct()
                .forEach(command -> enabled.computeIfAbsent(command, unused -> new ArrayList<>())
                        .add(state));
        steps.add(choices);
    }

    public List<Step> stepsFrom(int state) {
        return state < steps.size() ? steps.get(state) : List.of();
    }

    /** The states in which a command can fire: its guard holds, and so does one in each module that shares its action. */
    public List<Integer> statesOf(int command) {
        return Collections.unmodifiableList(enabled.getOrDefault(command, List.of()));
    }

    public List<Integer> statesWithNoChoice() {
        return IntStream.range(0, steps.size())
                .filter(state -> steps.get(state).isEmpty())
                .boxed()
                .toList();
    }
}
