package belay.io.report;

import belay.automaton.Word;
import belay.check.Work;
import belay.diagram.AutomatonSketch;
import belay.diagram.Drawing;
import belay.diagram.ModelGraph;
import belay.diagram.ModelSketch;
import belay.diagram.Placement;
import belay.io.figure.Figure;
import belay.io.figure.TextTable;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.io.text.Prose;
import belay.learn.Hypothesis;
import belay.learn.Move;
import belay.model.Pomdp;
import belay.synthesis.Event;
import belay.synthesis.Run;
import belay.synthesis.Step;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells a finished run from its model to its result. As a worksheet it first asks for each iteration, and then is the key. */
public final class Handout {
    private static final int COLUMNS_A_PAGE = 9;
    private static final int MOST_SYMBOLS = 120;
    private static final int LARGEST_WITH_REJECTION = 7;

    private final Run run;
    private final Markup markup;
    private final Narrator narrator;
    private final Notation notation;
    private final int horizon;
    private final StringBuilder body = new StringBuilder();
    private @Nullable Placement placement;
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
        horizon = run.horizon();
    }

    /** Finishes the run if it is not over. */
    public static String of(Run run, Notation notation, Format format, boolean worksheet) {
        run.finish();
        Handout handout = new Handout(run, notation, format);
        Pomdp model = run.formula().dynamics().model();
        handout.problem(model);
        if (worksheet) {
            handout.questions();
        }
        handout.body.append(handout.markup.heading(worksheet ? "Key" : "Preprocessing", worksheet));
        run.steps().forEach(handout::tell);
        return handout.markup.document(
                (worksheet ? "Worksheet" : "Learning a supervisor")
                        + (model.name().isBlank() ? "" : ": " + model.name()),
                handout.body.toString());
    }

    private void problem(Pomdp model) {
        say("", Prose.of("{}", model.description()));
        ModelGraph graph = new ModelGraph(model);
        if (graph.isDrawable()) {
            ModelSketch sketch = new ModelSketch(
                    graph, IntStream.range(0, graph.size()).boxed().toList(), notation.numbers()::typed);
            body.append(markup.figure(
                    Figure.of(sketch.detailed(sketch.places(), Optional.empty()).drawRoomily())));
            say("", Prose.of("Under an action that has no edge, a state stays where it is."));
        } else {
            say("", Prose.of("The model has {}, too many to draw.", Prose.count(graph.size(), "state")));
        }
        say(
                "The formula",
                Prose.of(
                        "is {}. {}.",
                        run.formula().text(),
                        narrator.each().stream()
                                .map(part -> part.requirement().reading())
                                .collect(Collectors.joining(". "))));
        if (!notation.byName()) {
            int size = notation.alphabet().size();
            say(
                    "The symbols",
                    Prose.of(
                            "are {}{}.",
                            Prose.list(IntStream.range(0, Math.min(size, MOST_SYMBOLS))
                                    .mapToObj(symbol -> Prose.of(
                                            "{}\u00A0=\u00A0{}", narrator.word(Word.of(symbol)), notation.pair(symbol)))
                                    .toList()),
                            size > MOST_SYMBOLS ? ", and so on" : ""));
        }
    }

    private void questions() {
        body.append(markup.heading("Preprocessing", false));
        say(
                "",
                Prose.of(
                        "Between which values does the probability lie with no supervisor? Which policy is the safest?"));
        body.append(markup.space(3));
        for (Step step : run.steps()) {
            if (step.move().orElse(null) instanceof Move.Conjectured) {
                body.append(markup.heading("Iteration " + step.iteration(), false));
                say("a)", Prose.of("Fill in the table, minding every ban so far. The rows above the line are Y."));
                table(TextTable.of(step, notation, true).blanked());
                say("b)", Prose.of("Draw its hypothesis."));
                body.append(markup.space(7));
                say(
                        "c)",
                        Prose.of(
                                "Which oracle objects first, if any? Give its counterexample, and say what is banned."));
                body.append(markup.space(3));
            }
        }
    }

    private void tell(Step step) {
        Work.checkpoint();
        if (step.event() instanceof Event.Finished) {
            body.append(markup.heading("Result", false));
        } else if (step.iteration() > iteration) {
            body.append(markup.heading("Iteration " + step.iteration(), false));
        }
        iteration = step.iteration();
        say(
                step.event() instanceof Event.Finished || iteration == 0 ? "" : narrator.title(step) + ".",
                narrator.tell(step));
        if (step.event() instanceof Event.Preprocessed found) {
            say("The safest policy", Prose.of("plays these strings:"));
            draw(Placement.of(found.safestPolicy().minimal(), horizon), "p", false);
        } else if (step.move().orElse(null) instanceof Move.Conjectured conjectured) {
            Hypothesis hypothesis = conjectured.hypothesis();
            placement = placement == null
                    ? Placement.first(hypothesis.dfa(), hypothesis.representatives(), horizon)
                    : placement.next(hypothesis.dfa(), hypothesis.representatives());
            table(TextTable.of(step, notation, true));
            draw(placement, "q", hypothesis.dfa().stateCount() <= LARGEST_WITH_REJECTION);
        } else if (step.event() instanceof Event.JudgedByS judged
                && judged.ban().isPresent()) {
            table(TextTable.ofEvidence(judged, narrator.about(judged.part())));
        } else if (step.event() instanceof Event.Finished && placement != null) {
            draw(placement, "q", false);
        }
    }

    private void say(String lead, Prose prose) {
        body.append(prose.parts().isEmpty() ? "" : markup.paragraph(lead, prose));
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
            say("", Prose.of("It has {} more, which are not drawn.", Prose.count(drawing.omitted(), "state")));
        }
    }
}
