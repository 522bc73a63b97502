package belay.io.formats;

import belay.io.FileException;
import belay.io.Identifiers;
import belay.io.prism.Extent;
import belay.io.prism.PrismText;
import belay.model.Pomdp;
import belay.model.Problem;
import belay.model.Validation;
import belay.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;

/**
 * A drawn model as a text in the PRISM language, with its formulas.
 *
 * @param losses what the text does not hold, or makes different
 */
public record TextConversion(ModelText text, List<String> losses) {
    private static final int MOST_NOTES = 8;

    /** One that came from a text, and has not been edited since, gets that text back. A refusal is an {@link IllegalArgumentException}. */
    public static TextConversion of(Pomdp model) {
        if (Validation.problems(model).stream().anyMatch(Problem::isError)) {
            throw new IllegalArgumentException(
                    model.states().isEmpty()
                            ? "nothing is drawn yet. File > New Text Model gives a text to start from"
                            : "fix the model's errors first, since a text cannot hold them");
        }
        return model.source().flatMap(source -> original(model, source.text())).orElseGet(() -> written(model));
    }

    private static Optional<TextConversion> original(Pomdp model, String text) {
        ModelText source = ModelText.of(model.name(), PrismText.withFormulas(text, model.specifications()));
        try {
            Map<String, Optional<Extent>> declared = PrismText.constants(text);
            Pomdp plain = TextBuild.of(new ModelText("", text, model.constants(), Optional.empty()), Optional.empty())
                    .model();
            for (Map.Entry<String, Value> constant : model.constants().entrySet()) {
                if (declared.getOrDefault(constant.getKey(), Optional.of(new Extent(0, 0)))
                        .isEmpty()) {
                    source = source.withConstant(constant.getKey(), constant.getValue());
                }
            }
            Optional<ModelText> found =
                    source.following(plain.withSpecifications(model.specifications()), model, List.of());
            return found.filter(
                            own -> TextBuild.of(own, Optional.empty()).model().hasSameDynamics(model))
                    .map(own -> new TextConversion(own, drawingLost(model)));
        } catch (FileException e) {
            return Optional.empty();
        }
    }

    private static List<String> drawingLost(Pomdp model) {
        boolean placed = model.states().stream().anyMatch(state -> state.position() != null);
        return placed
                ? List.of("the places of the states and the bends of the edges are not saved with a text")
                : List.of();
    }

    private static TextConversion written(Pomdp model) {
        ModelFormat.Written written = ModelFormat.PRISM.write(model.withSpecifications(List.of()), Optional.empty());
        if (written.text().length() > ModelText.LONGEST) {
            throw new IllegalArgumentException(
                    "written state by state, the model is too long to edit as text. File > Export the Model writes it to a file");
        }
        String about = model.description().isBlank()
                ? ""
                : Identifiers.onOneLine(model.description()).replaceAll("(.{1,76}|\\S+)(?: +|$)", "// $1\n");
        String text = PrismText.withFormulas(
                written.text().replaceFirst("(?m)^pomdp$", Matcher.quoteReplacement(about + "pomdp")),
                model.specifications());
        List<String> losses = new ArrayList<>(drawingLost(model));
        model.map().ifPresent(map -> losses.add("the map can no longer be painted"));
        losses.add(
                "states and observations are numbered. A state's name stays as a comment and a label, and an observation's is lost, so a supervisor must be found again");
        written.notes().stream().limit(MOST_NOTES).forEach(losses::add);
        if (written.notes().size() > MOST_NOTES) {
            losses.add("and " + (written.notes().size() - MOST_NOTES) + " more");
        }
        return new TextConversion(ModelText.of(model.name(), text), losses);
    }

    /** What a text loses when the model that it gave takes its place. */
    public static List<String> lossesOfDrawing(Pomdp model) {
        String commands = "the modules, commands and comments are lost, and each state has its own rows of numbers";
        return model.source().isEmpty()
                ? List.of(commands)
                : List.of(
                        commands,
                        "the constants can be set only until a state is edited. After that, the rows no longer follow them");
    }
}
