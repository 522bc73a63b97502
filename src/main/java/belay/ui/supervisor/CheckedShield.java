package belay.ui.supervisor;

import belay.check.FormulaChecker;
import belay.check.Robustness;
import belay.execution.Freedom;
import belay.model.Alphabet;
import belay.pctl.Formula;
import belay.pctl.Objective;
import belay.shield.Shield;
import belay.shield.ShieldDecision;
import belay.shield.ShieldState;
import belay.shield.Tuning;
import belay.synthesis.Solution;
import belay.synthesis.Supervision;
import belay.synthesis.Synthesiser;
import belay.ui.graph.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A shield whose proof holds for the model and the formula as they are.
 *
 * @param objective that of the formula, which may be worded otherwise than the shield's own
 * @param strings nothing if they are too many to count
 * @param doubt why it is not proved after all, if the model's rounded rows could break the bound
 *
 */
record CheckedShield(
        Shield shield,
        String origin,
        Formula formula,
        Objective objective,
        Freedom freedom,
        Optional<Solution.Strings> strings,
        Optional<String> doubt) {
    /**
     * Checks the proof again, unless the shield was made for this very formula.
     *
     * @throws FileException if it does not fit
     */
    static CheckedShield of(OpenSupervisor held, Formula formula) {
        Optional<OpenSupervisor.OfShield> made =
                held instanceof OpenSupervisor.OfShield own ? Optional.of(own) : Optional.empty();
        Shield shield = made.map(OpenSupervisor.OfShield::shield)
                .filter(own -> own.formula() == formula)
                .orElseGet(() -> ((Supervision.ByShield) held.asFile().fit(formula)).shield());
        Objective objective = FormulaChecker.objectiveOf(formula);
        return new CheckedShield(
                shield,
                made.map(OpenSupervisor.OfShield::origin)
                        .orElseGet(() -> held.kept().origin()),
                formula,
                objective,
                made.flatMap(OpenSupervisor.OfShield::freedom).orElseGet(() -> Tuning.freedom(shield, 1)),
                Synthesiser.strings(shield),
                Robustness.doubt(formula, objective.probability(shield.badMass())));
    }

    /** What a bad mass of 1 is to the user: 1 for a probability, and for a reward so much of it. */
    double unit() {
        return objective.scale().width().doubleValue();
    }

    /** The shield's decisions along a trace: one for each symbol, and one for the observation at its end if it has one. */
    List<ShieldDecision> along(Trace trace) {
        Alphabet alphabet = formula.dynamics().alphabet();
        List<ShieldDecision> decisions = new ArrayList<>();
        ShieldState state = shield.start();
        for (int symbol : trace.word().symbols().toArray()) {
            decisions.add(state.observe(alphabet.observation(symbol)));
            state = decisions.get(decisions.size() - 1).take(alphabet.action(symbol));
        }
        if (trace.observation().isPresent()) {
            decisions.add(state.observe(trace.observation().getAsInt()));
        }
        return decisions;
    }
}
