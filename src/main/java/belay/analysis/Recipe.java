package belay.analysis;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The way in which a supervisor was made, so that it can be made again after an edit.
 *
 * @param states the most that it may have, for {@link Method#STATES}
 */
public record Recipe(Method method, int states) {
    private static final Pattern FEW = Pattern.compile("states-([1-9]\\d{0,5})");

    /** {@code AUTO} is the best that can be had in seconds, and {@code WIDENED} is L* with its result made maximal. */
    public enum Method {
        AUTO,
        DIRECT,
        SHIELD,
        LSTAR,
        WIDENED,
        STATES
    }

    public static Recipe of(Method method) {
        return new Recipe(method, 0);
    }

    /** For one whose making is not known, the best that can be had of its kind. */
    public static Recipe parse(String text, boolean shield) {
        Matcher few = FEW.matcher(text);
        if (few.matches()) {
            return new Recipe(Method.STATES, Integer.parseInt(few.group(1)));
        }
        return Stream.of(Method.values())
                .map(Recipe::of)
                .filter(recipe ->
                        recipe.method != Method.STATES && recipe.written().equals(text))
                .findFirst()
                .orElse(of(shield ? Method.SHIELD : Method.AUTO));
    }

    public String written() {
        return method == Method.STATES ? "states-" + states : method.name().toLowerCase(Locale.ROOT);
    }

    /** Whether it is L*, which needs a step bound. */
    public boolean isLearning() {
        return method == Method.LSTAR || method == Method.WIDENED;
    }
}
