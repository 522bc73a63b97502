package belay.cli;

import belay.api.Monitor;
import belay.api.Supervisor;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description =
                "Runs a supervisor for another program, answering each line of JSON on standard input with one on standard output.",
        footerHeading = "%nRequests and their answers:%n",
        footer = {
            "  {\"observe\": \"z1\"}   {\"enabled\": [\"a1\", \"a3\"], \"step\": 0}",
            "  {\"take\": \"a1\"}      {\"step\": 1}",
            "  {\"reset\": true}     {\"step\": 0}",
            "  anything wrong      {\"error\": \"…\"}, and nothing changes"
        })
final class RunCommand extends ModelCommand {

    @Spec
    private CommandSpec spec;

    @Mixin
    private SupervisorOption supervisor;

    @Override
    public Integer call() {
        if (!supervisor.isGiven()) {
            throw Refusal.error("run needs --supervisor FILE; synth --out writes one");
        }
        orStop("stopped: the run", this::serve);
        return ExitStatus.SUCCESS;
    }

    /** Until the input ends, or nobody reads the answers any more. It needs no formula, but a shield must prove one that is given. */
    private long serve() {
        Inputs inputs = load(supervisor.read(terminal));
        Supervisor given = inputs.supervisor().orElseThrow();
        Monitor monitor = formula.isGiven() ? inputs.onFirstFormula(given::monitor) : given.monitor();
        boolean bound = formula.isGiven() && !inputs.formulas().get(0).isQuery();
        supervisor.warn(bound ? inputs.onFirstFormula(given::audit) : given.audit(), terminal);
        InputStream requests = ((BelayCommand) spec.root().userObject()).input();
        return monitor.serve(new InputStreamReader(requests, StandardCharsets.UTF_8), answer -> {
            terminal.json(answer);
            return terminal.isRead();
        });
    }
}
