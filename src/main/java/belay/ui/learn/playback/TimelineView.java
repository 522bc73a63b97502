package belay.ui.learn.playback;

import belay.diagram.Point;
import belay.diagram.chart.Chart;
import belay.diagram.chart.Pen;
import belay.diagram.chart.Trend;
import belay.io.text.Narrator;
import belay.ui.common.Command;
import belay.ui.common.Widgets;
import belay.ui.graph.ChartView;
import belay.ui.learn.frame.Frame;
import belay.ui.session.LearnSession;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The run so far, to click through, and below it how the worst case has moved. */
public final class TimelineView extends VBox {

    /** What is left of the timeline, which is wider while it has stretches, beside its padding and a scroll bar. */
    private static final double STRETCH_WIDTH = 184;

    private final LearnSession session;
    private final ListView<Iterations.Entry> list = new ListView<>();
    private final ChartView plot = ChartView.plot("The worst case by iteration");
    private final Button next;
    private @Nullable Iterations gathered;
    private IntConsumer toggle = step -> {};

    /** {@code news} goes to the next iteration that does something new. */
    public TimelineView(LearnSession session, Command news) {
        next = news.iconButton();
        this.session = session;
        getStyleClass().add("timeline");
        list.setId("timeline");
        list.setAccessibleText("Timeline");
        list.setFocusTraversable(false);

        list.setCellFactory(unused -> new EntryCell());
        VBox footer = Widgets.styled(new VBox(Widgets.caption("Worst case by iteration"), plot), "card-footer");
        getChildren()
                .addAll(
                        Widgets.header(Widgets.label("Timeline", "card-title"), Widgets.spacer(), next),
                        Widgets.growing(list),
                        footer);
    }

    public void show(Frame frame) {
        Iterations shown = gathered != null && gathered.run == frame.run()
                ? gathered
                : new Iterations(frame.run(), session::revealed);
        gathered = shown;
        Supplier<List<Iterations.Entry>> listing =
                () -> shown.entries(frame.request().cursor().index(), frame.narrator());
        toggle = step -> {
            shown.toggle(step);
            list.getItems().setAll(listing.get());
        };
        List<Iterations.Entry> entries = listing.get();
        boolean folded = entries.stream().anyMatch(Iterations.Entry::isStretch);
        Widgets.mark(this, "long", folded);
        Widgets.show(next, folded);
        if (!entries.equals(list.getItems())) {
            list.getItems().setAll(entries);
            IntStream.range(0, entries.size())
                    .filter(index -> entries.get(index).isCurrent())
                    .forEach(this::reveal);
        }
        Widgets.show(plot.getParent(), !frame.run().isPlain());
        if (frame.run().isPlain()) {
            return;
        }
        int last = Math.max(5, shown.iterations());
        Narrator narrator = frame.narrator();
        double threshold = narrator.bound().threshold().doubleValue();
        Trend trend = new Trend(0, "0", last, String.valueOf(last))
                .curve("", Pen.ALERT, shown.worstCases(frame.step().part()))
                .rule(threshold, narrator.boundText().toString())
                .cursor(frame.step().iteration());
        plot.show(trend::draw);
        plot.setOnMouseClicked(event -> {
            Chart chart = trend.draw(new Point(plot.getWidth(), plot.getHeight()));
            session.goTo(shown.endOf((int) Math.round(chart.valueAt(event.getX()))));
        });
    }

    private void reveal(int index) {
        if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            list.layout();
            flow.scrollTo(Math.min(index + 1, list.getItems().size() - 1));
            flow.layout();
            flow.scrollTo(Math.max(0, index - 1));
        }
    }

    private final class EntryCell extends ListCell<Iterations.Entry> {
        private final Label number = Widgets.rigid("", "iteration");
        private final Label oracle = Widgets.rigid("", "oracle");
        private final HBox lead = Widgets.row(6, number, oracle);

        private final FontIcon chevron = new FontIcon();
        private final Label range = Widgets.rigid("", "iteration");
        private final Text told = Widgets.styled(new Text(), "told");
        private final VBox stretch = new VBox(2, Widgets.row(4, range, chevron), told);

        EntryCell() {
            told.setWrappingWidth(STRETCH_WIDTH);
            setPrefWidth(0);
            // A filter, so that the list neither takes the focus nor keeps a selection of its own.
            addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
                event.consume();
                if (!isEmpty()) {
                    (getItem().isStretch() ? toggle : (IntConsumer) session::goTo)
                            .accept(getItem().target());
                }
            });
        }

        @Override
        protected void updateItem(Iterations.@Nullable Entry entry, boolean empty) {
            super.updateItem(entry, empty);
            boolean folds = entry != null && entry.isStretch();
            setText(entry == null || folds ? null : entry.text());
            setGraphic(folds ? stretch : entry == null || entry.number().isEmpty() ? null : lead);
            Widgets.mark(this, "stretch", folds);
            Widgets.mark(this, "step", entry != null && entry.role() == Iterations.Role.STEP);
            Widgets.mark(this, "current", entry != null && entry.isCurrent());
            Widgets.described(
                    this,
                    entry == null
                            ? ""
                            : folds
                                    ? "Iterations " + entry.number() + " do nothing new. Click to open or fold them."
                                    : entry.fullText());
            setAccessibleText(entry == null ? "" : (entry.number() + " " + entry.fullText()).strip());
            if (entry != null) {
                number.setText(entry.number());
                range.setText(entry.number());
                told.setText(folds ? entry.text() : "");
                chevron.setIconCode(
                        entry.role() == Iterations.Role.OPEN_STRETCH ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT);
                oracle.setText(entry.oracle());
                Widgets.show(oracle, !entry.oracle().isEmpty());
                Widgets.mark(oracle, "agrees", entry.oracle().equals("✓"));
            }
        }
    }
}
