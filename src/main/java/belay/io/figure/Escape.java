package belay.io.figure;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Makes any text mean just itself in a markup language. */
public final class Escape {
    private static final String LATEX_SIGNS = "\\~^<>|\"`∞εΣ≤≥≈→·“”⟨⟩−–…\u00A0";
    private static final List<String> LATEX = List.of(
            "\\textbackslash{}",
            "\\textasciitilde{}",
            "\\textasciicircum{}",
            "\\textless{}",
            "\\textgreater{}",
            "\\textbar{}",
            "\\texttt{\\char34}",
            "\\`{}",
            "$\\infty$",
            "$\\varepsilon$",
            "$\\Sigma$",
            "$\\le$",
            "$\\ge$",
            "$\\approx$",
            "$\\to$",
            "$\\cdot$",
            "``",
            "''",
            "$\\langle$",
            "$\\rangle$",
            "$-$",
            "--",
            "\\dots{}",
            "~");

    private Escape() {}

    /** For HTML and SVG, in text and in attributes. */
    public static String xml(String text) {
        return flat(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** A character that pdflatex has no glyph for is written as its code point. */
    public static String latex(String text) {
        return Normalizer.normalize(flat(text), Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(Escape::latex)
                .collect(joining());
    }

    private static String latex(int character) {
        int sign = LATEX_SIGNS.indexOf(character);
        if (sign >= 0) {
            return LATEX.get(sign);
        }
        String plain = Character.toString(character);
        if ("{}$&#%_[]*".contains(plain)) {
            return "[]*".contains(plain) ? "{" + plain + "}" : "\\" + plain;
        }
        boolean latin = character <= 0x17E
                && Normalizer.normalize(plain, Normalizer.Form.NFD).matches("[A-Za-z]\\p{M}*|[ßæÆøØœŒłŁ]");
        return character < 0x7F || latin ? plain : String.format(Locale.ROOT, "U+%04X", character);
    }

    static String dot(String text) {
        return flat(text).replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
    }

    /** So that a spreadsheet neither runs a cell as a formula nor splits it. */
    public static String cell(String text) {
        String guarded = text.matches("(?s)[-=+@'\t\r].*") ? "'" + text : text;
        return guarded.matches("(?s).*[,;\t\r\n\"].*") ? "\"" + guarded.replace("\"", "\"\"") + "\"" : guarded;
    }

    static String markdown(String text) {
        return flat(text).replaceAll("[\\\\`*_\\[\\]<>|&~$!]", "\\\\$0");
    }

    private static String flat(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    }
}
