package belay.cli;

import belay.api.DiagnosisResult;
import belay.api.Specification;
import belay.api.StoppedException;
import belay.api.SynthesisResult;
import picocli.CommandLine.Command;

@Command(name = "diagnose", description = "Says why a bound can or cannot be kept, and what would help.")
final class DiagnoseCommand extends ModelCommand {

    @Override
    public Integer call() {
        try {
            DiagnosisResult found = timeout.limit(() -> load().onFirstFormula(Specification::diagnose));
            terminal.print(found);
            return found.outcome() == SynthesisResult.Outcome.IMPOSSIBLE ? ExitStatus.NEGATIVE : ExitStatus.SUCCESS;
        } catch (StoppedException e) {
            e.partial().ifPresent(terminal::print);
            throw Refusal.stopped("stopped with no verdict: the diagnosis " + why(e) + ".");
        }
    }
}
