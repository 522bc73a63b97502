package belay.cli;

import belay.api.Policy;
import belay.api.SimulationResult;
import belay.api.Specification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = "Runs the closed loop many times, and estimates the probability or the expected reward.")
final class SimulateCommand extends ModelCommand {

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
        if (runs < 1) {
            throw Refusal.error("--runs must be 1 or more");
        }
        SimulationResult result = orStop("stopped with no result: the simulation", this::simulate);
        terminal.print(result);
        return result.blocks() ? ExitStatus.NEGATIVE : ExitStatus.SUCCESS;
    }

    private SimulationResult simulate() {
        Inputs inputs = load(supervisor.read(terminal));
        SimulationResult result = inputs.onFirstFormula(read -> {
            Specification specification = options.applyTo(read, terminal);
            return inputs.supervisor()
                    .map(given -> specification.simulate(given, policy, runs))
                    .orElseGet(() -> specification.simulate(policy, runs));
        });
        inputs.supervisor().ifPresent(given -> supervisor.warn(given.audit(), terminal));
        return result;
    }
}
