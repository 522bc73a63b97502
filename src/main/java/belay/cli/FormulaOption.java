package belay.cli;

import belay.api.Model;
import belay.api.SavedSupervisor;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The formula that a command is given in place of the model's own. */
final class FormulaOption {
    @Option(names = "--spec", paramLabel = "FORMULA", description = "The formula; by default the model's first.")
    private @Nullable String text;

    boolean isGiven() {
        return text != null;
    }

    /** Reads the model, with the {@code chosen} values in place of ranges of constants, and fits the supervisor to it. */
    Inputs load(
            ModelInput input,
            Map<String, String> chosen,
            Optional<SavedSupervisor> saved,
            OptionalInt horizon,
            Terminal terminal) {
        Model model = input.read(terminal, text, saved, chosen);
        Optional<String> madeFor = saved.flatMap(SavedSupervisor::formula);
        List<FormulaSource> sources;
        if (text != null) {
            sources = List.of(new FormulaSource(text, "--spec", horizon));
        } else if (model.statedFormulas().isEmpty() && madeFor.isPresent()) {
            sources = List.of(new FormulaSource(madeFor.get(), "the supervisor's formula", horizon));
        } else {
            sources = FormulaSource.of(input.path(), model, horizon);
        }
        return new Inputs(input.path(), model, saved.map(file -> file.fit(model)), sources, terminal);
    }
}
