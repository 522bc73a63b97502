package belay.ui.supervisor;

import belay.check.RoundingSensitivity;
import belay.check.simulation.Freedom;
import belay.io.json.SupervisorFile;
import belay.model.Alphabet;
import belay.pctl.Formula;
import belay.synthesis.Solution;
import belay.synthesis.Supervision;
import belay.synthesis.Synthesiser;
import belay.synthesis.shield.Guarantee;
import belay.synthesis.shield.Shield;
import belay.synthesis.shield.ShieldDecision;
import belay.synthesis.shield.ShieldState;
import belay.synthesis.shield.Tuning;
import belay.ui.graph.Trace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A shield whose proof holds for the model and the formula as they are.
 *
 * @param guarantees for each bound of the formula, which may be worded otherwise than the shield's own
 * @param strings nothing if they are too many to count
 * @param doubt why it is not proved after all, if the model's rounded rows could break the bound
 *
 */
record CheckedShield(
        Shield shield,
        String origin,
        List<Guarantee> guarantees,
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
        Map.Entry<Shield, List<Guarantee>> proof = proofOf(held, formula);
        Shield shield = proof.getKey();
        List<Guarantee> guarantees = proof.getValue();
        return new CheckedShield(
                shield,
                made.map(own -> own.provenance().words())
                        .orElseGet(() -> held.kept().origin()),
                guarantees,
                made.flatMap(OpenSupervisor.OfShield::freedom).orElseGet(() -> Tuning.freedom(shield, 1)),
                Synthesiser.strings(shield),
                RoundingSensitivity.doubt(formula)
                        .filter(unused -> !RoundingSensitivity.standAll(
                                formula,
                                guarantees.stream().map(Guarantee::worstCase).toList())));
    }

    /** The shield, fitted to the formula's model, and what it proves of each bound. */
    static Map.Entry<Shield, List<Guarantee>> proofOf(OpenSupervisor held, Formula formula) {
        if (held instanceof OpenSupervisor.OfShield made && made.shield().formula() == formula) {
            return Map.entry(made.shield(), made.shield().guarantees());
        }
        SupervisorFile file = held.asFile();
        Shield shield = ((Supervision.ByShield) file.fit(formula.dynamics())).shield();
        return Map.entry(shield, file.proofOf(formula, shield));
    }

    /** The bound whose belief is shown. */
    Guarantee longest() {
        return guarantees.stream()
                .max(Comparator.comparingInt(own -> own.objective().horizon()))
                .orElseThrow();
    }

    /** What a bad mass of 1 is to the user: 1 for a probability, and for a reward so much of it. */
    static double unit(Guarantee guarantee) {
        return guarantee.objective().scale().width().doubleValue();
    }

    /** The shield's decisions along a trace: one for each symbol, and one for the observation at its end if it has one. */
    List<ShieldDecision> along(Trace trace) {
        Alphabet alphabet = shield.formula().dynamics().alphabet();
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
