package belay.cli;

import belay.api.DiagnosisResult;
import belay.api.Specification;
import belay.api.StoppedException;
import belay.api.SynthesisResult;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code belay diagnose}. */
@Command(
        name = "diagnose",
        mixinStandardHelpOptions = true,
        versionProvider = BelayCommand.Version.class,
        sortOptions = false,
        description = "Says why a bound can or cannot be kept, and what would help.")
final class DiagnoseCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Job job;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        try {
            DiagnosisResult found = job.timeout()
                    .limit(() ->
                            job.load(terminal, Optional.empty()).onFirstFormula(terminal, Specification::diagnose));
            job.print(found, terminal);
            return found.outcome() == SynthesisResult.Outcome.IMPOSSIBLE ? ExitStatus.NEGATIVE : ExitStatus.SUCCESS;
        } catch (StoppedException e) {
            e.partial().ifPresent(partial -> job.print(partial, terminal));
            throw new Refusal(ExitStatus.STOPPED, "stopped with no verdict: the diagnosis " + job.why(e) + ".");
        }
    }
}
