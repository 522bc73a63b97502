package belay.io.export;

import belay.analysis.Answer;
import belay.analysis.Audit;
import belay.analysis.Check;
import belay.analysis.ExactVerdict;
import belay.analysis.Limits;
import belay.analysis.Question;
import belay.analysis.SupervisedSystem;
import belay.automaton.Dfa;
import belay.check.Supervisor;
import belay.diagram.AutomatonSketch;
import belay.diagram.Placement;
import belay.diagram.Sketch;
import belay.io.code.CSource;
import belay.io.code.Heading;
import belay.io.code.JavaSource;
import belay.io.code.PythonSource;
import belay.io.figure.Dot;
import belay.io.figure.Figure;
import belay.io.figure.Svg;
import belay.io.figure.TextTable;
import belay.io.figure.Tikz;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.io.text.RuleNarration;
import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.synthesis.Solution;
import belay.synthesis.Supervision;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A supervisor that has been checked against a formula, ready to be written. Making one and writing it can take long. */
public final class Export {
    /** Why a format cannot hold a shield, as a clause. */
    public static final String TOO_LARGE =
            "the shield is too large to be written out as an automaton; it can be exported as Python, or as rules";

    /** The start of a warning, which a {@link #fault} completes. */
    public static final String NOT_SOUND = "this supervisor is not sound: ";

    private static final int MOST_RULES = 24;
    private static final Duration INTERVAL_TIMEOUT = Duration.ofSeconds(10);

    private final Formula formula;
    private final Supervision supervision;
    private final Dynamics dynamics;
    private final Notation notation;
    private final Heading heading;
    private final List<String> warnings = new ArrayList<>();

    /** An export, and what it leaves out. */
    public record Written(String text, List<String> warnings) {}

    /**
     * Checks an automaton.
     *
     * @throws ShieldProof.NotCovered for a shield that does not prove the formula
     */
    public Export(String modelName, Formula formula, Supervision supervision) {
        this.formula = formula;
        this.supervision = supervision;
        dynamics = formula.dynamics();
        notation = new Notation(dynamics.alphabet(), true, Numbers.DECIMALS);
        String worstCase = supervision instanceof Supervision.ByAutomaton
                        && formula.asksForAValue()
                        && formula.soleOperator().isPresent()
                ? values(Question.of(formula, Question.Detail.NONE).under(supervision))
                : worstCase(Audit.of(formula, supervision));
        heading = new Heading(modelName, formula.text(), worstCase, supervision.horizon());
    }

    /** What is wrong with a supervisor that is not sound. */
    public static String fault(boolean keepsBounds) {
        return keepsBounds ? "it can block" : "it breaks the bound";
    }

    /** With no bound neither extreme is the worse, so both are stated. */
    private String values(Question question) {
        Answer answer = formula.isUnbounded()
                ? Check.run(question, Limits.batch(INTERVAL_TIMEOUT)).answer()
                : Check.solve(question);
        String range = answer instanceof ExactVerdict exact
                ? Numbers.DECIMALS.range(exact.verdict().ranges().get(0))
                : Numbers.between(answer.value().orElseThrow().enclosure(), Optional.empty());
        return standing(range + " (there is no bound)", true, answer.block().isPresent(), answer.doubt());
    }

    private String worstCase(Audit audit) {
        StringJoiner values = new StringJoiner(" and ", "", audit.exact() ? "" : " or better");
        for (int part = 0; part < audit.worstCases().size(); part++) {
            Bound bound = formula.operators().get(part).bound().orElseThrow();
            values.add(Numbers.DECIMALS.format(audit.worstCases().get(part), bound.threshold()));
        }
        return standing(
                values.toString(), audit.broken().isEmpty(), audit.block().isPresent(), audit.doubt());
    }

    /** In ASCII, to be legible in any source file. */
    private String standing(String numbers, boolean keepsBounds, boolean blocks, Optional<String> doubt) {
        String values = numbers.replace("≈", "about ");
        if (!keepsBounds || blocks) {
            warnings.add(NOT_SOUND + fault(keepsBounds));
            return (values.isEmpty() ? "" : values + "; ") + "NOT SOUND: " + fault(keepsBounds);
        }
        if (doubt.isPresent()) {
            warnings.add(doubt.get());
            return values + ", not proved, since rows of the model were rounded";
        }
        return values + ", proved";
    }

    /**
     * Nothing if it is a shield that is {@linkplain #TOO_LARGE too large} for the format.
     *
     * @param file where it will go; a Java class is called after it
     * @param prefix of the names in C, or empty
     */
    public Optional<Written> as(ExportFormat format, Path file, String prefix) {
        Optional<Supervisor> automaton = format.takesAnyShield() ? Optional.empty() : supervision.asAutomaton();
        if (!format.takesAnyShield() && automaton.isEmpty()) {
            return Optional.empty();
        }
        List<String> notes = new ArrayList<>(warnings);
        String text = switch (format) {
            case RULES -> RulesText.of(heading, rules(), supervision, dynamics);
            case PYTHON -> PythonSource.of(heading, dynamics, supervision);
            case C -> CSource.of(heading, dynamics, automaton.orElseThrow(), prefix);
            case JAVA -> JavaSource.of(heading, dynamics, automaton.orElseThrow(), file);
            case CSV -> transitions(automaton.orElseThrow()).csv();
            case DOT -> Dot.of(automaton.orElseThrow().dfa(), notation::label, heading.lines());
            case SVG -> Svg.described(figure(automaton.orElseThrow(), notes), String.join("; ", heading.lines()));
            case TIKZ ->
                heading.lines().stream().map(line -> "% " + line + "\n").collect(Collectors.joining())
                        + Tikz.of(figure(automaton.orElseThrow(), notes));
        };
        return Optional.of(new Written(text, notes));
    }

    private RuleNarration rules() {
        return new RuleNarration(
                new SupervisedSystem(formula, supervision).rules(MOST_RULES), formula, Numbers.DECIMALS);
    }

    private TextTable transitions(Supervisor automaton) {
        Alphabet alphabet = dynamics.alphabet();
        List<List<String>> rows = new ArrayList<>(List.of(List.of("from", "observation", "action", "to")));
        for (Dfa.Transition edge : automaton.dfa().enabledTransitions()) {
            int symbol = edge.symbol();
            rows.add(List.of(
                    "q" + edge.from(), alphabet.observationName(symbol), alphabet.actionName(symbol), "q" + edge.to()));
        }
        return new TextTable(rows, 1, 0);
    }

    private Figure figure(Supervisor automaton, List<String> notes) {
        Placement placement = Placement.of(automaton.dfa(), Math.min(automaton.horizon(), Solution.STEPS_FOR_EVER));
        Sketch sketch = new AutomatonSketch(placement, notation::label)
                .withRejectingState(false)
                .sketch();
        if (sketch.omitted() > 0) {
            notes.add("only the first " + sketch.vertices().size() + " of " + automaton.stateCount()
                    + " states are drawn; .dot holds them all");
        }
        return Figure.of(sketch.drawRoomily());
    }
}
