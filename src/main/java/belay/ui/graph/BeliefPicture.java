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
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
        List<Chance> where = ban.belief().entrySet().stream()
                .map(state -> new Chance(
                        state.getKey(),
                        Rationals.parse(new BigDecimal(state.getValue(), new MathContext(9)).toString())))
                .toList();
        String action = subject.dynamics().alphabet().actions().get(ban.action());
        return new BeliefPicture(
                where,
                where.stream()
                        .filter(state ->
                                state.probability().doubleValue() >= WORTH_MARKING / Math.max(1, where.size() / 4))
                        .toList(),
                Optional.of(action),
                "Where the system is when this rule applies. Dashed: where " + action + " would lead");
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
            return IntStream.range(0, graph.size()).boxed().toList();
        }
        Stream<Integer> likeliest = Stream.of(belief, before)
                .flatMap(chances -> chances.stream()
                        .sorted(Comparator.comparing(Chance::probability).reversed())
                        .limit(MOST_STATES / 2))
                .map(Chance::index);
        return Stream.concat(
                        likeliest,
                        belief.isEmpty() ? graph.initialStates().stream().limit(1) : Stream.empty())
                .distinct()
                .sorted()
                .toList();
    }
}
