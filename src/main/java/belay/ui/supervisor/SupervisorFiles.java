package belay.ui.supervisor;

import belay.analysis.Recipe;
import belay.analysis.WrittenOut;
import belay.io.TextFile;
import belay.io.formats.ModelFormat;
import belay.io.json.SupervisorFile;
import belay.model.Dynamics;
import belay.synthesis.Supervision;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Page;
import belay.ui.common.RefusedException;
import belay.ui.common.WindowContext;
import belay.ui.document.Analysis;
import belay.ui.document.Reading;
import belay.ui.files.FileCommands;
import java.nio.file.Path;
import java.util.Optional;
import org.kordamp.ikonli.feather.Feather;

/** Opens and saves supervisors in files of their own. */
final class SupervisorFiles {
    private final SupervisorViewModel viewModel;
    private final Analysis analysis;
    private final FileCommands files;
    private final WindowContext context;
    private final Background reader = new Background();
    final Command open = new Command("Open Supervisor…", this::choose).icon(Feather.FOLDER);
    final Command save = new Command("Save Supervisor…", this::write).icon(Feather.SAVE);

    final Command export = new Command("Export Supervisor…", this::offerExport).icon(Feather.SHARE);

    SupervisorFiles(SupervisorViewModel viewModel, Analysis analysis, FileCommands files, WindowContext context) {
        this.viewModel = viewModel;
        this.analysis = analysis;
        this.files = files;
        this.context = context;
        save.enabledWhen(viewModel.hasOne());
        export.enabledWhen(viewModel.hasOne());
    }

    private void offerExport() {
        analysis.withFormula(
                reading -> reading.demand()
                        .or(() -> reading.formula().filter(own -> own.isQuery() || own.isOptimisation())),
                context::tell,
                formula -> new ExportDialog(viewModel.held().orElseThrow(), formula, files, context).show());
    }

    Command exportSystem() {
        return new Command("Export the Supervised System…", this::writeSystem).enabledWhen(viewModel.hasOne());
    }

    private void writeSystem() {
        OpenSupervisor held = viewModel.held().orElseThrow();
        files.exportModel(
                ModelFormat.PRISM,
                dynamics -> Optional.of(WrittenOut.of(held.asFile().fit(dynamics))
                        .orElseThrow(() -> new RefusedException(WrittenOut.TOO_LARGE))));
    }

    private void choose() {
        Optional<Dynamics> dynamics = analysis.reading().flatMap(Reading::dynamics);
        if (dynamics.isEmpty()) {
            context.tell("A supervisor is read for a model, so fix the model's errors first.");
            return;
        }
        context.chooser()
                .toOpen("Open a Supervisor")
                .ifPresent(path -> reader.run(() -> read(path, dynamics.get()), this::take, files::refuse));
    }

    private static OpenSupervisor read(Path path, Dynamics dynamics) {
        SupervisorFile file = new SupervisorFile(TextFile.read(path));
        Supervision supervision = file.fit(dynamics);
        Recipe recipe = Recipe.parse("", supervision instanceof Supervision.ByShield);
        Provenance provenance = new Provenance("from " + path.getFileName(), recipe, file.formula());
        return OpenSupervisor.of(supervision, dynamics.alphabet(), provenance, Optional.empty());
    }

    private void take(OpenSupervisor opened) {
        viewModel.take(opened);
        context.page().set(Page.SUPERVISOR);
    }

    private void write() {
        OpenSupervisor held = viewModel.held().orElseThrow();
        String name = files.baseName() + (held.isShield() ? "-shield.json" : "-supervisor.json");
        files.export("Supervisor", name, () -> held.kept().text());
    }
}
