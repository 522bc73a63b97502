package belay.cli;

import belay.api.BadFormulaException;
import belay.api.Model;
import belay.api.Specification;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;

/** A formula's text, and where it came from, for pointing into it. {@code horizon} is for its operators with no step bound. */
record FormulaSource(String text, String place, OptionalInt horizon) {
    /** Those of a model's file. */
    static List<FormulaSource> of(Path file, Model model, OptionalInt horizon) {
        List<FormulaSource> sources = new ArrayList<>();
        for (String text : model.formulas()) {
            String place = file + (sources.isEmpty() ? ", first formula" : ", formula " + (sources.size() + 1));
            sources.add(new FormulaSource(text, model.placeOf(text).orElse(place), horizon));
        }
        return sources;
    }

    boolean isQuery() {
        return Specification.isQuery(text);
    }

    <T> T workOn(Model model, Terminal terminal, Function<Specification, T> work) {
        try {
            Specification specification =
                    horizon.isPresent() ? model.specification(text, horizon.getAsInt()) : model.specification(text);
            specification.warnings().forEach(terminal::warn);
            return work.apply(specification);
        } catch (BadFormulaException e) {
            throw Refusal.badInput(e.describe(place));
        }
    }
}
