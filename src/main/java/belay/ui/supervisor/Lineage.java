package belay.ui.supervisor;

import belay.io.KeptSupervisor;
import belay.pctl.Formula;
import java.util.Optional;

/**
 * Where a supervisor came from.
 *
 * @param words for its card
 * @param formula the one that it was made for, if that is known
 */
record Lineage(String words, Recipe recipe, Optional<String> formula) {
    static Lineage of(String how, Recipe recipe, Formula formula) {
        return new Lineage(how + " for " + formula.text(), recipe, Optional.of(formula.text()));
    }

    KeptSupervisor keeping(String text) {
        return new KeptSupervisor(words, text, recipe.written());
    }

    Lineage edited() {
        String note = ", then edited";
        return words.endsWith(note) ? this : new Lineage(words + note, recipe, formula);
    }
}
