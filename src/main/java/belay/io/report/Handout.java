package belay.io.report;

import belay.analysis.ReachAvoid;
import belay.automaton.Word;
import belay.check.Work;
import belay.diagram.AutomatonSketch;
import belay.diagram.Drawing;
import belay.diagram.ModelGraph;
import belay.diagram.ModelSketch;
import belay.diagram.Placement;
import belay.io.figure.Figure;
import belay.io.figure.Hypotheses;
import belay.io.figure.TextTable;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.io.text.Prose;
import belay.learn.Move;
import belay.learn.ObservationTable;
import belay.learn.language.Target;
import belay.learn.language.Teacher;
import belay.model.Pomdp;
import belay.pctl.Formula;
import belay.synthesis.Event;
import belay.synthesis.Run;
import belay.synthesis.Step;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells a finished run from its model to its result. As a worksheet it first asks for each iteration, and then is the key. */
public final class Handout {
    private static final int COLUMNS_A_PAGE = 9;
    private static final int ROWS_A_GRID = 40;
    private static final int SPARE = 3;
    private static final int MOST_SYMBOLS = 120;
    private static final int LARGEST_WITH_REJECTION = 7;

    private final Run run;
    private final Markup markup;
    private final Narrator narrator;
    private final Notation notation;
    private final Hypotheses hypotheses;
    private final StringBuilder body = new StringBuilder();

    private int iteration;

    /** The languages of a handout. */
    public enum Format {
        HTML,
        LATEX;

        public static Optional<Format> byExtension(String file) {
            String name = file.toLowerCase(Locale.ROOT);
            return name.endsWith(".tex")
                    ? Optional.of(LATEX)
                    : Optional.of(HTML).filter(unused -> name.endsWith(".html") || name.endsWith(".htm"));
        }
    }

    private Handout(Run run, Notation notation, Format format) {
        this.run = run;
        this.notation = notation;
        markup = format == Format.HTML ? new HtmlMarkup() : new LatexMarkup();
        narrator = Narrator.of(run, notation);
        hypotheses = new Hypotheses(run);
    }

    /** Finishes the run if it is not over. */
    public static String of(Run run, Notation notation, Format format, boolean worksheet) {
        String name = run.teacher()
                .map(Teacher::description)
                .orElseGet(() -> run.formula().model().name());
        return write(run, notation, format, name, worksheet, true);
    }

    /** A worksheet with no key. */
    static String questionsOf(Run run, String name, Format format) {
        return write(run, Notation.of(run), format, name, true, false);
    }

    static String keyOf(Run run, String name, Format format) {
        return write(run, Notation.of(run), format, name, false, true);
    }

    private static String write(
            Run run, Notation notation, Format format, String name, boolean worksheet, boolean told) {
        int last = run.seek(0, step -> false);
        Handout handout = new Handout(run, notation, format);
        if (run.isPlain()) {
            handout.say("", "{}", handout.narrator.tell(run.step(0)));
        } else {
            handout.problem(run.formula());
        }
        if (worksheet) {
            handout.questions();
        }
        if (told) {
            if (worksheet || !run.isPlain()) {
                handout.body.append(handout.markup.heading(worksheet ? "Key" : "Preprocessing", worksheet));
            }
            IntStream.rangeClosed(run.isPlain() ? 1 : 0, last).forEach(handout::tell);
        }
        return handout.markup.document(
                (worksheet ? "Worksheet" : run.isPlain() ? "Learning a language" : "Learning a supervisor")
                        + (name.isBlank() ? "" : ": " + name),
                handout.body.toString());
    }

    private void problem(Formula formula) {
        Pomdp model = formula.model();
        say("", "{}", model.description());
        ModelGraph graph = new ModelGraph(model);
        if (graph.isDrawable()) {
            ModelSketch sketch = new ModelSketch(
                    graph, IntStream.range(0, graph.size()).boxed().toList(), notation.numbers()::typed);
            body.append(markup.figure(Figure.of(
                    sketch.detailed(sketch.places(), Optional.empty()).drawRoomily(), ReachAvoid.of(formula))));
            say("", "Under an action that has no edge, a state stays where it is.");
        } else {
            say("", "The model has {}, too many to draw.", Prose.count(graph.size(), "state"));
        }
        String readings = narrator.each().stream()
                .map(part -> part.requirement().reading())
                .collect(Collectors.joining(". "));
        say("The formula", "is {}. {}.", formula.text(), readings);
        if (!notation.byName()) {
            int size = notation.alphabet().size();
            List<Prose> symbols = IntStream.range(0, Math.min(size, MOST_SYMBOLS))
                    .mapToObj(symbol -> narrator.say("{}\u00A0=\u00A0{}", Word.of(symbol), notation.pair(symbol)))
                    .toList();
            say("The symbols", "are {}{}.", Prose.list(symbols), size > MOST_SYMBOLS ? ", and so on" : "");
        }
    }

    private void questions() {
        if (run.teacher().orElse(null) instanceof Target target) {
            draw(Hypotheses.of(target), "t", true);
        } else if (!run.isPlain()) {
            heading("Preprocessing");
            say("", "Between which values does the probability lie with no supervisor? Which policy is the safest?");
            body.append(markup.space(3));
        }
        run.steps().stream()
                .filter(step -> step.move().orElse(null) instanceof Move.Conjectured)
                .findFirst()
                .ifPresent(this::iterations);
    }

    /**
     * The rows and columns of a table show the counterexample before it, and its being there shows that there was one. So only the first
     * is labelled, all the others are of one size, and some are spare.
     */
    private void iterations(Step first) {
        ObservationTable last = run.step(run.size() - 1).table();
        int needed = run.step(run.size() - 1).iteration();
        int rows = Math.min(ROWS_A_GRID, last.rowCount() + 1 + SPARE);
        int columns = Math.min(COLUMNS_A_PAGE, last.columns().size() + 2);
        heading("Iterations");
        say(
                "",
                "Go on until a hypothesis is right. You may not need all the iterations, rows and columns. "
                        + "Close a table before you make it consistent. Where there is a choice, take the shortest string, and of those the first.");
        for (int number = 1; number <= (needed / SPARE + 1) * SPARE; number++) {
            heading("Iteration " + number);
            if (number == 1) {
                say("a)", "Fill in the table. The rows above the line are Y.");
                table(TextTable.of(first, notation, false).blanked());
            } else {
                say(
                        "a)",
                        "If there was a counterexample, {}, and extend the table until it is closed and consistent. Draw a line under Y.",
                        run.isPlain() ? "take it in" : "correct the cells that its ban changes, take it in");
                body.append(markup.grid(rows, columns));
            }
            say("b)", "Draw its hypothesis.");
            body.append(markup.space(7));
            say(
                    "c)",
                    run.isPlain()
                            ? "Is it right? If not, give a shortest counterexample."
                            : "Which oracle objects first, if any? Give its counterexample, and say what is banned.");
            body.append(markup.space(3));
        }
    }

    private void tell(int index) {
        Step step = run.step(index);
        Work.checkpoint();
        if (step.isLast()) {
            heading("Result");
        } else if (step.iteration() > iteration) {
            heading("Iteration " + step.iteration());
        }
        iteration = step.iteration();
        say(step.isLast() || iteration == 0 ? "" : narrator.title(step) + ".", "{}", narrator.tell(step));
        if (step.event() instanceof Event.Preprocessed found) {
            say("The safest policy", "plays these strings:");
            draw(Placement.of(found.safestPolicy().minimal(), run.horizon()), "p", false);
        } else if (step.move().orElse(null) instanceof Move.Conjectured) {
            table(TextTable.of(step, notation, true));
            draw(hypotheses.at(index), "q", run.isPlain() || step.dfa().stateCount() <= LARGEST_WITH_REJECTION);
        } else if (step.event() instanceof Event.JudgedByS judged
                && judged.ban().isPresent()) {
            table(TextTable.ofEvidence(judged, narrator.about(judged.part())));
        } else if (step.isLast() && step.hypothesis().isPresent()) {
            draw(hypotheses.at(index), "q", run.isPlain());
        }
    }

    private void say(String lead, String template, Object... arguments) {
        Prose prose = narrator.say(template, arguments);
        body.append(prose.parts().isEmpty() ? "" : markup.paragraph(lead, prose));
    }

    private void heading(String text) {
        body.append(markup.heading(text, false));
    }

    private void table(TextTable table) {
        table.inParts(notation.byName() ? 2 : COLUMNS_A_PAGE).forEach(part -> body.append(markup.table(part)));
    }

    private void draw(Placement placed, String letter, boolean rejecting) {
        Drawing drawing = new AutomatonSketch(placed, notation::symbols)
                .lettered(letter)
                .withRejectingState(rejecting)
                .sketch()
                .drawRoomily();
        body.append(markup.figure(Figure.of(drawing)));
        if (drawing.omitted() > 0) {
            say("", "It has {} more, which are not drawn.", Prose.count(drawing.omitted(), "state"));
        }
    }
}
