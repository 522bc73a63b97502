package belay.ui.graph;

import belay.automaton.Word;
import belay.check.Posterior;
import belay.diagram.Link;
import belay.diagram.ModelGraph;
import belay.diagram.ModelSketch;
import belay.model.Alphabet;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Rationals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * A model at one moment of a trace.
 *
 * @param belief empty if the trace cannot occur
 * @param before the belief from which the moment's action was taken, if it has one
 */
record BeliefPicture(List<Chance> belief, List<Chance> before, Optional<String> action, String caption) {
    private static final int MOST_STATES = 12;

    /** A ban is marked on the edges of states that are at least about this likely. */
    private static final double WORTH_MARKING = 0.05;

    static BeliefPicture of(BeliefView.Subject subject, int moment) {
        Dynamics dynamics = subject.dynamics();
        Trace trace = subject.trace();
        Alphabet alphabet = dynamics.alphabet().brief();
        Word word = trace.word();
        List<Chance> belief = Posterior.atStart(dynamics);
        List<Chance> before = List.of();
        Optional<String> action = Optional.empty();
        String caption = "The belief at the start";
        for (int index = 0; index < moment && !belief.isEmpty(); index++) {
            boolean acts = index < word.length();
            int observation = acts
                    ? alphabet.observation(word.at(index))
                    : trace.observation().orElseThrow();
            String seen = alphabet.inWords(observation);
            before = Posterior.afterObservation(dynamics, belief, word.prefix(index), observation);
            action = acts ? Optional.of(alphabet.actionName(word.at(index))) : Optional.empty();
            belief = acts ? Posterior.afterAction(dynamics, before, alphabet.action(word.at(index))) : before;
            caption = belief.isEmpty()
                    ? seen + " cannot be seen at step " + (index + 1) + ", so this string never occurs"
                    : "The belief after seeing " + seen
                            + action.map(name -> " and doing " + name).orElse("");
        }
        return new BeliefPicture(belief, before, action, caption);
    }

    static BeliefPicture of(BeliefView.Subject subject, BeliefView.Ban ban) {
        List<Chance> where = new ArrayList<>();
        ban.belief()
                .forEach((state, mass) -> where.add(
                        new Chance(state, Rationals.parse(new BigDecimal(mass, new MathContext(9)).toString()))));
        double least = WORTH_MARKING / Math.max(1, where.size() / 4);
        List<Chance> likely = where.stream()
                .filter(state -> state.probability().doubleValue() >= least)
                .toList();
        String action = subject.dynamics().alphabet().actions().get(ban.action());
        String caption = "Where the system is when this rule applies. Dashed: where " + action + " would lead";
        return new BeliefPicture(where, likely, Optional.of(action), caption);
    }

    /** The edges that carry the belief on the moment's action, with their probabilities. */
    Map<Link.Ends, List<String>> taken(ModelSketch sketch) {
        return action.map(name ->
                        sketch.taken(name, before.stream().map(Chance::index).collect(Collectors.toSet())))
                .orElse(Map.of());
    }

    /** All if they can be drawn, and otherwise the likeliest. */
    List<Integer> shownStates(ModelGraph graph) {
        if (graph.isDrawable()) {
            return graph.states();
        }
        Set<Integer> shown = new TreeSet<>();
        for (List<Chance> chances : List.of(belief, before)) {
            chances.stream()
                    .sorted(Comparator.comparing(Chance::probability).reversed())
                    .limit(MOST_STATES / 2)
                    .forEach(chance -> shown.add(chance.index()));
        }
        graph.initialStates().stream().limit(belief.isEmpty() ? 1 : 0).forEach(shown::add);
        return List.copyOf(shown);
    }
}
