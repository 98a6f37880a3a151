package retrograde.web.workbench;

import static retrograde.web.answers.WordTables.cell;

import java.util.List;
import retrograde.automata.CoefficientTable;

/** The table of coefficients that shows a series' rank, as HTML. */
final class CoefficientTableView {
    private CoefficientTableView() {}

    static String html(CoefficientTable table) {
        StringBuilder html =
                new StringBuilder("<figure class=\"coefficients\"><div class=\"scroll\" tabindex=\"0\" role=\"group\""
                        + " aria-label=\"Table of coefficients\"><table><thead><tr><td></td>");
        table.suffixes().forEach(suffix -> html.append(cell("th", " scope=\"col\"", suffix)));
        html.append("</tr></thead>");
        for (boolean inBasis : List.of(true, false)) {
            html.append(inBasis ? "<tbody class=\"basis\">" : "<tbody>");
            table.rows().stream().filter(row -> row.inBasis() == inBasis).forEach(row -> {
                html.append("<tr>").append(cell("th", " scope=\"row\"", row.prefix()));
                row.coefficients().forEach(coefficient -> html.append(cell("td", "", coefficient)));
                html.append("</tr>");
            });
            html.append("</tbody>");
        }
        return html.append(
                        "</table></div><figcaption>Row <i>x</i> and column <i>y</i> hold the coefficient of <i>xy</i>."
                                + " No row above the heavy line is a combination of the others there, so each needs a state."
                                + " Every further row is a combination of them, so no more are needed.</figcaption></figure>")
                .toString();
    }
}
