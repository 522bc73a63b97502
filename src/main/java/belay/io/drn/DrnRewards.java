package belay.io.drn;

import belay.io.Identifiers;
import belay.io.Notes;
import belay.io.Place;
import belay.model.OrderedMaps;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.Reward;
import belay.model.State;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** The rewards of a DRN file. Only the longest list tells how many have no name, so until the end they go by their positions. */
final class DrnRewards {
    private static final Pattern LIST = Pattern.compile("\\[([^\\]]*)]");

    private final String file;
    private final Notes notes;
    private final Map<String, String> placeholders;
    private final Map<Integer, Fault> faults = new TreeMap<>();
    private final TreeMap<Integer, Place> firstOfLength = new TreeMap<>();
    private String header = "";
    private Place headerPlace = new Place(1, 1);

    private record Fault(Place place, String message) {}

    DrnRewards(String file, Map<String, String> placeholders, Notes notes) {
        this.file = file;
        this.placeholders = placeholders;
        this.notes = notes;
    }

    /** Takes a line of {@code @reward_models} with all its blanks. */
    void declare(String line, Place place) {
        header = header.isBlank() ? line : header.stripTrailing() + " " + line.strip();
        headerPlace = place;
    }

    /** What is not 0 in a list in brackets, if the text has one, by position. */
    Map<String, BigFraction> read(String text, Place place) {
        Matcher list = LIST.matcher(text);
        if (!list.find() || list.group(1).isBlank()) {
            return Map.of();
        }
        String[] written = list.group(1).split(",", -1);
        firstOfLength.putIfAbsent(written.length, place);
        Map<String, BigFraction> earned = new LinkedHashMap<>();
        for (int position = 0; position < written.length; position++) {
            try {
                String number = placeholders.getOrDefault(written[position].strip(), written[position]);
                earned.put(String.valueOf(position), Rationals.parse(number));
            } catch (NumberFormatException e) {
                faults.putIfAbsent(position, new Fault(place, String.valueOf(e.getMessage())));
            }
        }
        return Rationals.nonZero(earned);
    }

    /** The model, with names in place of the positions that {@link #read} gave. */
    Pomdp named(Pomdp model) {
        List<String> names = names();
        if (names.isEmpty()) {
            return model;
        }
        firstOfLength
                .headMap(names.size())
                .forEach((length, place) -> notes.warn("line " + place.line() + " lists " + length + " of the "
                        + names.size() + " rewards; the rest are 0 there, as in Storm"));
        Map<String, String> causes = new LinkedHashMap<>();
        faults.forEach((position, fault) -> causes.put(
                names.get(position), notes.faultyReward(names.get(position), file, fault.place(), fault.message())));
        List<State> states = new ArrayList<>();
        for (State state : model.states()) {
            Map<String, Reward> earned = OrderedMaps.mapKeys(state.rewards(), key -> names.get(Integer.parseInt(key)));
            earned.keySet().removeAll(causes.keySet());
            states.add(state.withRewards(earned));
        }
        return model.withDeclaredRewards(names).withFaultyRewards(causes).withStates(states);
    }

    private List<String> names() {
        List<String> written = written();
        Identifiers spare = new Identifiers("reward", "_", written, List.of(), notes);
        List<String> names = new ArrayList<>();
        for (String name : written) {
            int earlier = names.indexOf(name);
            if (earlier >= 0) {
                Fault twice = new Fault(headerPlace, "two rewards are called \"" + name + "\"");
                List.of(earlier, names.size()).forEach(position -> faults.put(position, twice));
            }
            String stem = name.isEmpty() ? Reward.stormName(names.size()) : name;
            names.add(name.isEmpty() || earlier >= 0 ? spare.free(stem) : name);
        }
        return names;
    }

    /**
     * The name at each position, or the empty one. Storm writes one blank after each name, even an empty one, so extra blanks
     * mark the rewards with no name, as far as the lists are longer than the header. Any further ones come last.
     */
    private List<String> written() {
        List<String> names = new ArrayList<>(List.of(header.split("\\s", -1)));
        long named = names.stream().filter(name -> !name.isEmpty()).count();
        long count = Math.max(named, firstOfLength.isEmpty() ? 0 : firstOfLength.lastKey());
        while (names.size() > count) {
            names.remove(names.lastIndexOf(""));
        }
        while (names.size() < count) {
            names.add("");
        }
        return names;
    }
}
