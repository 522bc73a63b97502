package belay.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import belay.diagram.Point;
import belay.model.GridCell;
import belay.testing.Models;
import belay.ui.WindowTest;
import belay.ui.graph.MapView;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;

class ExploringTest extends WindowTest {
    private void openTheTiger() {
        open(Models.path("tiger.json"));
        keys(KeyCode.CONTROL, KeyCode.DIGIT1);
        formula("P>=0.82 [ F<=2 free ]");
    }

    /** With two steps, the best is just the accuracy. */
    @Test
    void theGaugeFollowsASliderAndASweepsPointIsAdopted() {
        openTheTiger();
        interact(() -> ((Slider) node("#slider-accuracy")).setValue(0.704));
        settle();
        assertThat(text("#gauge")).contains("greatest 0.7");
        assertThat(text("#verdict")).isEqualTo("Impossible");
        click("#sweep");
        assertThat(text("#break-even")).contains("accuracy must be at most 0.18, or at least 0.82.");
        click("#sweep-freedom #datum-18");
        assertThat(text("#gauge")).contains("greatest 0.9");
        keys(KeyCode.CONTROL, KeyCode.Z);
        assertThat(text("#gauge")).contains("greatest 0.7");
    }

    /** The seventh point is 1.1, where 1 − accuracy is −0.1. The skin's text is what is drawn, with any ellipsis. */
    @Test
    void theReasonForAFailedPointIsShownWhole() {
        openTheTiger();
        click("#sweep");
        fill("#vary-range", "0.5:0.1:1.2");
        interact(() -> node("#sweep-chart #datum-6").getOnMouseEntered().handle(null));
        settle();
        assertThat(((Text) node("#sweep-point .text")).getText()).endsWith("is negative, at -0.1.");
    }

    @Test
    void varyingOneThingTwiceLeavesNoOldPlot() {
        openTheTiger();
        click("#sweep");
        assertThat(all(".datum")).isNotEmpty();
        interact(() -> ((MenuButton) node("#and-what")).getItems().get(1).fire());
        settle();
        assertThat(all(".datum")).isEmpty();
        assertThat(text("#break-even")).isEqualTo("This cannot be swept: accuracy is varied twice.");
    }

    /** Forty moves that each overtake the check before, on a model that only bounds can answer. With no drift and a slip of 1, the boat never moves. */
    @Test
    void afterADragTheGaugeIsForItsLastValue() {
        open(Models.path("night-passage.json"));
        keys(KeyCode.CONTROL, KeyCode.DIGIT1);
        assertThat(text("#verdict")).isEqualTo("Needs a supervisor");
        Slider drift = (Slider) node("#slider-drift");
        Slider slip = (Slider) node("#slider-slip");
        interactNoWait(() -> drift.setValue(0));
        IntStream.rangeClosed(61, 100).forEach(value -> interactNoWait(() -> slip.setValue(value / 100.0)));
        settle();
        assertThat(isMarked("#gauge", "stale")).isFalse();
        assertThat(text("#gauge")).contains("always 0");
        assertThat(text("#verdict")).isEqualTo("Always satisfied");
    }

    @Test
    void anUnknownNameIsOfferedAsAConstant() {
        openTheTiger();
        click("#canvas #state-0 .disc");
        fill("#what-is-seen-here-hear-left", "ear");
        assertThat(text(".dialog-title")).isEqualTo("Make “ear” a constant?");
        write("0.85");
        keys(KeyCode.ENTER);
        assertThat(((TextField) node("#what-is-seen-here-hear-left")).getText()).isEqualTo("ear");
        fill("#value-of-ear", "0.5");
        assertThat(text("#problems")).contains("tiger_left", "ear = 0.5");
    }

    private void clickCell(int x, int y) {
        MapView map = (MapView) node("#painter");
        Point centre = map.sketch().orElseThrow().centre(new GridCell(x, y));
        clickOn(map.localToScreen(centre.x(), centre.y()), Motion.DIRECT);
        settle();
    }

    @Test
    void aGridIsPaintedAndItsSupervisorIsDrawnOnIt() {
        open(Optional.empty());
        menu("New Grid World");
        formula("P<=0.2 [ F<=3 hazard ]");
        assertThat(text("#verdict")).isEqualTo("Always satisfied");
        click(".segments #hazard");
        clickCell(0, 1);
        click(".palette #key");
        clickCell(1, 0);
        // With the key, all 36 cells can be reached. Without it, only the start and the hazard can.
        assertThat(text("#state-count")).isEqualTo("38 states");
        assertThat(text("#verdict")).isEqualTo("Needs a supervisor");
        keys(KeyCode.CONTROL, KeyCode.J);
        click(".segments #play");
        assertThat(text("#by-variable")).contains("has_key", "= false");
        assertThat(text("#belief-caption")).endsWith("Disabled: north");
        assertThat(all(".pen-barrier")).hasSize(1);
        keys(KeyCode.CONTROL, KeyCode.DIGIT1);
        click(".palette #hazard");
        clickCell(0, 1);
        assertThat(text("#verdict")).isEqualTo("Always satisfied");
        click("#open-as-text");
        keys(KeyCode.ENTER);
        click(".segments #map");
        assertThat(text("#map-across")).isEqualTo("x");
        assertThat(all("#projection .pen-goal")).hasSize(2);
    }

    /** Opening a door blind is eaten half of the time, and only from the side where the tiger is. */
    @Test
    void diagnoseTellsWhereTheRiskComesFromAndWhatASupervisorCosts() {
        openTheTiger();
        formula("P<=0.1 [ F<=1 eaten ]");
        keys(KeyCode.CONTROL, KeyCode.DIGIT4);
        assertThat(text("#causes")).contains("Where its risk comes from 100% open_left in tiger_left budget");
        assertThat(text("#cost")).contains("0.333", "1 of 3 strings");
    }

    @Test
    void inASmallWindowThePanesFoldAndStepStaysInSight() {
        open(Optional.empty());
        interact(() -> {
            stage.setMinWidth(0);
            stage.setMinHeight(0);
            stage.setWidth(1366);
            stage.setHeight(730);
        });
        menu("150%");
        Node step = node(".transport .accent");
        assertThat(step.localToScene(step.getLayoutBounds()).getMaxY()).isLessThan(730);
        assertThat(all("#pomdp")).isEmpty();
        click("#show-the-other-pane");
        assertThat(all("#pomdp")).hasSize(1);
        menu("New Grid World");
        assertThat(all(".map-tools .text"))
                .isNotEmpty()
                .noneMatch(text -> ((Text) text).getText().endsWith("..."));
    }
}
