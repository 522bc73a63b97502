package belay.model.parameter;

import belay.model.Spelling;
import java.util.Collection;

/** An expression names a constant that the model does not have. */
public final class UnknownConstantException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String name;

    UnknownConstantException(String name, Collection<String> known) {
        super("\"" + name + "\" is not a number, and there is no constant of that name" + Spelling.hint(name, known));
        this.name = name;
    }

    public String name() {
        return name;
    }
}
