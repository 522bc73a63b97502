package belay.cli;

import belay.execution.Monitor;
import belay.io.json.LineProtocol;
import belay.io.json.SupervisorFile;
import belay.synthesis.Supervision;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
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
        job.load(terminal, supervisor.formula(terminal))
                .or(() -> fitAndServe(terminal))
                .ifPresent(why -> {
                    throw new Refusal(ExitStatus.STOPPED, "stopped: the run " + why + ".");
                });
        return ExitStatus.SUCCESS;
    }

    /** It needs no formula, but a shield must prove one that is given. */
    private Optional<String> fitAndServe(Terminal terminal) {
        SupervisorFile file = supervisor.file(terminal).orElseThrow();
        return job.hasOwnFormula()
                ? job.attempt(
                        terminal,
                        job.formulas(Optional::empty).get(0),
                        1,
                        formula -> serve(file.fit(formula), terminal))
                : job.inTheTimeLeft(1, () -> serve(file.fit(job.model()), terminal));
    }

    /** Until the input ends, or nobody reads the answers any more. */
    private void serve(Supervision supervision, Terminal terminal) {
        LineProtocol protocol = new LineProtocol(
                new Monitor(job.model(), supervision.start(job.model().alphabet()), supervision.horizon()));
        Reader in = new BufferedReader(
                new InputStreamReader(((BelayCommand) spec.root().userObject()).input(), StandardCharsets.UTF_8));
        StringBuilder line = new StringBuilder();
        try {
            for (int next = in.read(); next >= 0 || !line.isEmpty(); next = in.read()) {
                if (next == '\n' || next < 0) {
                    terminal.json(protocol.answer(line.toString()));
                    line.setLength(0);
                    if (terminal.out().checkError()) {
                        return;
                    }
                } else if (line.length() <= LineProtocol.LONGEST_LINE) {
                    line.append((char) next);
                }
            }
        } catch (IOException e) {
            throw new Refusal(ExitStatus.BAD_INPUT, "error: standard input cannot be read: " + e.getMessage());
        }
    }
}
