package belay.cli;

import belay.api.BadFormulaException;
import belay.api.Model;
import belay.api.Specification;
import java.util.function.Function;

/** A formula's text, and where it came from, for pointing into it. */
record FormulaSource(String text, String place) {
    <T> T workOn(Model model, Terminal terminal, Function<Specification, T> work) {
        try {
            Specification specification = model.specification(text);
            specification.warnings().forEach(terminal::warn);
            return work.apply(specification);
        } catch (BadFormulaException e) {
            throw new Refusal(ExitStatus.BAD_INPUT, e.describe(place));
        }
    }
}
