package belay.api;

import belay.analysis.Findings;
import belay.io.result.DiagnosisReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Why one bound or several stand as they do, and what would help. */
public final class DiagnosisResult implements Result {
    private final Findings findings;
    private final DiagnosisReport report;
    private final List<String> warnings;

    /**
     * A change that would help.
     *
     * @param formula the repaired formula, unless the change is to a probability of the model
     */
    public record Repair(String text, Optional<String> formula) {}

    /** Why no controller keeps the formula. */
    public enum Blame {
        /** One that saw the state could. */
        SENSING,
        /** Not even a deterministic one that saw the state could. */
        DYNAMICS
    }

    private DiagnosisResult(Specification specification) {
        findings = Worker.waiting(() -> Findings.within(specification.formula(), TimeLimit.left()));
        report = new DiagnosisReport(findings);
        List<String> notes = new ArrayList<>(specification.warnings());
        findings.doubt().ifPresent(cause -> notes.add("warning: " + cause));
        if (!findings.isComplete()) {
            notes.add("note: the time ran out before every horizon and probability had been tried");
        }
        warnings = List.copyOf(notes);
    }

    static DiagnosisResult of(Specification specification) {
        DiagnosisResult result = new DiagnosisResult(specification);
        if (result.findings instanceof Findings.OfVerdict open
                && open.standing().isEmpty()) {
            throw new StoppedException(Worker.reason(open.limit().orElseThrow()), result);
        }
        return result;
    }

    /** What a synthesis would come to. */
    public SynthesisResult.Outcome outcome() {
        return findings.standing()
                .map(standing -> switch (standing) {
                    case ALWAYS_SATISFIED -> SynthesisResult.Outcome.ALL_ALLOWED;
                    case NEEDS_SUPERVISOR -> SynthesisResult.Outcome.FOUND;
                    case IMPOSSIBLE -> SynthesisResult.Outcome.IMPOSSIBLE;
                })
                .orElse(SynthesisResult.Outcome.STOPPED);
    }

    /** False where rounded rows of the model could change the outcome. */
    public boolean isProved() {
        return findings.isProved();
    }

    /** Nothing unless the formula is impossible, or if the answer is out of reach. */
    public Optional<Blame> blame() {
        return report.blame().map(found -> Blame.valueOf(found.name()));
    }

    /** The verdict and its causes, as lines of text. */
    public List<String> causes() {
        return report.causes();
    }

    /** Changes to the formula first, and then the probabilities that matter most. */
    public List<Repair> repairs() {
        return report.repairs().stream()
                .map(repair -> new Repair(DiagnosisReport.plain(repair.text()), repair.formula()))
                .toList();
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toJson() {
        return report.json();
    }

    @Override
    public String toString() {
        return report.text();
    }
}
