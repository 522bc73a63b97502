package belay.ui.diagnose;

import belay.analysis.BoundFindings;
import belay.analysis.Findings;
import belay.analysis.Stopwatch;
import belay.analysis.Task;
import belay.io.text.Paragraph;
import belay.pctl.Formula;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.document.Analysis;
import belay.ui.document.Document;
import belay.ui.document.Reading;
import java.time.Duration;
import java.util.Optional;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The diagnosis of the formula as it is now, worked out while the view is in front. Each finding shows as soon as it is known. */
final class DiagnosisViewModel {
    /** Quick results are gathered for this long, so that the view is not redrawn for each. */
    private static final Duration GATHERING = Duration.ofMillis(500);

    private final Analysis analysis;
    private final Document document;
    private final BooleanExpression active;
    final Background background = new Background();
    final ObjectProperty<Optional<Findings>> findings = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty status = new SimpleStringProperty("");
    final StringProperty failure = new SimpleStringProperty("");
    private Optional<Formula> subject = Optional.empty();

    DiagnosisViewModel(Document document, Analysis analysis, BooleanExpression active) {
        this.document = document;
        this.analysis = analysis;
        this.active = active;
        Observe.now(this::follow, analysis.readingProperty(), active);
    }

    private void follow() {
        Optional<Formula> formula = analysis.formula(Reading::demand);
        if (!formula.equals(subject)) {
            subject = formula;
            findings.set(Optional.empty());
        }
        background.cancel();
        goOn();
    }

    void goOn() {
        failure.set("");
        Optional<Findings> known = findings.get();
        if (!active.get()
                || subject.isEmpty()
                || known.filter(Findings::isComplete).isPresent()) {
            return;
        }
        Formula formula = subject.get();
        status.set(known.orElse(null) instanceof BoundFindings one ? nextStep(one) : "Diagnosing…");
        background.run(
                () -> known.map(DiagnosisViewModel::advancedAWhile)
                        .orElseGet(() -> Findings.begin(formula, Task.NO_TIMEOUT)),
                found -> {
                    findings.set(Optional.of(found));
                    goOn();
                },
                thrown -> failure.set(Background.describe(thrown)));
    }

    private static String nextStep(BoundFindings known) {
        return switch (known.stage()) {
            case HORIZONS -> "Other horizons, " + known.horizons().tried().size() + " tried…";
            case COST -> "Finding a supervisor…";
            case LEVERS -> "Probability " + (known.levers().size() + 1) + "…";
        };
    }

    private static Findings advancedAWhile(Findings known) {
        Stopwatch clock = new Stopwatch();
        Findings found = known.advanced();
        while (!found.isComplete() && !clock.leftOf(GATHERING).isZero()) {
            found = found.advanced();
        }
        return found;
    }

    void useFormula(String text) {
        document.editFormula("Repair the formula", text);
        document.endGesture();
    }

    void apply(Paragraph.Repair repair) {
        repair.formula().ifPresent(this::useFormula);
        repair.lever().ifPresent(lever -> document.edit("Repair a probability", lever::applyTo));
    }

    String obstacle() {
        return subject.isEmpty() ? analysis.obstacle() : "";
    }
}
