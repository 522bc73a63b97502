package belay.cli;

import belay.api.Model;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The formula that a command is given in place of the model's own. */
final class FormulaOption {
    @Option(names = "--spec", paramLabel = "FORMULA", description = "The formula; by default the model's first.")
    private @Nullable String text;

    Optional<String> text() {
        return Optional.ofNullable(text);
    }

    /** This formula; or else the model's; or else the one that a supervisor was made for. */
    List<FormulaSource> sources(Path file, Model model, Optional<String> madeFor, OptionalInt horizon) {
        if (text != null) {
            return List.of(new FormulaSource(text, "--spec", horizon));
        }
        if (model.formulas().isEmpty()) {
            return madeFor.map(own -> new FormulaSource(own, "the supervisor's formula", horizon)).stream()
                    .toList();
        }
        return FormulaSource.of(file, model, horizon);
    }
}
