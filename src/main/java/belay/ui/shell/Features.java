package belay.ui.shell;

import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.ui.common.Command;
import belay.ui.common.Lazy;
import belay.ui.common.Page;
import belay.ui.common.WindowContext;
import belay.ui.diagnose.DiagnoseView;
import belay.ui.document.Analysis;
import belay.ui.document.Document;
import belay.ui.document.Reading;
import belay.ui.files.ConfigFolder;
import belay.ui.files.FileCommands;
import belay.ui.files.Preferences;
import belay.ui.formula.FormulaPanel;
import belay.ui.learn.LearnView;
import belay.ui.learn.practice.Practices;
import belay.ui.model.ModelCommands;
import belay.ui.session.LearnSession;
import belay.ui.supervisor.SupervisorCommands;
import belay.ui.sweep.SweepDialog;
import belay.ui.teaching.TeachingCommands;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** Makes the features of one window and joins them to each other. */
final class Features {
    final WindowContext context;
    final Document document = new Document();
    final Analysis analysis = new Analysis(document);
    final LearnSession session = new LearnSession(analysis);
    final FormulaPanel formula;
    final FileCommands files;
    final ModelCommands model;
    final LearnView learn;
    final TeachingCommands teaching;
    final Practices practices;
    final Command sweep = new Command("Sweep…", this::sweep).keys("Shortcut+Shift+W");
    final SupervisorCommands supervisor;
    private final Lazy<DiagnoseView> diagnose;

    Features(WindowContext context, ConfigFolder home, Preferences preferences) {
        this.context = context;
        ObjectProperty<Optional<Formula>> supervised = new SimpleObjectProperty<>(Optional.empty());
        formula = new FormulaPanel(document, analysis, context, supervised);
        model = new ModelCommands(document, analysis, context, formula::goToFault, sweep);
        files = new FileCommands(context, document, home, preferences, this::finishTyping);
        supervisor = new SupervisorCommands(document, analysis, session, files, context);
        files.setSolving(supervisor.findController());
        supervised.bind(supervisor.provedProperty());
        diagnose = new Lazy<>(() -> new DiagnoseView(
                document, analysis, context, files, supervisor.methods().find()));
        practices = new Practices(session, context, files);
        teaching = new TeachingCommands(session, document, context, files, practices);
        Command find = supervisor.methods().find();
        learn = new LearnView(session, context, offers(), find, supervisor.differenceBanner(session), practices);
        session.activeProperty().bind(context.page().isEqualTo(Page.LEARN));
    }

    private void sweep() {
        SweepDialog.open(document, analysis, context, files);
    }

    /** What can be done with the result of a run. */
    private List<Command> offers() {
        BooleanBinding found = session.endedWith(result -> result.worstCase().isPresent());
        BooleanBinding failed = session.endedWith(result -> result.worstCase().isEmpty());
        BooleanBinding narrow = session.endedWith(result -> !result.maximal().orElse(false));
        return List.of(
                goTo("Explore It", Page.SUPERVISOR).enabledWhen(found),
                new Command("Widen", supervisor.methods().widen()::run).enabledWhen(found.and(narrow)),
                new Command("Save Supervisor…", supervisor.save()::run).enabledWhen(found),
                goTo("Find Out Why", Page.DIAGNOSE).enabledWhen(failed));
    }

    private Command goTo(String name, Page page) {
        return new Command(name, () -> context.page().set(page)).icon(Feather.ARROW_RIGHT);
    }

    /** The view that is in front. All but the first are built when they first come there. */
    Node view() {
        return switch (context.page().get()) {
            case MODEL -> model.view();
            case LEARN -> learn;
            case SUPERVISOR -> supervisor.view();
            case DIAGNOSE -> diagnose.get();
        };
    }

    /** The alphabet of the view in front. A run may be for an older model than the document's. */
    Optional<Alphabet> alphabet() {
        Optional<Dynamics> read = analysis.readingProperty().get().flatMap(Reading::dynamics);
        return session.cursor()
                .filter(at -> context.page().get() == Page.LEARN)
                .map(at -> at.notation(context.settings()).alphabet())
                .or(() -> read.map(Dynamics::alphabet));
    }

    /** A field takes effect when it loses the focus. */
    private void finishTyping() {
        model.finishTyping();
        view().requestFocus();
    }

    /** Stops the work of the view in front, or drops its selection. */
    void cancel() {
        analysis.cancel();
        switch (context.page().get()) {
            case MODEL -> model.cancel();
            case LEARN -> learn.cancel();
            case SUPERVISOR -> {
                session.cancel();
                supervisor.cancel();
            }
            case DIAGNOSE -> diagnose.get().cancel();
        }
        view().requestFocus();
    }
}
