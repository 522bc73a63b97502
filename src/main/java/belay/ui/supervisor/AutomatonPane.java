package belay.ui.supervisor;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.diagram.AutomatonSketch;
import belay.diagram.Link;
import belay.diagram.Neighbourhood;
import belay.diagram.Point;
import belay.io.text.Notation;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.common.Settings;
import belay.ui.common.Widgets;
import belay.ui.graph.DiagramView;
import belay.ui.graph.SymbolKey;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The supervisor's diagram: whole if that can be read, and otherwise the neighbourhood of one state, through which the user can move. */
final class AutomatonPane extends VBox {
    private final Settings settings;
    private final DiagramView diagram = new DiagramView("The supervisor");
    private final Label bans = Widgets.named(Widgets.label("", "symbol-key"), "bans");
    private final SymbolKey key = new SymbolKey();
    private final BooleanProperty showDead = new SimpleBooleanProperty();
    private final BooleanProperty showAll = new SimpleBooleanProperty();
    private final ToggleButton all = Widgets.toggle("Show all states at once", Feather.GRID, showAll);
    private final Background painter = new Background();
    private Optional<CheckedAutomaton> checked = Optional.empty();
    private List<Link.Ends> path = List.of();
    private List<Integer> trail = List.of(Dfa.INITIAL);
    private List<Integer> drawnTrail = List.of();
    private OptionalInt edited = OptionalInt.empty();
    private List<Object> painted = List.of();

    /** {@code chosen} is told of a click on a state, and whether that only moves the neighbourhood. */
    AutomatonPane(Settings settings, BiConsumer<Integer, Boolean> chosen) {
        this.settings = settings;
        getChildren().addAll(Widgets.growing(diagram), bans, key);
        Observe.changes(this::light, diagram.pointedProperty());
        diagram.setOnStateClicked(state -> {
            if (isPartial()) {
                trail = Neighbourhood.moved(drawnTrail, state);
                paint();
            }
            chosen.accept(state, isPartial());
        });
        Observe.changes(this::fit, showAll);
        Observe.changes(this::paint, showDead, showAll, settings.namesOutsideLearnProperty());
        Observe.changes(this::paint, diagram.widthProperty(), diagram.heightProperty());
    }

    Node[] tools() {
        return new Node[] {all, Widgets.toggle("Show what can never be taken", Feather.EYE, showDead)};
    }

    void fit() {
        diagram.viewport().fit(showAll.get());
    }

    private boolean isPartial() {
        return !drawnTrail.isEmpty();
    }

    /** With the path of a word lit, and the state that is being edited if there is one. */
    void show(CheckedAutomaton shown, Word word, OptionalInt editing) {
        Draft draft = shown.held().draft();
        List<Link.Ends> taken = draft.path(word.prefix(draft.base().horizon()));
        boolean another = checked.filter(old -> old.held().draft().base().equals(draft.base()))
                .isEmpty();
        if (another || !taken.equals(path)) {
            trail = Neighbourhood.trail(taken);
        }
        if (editing.isPresent()
                && !editing.equals(edited)
                && taken.isEmpty()
                && trail.get(trail.size() - 1) != editing.getAsInt()) {
            Dfa base = draft.base().dfa();
            trail = Neighbourhood.trail(
                    AutomatonSketch.edgesOf(base, base.accessWords().get(editing.getAsInt())));
        }
        checked = Optional.of(shown);
        path = taken;
        edited = editing;
        paint();
    }

    private void paint() {
        checked.ifPresent(shown -> {
            Notation notation = settings.notationOutsideLearn(shown.formula());
            boolean dead = showDead.get();
            Optional<List<Integer>> way = Optional.of(trail).filter(unused -> !showAll.get());
            Point pane = diagram.room();

            key.show(notation);
            light();
            List<Object> wanted = List.of(shown, notation, dead, way, pane);
            if (!wanted.equals(painted)) {
                painted = wanted;
                painter.run(() -> DraftPicture.of(shown, notation, dead, way, pane), picture -> {
                    drawnTrail = picture.trail();
                    Widgets.show(all, isPartial() || showAll.get());
                    diagram.setNavigable(isPartial());
                    diagram.show(picture.drawing());
                    diagram.markEdges("faint", picture.dead()::contains);
                    light();
                });
            }
        });
    }

    private void light() {
        List<Integer> passed = isPartial() ? trail : Neighbourhood.trail(path);
        int told = diagram.pointedProperty().get() == DiagramView.NONE
                ? edited.orElse(passed.get(passed.size() - 1))
                : diagram.pointedProperty().get();
        checked.filter(shown -> told < shown.held().draft().base().stateCount())
                .ifPresent(shown -> bans.setText(
                        DraftPicture.bans(shown, told, settings.notationOutsideLearn(shown.formula())) + "."));
        diagram.markEdges("traced", path::contains);
        diagram.markStates(
                "traced", state -> state == passed.get(passed.size() - 1) && (edited.isEmpty() || !path.isEmpty()));
        diagram.markStates("pointed", state -> edited.equals(OptionalInt.of(state)));
        Widgets.mark(diagram, "objection", edited.isPresent());
    }
}
