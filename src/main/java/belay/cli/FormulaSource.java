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

    /**
     * Whether it only asks for a number, and so claims nothing. The signs alone decide, since this is also asked of a formula that
     * cannot be read: it has {@code =?}, and no comparison outside its brackets.
     */
    boolean isQuery() {
        String signs = text.replaceAll("\"[^\"]*\"|'[^']*'|\\s", "");
        int depth = 0;
        for (char sign : signs.toCharArray()) {
            depth += "([{".indexOf(sign) >= 0 ? 1 : ")]}".indexOf(sign) >= 0 ? -1 : 0;
            if (depth == 0 && "<>≤≥".indexOf(sign) >= 0) {
                return false;
            }
        }
        return signs.contains("=?");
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
