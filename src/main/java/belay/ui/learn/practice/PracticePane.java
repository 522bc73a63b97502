package belay.ui.learn.practice;

import static java.util.stream.Collectors.joining;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.diagram.Link;
import belay.io.practice.LanguageQuestions;
import belay.io.practice.Question;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.io.text.Prose;
import belay.learn.language.HumanTeacher;
import belay.learn.language.UnansweredException;
import belay.synthesis.Run;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.FactTable;
import belay.ui.common.Observe;
import belay.ui.common.ProseView;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.session.Cursor;
import belay.ui.session.LearnSession;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** In practice mode, asks about each step before it is shown. */
public final class PracticePane extends VBox {
    private final LearnSession session;
    private final WindowContext context;

    private final Background judge = new Background();
    private final BooleanProperty asking = new SimpleBooleanProperty();
    private final TextField typed = Widgets.named(new TextField(), "answer");
    private final FlowPane symbols = new FlowPane(4, 4);
    private final VBox feedback = Widgets.named(new VBox(8), "feedback");
    private final BooleanProperty classRun = new SimpleBooleanProperty();
    private final Practices practices;
    private Runnable onward = () -> {};
    private Optional<Question> question = Optional.empty();
    private int slips;

    /** {@code trace} lights a string on the hypothesis. */
    public PracticePane(LearnSession session, WindowContext context, Consumer<Word> trace, Practices practices) {
        this.practices = practices;
        this.session = session;
        this.context = context;

        getStyleClass().addAll("proof", "practice");
        setId("question");
        typed.setAccessibleText("Your answer");
        typed.setPromptText("a string of symbols");

        typed.setOnAction(event -> submit(typed.getText()));
        Observe.changes(() -> word().ifPresent(trace), typed.textProperty());
        Observe.changes(this::drop, session.cursorProperty(), session.practisingProperty());
        Observe.changes(this::askTheTeacher, session.awaitedProperty());
    }

    public BooleanProperty askingProperty() {
        return asking;
    }

    private void drop() {
        judge.cancel();
        question = Optional.empty();
        asking.set(false);
    }

    private Cursor cursor() {
        return session.cursor().orElseThrow();
    }

    private void askTheTeacher() {
        UnansweredException open = session.awaitedProperty().get().orElse(null);
        HumanTeacher person = session.humanTeacher().orElse(null);
        if (open != null && person != null) {
            LanguageQuestions questions =
                    new LanguageQuestions(cursor().step(), Narrator.of(cursor().run(), notation()));
            Consumer<Word> contradicted = word -> Platform.runLater(() -> offerToTakeBack(person, word));
            ask(questions.forTeacher(person, open, contradicted), Optional.empty());
        }
    }

    private void offerToTakeBack(HumanTeacher person, Word word) {
        symbols.getChildren()
                .setAll(Widgets.smallButton("Change My Answer on " + notation().word(word), () -> {
                    person.takeBack(word);
                    session.restart();
                    session.toEnd();
                }));
    }

    /** What the Step button does in practice mode. While a question is open, it waits for the answer. */
    public void step() {
        if (question.isPresent()) {
            context.tell(
                    "Answer the question first" + (session.humanTeacher().isPresent() ? "." : ", or press Show me."));
            return;
        }
        if (asking.get() || session.humanTeacher().isPresent()) {
            (asking.get() ? onward : (Runnable) session::forward).run();
            return;
        }
        session.peek((at, next) -> {
            Narrator narrator = Narrator.of(at.run(), notation());
            judge.run(
                    () -> Question.between(at.run(), at.step(), next, narrator),
                    found -> found.ifPresentOrElse(asked -> ask(asked, Optional.empty()), session::forward));
        });
    }

    private Notation notation() {
        return cursor().notation(context.settings());
    }

    private void ask(Question asked, Optional<Prose> praise) {
        question = Optional.of(asked);
        slips = 0;
        typed.clear();
        symbols.getChildren().clear();
        feedback.getChildren().clear();
        getChildren().clear();
        praise.filter(said -> !said.parts().isEmpty())
                .ifPresent(said -> getChildren().add(ProseView.of(Prose.of("✓ Right. {}", said), "right")));
        Node input = input(asked);
        getChildren().addAll(ProseView.of(asked.text(), "proof-heading"), input, feedback);
        if (session.humanTeacher().isEmpty()) {
            FactTable given = Widgets.named(Widgets.styled(new FactTable(), "given"), "given");
            asked.given().forEach(fact -> given.with(fact.name(), fact.value()));
            Widgets.show(given, !asked.given().isEmpty());
            CheckBox same = Widgets.named(new CheckBox("Follow the standard run"), "class-run");
            same.selectedProperty().bindBidirectional(classRun);
            Widgets.described(
                    same,
                    "After a right answer, continue with Belay’s own choice, so that a whole class sees the same run");
            HBox help = Widgets.row(
                    6,
                    Widgets.described(
                            Widgets.smallButton("Hint", this::hint), "Hint: a right answer after it counts half"),
                    Widgets.described(
                            Widgets.smallButton("Show me", this::giveUp), "Show me: the question counts as skipped"));
            getChildren().addAll(help, given, same);
        }
        asking.set(true);
        String button = asked.blanks().isEmpty() ? ".button" : ".toggle-button";
        (input.lookup(".text-field") != null ? typed : input.lookup(button)).requestFocus();
    }

    private Node input(Question asked) {
        if (!asked.choices().isEmpty()) {
            FlowPane choices = new FlowPane(6, 6);
            asked.choices()
                    .forEach(choice -> choices.getChildren().add(new Command(choice, () -> submit(choice)).button()));
            return choices;
        }
        if (asked.blanks().isEmpty()) {
            Button check = new Command("Check", () -> submit(typed.getText())).button("accent");
            return new VBox(6, Widgets.row(6, Widgets.growing(typed), check), symbols);
        }
        VBox cells = new VBox(6);
        List<ObjectProperty<String>> answers = new ArrayList<>();
        for (Word word : asked.blanks()) {
            ObjectProperty<String> answer = new SimpleObjectProperty<>("");
            answers.add(answer);
            HBox bits =
                    Widgets.named(Widgets.segments(List.of("1", "0"), Function.identity(), answer), "blank-" + word);
            Label spoken = Widgets.growing(Widgets.footnote(
                    notation().plain()
                            ? ""
                            : word.isEmpty() ? "the start" : notation().spoken(word)));
            spoken.setMaxWidth(Double.MAX_VALUE);
            bits.setMinWidth(USE_PREF_SIZE);
            Label string = Widgets.rigid(notation().byName() ? "" : notation().word(word), "string");
            cells.getChildren().add(Widgets.row(8, string, spoken, bits));
        }
        Runnable check = () -> submit(answers.stream().map(ObjectProperty::get).collect(joining()));
        cells.getChildren().add(new Command("Check", check).button("accent"));
        return cells;
    }

    private void submit(String answer) {
        question.ifPresent(asked -> {
            if (answer.length() < asked.blanks().size()) {
                say(Prose.of("Choose 1 or 0 for each."), "wrong");
                return;
            }
            judge.run(
                    () -> asked.judge().apply(answer),
                    mark -> marked(asked, answer, mark),
                    failure -> say(Prose.of("{}", Background.describeInput(failure)), "wrong"));
        });
    }

    private void marked(Question asked, String answer, Question.Mark mark) {
        boolean teaching = session.humanTeacher().isPresent();
        record(asked, Optional.of(answer));
        if (!mark.isRight()) {
            say(Prose.of(teaching ? "{}" : "✗ Not quite. {}", mark.reason()), "wrong");
            if (++slips > 1) {
                hint();
            }
            return;
        }

        Cursor at = cursor();
        if (mark.next().isPresent()) {
            ask(mark.next().get(), Optional.of(mark.reason()));
        } else if (teaching) {
            drop();
            session.forward();
        } else if (mark.continuation().isEmpty()) {
            praise(asked, mark, "", session::forward);
        } else if (isRepeated()) {
            praise(asked, mark, " The run goes on as it did before.", session::forward);
        } else if (classRun.get()) {
            String course = " The standard run continues with Belay’s choice, which may differ from yours.";
            praise(asked, mark, course, session::forward);
        } else {
            String otherwise =
                    " The oracles are asked in order and pick their own strings, so the run continues with a different one.";
            Consumer<Run> goOn = run -> praise(asked, mark, " The run goes on from your answer.", () -> {
                practices.log().ifPresent(log -> log.follow(run));
                session.goOnIn(run, at.index() + 1);
            });
            session.work(
                    () -> mark.continuation().get().of(at.run(), at.index() + 1),
                    own -> own.ifPresentOrElse(goOn, () -> praise(asked, mark, otherwise, session::forward)));
        }
    }

    private void praise(Question asked, Question.Mark mark, String course, Runnable then) {
        question = Optional.empty();
        onward = then;
        Button button =
                new Command("Continue", then).icon(Feather.CHEVRON_RIGHT).button("accent");
        getChildren().setAll(ProseView.of(asked.text(), "proof-heading"), feedback, button);
        say(Prose.of("✓ Right. {}{}", mark.reason(), course), "right");
        button.requestFocus();
    }

    private void say(Prose prose, String style) {
        feedback.getChildren().setAll(ProseView.of(prose, style));
    }

    private void hint() {
        feedback.getChildren().removeIf(node -> node.getStyleClass().contains("tip"));
        question.ifPresent(asked -> {
            practices.log().ifPresent(log -> log.hint(cursor().index(), asked.topic()));
            feedback.getChildren().add(ProseView.of(Prose.of("Hint: {}", asked.hint()), "tip"));
        });
    }

    private void giveUp() {
        question.ifPresent(asked -> record(asked, Optional.empty()));
        session.forward();
    }

    private void record(Question asked, Optional<String> answer) {
        practices.log().ifPresent(log -> log.add(cursor().index(), asked.topic(), answer));
    }

    private boolean isRepeated() {
        return practices.log().filter(log -> log.hasSeen(cursor().index())).isPresent();
    }

    private Optional<Word> word() {
        try {
            return question.filter(asked -> asked.topic() == Question.Topic.COUNTEREXAMPLE)
                    .map(asked -> notation().parse(typed.getText()));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** A click on an edge that goes on from the typed string adds its symbol, or offers its symbols. */
    public void follow(Link.Ends edge) {
        word().ifPresent(word -> {
            Dfa dfa = cursor().step().dfa();
            List<Integer> offered = dfa.stateAfter(word) == edge.from()
                    ? dfa.symbolsByTarget(edge.from()).getOrDefault(edge.to(), List.of())
                    : List.of();
            IntConsumer add = symbol -> {
                typed.setText(notation().word(word.append(symbol)));
                symbols.getChildren().clear();
            };
            String advice = "Click an edge that leaves q" + dfa.stateAfter(word) + ".";
            symbols.getChildren().setAll(Widgets.label(offered.isEmpty() ? advice : "Which symbol?", "muted"));
            for (int symbol : offered) {
                Button button = Widgets.smallButton(notation().symbol(symbol), () -> add.accept(symbol));
                symbols.getChildren().add(Widgets.named(button, "symbol-" + (symbol + 1)));
            }
            if (offered.size() == 1) {
                add.accept(offered.get(0));
            }
        });
    }
}
