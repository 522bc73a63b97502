package belay.api;

import belay.analysis.belief.Simplex;
import belay.analysis.belief.Simplices;
import belay.automaton.Word;
import belay.io.export.ExportFormat;
import belay.io.figure.BeliefFigure;
import belay.io.figure.ChartFigure;
import belay.io.text.BeliefNarration;
import belay.io.text.Prose;
import belay.model.Alphabet;
import belay.pctl.Formula;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * One decision of a supervisor, with its belief on a line or a triangle and the region in which each action fits the budget. Its
 * {@code toString} says the same in words.
 */
public final class BeliefDrawing {
    private final Simplex simplex;
    private final Formula formula;
    private final BeliefNarration words;
    private final Consumer<Path> refuseToOverwrite;

    private BeliefDrawing(Simplex simplex, Formula formula, Consumer<Path> refuseToOverwrite) {
        this.simplex = simplex;
        this.formula = formula;
        this.refuseToOverwrite = refuseToOverwrite;
        words = new BeliefNarration(simplex);
    }

    static BeliefDrawing of(
            Supervisor supervisor, Specification specification, List<String> history, OptionalInt bound) {
        Formula formula = specification.formula();
        Supervisor fitted = supervisor.proving(specification);
        List<Formula> bounds = Simplices.boundsOf(formula);
        int index = bound.orElse(bounds.indexOf(Formula.longest(bounds)) + 1) - 1;
        if (index < 0 || index >= bounds.size()) {
            throw new BadInputException("error: there is no bound " + (index + 1) + "; the formula has "
                    + Prose.count(bounds.size(), "bound"));
        }
        Alphabet alphabet = formula.alphabet();
        List<String> names = history.isEmpty()
                ? List.of(alphabet.observations()
                        .get(formula.dynamics().origin().observations().get(0)))
                : history;
        Word word = word(fitted.monitor(), alphabet, names);
        int seen = alphabet.observations().indexOf(names.get(names.size() - 1));
        Simplices maker = new Simplices(formula, fitted.supervision(), index);
        Simplex simplex = maker.at(word, seen)
                .orElseThrow(() -> new BadInputException(
                        "error: " + BeliefNarration.whyNone(maker.openStates(word, seen), formula.dynamics())));
        return new BeliefDrawing(simplex, formula, supervisor::refuseToOverwrite);
    }

    /** All but the last observation. The monitor refuses what cannot occur, and what is disabled. */
    private static Word word(Monitor monitor, Alphabet alphabet, List<String> names) {
        Word word = Word.EMPTY;
        for (int at = 0; at < names.size(); at++) {
            try {
                if (at % 2 == 0) {
                    monitor.observe(names.get(at));
                } else {
                    monitor.take(names.get(at));
                    word = word.append(alphabet.symbol(
                                    alphabet.observations().indexOf(names.get(at - 1)),
                                    alphabet.actions().indexOf(names.get(at)))
                            .orElseThrow());
                }
            } catch (BadInputException e) {
                throw new BadInputException("error: at step " + (at / 2 + 1) + " of the history, " + e.getMessage());
            }
        }
        if (names.size() % 2 == 0) {
            throw new BadInputException("error: the history must end in an observation, and \""
                    + names.get(names.size() - 1) + "\" is an action");
        }
        return word;
    }

    /** By state of the model, given that the outcome is still open. */
    public Map<String, Double> belief() {
        Map<String, Double> chances = new LinkedHashMap<>();
        for (int corner = 0; corner < simplex.corners().size(); corner++) {
            chances.put(
                    formula.dynamics().stateName(simplex.corners().get(corner)),
                    simplex.belief().get(corner));
        }
        return Collections.unmodifiableMap(chances);
    }

    /** A shield's budget left, or the worst that an automaton allows from here. Nothing if it guards nothing more, or the risks are out of reach. */
    public OptionalDouble budget() {
        return simplex.budget();
    }

    /** By offered action, with the safest policy after it, or a shield's plans. It is empty if they are out of reach. */
    public Map<String, Double> risks() {
        Map<String, Double> risks = new LinkedHashMap<>();
        simplex.choices().forEach(choice -> choice.risk().ifPresent(risk -> risks.put(words.action(choice), risk)));
        return Collections.unmodifiableMap(risks);
    }

    public String toSvg() {
        return ChartFigure.svg(BeliefFigure.forPrint(simplex, formula));
    }

    public String toTikz() {
        return ChartFigure.tikz(BeliefFigure.forPrint(simplex, formula));
    }

    /**
     * Writes it as the file's extension says: a figure (.svg, .tex) or words (.txt).
     *
     * @return what the file leaves out
     */
    public List<String> save(Path out) {
        ExportFormat format = ExportFormat.of(out)
                .filter(List.of(ExportFormat.SVG, ExportFormat.TIKZ, ExportFormat.RULES)::contains)
                .orElseThrow(() ->
                        new BadInputException(out + ": error: a drawing of the belief must end in .svg, .tex or .txt"));
        refuseToOverwrite.accept(out);
        Worker.write(out, format == ExportFormat.SVG ? toSvg() : format == ExportFormat.TIKZ ? toTikz() : toString());
        return simplex.basis() == Simplex.Basis.OUT_OF_REACH
                ? List.of("the exact risks would take too long, so no regions are drawn")
                : List.of();
    }

    @Override
    public String toString() {
        return String.join("\n", words.lines()) + "\n\n" + words.meaning(formula) + "\n" + words.terms(formula) + "\n";
    }
}
