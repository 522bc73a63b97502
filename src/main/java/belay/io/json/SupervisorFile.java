package belay.io.json;

import belay.io.FileException;
import belay.io.TextFile;
import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.synthesis.Supervision;
import java.util.Optional;

/** A file with a supervisor of either kind, {@code belay-supervisor/1} or {@code belay-shield/1}, not yet fitted to a model. */
public final class SupervisorFile {
    private final Json root;
    private final Optional<ShieldJson> shield;

    /**
     * Reads as much as can be read with no model. A model's file stands for the supervisor that is saved in it.
     *
     * @throws belay.io.FileException with the place and the cause
     */
    public SupervisorFile(TextFile file) {
        Json whole = JsonReader.parse(file, new JsonReader.Streaming("states", index -> false, state -> false));
        root = whole.optional("format")
                .filter(format -> format.string().startsWith("belay-model/"))
                .flatMap(format -> whole.optional("supervisor"))
                .map(kept -> kept.get("content"))
                .orElse(whole);
        shield = root.optional("format")
                .filter(format -> format.string().startsWith(ShieldJson.FAMILY))
                .map(format -> new ShieldJson(root));
    }

    /** The one that it was made for. A shield always names it. */
    public Optional<String> formula() {
        return shield.map(ShieldJson::formula).or(() -> root.optional("formula").map(Json::string));
    }

    /**
     * The supervisor for a model. A shield's proof is checked, which needs no search.
     *
     * @throws belay.io.FileException if it is damaged or does not fit
     */
    public Supervision fit(Dynamics dynamics) {
        return shield.<Supervision>map(json -> new Supervision.ByShield(json.read(dynamics)))
                .orElseGet(() -> new Supervision.ByAutomaton(SupervisorJson.read(root, dynamics.alphabet())));
    }

    /** An error at the formula that a shield was made for. */
    public FileException faultInFormula(String message) {
        return root.error("formula", message);
    }

    public static String write(Supervision supervision, Alphabet alphabet, Optional<String> formula) {
        return supervision instanceof Supervision.ByShield proved
                ? ShieldJson.write(proved.shield())
                : SupervisorJson.write(((Supervision.ByAutomaton) supervision).supervisor(), alphabet, formula);
    }
}
