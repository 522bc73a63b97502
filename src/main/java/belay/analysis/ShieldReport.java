package belay.analysis;

import belay.automaton.Word;
import belay.check.simulation.Freedom;
import belay.model.Alphabet;
import belay.pctl.Formula;
import belay.synthesis.Solution;
import belay.synthesis.shield.Guarantee;
import belay.synthesis.shield.Shield;
import belay.synthesis.shield.ShieldDecision;
import belay.synthesis.shield.ShieldState;
import belay.synthesis.shield.SpendingTuner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A shield whose proof holds for a model and a formula.
 *
 * @param guarantees for each bound of the formula, which may be worded otherwise than the shield's own
 * @param strings nothing if they are too many to count
 */
public record ShieldReport(
        Shield shield, Audit audit, List<Guarantee> guarantees, Freedom freedom, Optional<Solution.Strings> strings) {
    /**
     * It can take long, and is stopped as {@link Work} says.
     *
     * @param freedom if that has been measured already
     * @throws ShieldProof.NotCovered if the shield does not prove the formula
     */
    public static ShieldReport of(Formula formula, Shield shield, Optional<Freedom> freedom) {
        List<Guarantee> guarantees = ShieldProof.of(shield, formula);
        return new ShieldReport(
                shield,
                Audit.of(formula, guarantees),
                guarantees,
                freedom.orElseGet(() -> SpendingTuner.freedom(shield, Synthesis.USUAL_SEED)),
                Synthesiser.strings(shield));
    }

    /** The bound whose horizon is the longest. */
    public Guarantee longest() {
        return Collections.max(
                guarantees, Comparator.comparingInt(own -> own.objective().horizon()));
    }

    /** The shield's decision before each symbol of a history, and on the observation after it if one is given. */
    public List<ShieldDecision> along(Word history, OptionalInt observation) {
        Alphabet alphabet = shield.formula().alphabet();
        List<ShieldDecision> decisions = new ArrayList<>();
        ShieldState state = shield.start();
        for (int symbol : history.symbols().toArray()) {
            decisions.add(state.observe(alphabet.observation(symbol)));
            state = decisions.get(decisions.size() - 1).take(alphabet.action(symbol));
        }
        if (observation.isPresent()) {
            decisions.add(state.observe(observation.getAsInt()));
        }
        return decisions;
    }

    /** The size of its proof. */
    public long alphaVectors() {
        return shield.plans().count();
    }
}
