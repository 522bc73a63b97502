package belay.io.formats;

import belay.io.TextFile;
import belay.io.prism.Extent;
import belay.io.prism.PrismText;
import belay.model.Pomdp;
import belay.model.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A text in the PRISM language as the source of a model.
 *
 * @param given values for the constants that the text does not define
 * @param properties the {@code .props} file beside it, which is read and never written
 */
public record ModelText(String name, String text, Map<String, Value> given, Optional<TextFile> properties) {
    /** A longer text was written by a program, and would make an editor slow. */
    public static final int LONGEST = 2_000_000;

    public ModelText {
        given = Map.copyOf(given);
    }

    public static ModelText of(String name, String text) {
        return new ModelText(name, TextFile.of(name, text).text(), Map.of(), Optional.empty());
    }

    /** That of a file, with the properties file beside it. */
    public static ModelText of(Path path, TextFile file, Map<String, Value> given) {
        return new ModelText(
                ModelFormat.modelName(file),
                file.text(),
                given,
                ModelFormat.propertiesBeside(path, file).map(TextFile::read));
    }

    public ModelText withText(String changed) {
        return new ModelText(name, changed, given, properties);
    }

    /** A value that the text has is changed there. Any other is kept beside it. */
    public ModelText withConstant(String constant, Value value) {
        Optional<Extent> place = PrismText.constants(text).getOrDefault(constant, Optional.empty());
        if (place.isPresent()) {
            return withText(PrismText.withValue(text, place.get(), value));
        }
        Map<String, Value> more = new HashMap<>(given);
        more.put(constant, value);
        return new ModelText(name, text, more, properties);
    }

    /**
     * The text after an edit of its model's constants or formulas. Nothing if the edit changes the states in any other way.
     *
     * @param foreign the formulas that are kept in the properties file
     */
    public Optional<ModelText> following(Pomdp before, Pomdp after, List<String> foreign) {
        if (after.source().isEmpty() && !after.hasSameDynamics(before)) {
            return Optional.empty();
        }
        ModelText edited = this;
        for (Map.Entry<String, Value> constant : after.constants().entrySet()) {
            String own = constant.getKey();
            if (!before.constants().containsKey(own)) {
                edited = edited.withText(PrismText.withNewConstant(edited.text, own, constant.getValue()));
            } else if (!constant.getValue().equals(before.constants().get(own)) && !isDerived(own, before)) {
                edited = edited.withConstant(own, constant.getValue());
            }
        }
        if (!after.specifications().equals(before.specifications())) {
            List<String> written = PrismText.formulas(text);
            List<String> formulas = new ArrayList<>(after.specifications());
            formulas.removeIf(formula -> foreign.contains(formula) && !written.contains(formula));
            // A formula that was typed into the text since the model was last built is not yet among the model's.
            written.stream()
                    .filter(formula -> !before.specifications().contains(formula) && !formulas.contains(formula))
                    .forEach(formulas::add);
            edited = edited.withText(PrismText.withFormulas(edited.text, formulas));
        }
        return Optional.of(edited);
    }

    private boolean isDerived(String constant, Pomdp model) {
        return PrismText.constants(text).containsKey(constant)
                && model.source()
                        .filter(source -> !source.free().contains(constant))
                        .isPresent();
    }

    TextFile file() {
        return new TextFile(name, text, List.of());
    }
}
