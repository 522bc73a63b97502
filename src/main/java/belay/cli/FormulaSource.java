package belay.cli;

import belay.api.BadFormulaException;
import belay.api.Model;
import belay.api.Specification;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A formula's text, and where it came from, for pointing into it. {@code horizon} is for its operators with no step bound. */
record FormulaSource(String text, String place, OptionalInt horizon) {
    /** Those of a model's file. */
    static List<FormulaSource> of(Path file, Model model, OptionalInt horizon) {
        List<String> formulas = model.formulas();
        return IntStream.range(0, formulas.size())
                .mapToObj(index -> new FormulaSource(
                        formulas.get(index),
                        model.placeOf(formulas.get(index))
                                .orElse(file + (index == 0 ? ", first formula" : ", formula " + (index + 1))),
                        horizon))
                .toList();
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
            throw new Refusal(ExitStatus.BAD_INPUT, e.describe(place));
        }
    }
}
