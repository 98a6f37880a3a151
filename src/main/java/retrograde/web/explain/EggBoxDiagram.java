package retrograde.web.explain;

import static retrograde.formats.core.XmlText.escape;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import retrograde.automata.work.Budget;
import retrograde.monoids.EggBox;
import retrograde.monoids.Monoid;

/** A monoid's D-classes as boxes, in levels from the identity downwards, each saying which boxes lie directly above it. */
public final class EggBoxDiagram {
    public static final int MAX_ELEMENTS = 400;

    private static final int MAX_IN_A_CELL = 6;

    private final Monoid monoid;
    private final List<Integer> offending;
    private final List<EggBox> boxes;

    private EggBoxDiagram(Monoid monoid, List<Integer> offending, Budget budget) {
        this.monoid = monoid;
        this.offending = offending;
        this.boxes = EggBox.allOf(monoid, budget);
    }

    /** The offending idempotents are marked as not commuting. */
    public static String html(Monoid monoid, List<Integer> offending, Budget budget) {
        return new EggBoxDiagram(monoid, offending, budget).levels(budget);
    }

    private String levels(Budget budget) {
        List<List<Integer>> directlyAbove = EggBox.directlyAbove(monoid, boxes, budget);
        int[] level = new int[boxes.size()];
        Map<Integer, StringBuilder> levels = new TreeMap<>();
        for (int box = 0; box < boxes.size(); box++) {
            level[box] = directlyAbove.get(box).stream()
                    .mapToInt(upper -> level[upper] + 1)
                    .max()
                    .orElse(0);
            levels.computeIfAbsent(level[box], unused -> new StringBuilder())
                    .append(table(boxes.get(box), directlyAbove.get(box)));
        }
        return levels.values().stream()
                .map(tables -> "<div>" + tables + "</div>")
                .collect(Collectors.joining(
                        "",
                        "<div class=\"egg-boxes\" tabindex=\"0\" role=\"group\" aria-label=\"Egg-box diagram\">",
                        "</div>"));
    }

    private String table(EggBox box, List<Integer> above) {
        String caption = above.isEmpty()
                ? "top"
                : above.stream()
                        .map(upper ->
                                name(boxes.get(upper).cells().get(0).get(0).get(0)))
                        .collect(Collectors.joining(", ", "below ", ""));
        return box.cells().stream()
                .map(row -> row.stream().map(this::cell).collect(Collectors.joining("", "<tr>", "</tr>")))
                .collect(Collectors.joining(
                        "", "<table class=\"egg-box\"><caption>" + caption + "</caption>", "</table>"));
    }

    /** An H-class has at most one idempotent, which is written first. */
    private String cell(List<Integer> elements) {
        boolean offends = elements.stream().anyMatch(offending::contains);
        String style = offends ? "offending" : elements.stream().anyMatch(monoid::isIdempotent) ? "group" : "plain";
        String more = elements.size() > MAX_IN_A_CELL
                ? "<small>and " + (elements.size() - MAX_IN_A_CELL) + " more</small>"
                : "";
        return elements.stream()
                .sorted(Comparator.comparing(element -> !monoid.isIdempotent(element)))
                .limit(MAX_IN_A_CELL)
                .map(element -> "<span>" + (monoid.isIdempotent(element) ? "<b>" + (offends ? "⚠" : "★") + "</b>" : "")
                        + name(element) + "</span>")
                .collect(Collectors.joining("", "<td class=\"" + style + "\">", more + "</td>"));
    }

    private String name(int element) {
        return "<i>" + escape(monoid.name(element).toString()) + "</i>";
    }
}
