package belay.io.drn;

import belay.check.Work;
import belay.io.FileException;
import belay.io.Notes;
import belay.io.Place;
import belay.io.TextFile;
import belay.io.explicit.Assembly;
import belay.io.explicit.ExplicitState;
import belay.io.text.Prose;
import belay.model.Located;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.Spelling;
import belay.model.Validation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads a DRN file. States are called by their numbers. */
public final class DrnReader {
    private static final Set<String> HEADERS = Set.of(
            "type", "value_type", "parameters", "placeholders", "reward_models", "nr_states", "nr_choices", "model");
    private static final Pattern HEADER = Pattern.compile("@(\\w+)\\s*:?\\s*(.*)");
    private static final Pattern STATE =
            Pattern.compile("state\\s+(\\d{1,9})((?:\\s*(?:\\{\\s*\\d+\\s*}|\\[[^\\]]*]))*+)(?:\\s+(.*))?");
    private static final Pattern OBSERVATION = Pattern.compile("\\{\\s*(\\d+)");
    private static final Pattern LABEL = Pattern.compile("\"([^\"]*)\"|(\\S+)");
    private static final Pattern ACTION = Pattern.compile("action\\s+([^\\[]*?)\\s*(\\[[^\\]]*])?");
    private static final Pattern TRANSITION = Pattern.compile("(\\d{1,9})\\s*:\\s*(.+)");

    private final TextFile file;
    private final Notes notes;
    private final DrnRewards rewards;
    private final Map<String, String> headers = new HashMap<>();
    private final Map<String, Place> headerPlaces = new HashMap<>();
    private final Map<String, String> placeholders = new HashMap<>();
    private final List<ExplicitState> states = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();
    private final Map<Integer, BigFraction> row = new LinkedHashMap<>();
    private Optional<String> action = Optional.empty();
    private Map<String, BigFraction> actionRewards = Map.of();
    private Place actionPlace = new Place(1, 1);
    private Place here = new Place(1, 1);
    private final Located current = this::error;
    private String header = "";
    private int declared;

    private DrnReader(TextFile file, Notes notes) {
        this.file = file;
        this.notes = notes;
        rewards = new DrnRewards(file.name(), placeholders, notes);
    }

    /** Throws a {@link FileException} with the place and the cause of the first fault. */
    public static Pomdp read(TextFile file, Notes notes) {
        DrnReader reader = new DrnReader(file, notes);
        int number = 0;
        for (Iterator<String> lines = file.text().lines().iterator(); lines.hasNext(); ) {
            Work.checkpoint();
            String line = lines.next().replace('\u00A0', ' ');
            reader.here =
                    new Place(++number, 1 + line.length() - line.stripLeading().length());
            String content = line.replaceFirst("(^|\\s)//.*", "");
            if (content.isBlank()) {
                continue;
            }
            if (reader.header.equals("model")) {
                reader.line(content.strip());
            } else {
                reader.header(content);
            }
        }
        return reader.finish();
    }

    private void line(String line) {
        Matcher transition = TRANSITION.matcher(line);
        Matcher choice = ACTION.matcher(line);
        Matcher state = STATE.matcher(line);
        if (transition.matches() && action.isPresent()) {
            transition(Integer.parseInt(transition.group(1)), transition.group(2));
        } else if (choice.matches() && !states.isEmpty()) {
            endChoice();
            action = Optional.of(choice.group(1).equals("__NOLABEL__") ? "" : choice.group(1));
            actionPlace = here;
            actionRewards = rewards.read(Objects.toString(choice.group(2), ""), here);
        } else if (state.matches()) {
            endChoice();
            state(state);
        } else {
            String within = action.isEmpty() ? "an action" : "a transition like \"1 : 0.5\", an action or a state";
            throw error("expected " + (states.isEmpty() ? "\"state 0\"" : within));
        }
    }

    private void header(String line) {
        Matcher matcher = HEADER.matcher(line.strip());
        String value = line;
        if (matcher.matches()) {
            header = matcher.group(1);
            value = matcher.group(2);
            if (!HEADERS.contains(header)) {
                throw error("there is no header @" + header + Spelling.hint(header, new TreeSet<>(HEADERS)));
            }
            current.require(headerPlaces.put(header, here) == null, "@%s is given twice", header);
        }
        current.require(!header.isEmpty(), "expected a header such as @type");
        if (header.equals("reward_models")) {
            rewards.declare(value, here);
        }
        if (header.equals("placeholders") && value.contains(":")) {
            String[] sides = value.split(":", 2);
            placeholders.put(sides[0].strip(), sides[1].strip());
        }
        headers.merge(header, value.strip(), (first, second) -> (first + " " + second).strip());
        if (header.equals("model")) {
            checkHeaders();
        }
    }

    private void checkHeaders() {
        if (!Set.of("DTMC", "MDP", "POMDP").contains(type())) {
            throw headerError("type", "the model type must be DTMC, MDP or POMDP, but is \"" + type() + "\"");
        }
        if (!headers.getOrDefault("parameters", "").isEmpty()) {
            throw headerError("parameters", "parametric models are not supported");
        }
        if (headers.getOrDefault("value_type", "").contains("interval")) {
            throw headerError("value_type", "interval models are not supported");
        }
        String count = headers.getOrDefault("nr_states", "");
        if (!count.matches("0*[1-9]\\d*") || Double.parseDouble(count) > Validation.MAX_STATES) {
            throw headerError("nr_states", "@nr_states must be from 1 to the limit of 200,000 states");
        }
        declared = Integer.parseInt(count);
    }

    private String type() {
        return headers.getOrDefault("type", "").toUpperCase(Locale.ROOT);
    }

    private void state(Matcher state) {
        current.require(states.size() < declared, "there are more states than the %d of @nr_states", declared);
        current.require(Integer.parseInt(state.group(1)) == states.size(), "expected state %d here", states.size());
        Matcher observed = OBSERVATION.matcher(state.group(2));
        boolean hasObservation = !type().equals("POMDP") || observed.find();
        current.require(hasObservation, "a state of a POMDP needs its observation, like {0}");
        String name = String.valueOf(states.size());
        List<String> labels = labels(Objects.toString(state.group(3), ""));
        String observation = type().equals("POMDP")
                ? "o" + new BigInteger(observed.group(1))
                : type().equals("MDP") ? name : Assembly.UNOBSERVED;
        states.add(new ExplicitState(
                name, labels, Map.of(), observation, new ArrayList<>(), Map.of(), rewards.read(state.group(2), here)));
        places.add(here);
    }

    /** Storm names a label by its expression, such as {@code (u = 1)}, so a space within brackets parts nothing. */
    private List<String> labels(String text) {
        Set<String> labels = new LinkedHashSet<>();
        Matcher word = LABEL.matcher(text);
        while (word.find()) {
            if (word.group(1) != null) {
                labels.add(word.group(1));
                continue;
            }
            int start = word.start();
            for (long depth = opened(word.group()); depth > 0; depth += opened(word.group())) {
                if (!word.find()) {
                    throw error("the label " + text.substring(start) + " has no closing bracket");
                }
            }
            labels.add(text.substring(start, word.end()));
        }
        return List.copyOf(labels);
    }

    private static long opened(String word) {
        return word.chars().map(sign -> sign == '(' ? 1 : sign == ')' ? -1 : 0).sum();
    }

    private void transition(int target, String written) {
        current.require(target < declared, "there is no state %d; they run from 0 to %d", target, declared - 1);
        BigFraction probability;
        try {
            probability = Rationals.parse(placeholders.getOrDefault(written, written));
        } catch (NumberFormatException e) {
            throw error(String.valueOf(e.getMessage()));
        }
        current.require(probability.signum() >= 0, "the probability %s is negative", written);
        current.require(row.put(target, probability) == null, "this action leads to state %d twice", target);
    }

    private void endChoice() {
        action.ifPresent(name -> {
            Map<Integer, BigFraction> whole = notes.distribution(
                    new LinkedHashMap<>(row),
                    sum -> file.error(actionPlace, "the probabilities of this action sum " + sum));
            List<ExplicitState.Choice> choices = states.get(states.size() - 1).choices();
            if (type().equals("DTMC") && !choices.isEmpty()) {
                throw file.error(actionPlace, "a state of a DTMC has one action");
            }
            choices.add(new ExplicitState.Choice(type().equals("DTMC") ? "" : name, whole, actionRewards));
        });
        action = Optional.empty();
        row.clear();
    }

    private Pomdp finish() {
        current.require(header.equals("model"), "the file ends before @model; it may be cut off");
        endChoice();
        long choices =
                states.stream().mapToLong(state -> state.choices().size()).sum();
        String promised = headers.getOrDefault("nr_choices", String.valueOf(choices));
        if (states.size() < declared
                || !promised.equals(String.valueOf(choices))
                || states.get(declared - 1).choices().isEmpty()) {
            throw error("the file has " + Prose.count(states.size(), "state") + " and " + Prose.count(choices, "choice")
                    + ", but declares " + declared + " and " + promised + "; it may be cut off");
        }
        int[] initial = IntStream.range(0, declared)
                .filter(state -> states.get(state).labels().contains("init"))
                .toArray();
        if (initial.length != 1) {
            throw file.error(
                    places.get(initial.length == 0 ? 0 : initial[1]),
                    "exactly one state must have the label init, but " + initial.length + " have"
                            + (initial.length > 1 ? "; several initial states are not supported" : ""));
        }
        return rewards.named(
                Assembly.of(states, initial[0], notes, (state, message) -> file.error(places.get(state), message))
                        .withDeclaredLabels(List.of("deadlock")));
    }

    private FileException headerError(String name, String message) {
        return file.error(headerPlaces.getOrDefault(name, here), message);
    }

    private FileException error(String message) {
        return file.error(here, message);
    }
}
