package retrograde.web.explain;

import static retrograde.formats.core.XmlText.escape;

import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import retrograde.monoids.Monoid;

/** A monoid's multiplication table, in which some cells may be left for the reader to fill in. */
public final class ProductTable {
    public static final int MAX_ELEMENTS = 12;

    private ProductTable() {}

    /** A blank cell is a list to choose from. The stylesheet marks the choice as right or wrong, so no script is needed. */
    public static String html(Monoid monoid, BiPredicate<Integer, Integer> isBlank) {
        StringBuilder table = new StringBuilder(
                "<div class=\"scroll\" tabindex=\"0\" role=\"group\" aria-label=\"Multiplication table\">"
                        + "<table class=\"products\"><thead><tr><th>·</th>");
        monoid.elements()
                .forEach(column -> table.append("<th scope=\"col\">")
                        .append(name(monoid, column))
                        .append("</th>"));
        table.append("</tr></thead><tbody>");
        monoid.elements().forEach(row -> {
            table.append("<tr><th scope=\"row\">").append(name(monoid, row)).append("</th>");
            monoid.elements()
                    .forEach(column -> table.append("<td>")
                            .append(
                                    isBlank.test(row, column)
                                            ? choice(monoid, row, column)
                                            : name(monoid, monoid.times(row, column)))
                            .append("</td>"));
            table.append("</tr>");
        });
        return table.append("</tbody></table></div>").toString();
    }

    /** Whether a cell takes any thought: its product is not just the two names written together. */
    public static boolean isWorthAsking(Monoid monoid, int row, int column) {
        return !monoid.name(monoid.times(row, column)).equals(monoid.name(row).then(monoid.name(column)));
    }

    private static String choice(Monoid monoid, int row, int column) {
        return monoid.elements()
                .mapToObj(element -> "<option class=\"" + (element == monoid.times(row, column) ? "right" : "wrong")
                        + "\">" + name(monoid, element) + "</option>")
                .collect(
                        Collectors.joining(
                                "",
                                "<select aria-label=\"" + name(monoid, row) + " times " + name(monoid, column)
                                        + "\"><option>?</option>",
                                "</select><span role=\"status\"><span class=\"if-right\">✓</span><span class=\"if-wrong\">✗</span></span>"));
    }

    private static String name(Monoid monoid, int element) {
        return escape(monoid.name(element).toString());
    }
}
