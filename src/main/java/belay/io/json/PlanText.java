package belay.io.json;

import belay.check.pointbased.Plan;
import belay.check.pointbased.Plans;
import belay.check.pointbased.SparsePomdp;
import belay.io.text.Prose;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/**
 * The plans of one step as one string, because a shield can have millions. Observations are parted by semicolons and plans by
 * commas. A plan is its choice and then the numbers of its successors, less the zeros at the end.
 */
final class PlanText {
    private static final int MOST_DIGITS = 9;

    private PlanText() {}

    static String write(Plans plans, int step) {
        StringBuilder text = new StringBuilder();
        for (int observation : plans.model().observationsAt(step)) {
            for (Plan plan : plans.at(step, observation)) {
                text.append(plan.choice());
                IntStream.range(0, plan.length())
                        .forEach(position -> text.append(' ').append(plan.next(position)));
                text.append(',');
            }
            text.setCharAt(text.length() - 1, ';');
        }
        return text.substring(0, Math.max(0, text.length() - 1));
    }

    static String checksum(String text) {
        CRC32 sum = new CRC32();
        sum.update(text.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }

    /**
     * The plans of a step, by observation.
     *
     * @param later those of the next step; none at the horizon, where each observation has one plan
     * @throws FileException at the string, if a plan names what does not exist
     */
    static Map<Integer, List<Plan>> read(Json json, SparsePomdp model, int step, Map<Integer, List<Plan>> later) {
        int[] observations = model.observationsAt(step);
        String[] groups =
                json.string().isEmpty() ? new String[0] : json.string().split(";", -1);
        if (groups.length != observations.length) {
            throw json.error("step " + step + " has plans for " + Prose.count(groups.length, "observation")
                    + ", but needs them for " + observations.length);
        }
        Map<Integer, List<Plan>> plans = new HashMap<>();
        for (int index = 0; index < groups.length; index++) {
            List<Plan> own = new ArrayList<>();
            for (String written : groups[index].split(",", -1)) {
                try {
                    own.add(plan(written, model, observations[index], later));
                } catch (IllegalArgumentException e) {
                    throw json.error("plan " + own.size() + " for \""
                            + model.alphabet().observations().get(observations[index]) + "\" at step " + step
                            + " " + e.getMessage());
                }
            }
            plans.put(observations[index], own);
        }
        return plans;
    }

    private static Plan plan(String written, SparsePomdp model, int observation, Map<Integer, List<Plan>> later) {
        String[] words = written.split(" ", -1);
        int choice = number(words[0]);
        if (choice >= model.choiceCount(observation)) {
            throw new IllegalArgumentException("takes choice " + choice + ", but the observation offers "
                    + Prose.count(model.choiceCount(observation), "action"));
        }
        int[] successors = model.successors(observation, choice);
        if (words.length - 1 > successors.length) {
            throw new IllegalArgumentException(
                    "has more successors than the " + successors.length + " that can follow its action");
        }
        int[] next = new int[words.length - 1];
        for (int position = 0; position < next.length; position++) {
            next[position] = number(words[position + 1]);
            List<Plan> known = later.get(successors[position]);
            if (next[position] >= (known == null ? 1 : known.size())) {
                throw new IllegalArgumentException(
                        "goes on with plan " + next[position] + ", which the next step does not have");
            }
        }
        return new Plan(choice, next);
    }

    private static int number(String word) {
        boolean digits = word.chars().allMatch(digit -> digit >= '0' && digit <= '9');
        if (word.isEmpty() || word.length() > MOST_DIGITS || !digits) {
            throw new IllegalArgumentException("must be whole numbers with one space between them");
        }
        return Integer.parseInt(word);
    }
}
