package belay.ui.common;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** Risks laid end to end as a bar, with a mark where the budget runs out. */
public final class BudgetBar extends Pane {
    private static final double CAPTION_HEIGHT = 15;
    private static final double MARGIN = 3;

    private final List<Piece> pieces;
    private final List<Region> regions;
    private final Region track = Widgets.styled(new Region(), "track");
    private final Region marker = Widgets.styled(new Region(), "marker");
    private final Label limit = Widgets.label("", "limit");
    private final Label sum = Widgets.label("", "sum");
    private final double budget;
    private final double full;

    /** One stretch of the bar, with its CSS class. */
    public record Piece(double mass, String style) {}

    /** {@code full} is the risk that fills the bar. Any more is not drawn. */
    public BudgetBar(List<Piece> pieces, double budget, double full) {
        this.pieces = pieces;
        this.budget = budget;
        this.full = full;
        getStyleClass().add("budget-bar");
        regions = pieces.stream()
                .map(piece -> Widgets.styled(new Region(), "piece", piece.style()))
                .toList();
        getChildren().add(track);
        getChildren().addAll(regions);
        getChildren().addAll(marker, limit, sum);
    }

    /** A bar that holds all its pieces, with a caption above its mark and one below its end. */
    public static BudgetBar captioned(List<Piece> pieces, double budget, String budgetText, String totalText) {
        double total = pieces.stream().mapToDouble(Piece::mass).sum();
        BudgetBar bar = Widgets.styled(new BudgetBar(pieces, budget, Math.max(total, budget)), "captioned");
        bar.limit.setText(budgetText);
        bar.sum.setText(totalText);
        bar.setAccessibleText(totalText + ", " + budgetText);
        return bar;
    }

    @Override
    protected void layoutChildren() {
        double top = MARGIN + (limit.getText().isEmpty() ? 0 : CAPTION_HEIGHT);
        double thickness = getHeight() - 2 * top;
        track.resizeRelocate(0, top, getWidth(), thickness);
        double total = 0;
        for (int index = 0; index < pieces.size(); index++) {
            double left = place(total);
            total += pieces.get(index).mass();
            double width = place(total) - left;
            regions.get(index).resizeRelocate(left, top, Math.max(0, width - (width > 3 ? 1.5 : 0)), thickness);
        }
        marker.resizeRelocate(place(budget), top - MARGIN, 2, thickness + 2 * MARGIN);
        limit.autosize();
        sum.autosize();
        limit.relocate(centred(place(budget), limit), 0);
        sum.relocate(centred(place(total) - sum.getWidth() / 2, sum), top + thickness + MARGIN);
    }

    private double place(double mass) {
        return mass == 0 ? 0 : Math.min(1, mass / full) * (getWidth() - 2);
    }

    private double centred(double x, Label label) {
        return Math.max(0, Math.min(getWidth() - label.getWidth(), x - label.getWidth() / 2));
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }
}
