package belay.ui.learn.frame;

import belay.automaton.Dfa;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/**
 * Whether the rejecting state is drawn. Its edges clutter a large automaton, so the choice is kept apart for small and for
 * large ones, and the switch applies to the size that is shown.
 */
final class RejectingStateSwitch {
    private static final int LARGEST_SMALL = 7;

    final ObjectProperty<Choice> choice = new SimpleObjectProperty<>(new Choice(true, false));
    final BooleanProperty shown = new SimpleBooleanProperty(true);
    private int states;

    record Choice(boolean whenSmall, boolean whenLarge) {
        boolean appliesTo(int stateCount) {
            return stateCount <= LARGEST_SMALL ? whenSmall : whenLarge;
        }
    }

    RejectingStateSwitch() {
        shown.addListener((observed, before, on) -> choice.set(
                states <= LARGEST_SMALL
                        ? new Choice(on, choice.get().whenLarge())
                        : new Choice(choice.get().whenSmall(), on)));
    }

    void lookAt(Dfa dfa) {
        states = dfa.stateCount();
        shown.set(choice.get().appliesTo(states));
    }
}
