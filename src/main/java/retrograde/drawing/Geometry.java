package retrograde.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.work.LimitExceededException;
import retrograde.formats.core.Position;

/**
 * The geometry of a drawing. Arrows bend just enough to clear states and each other's opposites; then entry arrows,
 * loops and labels each take the freest of a few customary places.
 */
final class Geometry {
    static final double RADIUS = 22;

    private static final int MAX_NAME_LENGTH = 12;
    private static final int MAX_STATES = 200;
    private static final int MAX_ARROWS = 900;
    private static final double END_ARROW_LENGTH = 26;
    private static final List<Integer> BENDS = List.of(0, 18, -18, 30, -30, 42, -42, 55, -55, 70, -70);
    private static final List<Integer> LOOP_SIDES = List.of(-90, 90, 0, 180, -45, 45, -135, 135);
    private static final List<Integer> ENTRY_SIDES = List.of(180, -90, 90, -135, 135, 0, -45, 45);
    private static final List<Integer> EXIT_SIDES = List.of(0, 90, -90, 45, -45, 135, -135, 180);
    private static final List<Double> LABEL_PLACES = List.of(0.5, 0.36, 0.64, 0.24, 0.76);

    /** {@code angle} is the bend to the left, or for a loop the side of the state that it is on. */
    record Arrow(ParallelTransitions parallel, int angle, Curve curve, Label label) {}

    /** The short arrow into an initial state, or out of a final state whose weight is not 1. */
    record EndArrow(int state, boolean entering, int side, Curve curve, String weight, Box label) {}

    record Label(Box box, double along, boolean onLeft) {}

    final Automaton automaton;
    final List<Point> centres;
    final List<Arrow> arrows = new ArrayList<>();
    final List<EndArrow> endArrows = new ArrayList<>();

    private final List<Box> taken = new ArrayList<>();

    Geometry(Automaton automaton, Map<String, Position> given) {
        List<ParallelTransitions> groups = ParallelTransitions.allIn(automaton);
        if (automaton.size() > MAX_STATES || groups.size() > MAX_ARROWS) {
            throw new LimitExceededException(
                    "a drawing holds at most " + MAX_STATES + " states and " + MAX_ARROWS + " arrows");
        }
        this.automaton = automaton;
        Map<String, Position> positions = Layout.tidy(automaton, given);
        centres = automaton.stateNames().stream()
                .map(name -> Point.of(Objects.requireNonNull(positions.get(name))))
                .toList();
        automaton.states().forEach(state -> taken.add(Box.around(centres.get(state), 0.85 * radius(state))));
        Set<List<Integer>> joined = new HashSet<>();
        groups.forEach(parallel -> joined.add(List.of(parallel.from(), parallel.to())));
        List<ParallelTransitions> between = groups.stream()
                .filter(parallel -> parallel.from() != parallel.to())
                .toList();
        List<Integer> bends = between.stream()
                .map(b -> bend(b, joined.contains(List.of(b.to(), b.from()))))
                .toList();
        automaton.initialStates().forEach(state -> addEndArrow(state, true, automaton.initialWeight(state)));
        groups.stream().filter(parallel -> parallel.from() == parallel.to()).forEach(this::addLoop);
        automaton.finalStates().forEach(state -> addEndArrow(state, false, automaton.finalWeight(state)));
        for (int i = 0; i < between.size(); i++) {
            addArrow(between.get(i), bends.get(i));
        }
    }

    static String shortened(String name) {
        return name.codePointCount(0, name.length()) > MAX_NAME_LENGTH
                ? name.substring(0, name.offsetByCodePoints(0, MAX_NAME_LENGTH - 1)) + "…"
                : name;
    }

    static double radiusFor(String name) {
        return Math.max(RADIUS, Box.widthOf(shortened(name)) / 2 + 8);
    }

    double radius(int state) {
        return radiusFor(automaton.name(state));
    }

    Box bounds() {
        return Stream.concat(taken.stream(), automaton.states().mapToObj(s -> Box.around(centres.get(s), radius(s))))
                .reduce(Box::union)
                .orElse(Box.around(new Point(0, 0), RADIUS));
    }

    private Curve arc(ParallelTransitions parallel, int bend) {
        return Curve.arc(
                centres.get(parallel.from()),
                radius(parallel.from()),
                centres.get(parallel.to()),
                radius(parallel.to()),
                bend);
    }

    private int bend(ParallelTransitions parallel, boolean hasOpposite) {
        int best = BENDS.stream()
                .filter(bend -> bend > 0 || !hasOpposite)
                .min(Comparator.comparingDouble(
                        bend -> Math.abs(bend) / 30.0 + intrusion(parallel, arc(parallel, bend))))
                .orElseThrow();
        take(arc(parallel, best));
        return best;
    }

    /** How far the curve reaches into the room around other states, in pixels. */
    private double intrusion(ParallelTransitions parallel, Curve curve) {
        List<Point> samples = curve.samples();
        double total = 0;
        for (int state = 0; state < centres.size(); state++) {
            if (state != parallel.from() && state != parallel.to()) {
                double nearest = Double.MAX_VALUE;
                for (Point sample : samples) {
                    nearest = Math.min(nearest, sample.distanceTo(centres.get(state)));
                }
                total += Math.max(0, radius(state) + 16 - nearest);
            }
        }
        return total;
    }

    private void addArrow(ParallelTransitions parallel, int bend) {
        Curve curve = arc(parallel, bend);
        String text = parallel.label(automaton);
        boolean outsideIsLeft = bend == 0 ? curve.end().x() >= curve.start().x() - 1 : bend > 0;
        Label label = Stream.of(outsideIsLeft, !outsideIsLeft)
                .flatMap(left -> LABEL_PLACES.stream()
                        .map(t -> new Label(
                                Box.beside(curve.at(t), curve.directionAt(t) + (left ? -90 : 90), text), t, left)))
                .min(Comparator.comparingDouble(place -> crowding(place.box())
                        + 3 * Math.abs(place.along() - 0.5)
                        + (place.onLeft() == outsideIsLeft ? 0 : bend == 0 ? 0.2 : 1.5)))
                .orElseThrow();
        taken.add(label.box());
        arrows.add(new Arrow(parallel, bend, curve, label));
    }

    private void addLoop(ParallelTransitions parallel) {
        int state = parallel.from();
        int side = freestSide(state, LOOP_SIDES, List.of(12, 28, 44));
        Curve curve = Curve.loop(centres.get(state), radius(state), side);
        Box label = Box.beside(curve.at(0.5), side, parallel.label(automaton));
        take(curve);
        taken.add(label);
        arrows.add(new Arrow(parallel, side, curve, new Label(label, 0.5, true)));
    }

    private void addEndArrow(int state, boolean entering, Weight weight) {
        String text = weight.equals(automaton.semiring().one()) ? "" : weight.toString();
        if (entering || !text.isEmpty()) {
            int side = freestSide(state, entering ? ENTRY_SIDES : EXIT_SIDES, List.of(14, 26));
            Point rim = centres.get(state).moved(side, radius(state));
            Point tip = rim.moved(side, END_ARROW_LENGTH);
            EndArrow endArrow = new EndArrow(
                    state,
                    entering,
                    side,
                    entering ? Curve.line(tip, rim) : Curve.line(rim, tip),
                    text,
                    Box.beside(tip, side, text));
            take(endArrow.curve());
            if (!text.isEmpty()) {
                taken.add(endArrow.label());
            }
            endArrows.add(endArrow);
        }
    }

    /** Returns the side of the state that is least crowded at these distances from its rim, or the first on a tie. */
    private int freestSide(int state, List<Integer> sides, List<Integer> distances) {
        return sides.stream()
                .min(Comparator.comparingDouble(side -> distances.stream()
                        .map(distance -> Box.around(
                                centres.get(state).moved(side, radius(state) + distance + 4), Math.min(distance, 15)))
                        .mapToDouble(this::crowding)
                        .sum()))
                .orElseThrow();
    }

    private void take(Curve curve) {
        curve.samples().forEach(point -> taken.add(Box.around(point, 1)));
    }

    /** Covering a state or a label is worse than touching a line. */
    private double crowding(Box box) {
        double total = 0;
        for (Box other : taken) {
            total += !other.overlaps(box) ? 0 : other.halfHeight() > 1 ? 5 : 1;
        }
        return total;
    }
}
