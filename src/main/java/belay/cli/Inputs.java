package belay.cli;

import static java.util.stream.Collectors.joining;

import belay.api.Model;
import belay.api.Specification;
import belay.api.Supervisor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * What a command has read.
 *
 * @param formulas that of {@code --spec}; or else the model's; or else the one that the supervisor was made for
 */
record Inputs(
        Path file, Model model, Optional<Supervisor> supervisor, List<FormulaSource> formulas, Terminal terminal) {
    /** Refuses to go on with none. */
    List<FormulaSource> requireFormulas() {
        if (formulas.isEmpty()) {
            throw Refusal.badInput(file + ": error: the model has no formula; give one with --spec");
        }
        return formulas;
    }

    /** With the formula that the supervisor was made for in place of the others, if it names one. */
    Inputs withTheSupervisorsFormula() {
        Optional<FormulaSource> own = supervisor
                .flatMap(Supervisor::formula)
                .map(text -> new FormulaSource(text, "the supervisor's formula", OptionalInt.empty()));
        return own.isEmpty() ? this : new Inputs(file, model, supervisor, List.of(own.get()), terminal);
    }

    /** Works on all the formulas that are bounds, joined into one, and says which were left out. {@code unkept} is told those that are no queries. */
    <T> T onAllBounds(Consumer<String> unkept, Function<Specification, T> work) {
        List<String> bounds = new ArrayList<>();
        for (FormulaSource source : requireFormulas()) {
            if (!bounds.addAll(source.workOn(model, terminal, Specification::bounds))) {
                terminal.warn("note: left out, since it is no bound with a step bound: " + source.text());
                if (!source.isQuery()) {
                    unkept.accept(source.text());
                }
            }
        }
        if (bounds.isEmpty()) {
            throw Refusal.badInput(file + ": error: none of the formulas is a bound with a step bound");
        }
        return new FormulaSource(String.join(" & ", bounds), "the joined bounds", OptionalInt.empty())
                .workOn(model, terminal, work);
    }

    /** Works on the first formula, and says which were left out. */
    <T> T onFirstFormula(Function<Specification, T> work) {
        if (requireFormulas().size() > 1) {
            terminal.warn("note: only the first formula is used. Left out: "
                    + formulas.stream().skip(1).map(FormulaSource::text).collect(joining("; ")));
        }
        return formulas.get(0).workOn(model, terminal, work);
    }
}
