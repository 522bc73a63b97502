package belay.ui.supervisor;

import belay.analysis.Recipe;
import belay.io.EmbeddedSupervisor;
import belay.pctl.Formula;
import java.util.Optional;

/**
 * Where a supervisor came from.
 *
 * @param words for its card
 * @param formula the one that it was made for, if that is known
 */
record Provenance(String words, Recipe recipe, Optional<String> formula) {
    static Provenance of(String how, Recipe recipe, Formula formula) {
        return new Provenance(how + " for " + formula.text(), recipe, Optional.of(formula.text()));
    }

    EmbeddedSupervisor keeping(String text) {
        return new EmbeddedSupervisor(words, text, recipe.written());
    }

    Provenance edited() {
        String note = ", then edited";
        return words.endsWith(note) ? this : new Provenance(words + note, recipe, formula);
    }
}
