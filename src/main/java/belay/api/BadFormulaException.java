package belay.api;

import belay.io.Place;
import belay.io.prism.Property;
import belay.learn.language.RegexException;
import belay.pctl.FormulaException;
import belay.pctl.Span;

/** A formula or a regular expression cannot be read, or makes no sense for its model or for what is asked of it. */
public final class BadFormulaException extends BadInputException {
    private static final long serialVersionUID = 1L;
    private static final int EXCERPT_REACH = 60;

    private final String formula;
    private final int start;
    private final int end;
    private final String fault;

    /** As {@code file:line:column}, or empty if the text came from no properties file. */
    private final String place;

    BadFormulaException(String formula, FormulaException found) {
        this(formula, found.span().start(), found.span().end(), found.getMessage(), "");
    }

    BadFormulaException(String regex, RegexException found) {
        this(regex, found.start(), found.end(), String.valueOf(found.getMessage()), "");
    }

    private BadFormulaException(String formula, int start, int end, String fault, String place) {
        super(fault);
        this.formula = formula;
        this.start = start;
        this.end = end;
        this.fault = fault;
        this.place = place;
    }

    /** With its place in a properties file. If step bounds were added to the text, that is where the property begins. */
    BadFormulaException in(Property property) {
        Place at = property.placeOf(property.text().equals(formula) ? start : 0);
        String name = new Span(start, end).in(formula);
        String cause =
                fault.startsWith("there is no ") && property.constants().open().contains(name)
                        ? "no value is given for the constant " + name
                        : fault;
        return new BadFormulaException(
                formula, start, end, cause, property.file().name() + ":" + at.line() + ":" + at.column());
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

    /** The place and the cause, and the formula with the place underlined. {@code source} says where the formula came from, unless that is a properties file. */
    public String describe(String source) {
        String line = formula.replaceAll("\\p{Cc}", " ");
        int from = Math.max(0, start - EXCERPT_REACH);
        int to = Math.min(line.length(), start + EXCERPT_REACH);
        return (place.isEmpty() ? source + ", column " + (start + 1) : place) + ": error: " + fault + "\n  "
                + line.substring(from, to) + "\n  " + " ".repeat(start - from)
                + "^".repeat(Math.max(1, Math.min(end, to) - start));
    }
}
