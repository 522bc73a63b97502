package belay.ui.common;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** Pieces of bad mass laid end to end, with a mark where the budget runs out. */
public final class BudgetBar extends Pane {
    private static final double BAR_TOP = 18;
    private static final double THICKNESS = 12;

    private final List<Piece> pieces;
    private final List<Region> regions = new ArrayList<>();
    private final Region track = Widgets.styled(new Region(), "track");
    private final Region marker = Widgets.styled(new Region(), "marker");
    private final Label limit;
    private final Label sum;
    private final double budget;

    /** One stretch of the bar, with its CSS class. */
    public record Piece(double mass, String style) {}

    public BudgetBar(List<Piece> pieces, double budget, String budgetText, String totalText) {
        this.pieces = pieces;
        this.budget = budget;
        getStyleClass().add("budget-bar");
        limit = Widgets.label(budgetText, "limit");
        sum = Widgets.label(totalText, "sum");
        pieces.forEach(piece -> regions.add(Widgets.styled(new Region(), "piece", piece.style())));
        getChildren().add(track);
        getChildren().addAll(regions);
        getChildren().addAll(marker, limit, sum);
        setAccessibleText(totalText + ", " + budgetText);
    }

    @Override
    protected void layoutChildren() {
        double total = pieces.stream().mapToDouble(Piece::mass).sum();
        double scale = (getWidth() - 2) / Math.max(Double.MIN_NORMAL * 1e6, Math.max(total, budget));
        track.resizeRelocate(0, BAR_TOP, getWidth(), THICKNESS);
        double left = 0;
        for (int index = 0; index < pieces.size(); index++) {
            double width = pieces.get(index).mass() * scale;
            regions.get(index).resizeRelocate(left, BAR_TOP, Math.max(0, width - (width > 3 ? 1.5 : 0)), THICKNESS);
            left += width;
        }
        marker.resizeRelocate(budget * scale, BAR_TOP - 3, 2, THICKNESS + 6);
        limit.autosize();
        sum.autosize();
        limit.relocate(centred(budget * scale, limit), 0);
        sum.relocate(centred(left - sum.getWidth() / 2, sum), BAR_TOP + THICKNESS + 3);
    }

    private double centred(double x, Label label) {
        return Math.max(0, Math.min(getWidth() - label.getWidth(), x - label.getWidth() / 2));
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }
}
