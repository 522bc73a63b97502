package belay.ui.model;

import belay.diagram.Link;
import belay.model.Pomdp;
import belay.ui.edit.StateEdits;
import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What is selected in the model: some states, or one edge, or nothing. */
record ModelSelection(Set<Integer> states, Optional<Link.Ends> edge) {
    static final ModelSelection NOTHING = states(Set.of());

    static ModelSelection states(Collection<Integer> states) {
        return new ModelSelection(Set.copyOf(states), Optional.empty());
    }

    static ModelSelection state(int state) {
        return states(Set.of(state));
    }

    static ModelSelection edge(Link.Ends edge) {
        return new ModelSelection(Set.of(), Optional.of(edge));
    }

    Optional<Integer> onlyState() {
        return states.size() == 1 ? states.stream().findFirst() : Optional.empty();
    }

    ModelSelection toggled(int state) {
        Set<Integer> changed = new HashSet<>(states);
        if (!changed.remove(state)) {
            changed.add(state);
        }
        return states(changed);
    }

    /** Without what a model of this size no longer has. */
    ModelSelection within(int stateCount) {
        return new ModelSelection(
                states.stream().filter(state -> state < stateCount).collect(Collectors.toUnmodifiableSet()),
                edge.filter(ends -> Math.max(ends.from(), ends.to()) < stateCount));
    }

    Pomdp removedFrom(Pomdp model) {
        return edge.isPresent() ? StateEdits.removeEdge(model, edge.get()) : StateEdits.remove(model, states);
    }
}
