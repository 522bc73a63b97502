package belay.cli;

/** Ends a command with a message that is ready to print, and an exit status. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    private Refusal(int status, String message) {
        super(message);
        this.status = status;
    }

    static Refusal badInput(String message) {
        return new Refusal(ExitStatus.BAD_INPUT, message);
    }

    /** For bad input that has no place in a file. */
    static Refusal error(String cause) {
        return badInput("error: " + cause);
    }

    static Refusal stopped(String message) {
        return new Refusal(ExitStatus.STOPPED, message);
    }

    int status() {
        return status;
    }
}
