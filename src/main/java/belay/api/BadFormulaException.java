package belay.api;

import belay.learn.language.RegexException;
import belay.pctl.FormulaException;

/** A formula or a regular expression cannot be read, or makes no sense for its model or for what is asked of it. */
public final class BadFormulaException extends BadInputException {
    private static final long serialVersionUID = 1L;
    private static final int EXCERPT_REACH = 60;

    private final String formula;
    private final int start;
    private final int end;
    private final String fault;

    BadFormulaException(String formula, FormulaException found) {
        super(found.getMessage());
        this.formula = formula;
        start = found.span().start();
        end = found.span().end();
        fault = found.getMessage();
    }

    BadFormulaException(String regex, RegexException found) {
        super(String.valueOf(found.getMessage()));
        formula = regex;
        start = found.start();
        end = found.end();
        fault = String.valueOf(found.getMessage());
    }

    /** The text that the fault is in. */
    public String formula() {
        return formula;
    }

    /** The index in the formula's text at which the fault begins. */
    public int start() {
        return start;
    }

    /** The index just after the fault. */
    public int end() {
        return end;
    }

    @Override
    public String getMessage() {
        return describe("formula");
    }

    /** The place and the cause, and the formula with the place underlined. {@code source} says where the formula came from. */
    public String describe(String source) {
        String line = formula.replaceAll("\\p{Cc}", " ");
        int from = Math.max(0, start - EXCERPT_REACH);
        int to = Math.min(line.length(), start + EXCERPT_REACH);
        return source + ", column " + (start + 1) + ": error: " + fault + "\n  " + line.substring(from, to) + "\n  "
                + " ".repeat(start - from) + "^".repeat(Math.max(1, Math.min(end, to) - start));
    }
}
