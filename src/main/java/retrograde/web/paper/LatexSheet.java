package retrograde.web.paper;

import java.util.List;
import java.util.stream.Collectors;

/** Papers as one LaTeX document for pdfLaTeX. Each starts on a new page. */
public final class LatexSheet {
    private static final String PREAMBLE = """
            \\documentclass[11pt,a4paper]{article}
            \\usepackage[T1]{fontenc}
            \\usepackage[utf8]{inputenc}
            \\usepackage{lmodern,amsmath,amssymb,tikz}
            \\usepackage[margin=2.2cm]{geometry}
            \\usetikzlibrary{automata}
            \\setlength{\\parindent}{0pt}
            \\setlength{\\parskip}{0.5em}
            \\sloppy
            % Centres a figure or a table, and shrinks it if the page is too small for it.
            \\newsavebox{\\fittedbox}
            \\newenvironment{fitted}{\\par\\nopagebreak\\begin{lrbox}{\\fittedbox}}{\\end{lrbox}%
              \\ifdim\\wd\\fittedbox>\\linewidth\\sbox{\\fittedbox}{\\resizebox{\\linewidth}{!}{\\usebox{\\fittedbox}}}\\fi
              \\ifdim\\ht\\fittedbox>0.6\\textheight\\sbox{\\fittedbox}{\\resizebox{!}{0.6\\textheight}{\\usebox{\\fittedbox}}}\\fi
              {\\centering\\usebox{\\fittedbox}\\par}}
            \\begin{document}
            """;

    private LatexSheet() {}

    public static String of(List<Paper> papers) {
        return papers.stream()
                .map(LatexSheet::paper)
                .collect(Collectors.joining("\\clearpage\\setcounter{page}{1}\n", PREAMBLE, "\\end{document}\n"));
    }

    private static String paper(Paper paper) {
        return "{\\LARGE\\bfseries " + LatexText.of(paper.title()) + "\\par}\n" + LatexText.of(paper.facts()) + "\n\n"
                + LatexMarkdown.of(paper.instructions())
                + paper.problems().stream().map(LatexSheet::problem).collect(Collectors.joining());
    }

    private static String problem(Paper.Problem problem) {
        String points = problem.points().isEmpty()
                ? ""
                : "\\hfill{\\normalfont\\normalsize " + LatexText.of(problem.points()) + "}";
        StringBuilder tex = new StringBuilder();
        if (!problem.heading().isEmpty()) {
            tex.append("\\subsection*{")
                    .append(LatexText.of(problem.heading()))
                    .append(problem.label().isEmpty() ? points : "")
                    .append("}\n")
                    .append(LatexMarkdown.of(problem.introduction()));
        }
        if (!problem.label().isEmpty()) {
            tex.append("\\textbf{")
                    .append(problem.label())
                    .append('}')
                    .append(points)
                    .append("\\nopagebreak\n\n");
        }
        tex.append(LatexMarkdown.of(problem.exercise().prompt())).append(LatexMarkdown.of(problem.asked()));
        if (!problem.solution().isEmpty()) {
            tex.append("\\begin{quote}\n\\textbf{Solution.} ")
                    .append(LatexMarkdown.of(problem.solution()))
                    .append("\\end{quote}\n");
        }
        return tex.toString();
    }
}
