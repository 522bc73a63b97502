package belay.api;

import belay.io.FileException;

/** A file, a model, a formula or a call makes no sense. The message is for people, and gives the place and the cause. */
public sealed class BadInputException extends RuntimeException permits BadConstantException, BadFormulaException {
    private static final long serialVersionUID = 1L;

    BadInputException(String message) {
        super(message);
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
