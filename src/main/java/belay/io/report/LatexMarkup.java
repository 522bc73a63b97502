package belay.io.report;

import static java.util.stream.Collectors.joining;

import belay.io.figure.Escape;
import belay.io.figure.Figure;
import belay.io.figure.TextTable;
import belay.io.figure.Tikz;
import belay.io.text.Prose;

/** An article for pdflatex. */
final class LatexMarkup implements Markup {
    private static final int ROWS_A_PAGE = 50;
    private static final String PREAMBLE = """
            \\documentclass[a4paper]{article}
            \\usepackage[T1]{fontenc}
            \\usepackage[utf8]{inputenc}
            \\usepackage{lmodern,graphicx,tikz}
            \\usepackage[margin=2.2cm]{geometry}
            \\usetikzlibrary{automata,arrows.meta}
            \\setlength{\\parindent}{0pt}
            \\setlength{\\parskip}{0.5em}
            \\sloppy
            % Shrinks a figure that is wider or taller than the page.
            \\newsavebox{\\figurebox}
            \\newenvironment{fitted}{\\begin{lrbox}{\\figurebox}}{\\end{lrbox}%
              \\ifdim\\wd\\figurebox>\\linewidth\\sbox{\\figurebox}{\\resizebox{\\linewidth}{!}{\\usebox{\\figurebox}}}\\fi
              \\ifdim\\ht\\figurebox>0.8\\textheight\\sbox{\\figurebox}{\\resizebox{!}{0.8\\textheight}{\\usebox{\\figurebox}}}\\fi
              \\begin{center}\\usebox{\\figurebox}\\end{center}}
            \\begin{document}
            """;

    @Override
    public String document(String title, String body) {
        return PREAMBLE + "{\\LARGE\\bfseries " + Escape.latex(title) + "\\par}\n\n" + body + "\\end{document}\n";
    }

    @Override
    public String heading(String text, boolean onANewPage) {
        return (onANewPage ? "\\clearpage\n" : "") + "\\section*{" + Escape.latex(text) + "}\n\n";
    }

    @Override
    public String paragraph(String lead, Prose prose) {
        return prose.parts().stream()
                .map(part -> part.kind() == Prose.Kind.STRING
                        ? "\\textsf{\\textbf{" + Escape.latex(part.text()) + "}}"
                        : Escape.latex(part.text()))
                .collect(joining("", lead.isEmpty() ? "" : "\\textbf{" + Escape.latex(lead) + "} ", "\n\n"));
    }

    @Override
    public String figure(Figure figure) {
        return "\\begin{fitted}\n" + Tikz.of(figure) + "\\end{fitted}\n\n";
    }

    @Override
    public String table(TextTable table) {
        return table.inPages(ROWS_A_PAGE).stream()
                .map(page -> "\\nopagebreak\\begin{center}\\small\n" + page.latex() + "\\end{center}\n\n")
                .collect(joining());
    }

    @Override
    public String space(int lines) {
        return "\\vspace*{" + lines + "\\baselineskip}\\filbreak\n\n";
    }

    @Override
    public String grid(int rows, int columns) {
        return "\\nopagebreak\\begin{center}\n\\begin{tabular}{|" + "p{1cm}|".repeat(columns) + "}\n  \\hline\n"
                + (" " + " &".repeat(columns - 1) + " \\\\ \\hline\n").repeat(rows)
                + "\\end{tabular}\n\\end{center}\n\n";
    }
}
