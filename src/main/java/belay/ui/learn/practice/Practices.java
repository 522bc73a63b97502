package belay.ui.learn.practice;

import belay.analysis.exercise.Exercise;
import belay.io.TextFile;
import belay.io.json.TranscriptJson;
import belay.io.practice.Assignment;
import belay.io.practice.Marks;
import belay.io.practice.Transcript;
import belay.synthesis.Run;
import belay.ui.common.Background;
import belay.ui.common.Banner;
import belay.ui.common.Command;
import belay.ui.common.Dialogs;
import belay.ui.common.Observe;
import belay.ui.common.Page;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.files.FileCommands;
import belay.ui.session.Cursor;
import belay.ui.session.LearnSession;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The practices of one window, one for each problem. Each lasts until the window closes, whether practice mode is on or not. */
public final class Practices {
    private final LearnSession session;
    private final WindowContext context;
    private final FileCommands files;
    private final Background marking = new Background();
    private final Banner banner = Widgets.named(Widgets.styled(new Banner(Feather.EDIT_3), "calm"), "homework");
    /** The latest first. */
    private final Deque<PracticeLog> logs = new ArrayDeque<>();

    private Optional<PracticeLog> practised = Optional.empty();
    private boolean arriving;
    private String student = "";

    public Practices(LearnSession session, WindowContext context, FileCommands files) {
        this.session = session;
        this.context = context;
        this.files = files;
        session.source()
                .setStandIn(fresh -> logOf(fresh)
                        .filter(unused -> isOn())
                        .map(PracticeLog::run)
                        .orElse(fresh));
        session.guard(this::skip, run -> logOf(run).filter(log -> !log.isOver()).isPresent());
        Observe.changes(this::moved, session.cursorProperty());
        Observe.changes(this::switched, session.practisingProperty());
    }

    private boolean isOn() {
        return session.practisingProperty().get();
    }

    private Optional<PracticeLog> logOf(Run run) {
        return logs.stream()
                .filter(log -> Transcript.isSameProblem(log.run(), run))
                .findFirst();
    }

    /** That of the run in sight. There is none while the user is its teacher. */
    Optional<PracticeLog> log() {
        return session.cursor().flatMap(at -> logOf(at.run()));
    }

    private void switched() {
        if (!isOn()) {
            arriving = false;
            practised.ifPresent(this::summarise);
            practised = Optional.empty();
            showBanner();
            return;
        }
        context.page().set(Page.LEARN);
        if (arriving) {
            return;
        }
        context.tell("Practice mode: step forward, and you are asked before each step is shown.");
        if (session.isAt(at -> at.step().isLast() || isOffCourse(at))) {
            session.restart();
        } else {
            moved();
        }
    }

    /** A practice is marked on a run that only its own answers have forked. */
    private boolean isOffCourse(Cursor at) {
        Optional<Run> own = logOf(at.run()).map(PracticeLog::run);
        return own.filter(run -> run == at.run()).isEmpty()
                && (at.run().isFork() || own.filter(Run::isFork).isPresent());
    }

    private void moved() {
        session.cursor().ifPresent(at -> {
            boolean offCourse = isOffCourse(at);
            if (isOn()
                    && !offCourse
                    && log().isEmpty()
                    && session.humanTeacher().isEmpty()) {
                logs.push(new PracticeLog(at.run(), Assignment.NONE, at.index()));
            }
            log().ifPresent(log -> log.see(at));
            if (isOn()) {
                practised = log();
                arrive(at, offCourse);
            }
        });
        showBanner();
    }

    private void arrive(Cursor at, boolean offCourse) {
        if (at.step().isLast() || offCourse) {
            session.practisingProperty().set(false);
        } else if (arriving && log().filter(log -> log == logs.peek()).isPresent()) {
            arriving = false;
            session.goTo(logs.element().reached());
        }
    }

    /** Opens an exercise in practice mode. If the student has begun it in this window, it goes on from there. */
    public void begin(Exercise exercise, Assignment assignment) {
        open(new PracticeLog(exercise.run(), assignment, 0));
    }

    /** Goes on with a saved practice. */
    public void resume(Marks marks) {
        marking.run(
                marks.transcript()::course,
                run -> open(new PracticeLog(marks.transcript(), run)),
                context::tellFailure);
    }

    private void open(PracticeLog opened) {
        Run run = opened.run();
        Runnable start = () -> {
            Predicate<PracticeLog> sameWork = log -> Transcript.isSameProblem(log.run(), run)
                    && log.assignment().exercise().equals(opened.assignment().exercise())
                    && (opened.assignment().student().isEmpty()
                            || log.assignment()
                                    .student()
                                    .equals(opened.assignment().student()));
            PracticeLog log = logs.stream()
                    .filter(sameWork)
                    .filter(known -> known.tries() >= opened.tries())
                    .findFirst()
                    .orElse(opened);
            logs.removeIf(sameWork);
            logs.push(log);
            session.source().adopt(run);
            arriving = true;
            context.page().set(Page.LEARN);
            session.practisingProperty().set(true);
            session.restart();
        };
        if (run.isPlain()) {
            start.run();
        } else {
            files.begin(
                    run.formula()
                            .model()
                            .withSpecifications(List.of(run.formula().text())),
                    Page.LEARN,
                    start);
        }
    }

    /** Says whose exercise the run is. */
    public Node banner() {
        return banner;
    }

    private void showBanner() {
        PracticeLog log = log().filter(PracticeLog::isHomework).orElse(null);
        if (log == null) {
            banner.hide();
            return;
        }
        boolean behind = session.isAt(at -> log.hasSeen(at.index()));
        boolean over = log.isOver();
        List<Command> commands = new ArrayList<>();
        String state = "Step forward to be asked. Your first try at each question counts.";
        if (over) {
            state = "You have come to its end.";
        } else if (!isOn()) {
            state = "Practice mode is off, so the steps that you see count as skipped.";
            commands.add(new Command("Go On Practising", () -> {
                session.practisingProperty().set(true);
                session.goTo(log.reached());
            }));
        } else if (behind) {
            state = "You have seen this step, so its questions no longer count.";
            commands.add(new Command("Go to the Open Question", () -> session.goTo(log.reached())));
        }
        commands.add(new Command("Score and Save…", () -> summarise(log)));
        banner.show(log.assignment().title() + ". " + state, commands.toArray(Command[]::new));
    }

    /** Makes a move that passes over questions. In homework it asks first, as that cannot be undone. */
    private void skip(Runnable move) {
        boolean costs = log().filter(log -> log.isHomework() && !log.isOver()).isPresent();
        if (costs) {
            context.dialogs()
                    .show(
                            "Skip questions?",
                            "Those that you pass over are recorded as skipped, and answering them later does not count.",
                            new Command("Skip Them", move),
                            Dialogs.dismiss("Keep Answering"));
        } else {
            move.run();
        }
    }

    private void summarise(PracticeLog log) {
        Transcript transcript = log.transcript();
        context.dialogs().showProgress(marking, "Marking…");
        marking.run(
                transcript::replay,
                marks -> {
                    if (log.isHomework() || log.tries() > 0 || marks.count(Marks.Verdict.SKIPPED) > 0) {
                        showScore(log, marks);
                    }
                },
                context::tellFailure);
    }

    private void showScore(PracticeLog log, Marks marks) {
        String known = log.assignment().student();
        TextField name = Widgets.named(
                Widgets.input("Your name", known.isEmpty() ? student : known, "for the teacher"), "student");
        VBox body = new VBox(14, new ScoreView(marks));
        List<Command> choices = new ArrayList<>();
        if (!log.isHomework()) {
            choices.add(new Command("Forget This Practice", () -> logs.remove(log)));
        }
        choices.add(Dialogs.dismiss("Close"));
        // POMCP's run could not be made again from a file.
        if (log.run().sampling().isEmpty()) {
            if (!log.isSetByName()) {
                body.getChildren().add(Widgets.row(12, Widgets.rigid("Your name"), Widgets.growing(name)));
            }
            choices.add(new Command("Save for the Teacher…", () -> {
                student = name.getText();
                log.sign(student);
                save(log);
            }));
        }
        context.dialogs()
                .show(
                        log.isHomework() ? log.assignment().title() : "Your score",
                        body,
                        choices.toArray(Command[]::new));
    }

    private void save(PracticeLog log) {
        Transcript transcript = log.transcript();
        files.exportWith("Practice", log.assignment().fileName("practice.json"), path -> {
            TextFile.write(path, TranscriptJson.write(transcript));
            Platform.runLater(() -> log.noteSaved(transcript));
            return List.of();
        });
    }

    /** Continues at once, unless homework has answers that are not saved. */
    public void beforeClosing(Runnable then) {
        logs.stream()
                .filter(log -> log.isHomework() && log.hasUnsavedAnswers())
                .findFirst()
                .ifPresentOrElse(
                        log -> context.dialogs()
                                .show(
                                        "Save your answers to "
                                                + log.assignment().exercise() + "?",
                                        "They are lost otherwise. A saved practice can be opened again, and goes on where it stopped.",
                                        new Command("Don't Save", () -> {
                                            log.noteSaved(log.transcript());
                                            beforeClosing(then);
                                        }),
                                        Dialogs.dismiss("Cancel"),
                                        new Command("Score and Save…", () -> summarise(log))),
                        then);
    }
}
