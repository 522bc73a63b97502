package belay.pctl.monitor;

import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Origin;
import java.util.ArrayList;
import java.util.List;

/** An edge of a model's graph: an action leads from a state to another, which shows an observation. */
public record Move(int from, int action, int entered, int observation) {
    /** The ways to start, as moves that have no action. */
    public static List<Move> into(Origin origin) {
        return origin.states().stream()
                .flatMap(state ->
                        origin.observations().stream().map(seen -> new Move(state.index(), -1, state.index(), seen)))
                .toList();
    }

    static List<Move> of(Dynamics dynamics, int from, int action) {
        List<Move> moves = new ArrayList<>();
        for (Chance to : dynamics.next(from, action)) {
            dynamics.observations(action, to.index())
                    .forEach(seen -> moves.add(new Move(from, action, to.index(), seen.index())));
        }
        return moves;
    }

    /** Those that can follow it, by the actions that its observation offers. */
    public List<Move> next(Dynamics dynamics) {
        List<Move> moves = new ArrayList<>();
        dynamics.alphabet()
                .choices(observation)
                .forEach(symbol ->
                        moves.addAll(of(dynamics, entered, dynamics.alphabet().action(symbol))));
        return moves;
    }
}
