package retrograde.web.explain;

import static retrograde.formats.core.XmlText.escape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import retrograde.automata.Word;

/** Draws all states in a column, again and again, with a line from each state to where a word takes it. */
final class MapDiagram {
    private static final int ROW = 34;
    private static final int COLUMN = 84;
    private static final int TOP = 44;
    private static final int CHARACTER = 9;
    private static final int MAX_NAME_LENGTH = 8;

    /** One word between two columns. The label is what is written above it. */
    record Move(String label, Word word) {}

    private final NamedDfa machine;
    private final List<Integer> order;
    private final int margin;

    MapDiagram(NamedDfa machine) {
        this.machine = machine;
        this.order = machine.inOrder();
        this.margin = 20
                + CHARACTER
                        * order.stream()
                                .mapToInt(state -> name(state).length())
                                .max()
                                .orElse(1);
    }

    /**
     * Follows every state through the first so many moves, and leaves room for the rest.
     *
     * @param followed tells the states whose lines are drawn heavy
     */
    String svg(List<Move> moves, int made, IntPredicate followed) {
        StringBuilder body = new StringBuilder();
        for (int column = 0; column < moves.size(); column++) {
            body.append(text(
                    x(column) + COLUMN / 2,
                    20,
                    column < made ? "move" : "move later",
                    moves.get(column).label()));
        }
        List<String> spoken = new ArrayList<>();
        for (int start : order) {
            int at = start;
            StringBuilder points = new StringBuilder(x(0) + "," + y(at));
            for (int column = 0; column < made; column++) {
                at = machine.dfa().next(at, moves.get(column).word());
                points.append(' ').append(x(column + 1)).append(',').append(y(at));
            }
            body.append("<polyline class=\"")
                    .append(followed.test(start) ? "followed" : "way")
                    .append("\" points=\"")
                    .append(points)
                    .append("\"/>");
            body.append("<circle class=\"reached\" r=\"6\" cx=\"")
                    .append(x(made))
                    .append("\" cy=\"")
                    .append(y(at))
                    .append("\"/>");
            spoken.add(machine.name(start) + " goes to " + machine.name(at));
        }
        for (int state : order) {
            body.append(text(x(0) - 12, y(state) + 5, "before", name(state)))
                    .append(text(x(moves.size()) + 12, y(state) + 5, "after", name(state)));
            for (int column = 0; column <= moves.size(); column++) {
                body.append("<circle r=\"2.5\" cx=\"")
                        .append(x(column))
                        .append("\" cy=\"")
                        .append(y(state))
                        .append("\"/>");
            }
        }
        int width = x(moves.size()) + margin;
        int height = TOP + order.size() * ROW - ROW / 2;
        return "<svg class=\"maps\" role=\"img\" aria-label=\"" + escape(String.join(", ", spoken)) + "\" width=\""
                + width + "\" viewBox=\"0 0 " + width + " " + height + "\">" + body + "</svg>";
    }

    private String name(int state) {
        String name = machine.name(state);
        return name.codePointCount(0, name.length()) > MAX_NAME_LENGTH
                ? name.substring(0, name.offsetByCodePoints(0, MAX_NAME_LENGTH - 1)) + "…"
                : name;
    }

    private int x(int column) {
        return margin + column * COLUMN;
    }

    private int y(int state) {
        return TOP + order.indexOf(state) * ROW;
    }

    private static String text(int x, int y, String style, String content) {
        return "<text class=\"" + style + "\" x=\"" + x + "\" y=\"" + y + "\">"
                + escape(content).replace("^ω", "<tspan dy=\"-6\" font-size=\"12\">ω</tspan>") + "</text>";
    }
}
