package belay.cli;

import belay.api.Monitor;
import belay.api.StoppedException;
import belay.api.Supervisor;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code belay run}. */
@Command(
        name = "run",
        mixinStandardHelpOptions = true,
        versionProvider = BelayCommand.Version.class,
        sortOptions = false,
        description =
                "Runs a supervisor for another program, answering each line of JSON on standard input with one on standard output.",
        footerHeading = "%nRequests and their answers:%n",
        footer = {
            "  {\"observe\": \"z1\"}   {\"enabled\": [\"a1\", \"a3\"], \"step\": 0}",
            "  {\"take\": \"a1\"}      {\"step\": 1}",
            "  {\"reset\": true}     {\"step\": 0}",
            "  anything wrong      {\"error\": \"…\"}, and nothing changes"
        })
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Job job;

    @Mixin
    private SupervisorOption supervisor;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        if (!supervisor.isGiven()) {
            throw new Refusal(ExitStatus.BAD_INPUT, "error: run needs --supervisor FILE; synth --out writes one");
        }
        try {
            job.timeout().limit(() -> serve(terminal));
            return ExitStatus.SUCCESS;
        } catch (StoppedException e) {
            throw new Refusal(ExitStatus.STOPPED, "stopped: the run " + job.why(e) + ".");
        }
    }

    /** Until the input ends, or nobody reads the answers any more. It needs no formula, but a shield must prove one that is given. */
    private long serve(Terminal terminal) {
        Inputs inputs = job.load(terminal, supervisor.read(terminal));
        Supervisor given = inputs.supervisor().orElseThrow();
        Monitor monitor = job.hasOwnFormula() ? inputs.onFirstFormula(terminal, given::monitor) : given.monitor();
        boolean bound = job.hasOwnFormula() && !inputs.formulas().get(0).isQuery();
        supervisor.warn(bound ? inputs.onFirstFormula(terminal, given::audit) : given.audit(), terminal);
        return monitor.serve(
                new InputStreamReader(((BelayCommand) spec.root().userObject()).input(), StandardCharsets.UTF_8),
                answer -> {
                    terminal.json(answer);
                    return !terminal.out().checkError();
                });
    }
}
