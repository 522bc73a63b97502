package belay.cli;

/** What the process tells the shell. */
final class ExitStatus {
    /** Holds, found or answered. */
    static final int SUCCESS = 0;

    /** Violated, blocking or impossible. */
    static final int NEGATIVE = 1;

    static final int BAD_INPUT = 2;

    /** Stopped at a limit. */
    static final int STOPPED = 3;

    /** A fault in Belay itself; EX_SOFTWARE of sysexits.h. It must never look like an answer. */
    static final int FAULT = 70;

    private ExitStatus() {}
}
