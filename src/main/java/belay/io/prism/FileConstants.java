package belay.io.prism;

import belay.model.Value;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The constants and formulas that a properties file declares.
 *
 * @param types of each constant: {@code int}, {@code double} or {@code bool}, or empty if it names none
 * @param open those that have no value
 * @param computed those that are given by an expression, which is written out in each property
 */
public record FileConstants(String file, Map<String, String> types, Set<String> open, Set<String> computed) {
    public static final FileConstants NONE = new FileConstants("", Map.of(), Set.of(), Set.of());

    /** Why a name cannot be given this value, if it cannot. */
    public Optional<String> refusal(String name, Value value) {
        if (computed.contains(name)) {
            return Optional.of(file + " computes \"" + name
                    + "\", so it cannot be set; set the constants that it depends on, or leave it open there");
        }
        String type = types.getOrDefault(name, "");
        return Scope.fits(type, value)
                ? Optional.empty()
                : Optional.of(file + " declares \"" + name + "\" as " + type + ", and this value is not of that type");
    }
}
