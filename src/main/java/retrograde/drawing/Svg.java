package retrograde.drawing;

import static java.util.stream.Collectors.joining;
import static retrograde.formats.core.XmlText.escape;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import retrograde.automata.Automaton;
import retrograde.automata.Transition;
import retrograde.drawing.plane.Box;
import retrograde.drawing.plane.Curve;
import retrograde.drawing.plane.Point;
import retrograde.formats.core.Position;

/**
 * Draws an automaton as SVG. Presentation attributes make it complete without a stylesheet, and classes let
 * {@code automaton.css} take over inside a page. It has no ids, so a page can hold any number of drawings.
 */
final class Svg {
    /** A name such as q0, whose digits are set as a subscript. */
    static final Pattern INDEXED = Pattern.compile("(\\p{L})_?(\\d{1,4})");

    /** A wider drawing scrolls on a phone, where shrinking it further would make it illegible. */
    static final int MAX_SHRUNK_WIDTH = 540;

    private static final double MARGIN = 8;
    private static final double HEAD = 10;

    private final Geometry geometry;
    private final Automaton automaton;
    private final Marks marks;

    Svg(Geometry geometry, Marks marks) {
        this.geometry = geometry;
        this.automaton = geometry.automaton;
        this.marks = marks;
    }

    /** For use inside a page. Without a position for every state, the layout is automatic. */
    public static String draw(Automaton automaton, Map<String, Position> positions, Marks marks) {
        return new Svg(new Geometry(automaton, positions), marks).element(false);
    }

    /** A file of its own: black on white. */
    static String document(Automaton automaton, Map<String, Position> positions) {
        return new Svg(new Geometry(automaton, positions), Marks.none()).element(true) + "\n";
    }

    boolean isWide() {
        return 2 * (geometry.bounds().halfWidth() + MARGIN) > MAX_SHRUNK_WIDTH;
    }

    String element(boolean standalone) {
        Box bounds = geometry.bounds();
        long left = Math.round(bounds.left() - MARGIN);
        long top = Math.round(bounds.top() - MARGIN);
        long width = Math.round(2 * (bounds.halfWidth() + MARGIN));
        long height = Math.round(2 * (bounds.halfHeight() + MARGIN));
        StringBuilder svg = new StringBuilder(String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"automaton\" role=\"img\" aria-label=\"%s\" width=\"%d\""
                        + " height=\"%d\" viewBox=\"%d %d %d %d\" fill=\"currentColor\" stroke-width=\"1.4\""
                        + " font-family=\"Georgia, 'Times New Roman', serif\" font-size=\"17\" text-anchor=\"middle\">",
                escape(Summary.of(automaton)),
                width,
                height,
                left,
                top,
                width,
                height));
        if (standalone) {
            svg.append(String.format(
                    Locale.ROOT,
                    "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"white\"/>",
                    left,
                    top,
                    width,
                    height));
        }
        geometry.arrows.forEach(arrow -> svg.append(arrow(arrow)));
        geometry.endArrows.forEach(endArrow -> svg.append("<g class=\"endArrow\">" + line(endArrow.curve())
                + (endArrow.weight().isEmpty() ? "" : text(endArrow.label().centre(), escape(endArrow.weight())))
                + "</g>"));
        automaton.states().forEach(state -> svg.append(state(state)));
        return svg.append("</svg>").toString();
    }

    private String state(int state) {
        String name = automaton.name(state);
        Point centre = geometry.centres.get(state);
        Matcher indexed = INDEXED.matcher(name);
        String shown = indexed.matches()
                ? italic(indexed.group(1)) + "<tspan dy=\"4\" font-size=\"12\">" + indexed.group(2) + "</tspan>"
                : name.length() > 3
                        ? "<tspan font-size=\"14\">" + escape(Geometry.shortened(name)) + "</tspan>"
                        : italic(name);
        return "<g class=\"state" + markClass(marks.states().contains(state)) + "\" data-state=\"" + escape(name)
                + "\">"
                + circle(centre, geometry.radius(state))
                + (automaton.isFinal(state) ? circle(centre, geometry.radius(state) - 4) : "")
                + text(centre, shown) + "</g>";
    }

    private String arrow(Geometry.Arrow arrow) {
        ParallelTransitions parallel = arrow.parallel();
        List<Transition> shown = parallel.shown(automaton);
        String label = shown.stream()
                .map(this::label)
                .collect(joining(", ", "", shown.size() < parallel.transitions().size() ? ", …" : ""));
        return "<g class=\"arrow" + markClass(parallel.transitions().stream().anyMatch(marks.transitions()::contains))
                + "\" data-from=\"" + escape(automaton.name(parallel.from())) + "\" data-to=\""
                + escape(automaton.name(parallel.to())) + "\">" + line(arrow.curve())
                + text(arrow.label().box().centre(), label) + "</g>";
    }

    private String label(Transition transition) {
        String letter = automaton.label(transition);
        String label = italic(letter)
                + escape(ParallelTransitions.label(automaton, transition).substring(letter.length()));
        return marks.transitions().contains(transition)
                ? "<tspan class=\"" + marks.kind().cssClass() + "\">" + label + "</tspan>"
                : label;
    }

    private String markClass(boolean marked) {
        return marked ? " " + marks.kind().cssClass() : "";
    }

    private static String italic(String text) {
        return Character.isLetter(text.isEmpty() ? ' ' : text.charAt(0))
                ? "<tspan font-style=\"italic\">" + escape(text) + "</tspan>"
                : escape(text);
    }

    /** The line stops inside the head, so that a heavy one does not blunt the tip. */
    private static String line(Curve curve) {
        Point tip = curve.end();
        double back = tip.angleTo(curve.at(0.93));
        Point notch = tip.moved(back, 0.7 * HEAD);
        return "<path d=\"M" + xy(curve.start()) + " C" + xy(curve.firstControl(), curve.secondControl(), notch)
                + "\" fill=\"none\" stroke=\"currentColor\"/><polygon points=\""
                + xy(tip, tip.moved(back - 23, HEAD), notch, tip.moved(back + 23, HEAD)) + "\"/>";
    }

    private static String circle(Point centre, double radius) {
        return "<circle cx=\"" + tenths(centre.x()) + "\" cy=\"" + tenths(centre.y()) + "\" r=\"" + tenths(radius)
                + "\" fill=\"white\" stroke=\"currentColor\"/>";
    }

    private static String text(Point centre, String markup) {
        return "<text x=\"" + tenths(centre.x()) + "\" y=\"" + tenths(centre.y() + 5) + "\">" + markup + "</text>";
    }

    private static String xy(Point... points) {
        StringJoiner pairs = new StringJoiner(" ");
        for (Point point : points) {
            pairs.add(tenths(point.x()) + "," + tenths(point.y()));
        }
        return pairs.toString();
    }

    /** A drawing has hundreds of numbers, and formatting them as doubles would be most of its cost. */
    private static String tenths(double value) {
        long tenths = Math.round(10 * value);
        return (tenths < 0 ? "-" : "") + Math.abs(tenths / 10) + "." + Math.abs(tenths % 10);
    }
}
