package belay.io.sweep;

import belay.analysis.sweep.Survey;
import belay.io.figure.ChartFigure;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a survey can be saved as. */
public enum SurveyFormat {
    CSV("CSV", "csv"),
    SVG("SVG", "svg"),
    TIKZ("TikZ", "tex");

    private final String title;
    private final String extension;

    SurveyFormat(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    public static Optional<SurveyFormat> of(Path file) {
        return Stream.of(values())
                .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + format.extension))
                .findFirst();
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extension;
    }

    public String write(Survey survey) {
        return switch (this) {
            case CSV -> SurveyText.csv(survey);
            case SVG -> ChartFigure.svg(new SurveyCharts(survey).all());
            case TIKZ -> ChartFigure.tikz(new SurveyCharts(survey).all());
        };
    }
}
