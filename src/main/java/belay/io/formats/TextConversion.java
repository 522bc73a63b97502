package belay.io.formats;

import belay.io.FileException;
import belay.io.Identifiers;
import belay.io.Notes;
import belay.io.prism.Extent;
import belay.io.prism.PrismText;
import belay.io.prism.PrismWriter;
import belay.model.Amount;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Problem;
import belay.model.RowKey;
import belay.model.Start;
import belay.model.Validation;
import belay.model.Value;
import belay.model.parameter.Constants;
import belay.model.parameter.GridWorld;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;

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
        if (GridWorld.matchesItsMap(model)) {
            return painted(model);
        }
        return model.source().flatMap(source -> original(model, source.text())).orElseGet(() -> written(model));
    }

    private static TextConversion painted(Pomdp model) {
        List<String> losses = new ArrayList<>(
                List.of(
                        "the map can no longer be painted",
                        "states and observations are called by the text's variables, so a supervisor must be found again, and a formula that names one must be changed"));
        if (model.start() instanceof Start.Drawn) {
            losses.add(
                    "the first move also draws the start, so at step 0 a formula finds the robot on the first start");
        }
        return new TextConversion(
                ModelText.of(model.name(), PrismText.withFormulas(GridWorld.text(model), model.specifications())),
                losses);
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
        ModelFormat.Written written = stateByState(model.withSpecifications(List.of()));
        if (written.text().length() > ModelText.LONGEST) {
            throw new IllegalArgumentException(
                    "written state by state, the model is too long to edit as text. File > Export the Model writes it to a file");
        }
        String about = model.description().isBlank()
                ? ""
                : Identifiers.onOneLine(model.description()).replaceAll("(.{1,60}|\\S+)(?: +|$)", "// $1\n");
        String text = PrismText.withFormulas(
                written.text().replaceFirst("(?m)^pomdp$", Matcher.quoteReplacement(about + "pomdp")),
                model.specifications());
        List<String> losses = new ArrayList<>(drawingLost(model));
        model.map()
                .ifPresent(
                        map -> losses.add(
                                "the map can no longer be painted. Its states have been edited, so they are written one by one"));
        losses.add(
                "states and observations are numbered. A state's name stays as a comment and a label, and an observation's is lost, so a supervisor must be found again");
        written.notes().stream().limit(MOST_NOTES).forEach(losses::add);
        if (written.notes().size() > MOST_NOTES) {
            losses.add("and " + (written.notes().size() - MOST_NOTES) + " more");
        }
        return new TextConversion(ModelText.of(model.name(), text), losses);
    }

    /** With the expressions over constants, so that the sliders go on working, unless those would give another model. */
    private static ModelFormat.Written stateByState(Pomdp model) {
        ModelFormat.Written numbers = ModelFormat.PRISM.write(model, Optional.empty());
        if (Constants.inUse(model).isEmpty() || numbers.text().length() > ModelText.LONGEST) {
            return numbers;
        }
        Notes notes = new Notes();
        String text = PrismWriter.withExpressions(new Dynamics(model), notes);
        if (hasOutcomeAtZero(model)) {
            notes.add(
                    "an outcome whose chance is 0 now is left out, so setting its constant will break that command's sum");
        }
        try {
            return built(text).hasSameDynamics(built(numbers.text()))
                            && built(text).dividedRows().isEmpty()
                    ? new ModelFormat.Written(text, notes.list())
                    : numbers;
        } catch (FileException e) {
            return numbers;
        }
    }

    private static boolean hasOutcomeAtZero(Pomdp model) {
        Stream<Map<String, Amount>> rows = model.states().stream()
                .flatMap(state -> state.expressions().keySet().stream()
                        .filter(key -> key.kind() != RowKey.Kind.REWARD)
                        .map(state::row));
        return Stream.concat(rows, Stream.of(model.startRow()))
                .flatMap(row -> row.values().stream())
                .anyMatch(amount -> !amount.isPlain() && amount.value().signum() == 0);
    }

    private static Pomdp built(String text) {
        return TextBuild.of(ModelText.of("", text), Optional.empty()).model();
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
