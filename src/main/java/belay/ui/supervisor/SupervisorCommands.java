package belay.ui.supervisor;

import belay.analysis.Recipe;
import belay.pctl.Formula;
import belay.synthesis.Result;
import belay.synthesis.Run;
import belay.ui.common.Command;
import belay.ui.common.Lazy;
import belay.ui.common.Observe;
import belay.ui.common.Page;
import belay.ui.common.WindowContext;
import belay.ui.document.Analysis;
import belay.ui.document.Document;
import belay.ui.export.FigureExportDialog;
import belay.ui.files.FileCommands;
import belay.ui.product.ProductDialog;
import belay.ui.session.LearnSession;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** What can be done with a supervisor from any view. The Supervisor view itself is built when it is first shown. */
public final class SupervisorCommands {
    private final SupervisorViewModel viewModel;
    private final SupervisorFiles files;
    private final SynthesisCommands methods;
    private final Command product;
    private final Lazy<SupervisorView> view;
    private final ControllerViewModel controllers;
    private final Lazy<ControllerView> controllerView;
    private final Lazy<Node> either;

    public SupervisorCommands(
            Document document,
            Analysis analysis,
            LearnSession session,
            FileCommands fileCommands,
            WindowContext context) {
        viewModel = new SupervisorViewModel(document, analysis, context.page().isEqualTo(Page.SUPERVISOR));
        files = new SupervisorFiles(viewModel, analysis, fileCommands, context);
        controllers = new ControllerViewModel(viewModel, analysis, context);
        controllerView = new Lazy<>(() -> new ControllerView(controllers, files, context));
        methods = new SynthesisCommands(
                viewModel, controllers, analysis, session, context, new FigureExportDialog(context, fileCommands));
        product = new Command("Product with the POMDP…", () -> showProduct(context))
                .icon(Feather.GIT_PULL_REQUEST)
                .enabledWhen(context.isAt(Page.SUPERVISOR).and(viewModel.hasAnAutomaton));
        view = new Lazy<>(() -> new SupervisorView(viewModel, files, methods, product, session, context));
        either = new Lazy<>(this::viewForTheFormula);
        Observe.changes(() -> session.finishedProperty().get().ifPresent(this::take), session.finishedProperty());
    }

    private Node viewForTheFormula() {
        StackPane place = new StackPane();
        Observe.now(
                () -> place.getChildren().setAll(controllers.applies.get() ? controllerView.get() : view.get()),
                controllers.applies);
        return place;
    }

    private void showProduct(WindowContext context) {
        viewModel
                .checkedAutomaton()
                .ifPresent(own -> ProductDialog.show(context, "the supervisor", own.formula(), own.supervisor()));
    }

    private void take(Run run) {
        Result result = run.result().orElseThrow();
        if (result.worstCase().isPresent()) {
            viewModel.take(new OpenSupervisor.OfAutomaton(
                    Draft.of(result.supervisor()),
                    run.formula().alphabet(),
                    Provenance.of("learned", Recipe.of(Recipe.Method.LSTAR), run.formula()),
                    Optional.of(run)));
            view.ifBuilt().ifPresent(SupervisorView::fit);
        }
    }

    /** For the Learn view. */
    public Node differenceBanner(LearnSession session) {
        return DifferenceBanner.of(session, viewModel);
    }

    public Node view() {
        return either.get();
    }

    public void cancel() {
        viewModel.cancel();
        methods.background.cancel();
        controllers.stop();
        controllers.cancelCheck();
        controllerView.ifBuilt().ifPresent(ControllerView::restorePanes);
        view.ifBuilt().ifPresent(SupervisorView::restorePanes);
    }

    public Command undo() {
        return new Command("Undo", viewModel::undo).enabledWhen(viewModel.canUndo());
    }

    public Command redo() {
        return new Command("Redo", viewModel::redo).enabledWhen(viewModel.canRedo());
    }

    public List<MenuItem> fileItems() {
        return Command.menuItems(files.open, files.save, files.export, files.exportSystem());
    }

    public Command findController() {
        return controllers.find;
    }

    public Command save() {
        return files.save;
    }

    /** The formula that the current supervisor was last proved to keep. */
    public ObservableValue<Optional<Formula>> provedProperty() {
        return viewModel.proved;
    }

    public Command product() {
        return product;
    }

    public SynthesisCommands methods() {
        return methods;
    }
}
