package belay.io.report;

import static java.util.stream.Collectors.joining;

import belay.io.figure.Escape;
import belay.io.figure.Figure;
import belay.io.figure.Svg;
import belay.io.figure.TextTable;
import belay.io.text.Prose;
import java.util.Locale;

/** One page that needs no other file and runs no script. */
final class HtmlMarkup implements Markup {
    private static final String STYLE = """
            body { font: 11pt/1.5 Inter, Helvetica, Arial, sans-serif; color: #24292f; max-width: 46em; margin: 2em auto; padding: 0 1em; }
            h2 { border-bottom: 1px solid #d0d7de; margin-top: 1.6em; break-after: avoid; }
            h2.page { break-before: page; }
            p { margin: 0.45em 0; }
            .string { color: #0969da; font-weight: 600; }
            .number { font-weight: 600; white-space: nowrap; }
            figure { margin: 1em 0; text-align: center; break-inside: avoid; }
            svg { max-width: 100%; max-height: 20cm; height: auto; }
            table { border-collapse: collapse; margin: 1em auto; font-size: 10pt; line-height: 1.3; }
            tr { break-inside: avoid; }
            th, td { padding: 0.1em 0.7em; text-align: center; }
            tbody th { text-align: left; }
            td { border: 1px solid #e6eaef; }
            thead th { border-bottom: 2px solid #57606a; }
            tr.rule > * { border-top: 2px solid #57606a; }
            .grid { break-inside: avoid; }
            .grid td { width: 2.6em; height: 1.4em; border-color: #afb8c1; }
            @media print { body { margin: 0; max-width: none; } }
            """;

    @Override
    public String document(String title, String body) {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n<title>"
                + Escape.xml(title) + "</title>\n<style>\n" + STYLE + "</style>\n</head>\n<body>\n<h1>"
                + Escape.xml(title) + "</h1>\n" + body + "</body>\n</html>\n";
    }

    @Override
    public String heading(String text, boolean onANewPage) {
        return (onANewPage ? "<h2 class=\"page\">" : "<h2>") + Escape.xml(text) + "</h2>\n";
    }

    @Override
    public String paragraph(String lead, Prose prose) {
        return prose.parts().stream()
                .map(part -> part.kind() == Prose.Kind.PLAIN
                        ? Escape.xml(part.text())
                        : "<span class=\"" + part.kind().name().toLowerCase(Locale.ROOT) + "\">"
                                + Escape.xml(part.text()) + "</span>")
                .collect(joining("", lead.isEmpty() ? "<p>" : "<p><b>" + Escape.xml(lead) + "</b> ", "</p>\n"));
    }

    @Override
    public String figure(Figure figure) {
        return "<figure>\n" + Svg.of(figure) + "</figure>\n";
    }

    @Override
    public String table(TextTable table) {
        return table.html();
    }

    @Override
    public String space(int lines) {
        return "<div style=\"height: " + 1.5 * lines + "em\"></div>\n";
    }

    @Override
    public String grid(int rows, int columns) {
        return "<table class=\"grid\">\n" + ("<tr>" + "<td></td>".repeat(columns) + "</tr>\n").repeat(rows)
                + "</table>\n";
    }
}
