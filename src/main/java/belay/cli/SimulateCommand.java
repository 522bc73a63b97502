package belay.cli;

import belay.check.ClosedLoop;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Sampling;
import belay.check.Supervisor;
import belay.io.text.Numbers;
import belay.io.text.Prose;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import belay.shield.Shield;
import belay.shield.ShieldedLoop;
import belay.synthesis.Supervision;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.numbers.fraction.BigFraction;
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
    private ClosedLoop.Driver driver = ClosedLoop.Driver.RANDOM;

    @Option(names = "--runs", paramLabel = "N", description = "By default 10000.")
    private int runs = 10_000;

    @Mixin
    private SamplingOptions options;

    private record Outcome(Formula formula, ClosedLoop.Tally tally, Optional<BigFraction> exact, boolean blocking) {}

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        if (runs < 1) {
            throw new Refusal(ExitStatus.BAD_INPUT, "error: --runs must be 1 or more");
        }
        Optional<Sampling> sampling = options.sampling(terminal);
        AtomicReference<Outcome> answer = new AtomicReference<>();
        Optional<String> stopped = job.run(
                terminal, supervisor.formula(terminal), formula -> answer.set(simulate(formula, sampling, terminal)));
        Outcome outcome = answer.get();
        if (outcome == null) {
            throw new Refusal(
                    ExitStatus.STOPPED, "stopped with no result: the simulation " + stopped.orElseThrow() + ".");
        }
        ClosedLoop.Tally tally = outcome.tally();
        if (job.wantsJson()) {
            terminal.json(ResultJson.of(tally, outcome.exact(), outcome.blocking()));
        } else {
            terminal.field("formula", outcome.formula().text());
            terminal.field(
                    "policy",
                    driver.name().toLowerCase(Locale.ROOT)
                            + (driver == ClosedLoop.Driver.RANDOM
                                    ? ""
                                    : outcome.exact().isEmpty()
                                            ? " at each step, by the shield's own risks"
                                            : sampling.isPresent() ? " that POMCP found" : ""));
            terminal.field(
                    "satisfied",
                    tally.satisfied() + " of "
                            + Prose.count(tally.runs(), "run").replace(",", ""));
            terminal.field("estimate", Numbers.estimate(tally));
            outcome.exact().ifPresent(exact -> terminal.field("exact", Numbers.DECIMALS.format(exact)));
            if (outcome.blocking()) {
                terminal.field("blocking", "yes: " + tally.blocked() + " of the runs halted with no action enabled");
            }
        }
        return outcome.blocking() ? ExitStatus.NEGATIVE : ExitStatus.SUCCESS;
    }

    private Outcome simulate(Formula formula, Optional<Sampling> sampling, Terminal terminal) {
        ProbabilityOperator operator = formula.soleOperator()
                .orElseThrow(() ->
                        new Refusal(ExitStatus.BAD_INPUT, "error: simulate needs a formula that is one P operator"));
        ExactChecker checker = new FormulaChecker(formula).checker(operator);
        Optional<Supervision> given = supervisor.file(terminal).map(file -> file.fit(formula.dynamics()));
        given.ifPresent(supervision -> supervisor.warnIfOutlasted(supervision, formula, terminal));
        Optional<Supervisor> automaton =
                given.isPresent() ? given.get().asAutomaton() : Optional.of(checker.allowingAll());
        if (automaton.isEmpty()) {

            Shield shield = ((Supervision.ByShield) given.orElseThrow()).shield();
            return new Outcome(
                    formula,
                    new ShieldedLoop(
                                    shield,
                                    formula.dynamics(),
                                    checker.beliefs().objective(),
                                    driver)
                            .simulate(runs, options.seed()),
                    Optional.empty(),
                    false);
        }
        Supervisor rules = automaton.get();
        ClosedLoop loop = sampling.isPresent()
                ? ClosedLoop.sampled(checker, rules, driver, sampling.get())
                : ClosedLoop.of(checker, rules, driver);
        return new Outcome(
                formula,
                loop.simulate(runs, options.seed()),
                Optional.of(loop.probability()),
                supervisor.isGiven() && checker.product(rules).firstBlock().isPresent());
    }
}
