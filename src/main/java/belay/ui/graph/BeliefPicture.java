package belay.ui.graph;

import belay.automaton.Word;
import belay.check.Posterior;
import belay.diagram.Drawing;
import belay.diagram.Link;
import belay.diagram.ModelGraph;
import belay.diagram.ModelSketch;
import belay.diagram.Point;
import belay.diagram.Sketch;
import belay.diagram.Vertex;
import belay.io.text.Numbers;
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
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A model at one moment of a trace.
 *
 * @param belief empty if the trace cannot occur
 * @param taken the edges that carry the belief on the moment's action
 */
record BeliefPicture(Drawing drawing, List<Chance> belief, Set<Link.Ends> taken, String caption) {
    private static final int MOST_STATES = 24;
    private static final double LEAST_GAP = 40;

    /** Every action and probability is shown of so many states, if the drawing then fits at this scale. */
    private static final int MOST_DETAILED = 12;

    private static final double LEAST_SCALE = 0.72;

    /** The probabilities of one step must stay easy to read among the others. */
    private static final double LEAST_SCALE_ALONG_A_STEP = 0.95;

    private static final double ROOM_FOR_CAPTIONS = 70;

    /** A ban is marked on the edges of states that are at least about this likely. */
    private static final double WORTH_MARKING = 0.05;

    static BeliefPicture of(BeliefView.Subject subject, int moment, Point size) {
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
        return drawn(subject, belief, before, action, caption, size);
    }

    static BeliefPicture of(BeliefView.Subject subject, BeliefView.Ban ban, Point size) {
        List<Chance> where = ban.whereabouts().entrySet().stream()
                .map(state -> new Chance(
                        state.getKey(),
                        Rationals.parse(new BigDecimal(state.getValue(), new MathContext(9)).toString())))
                .toList();
        String action = subject.dynamics().alphabet().actions().get(ban.action());
        return drawn(
                subject,
                where,
                where.stream()
                        .filter(state ->
                                state.probability().doubleValue() >= WORTH_MARKING / Math.max(1, where.size() / 4))
                        .toList(),
                Optional.of(action),
                "Where the system is when this rule applies. Dashed: where " + action + " would lead",
                size);
    }

    private static BeliefPicture drawn(
            BeliefView.Subject subject,
            List<Chance> belief,
            List<Chance> before,
            Optional<String> action,
            String caption,
            Point size) {
        Dynamics dynamics = subject.dynamics();
        Numbers numbers = subject.notation().numbers();
        Set<Integer> sources = before.stream().map(Chance::index).collect(Collectors.toSet());
        ModelGraph graph = new ModelGraph(dynamics.model());
        ModelSketch sketch = new ModelSketch(graph, shownStates(graph, belief, before), numbers::brief);
        Sketch plain = annotated(sketch.plain(sketch.places(), action, sources), subject.notes());
        Drawing full = subject.notes().isEmpty() && graph.size() <= MOST_DETAILED
                ? sketch.detailed(sketch.places(), Optional.empty())
                        .shapedFor(Math.max(1, size.x()), Math.max(1, size.y() - ROOM_FOR_CAPTIONS), LEAST_GAP)
                        .drawRoomily()
                : Drawing.EMPTY;
        double scale = action.isPresent() ? LEAST_SCALE_ALONG_A_STEP : LEAST_SCALE;
        boolean fits = !full.states().isEmpty()
                && size.x() >= scale * full.bounds().width()
                && size.y() >= scale * full.bounds().height();
        return new BeliefPicture(
                fits
                        ? full
                        : plain.shapedFor(Math.max(1, size.x()), Math.max(1, size.y()), LEAST_GAP)
                                .drawRoomily(),
                belief,
                plain.links().stream()
                        .filter(link -> !link.label().isEmpty())
                        .map(Link::ends)
                        .collect(Collectors.toSet()),
                caption);
    }

    private static Sketch annotated(Sketch sketch, Map<Link.Ends, String> notes) {
        BiFunction<List<String>, Link.Ends, List<String>> noted =
                (lines, place) -> Stream.concat(lines.stream(), Stream.ofNullable(notes.get(place)))
                        .toList();
        return new Sketch(
                sketch.vertices().stream()
                        .map(old -> new Vertex(
                                old.id(),
                                old.centre(),
                                old.radius(),
                                old.name(),
                                old.doubleRing(),
                                noted.apply(old.caption(), new Link.Ends(old.id(), Link.OUTSIDE))))
                        .toList(),
                sketch.links().stream()
                        .map(link -> new Link(link.from(), link.to(), noted.apply(link.label(), link.ends())))
                        .toList(),
                sketch.omitted());
    }

    /** All if they can be drawn, and otherwise the likeliest. */
    private static List<Integer> shownStates(ModelGraph graph, List<Chance> belief, List<Chance> before) {
        if (graph.isDrawable()) {
            return IntStream.range(0, graph.size()).boxed().toList();
        }
        Stream<Integer> likeliest = Stream.of(belief, before)
                .flatMap(chances -> chances.stream()
                        .sorted(Comparator.comparing(Chance::probability).reversed())
                        .limit(MOST_STATES / 3))
                .map(Chance::index);
        return Stream.concat(
                        likeliest,
                        belief.isEmpty() ? graph.initialStates().stream().limit(1) : Stream.empty())
                .distinct()
                .sorted()
                .toList();
    }
}
