package belay.ui.formula;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A common kind of requirement. Each name in angle brackets is a {@link Blank} for the user to fill in. */
enum Template {
    REACH("Reach a goal", "P>=<LEAST> [ <AVOID><=<HORIZON> <GOAL> ]"),
    RARELY("Rarely reach a bad state", "P<=<MOST> [ F<=<HORIZON> <BAD> ]"),
    SAFE("Stay safe throughout", "P>=<LEAST> [ G<=<HORIZON> !<BAD> ]"),
    IN_ORDER("Two things, in order", "P>=<LEAST> [ <AVOID> (<FIRST> & (<AVOID> <THEN>)) within <HORIZON> ]"),
    ANY_ORDER("Two things, in any order", "P>=<LEAST> [ (<AVOID> <ONE>) & (<AVOID> <OTHER>) within <HORIZON> ]"),
    NOT_BEFORE("Not before", "P>=<LEAST> [ !<THIS> W <BEFORE> within <HORIZON> ]"),
    RESPOND("Respond within some steps", "P>=<LEAST> [ G<=<LASTING> (<CAUSE> => (F<=<STEPS> <RESPONSE>)) ]"),
    AT_MOST("At most n times", "P>=<LEAST> [ !(<THIS><TIMES>) within <HORIZON> ]"),
    NOT_TWICE("Not twice in a row", "P>=<LEAST> [ G (<THIS> => !(X <THIS>)) within <HORIZON> ]"),
    SPENDING("Arrive on a budget", "P>=<LEAST> [ F{<REWARD>}<=<AMOUNT> <GOAL> within <HORIZON> ]"),
    EXPECTED("Limit an expected reward", "R{<REWARD>}<=<AMOUNT> [ C<=<HORIZON> ]"),
    BEST("Ask for the best chance", "Pmax=? [ <AVOID><=<HORIZON> <GOAL> ]"),
    BEST_EVER("Ask for it with no horizon", "Pmax=? [ <AVOID> <GOAL> ]"),
    CHEAPEST("Ask for the least cost to a goal", "R{<REWARD>}min=? [ F <GOAL> ]");

    /** The choice for {@link Blank#AVOID} that avoids nothing. */
    static final String NOTHING = "nothing";

    /** Each one nests the formula deeper. */
    private static final int MOST_TIMES = 20;

    private static final Pattern BLANK = Pattern.compile("<([A-Z]+)>");

    final String title;
    private final String pattern;

    /** In the order in which they are asked for. One with no usual value is chosen from the model. */
    enum Blank {
        GOAL("Reach", ""),
        BAD("Bad", ""),
        FIRST("First", ""),
        THEN("Then", ""),
        ONE("One", ""),
        OTHER("The other", ""),
        THIS("What", ""),
        BEFORE("Not before", ""),
        CAUSE("Whenever", ""),
        RESPONSE("Respond with", ""),
        AVOID("Avoid", ""),
        REWARD("Reward", ""),
        STEPS("Within, in steps", "3"),
        TIMES("At most, in times", "2"),
        AMOUNT("At most", "5"),
        LASTING("For how many steps", "4"),
        HORIZON("Horizon, in steps", "4"),
        LEAST("With a chance of at least", "0.9"),
        MOST("With a chance of at most", "0.1");

        final String title;
        final String usual;

        Blank(String title, String usual) {
            this.title = title;
            this.usual = usual;
        }

        /** What the model offers for it, the likeliest first. None for a number. */
        List<String> choices(Vocabulary words) {
            List<String> labels = words.labels(this == BAD || this == AVOID);
            List<String> actions = words.events(true);
            List<String> observations = words.events(false);
            List<List<String>> groups = switch (this) {
                case REWARD -> List.of(words.rewards());
                case AVOID -> List.of(List.of(NOTHING), labels, actions, observations);
                case THIS, BEFORE, RESPONSE -> List.of(actions, labels, observations);
                case CAUSE -> List.of(observations, labels, actions);
                default -> usual.isEmpty() ? List.of(labels, actions, observations) : List.of();
            };
            return groups.stream().flatMap(List::stream).toList();
        }
    }

    Template(String title, String pattern) {
        this.title = title;
        this.pattern = pattern;
    }

    List<Blank> blanks() {
        return BLANK.matcher(pattern)
                .results()
                .map(found -> Blank.valueOf(found.group(1)))
                .distinct()
                .sorted()
                .toList();
    }

    /** Values to start from, no two of them the same. */
    Map<Blank, String> suggested(Vocabulary words) {
        Map<Blank, String> values = new EnumMap<>(Blank.class);
        for (Blank blank : blanks()) {
            List<String> choices = blank.choices(words);
            values.put(
                    blank,
                    choices.stream()
                            .filter(choice -> !values.containsValue(choice))
                            .findFirst()
                            .or(() -> choices.stream().findFirst())
                            .orElse(blank.usual));
        }
        return values;
    }

    /** Throws an {@link IllegalArgumentException} for a number of times that it cannot write out. */
    String filled(Map<Blank, String> values) {
        return BLANK.matcher(pattern).replaceAll(found -> {
            Blank blank = Blank.valueOf(found.group(1));
            String value = values.getOrDefault(blank, "");
            return Matcher.quoteReplacement(
                    switch (blank) {
                        case AVOID -> value.equals(NOTHING) ? "F" : "!" + value + " U";
                        case THIS -> this == AT_MOST ? "" : value;
                        case TIMES -> {
                            String event = values.getOrDefault(Blank.THIS, "");
                            if (!value.matches("\\d{1,2}") || Integer.parseInt(value) > MOST_TIMES) {
                                throw new IllegalArgumentException(
                                        "the number of times must be a whole number from 0 to " + MOST_TIMES);
                            }
                            int times = Integer.parseInt(value);
                            yield ("F (" + event + " & (X ").repeat(times) + "F " + event + "))".repeat(times);
                        }
                        default -> value;
                    });
        });
    }
}
