package belay.cli;

import belay.api.Policy;
import belay.api.SimulationResult;
import belay.api.Specification;
import belay.api.StoppedException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code belay simulate}. */
@Command(
        name = "simulate",
        mixinStandardHelpOptions = true,
        versionProvider = BelayCommand.Version.class,
        sortOptions = false,
        description = "Runs the closed loop many times, and counts the runs that satisfy the path formula.")
final class SimulateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Job job;

    @Mixin
    private SupervisorOption supervisor;

    @Option(
            names = "--policy",
            paramLabel = "random|worst|safest",
            description = "Who picks among the enabled actions; by default random.")
    private Policy policy = Policy.RANDOM;

    @Option(names = "--runs", paramLabel = "N", description = "By default 10000.")
    private int runs = 10_000;

    @Mixin
    private SamplingOptions options;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        if (runs < 1) {
            throw new Refusal(ExitStatus.BAD_INPUT, "error: --runs must be 1 or more");
        }
        try {
            SimulationResult result = job.timeout().limit(() -> simulate(terminal));
            job.print(result, terminal);
            return result.blocks() ? ExitStatus.NEGATIVE : ExitStatus.SUCCESS;
        } catch (StoppedException e) {
            throw new Refusal(ExitStatus.STOPPED, "stopped with no result: the simulation " + job.why(e) + ".");
        }
    }

    private SimulationResult simulate(Terminal terminal) {
        Inputs inputs = job.load(terminal, supervisor.read(terminal));
        SimulationResult result = inputs.onFirstFormula(terminal, read -> {
            Specification specification = options.applyTo(read, terminal);
            return inputs.supervisor()
                    .map(given -> specification.simulate(given, policy, runs))
                    .orElseGet(() -> specification.simulate(policy, runs));
        });
        inputs.supervisor().ifPresent(given -> supervisor.warn(given.audit(), terminal));
        return result;
    }
}
