package retrograde.formats.tikz;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import retrograde.formats.core.Latex;
import retrograde.formats.core.Letters;
import retrograde.formats.core.Limits;
import retrograde.formats.core.ParsedAutomaton;
import retrograde.formats.core.Position;
import retrograde.formats.core.SourceText;

/**
 * Reads the LaTeX that Finite State Machine Designer exports. It names no nodes: circles are states, and each arrow is a
 * line or an arc, followed by a filled triangle at its tip and a label, in either order.
 */
final class FsmDesignerPicture {
    private static final String POINT = "\\((-?\\d++(?:\\.\\d++)?),(-?\\d++(?:\\.\\d++)?)\\)";
    private static final String PEN = "\\\\draw \\[\\w++] " + POINT;
    private static final Pattern CIRCLE = Pattern.compile(PEN + " circle \\((\\d++(?:\\.\\d++)?)\\);");
    private static final Pattern LINE = Pattern.compile(PEN + " -- " + POINT + ";");
    private static final Pattern ARC =
            Pattern.compile(PEN + " arc \\((-?\\d++(?:\\.\\d++)?):(-?\\d++(?:\\.\\d++)?):(\\d++(?:\\.\\d++)?)\\);");
    private static final Pattern TIP = Pattern.compile("\\\\fill \\[\\w++] " + POINT + " --.*;");
    private static final Pattern TEXT = Pattern.compile("\\\\draw " + POINT + " node (\\[\\w++] )?\\{(.*)};");
    private static final double PIXELS_PER_UNIT = 10;

    /** How far the end of an arrow may lie from the rim of a state, whose radius is 3. */
    private static final double MAX_GAP = 0.25;

    private record Circle(String id, Position centre, double radius) {}

    private static final class Stroke {
        final List<Position> ends;
        final SourceText place;
        Optional<Position> tip = Optional.empty();
        String label = "";

        Stroke(Position first, Position second, SourceText place) {
            this.ends = List.of(first, second);
            this.place = place;
        }
    }

    private final ParsedAutomaton parsed;
    private final Letters letters;
    private final List<Circle> circles = new ArrayList<>();
    private final Deque<Stroke> strokes = new ArrayDeque<>();

    FsmDesignerPicture(ParsedAutomaton parsed) {
        this.parsed = parsed;
        this.letters = parsed.letters();
    }

    static boolean recognises(String picture) {
        return CIRCLE.matcher(picture).find() && !picture.contains("\\node") && picture.contains("\\fill [");
    }

    void read(List<SourceText> lines) {
        lines.stream()
                .map(SourceText::strip)
                .filter(line ->
                        !line.isEmpty() && !line.text().matches("\\[scale=[\\d.]++]|\\\\tikzstyle\\{every node}.*"))
                .forEach(this::readLine);
        strokes.forEach(this::addArrow);
    }

    private void readLine(SourceText line) {
        parsed.budget.storeObjects(4);
        Matcher match = CIRCLE.matcher(line.text());
        if (match.matches()) {
            addCircle(point(match, 1), number(match, 3), line);
        } else if (match.usePattern(LINE).matches()) {
            strokes.add(new Stroke(point(match, 1), point(match, 3), line));
        } else if (match.usePattern(ARC).matches()) {
            Position start = point(match, 1);
            double from = Math.toRadians(number(match, 3));
            double to = Math.toRadians(number(match, 4));
            double radius = number(match, 5);
            strokes.add(new Stroke(
                    start,
                    new Position(
                            start.x() + radius * (Math.cos(to) - Math.cos(from)),
                            start.y() + radius * (Math.sin(to) - Math.sin(from))),
                    line));
        } else if (match.usePattern(TIP).matches()
                && !strokes.isEmpty()
                && strokes.getLast().tip.isEmpty()) {
            strokes.getLast().tip = Optional.of(point(match, 1));
        } else if (match.usePattern(TEXT).matches()
                && match.group(3) == null
                && strokes.isEmpty()
                && !circles.isEmpty()) {
            String name = Latex.name(match.group(4));
            Limits.NAME.check(name.length());
            parsed.namesById.put(circles.get(circles.size() - 1).id(), name.isEmpty() ? "unnamed" : name);
        } else if (match.matches()
                && !strokes.isEmpty()
                && strokes.getLast().label.isEmpty()) {
            strokes.getLast().label = Latex.label(match.group(4), letters);
        } else {
            throw line.error(
                    "Expected the LaTeX as Finite State Machine Designer exports it, but found " + line.cited() + ".");
        }
    }

    private void addCircle(Position centre, double radius, SourceText line) {
        if (!circles.isEmpty()
                && circles.get(circles.size() - 1).centre().equals(centre)
                && radius < circles.get(circles.size() - 1).radius()) {
            parsed.markFinal(circles.get(circles.size() - 1).id(), line);
            return;
        }
        String id = parsed.newState(line.with(Integer.toString(circles.size())), "");
        circles.add(new Circle(id, centre, radius));
        Position.parse(Double.toString(centre.x() * PIXELS_PER_UNIT), Double.toString(-centre.y() * PIXELS_PER_UNIT))
                .ifPresent(at -> parsed.positionsById.put(id, at));
    }

    private void addArrow(Stroke stroke) {
        Position tip = stroke.tip.orElseThrow(
                () -> stroke.place.error("This line has no arrow tip, so its direction is unclear."));
        Position tail = Collections.max(stroke.ends, Comparator.comparingDouble(end -> distance(end, tip)));
        String to = stateAt(tip, stroke).orElseThrow(() -> stroke.place.error("This arrow does not end at a state."));
        Optional<String> from = stateAt(tail, stroke);
        if (from.isPresent()) {
            parsed.labelledArrow(from.get(), stroke.place.with(stroke.label), to);
        } else if (LINE.matcher(stroke.place.text()).matches()) {
            parsed.markInitial(to, stroke.place);
        } else {
            throw stroke.place.error("This arrow does not start at a state.");
        }
    }

    private Optional<String> stateAt(Position point, Stroke stroke) {
        parsed.budget.spend(10L * circles.size());
        List<Circle> touching = circles.stream()
                .filter(circle -> Math.abs(distance(circle.centre(), point) - circle.radius()) < MAX_GAP)
                .toList();
        if (touching.size() > 1) {
            throw stroke.place.error("This arrow touches two states at one end. Move the states apart.");
        }
        return touching.stream().findFirst().map(Circle::id);
    }

    private static double distance(Position first, Position second) {
        return Math.hypot(first.x() - second.x(), first.y() - second.y());
    }

    private static Position point(Matcher match, int group) {
        return new Position(number(match, group), number(match, group + 1));
    }

    private static double number(Matcher match, int group) {
        return Double.parseDouble(match.group(group));
    }
}
