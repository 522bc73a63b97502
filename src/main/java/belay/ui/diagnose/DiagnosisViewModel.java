package belay.ui.diagnose;

import belay.pctl.Formula;
import belay.synthesis.Diagnosis;
import belay.synthesis.Lever;
import belay.synthesis.Repairs;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.document.Analysis;
import belay.ui.document.Document;
import belay.ui.document.Reading;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/**
 * The diagnosis of the formula as it is now, worked out while the view is in front: first the diagnosis itself, then one
 * horizon after another, then one lever after another, so that each result shows as soon as it is known.
 */
final class DiagnosisViewModel {
    private static final int MOST_LEVERS = 200;

    /** Costs grow fast with the horizon, so none past the formula's own is tried after one has taken this long. */
    private static final long LONG_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Analysis analysis;
    private final Document document;
    private final BooleanExpression active;
    private final Background background = new Background();
    private final ReadOnlyObjectWrapper<Optional<Findings>> findings = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final StringProperty status = new SimpleStringProperty("");
    private final StringProperty failure = new SimpleStringProperty("");
    private Optional<Formula> subject = Optional.empty();

    /**
     * What is known so far.
     *
     * @param levers those checked, of {@code candidates}
     */
    record Findings(
            Diagnosis diagnosis,
            List<Repairs.AtHorizon> horizons,
            boolean horizonsDone,
            List<Lever> levers,
            List<Lever> candidates) {
        /** Those that help, the most helpful first. */
        List<Lever> ranked() {
            return levers.stream()
                    .filter(lever -> lever.gain(diagnosis).signum() > 0)
                    .sorted(Comparator.comparing((Lever lever) -> lever.gain(diagnosis))
                            .reversed())
                    .toList();
        }

        boolean isComplete() {
            return horizonsDone && levers.size() == Math.min(MOST_LEVERS, candidates.size());
        }

        private Findings advanced() {
            Formula formula = diagnosis.formula();
            if (horizonsDone) {
                List<Lever> more = Stream.concat(
                                levers.stream(),
                                Stream.of(candidates.get(levers.size()).checked(formula)))
                        .toList();
                return new Findings(diagnosis, horizons, true, more, candidates);
            }
            long start = System.nanoTime();
            List<Repairs.AtHorizon> more = Stream.concat(
                            horizons.stream(), Stream.of(Repairs.atHorizon(formula, horizons.size() + 1)))
                    .toList();
            boolean enough = more.size() >= formula.requirement().horizon() && System.nanoTime() - start > LONG_NANOS;
            return new Findings(
                    diagnosis, more, enough || more.size() == Repairs.lastHorizon(formula), levers, candidates);
        }
    }

    DiagnosisViewModel(Document document, Analysis analysis, BooleanExpression active) {
        this.document = document;
        this.analysis = analysis;
        this.active = active;
        Observe.now(this::follow, analysis.readingProperty(), active);
    }

    private void follow() {
        Optional<Formula> formula = analysis.readingProperty().get().flatMap(Reading::boundedRequirement);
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
        status.set(known.map(so -> so.horizonsDone()
                        ? "Probability " + (so.levers().size() + 1) + "…"
                        : "Horizon " + (so.horizons().size() + 1) + "…")
                .orElse("Diagnosing…"));
        background.run(
                () -> known.map(DiagnosisViewModel::advancedAWhile).orElseGet(() -> begin(formula)),
                found -> {
                    findings.set(Optional.of(found));
                    goOn();
                },
                thrown -> failure.set(Background.describe(thrown)));
    }

    private static Findings begin(Formula formula) {
        Diagnosis diagnosis = Diagnosis.of(formula);
        return new Findings(
                diagnosis, List.of(), Repairs.lastHorizon(formula) == 0, List.of(), Lever.candidates(diagnosis));
    }

    /** Quick results are gathered, so that the view is not redrawn for each. */
    private static Findings advancedAWhile(Findings known) {
        long start = System.nanoTime();
        Findings found = known.advanced();
        while (!found.isComplete() && System.nanoTime() - start < LONG_NANOS / 4) {
            found = found.advanced();
        }
        return found;
    }

    void useFormula(String text) {
        document.editFormula("Repair the formula", text);
        document.endGesture();
    }

    void pull(Lever lever) {
        document.edit("Repair a probability", lever::applyTo);
    }

    String obstacle() {
        return subject.isEmpty()
                ? analysis.readingProperty()
                        .get()
                        .filter(reading -> reading.conjunction().isEmpty())
                        .map(Reading::obstacle)
                        .orElse("")
                : "";
    }

    Background background() {
        return background;
    }

    ReadOnlyObjectProperty<Optional<Findings>> findingsProperty() {
        return findings.getReadOnlyProperty();
    }

    StringProperty statusProperty() {
        return status;
    }

    StringProperty failureProperty() {
        return failure;
    }
}
