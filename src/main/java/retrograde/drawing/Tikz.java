package retrograde.drawing;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import retrograde.automata.Automaton;
import retrograde.drawing.plane.Point;
import retrograde.formats.core.Position;
import retrograde.formats.text.TextWriter;

/** Writes a {@code tikzpicture} in the vocabulary of TikZ's automata library, to be pasted and edited by hand. */
final class Tikz {
    private static final double PIXELS_PER_CM = 50;
    private static final Map<Integer, String> SIDES = Map.of(-90, "above", 90, "below", 0, "right", 180, "left");

    private final Geometry geometry;
    private final Automaton automaton;

    private Tikz(Geometry geometry) {
        this.geometry = geometry;
        this.automaton = geometry.automaton;
    }

    static String write(Automaton automaton, Map<String, Position> positions) {
        return new Tikz(new Geometry(automaton, positions)).picture();
    }

    private String picture() {
        StringBuilder tex = new StringBuilder("% Needs \\usepackage{tikz} and \\usetikzlibrary{automata}.\n");
        tex.append(declarations());
        tex.append("\\begin{tikzpicture}[>=stealth, shorten >=1pt, auto, semithick, initial text={}]\n");
        automaton.states().forEach(state -> tex.append(node(state)));
        geometry.endArrows.stream()
                .filter(endArrow -> !isPlainEntry(endArrow))
                .forEach(endArrow -> tex.append(endArrow(endArrow)));
        if (!geometry.arrows.isEmpty()) {
            tex.append(
                    geometry.arrows.stream().map(this::edge).collect(joining("\n    ", "  \\path[->]\n    ", ";\n")));
        }
        return tex.append("\\end{tikzpicture}\n").toString();
    }

    /** Comments that hold what the picture cannot show, so that it reads back as the same automaton. */
    private String declarations() {
        return "% alphabet: " + TextWriter.letters(automaton.alphabet()).replace("\\\\", "\\u005c") + "\n"
                + (automaton.semiring().isBoolean()
                        ? ""
                        : "% weights: " + automaton.semiring().name() + "\n")
                + (automaton.initialStates().isEmpty() ? "% initial: none\n" : "");
    }

    private static boolean isPlainEntry(Geometry.EndArrow endArrow) {
        return endArrow.entering() && endArrow.weight().isEmpty() && SIDES.containsKey(endArrow.side());
    }

    private String node(int state) {
        List<String> options = new ArrayList<>(List.of("state"));
        geometry.endArrows.stream()
                .filter(endArrow -> endArrow.state() == state && isPlainEntry(endArrow))
                .forEach(endArrow ->
                        options.add(endArrow.side() == 180 ? "initial" : "initial " + SIDES.get(endArrow.side())));
        if (automaton.isFinal(state)) {
            options.add("accepting");
        }
        Point origin = geometry.centres.get(0);
        Point centre = geometry.centres.get(state);
        return String.format(
                Locale.ROOT,
                "  \\node[%s] (s%d) at (%.1f, %.1f) {$%s$};\n",
                String.join(", ", options),
                state,
                (centre.x() - origin.x()) / PIXELS_PER_CM,
                (origin.y() - centre.y()) / PIXELS_PER_CM,
                name(automaton.name(state)));
    }

    /** TikZ measures angles anticlockwise. */
    private static String endArrow(Geometry.EndArrow endArrow) {
        String label = endArrow.weight().isEmpty()
                ? ""
                : " node[anchor=" + (180 - endArrow.side()) + "] {$" + TexText.weight(endArrow.weight()) + "$}";
        return "  \\draw[" + (endArrow.entering() ? "<-" : "->") + "] (s" + endArrow.state() + ") -- ++("
                + -endArrow.side() + ":1)" + label + ";\n";
    }

    private String edge(Geometry.Arrow arrow) {
        ParallelTransitions parallel = arrow.parallel();
        int angle = arrow.angle();
        String shape;
        if (parallel.from() == parallel.to()) {
            shape = SIDES.containsKey(angle)
                    ? "[loop " + SIDES.get(angle) + "]"
                    : "[out=" + (15 - angle) + ", in=" + (-15 - angle) + ", loop]";
        } else {
            shape = angle == 0 ? "" : "[bend " + (angle > 0 ? "left=" : "right=") + Math.abs(angle) + "]";
        }
        List<String> place = new ArrayList<>();
        if (!arrow.label().onLeft()) {
            place.add("swap");
        }
        if (arrow.label().along() != 0.5) {
            place.add("pos=" + arrow.label().along());
        }
        TikzLabel label = new TikzLabel(automaton, parallel.transitions());
        if (label.isWrapped()) {
            place.add("align=center");
        }
        return "(s" + parallel.from() + ") edge" + shape + " node" + (place.isEmpty() ? "" : place) + " {" + label.tex()
                + "} (s" + parallel.to() + ")";
    }

    static String name(String name) {
        Matcher indexed = Svg.INDEXED.matcher(name);
        if (indexed.matches()) {
            return TexText.math(indexed.group(1)) + "_{" + indexed.group(2) + "}";
        }
        return name.length() > 1 && name.matches(".*[a-zA-Z]{2}.*")
                ? "\\mathit{" + TexText.math(name) + "}"
                : TexText.math(name);
    }
}
