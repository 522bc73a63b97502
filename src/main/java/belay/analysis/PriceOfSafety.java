package belay.analysis;

import belay.check.FormulaChecker;
import belay.check.Supervisor;
import belay.check.Work;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.pctl.Solver;
import belay.synthesis.Solution;
import belay.synthesis.Supervision;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What can be expected of one reward over a supervisor's horizon: the least and the greatest sum, without it and with it. */
public record PriceOfSafety(String reward, int steps, Solver.Range without, Solver.Range with) {
    /** In checkpoints, for each reward, if the user has asked for them. */
    static final long WORK_LIMIT = 300_000;

    /** For each reward of the model that is within reach. With no horizon, it is over the first steps. */
    public static List<PriceOfSafety> of(Dynamics dynamics, Supervision supervision) {
        return of(dynamics, supervision, WORK_LIMIT);
    }

    /** {@code checkpoints} is the {@linkplain Work#within work} that each may take. */
    static List<PriceOfSafety> of(Dynamics dynamics, Supervision supervision, long checkpoints) {
        List<String> rewards = dynamics.model().rewards();
        Optional<Supervisor> automaton = rewards.isEmpty()
                ? Optional.empty()
                : Work.within(checkpoints, supervision::asAutomaton).flatMap(Function.identity());
        int steps = supervision.horizon() == Supervisor.FOREVER
                ? Solution.STEPS_FOR_EVER
                : Math.max(0, supervision.horizon() - dynamics.model().uncountedSteps());
        List<PriceOfSafety> prices = new ArrayList<>();
        for (int index = 0; index < rewards.size() && automaton.isPresent(); index++) {
            String reward = rewards.get(index);
            try {
                Formula query = Formula.parse("R{" + (index + 1) + "}=? [ C<=" + steps + " ]", dynamics);
                Work.within(checkpoints, () -> of(reward, steps, query, automaton.get()))
                        .ifPresent(prices::add);
            } catch (FormulaException e) {
                // A reward that no formula can ask about, for it is earned on a step that none counts, has no price
                // either.
            }
        }
        return prices;
    }

    private static PriceOfSafety of(String reward, int steps, Formula query, Supervisor supervisor) {
        FormulaChecker checker = new FormulaChecker(query);
        Solver.Range without = checker.check().ranges().get(0);
        return new PriceOfSafety(
                reward, steps, without, checker.check(supervisor).ranges().get(0));
    }
}
