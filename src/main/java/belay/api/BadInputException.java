package belay.api;

import belay.io.FileException;
import java.util.function.Supplier;

/** A file, a model, a formula or a call makes no sense. The message is for people, and gives the place and the cause. */
public sealed class BadInputException extends RuntimeException permits BadConstantException, BadFormulaException {
    private static final long serialVersionUID = 1L;

    BadInputException(String message) {
        super(message);
    }

    /** For work that refuses its input with a clause for the user. */
    static <T> T refusing(Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            BadInputException translated = new BadInputException("error: " + e.getMessage());
            translated.initCause(e);
            throw translated;
        }
    }

    static BadInputException of(FileException fault) {
        BadInputException translated = fault.missingConstants().isEmpty()
                ? new BadInputException(fault.getMessage())
                : new BadConstantException(fault.getMessage(), fault.missingConstants());
        translated.initCause(fault);
        return translated;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
