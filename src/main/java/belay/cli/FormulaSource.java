package belay.cli;

import belay.pctl.FormulaException;

/** A formula's text, and where it came from, for pointing into it. */
record FormulaSource(String text, String place) {
    private static final int EXCERPT_REACH = 60;

    /** The place and the cause, and the formula with the place underlined. */
    String describe(FormulaException fault) {
        String line = text.replaceAll("\\p{Cc}", " ");
        int start = fault.span().start();
        int from = Math.max(0, start - EXCERPT_REACH);
        int to = Math.min(line.length(), start + EXCERPT_REACH);

        return place + ", column " + (start + 1) + ": error: " + fault.getMessage() + "\n  " + line.substring(from, to)
                + "\n  " + " ".repeat(start - from)
                + "^".repeat(Math.max(1, Math.min(fault.span().end(), to) - start));
    }
}
