package retrograde.drawing;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.work.LimitExceededException;
import retrograde.drawing.plane.Box;
import retrograde.drawing.plane.Curve;
import retrograde.drawing.plane.Point;
import retrograde.drawing.plane.Polyline;
import retrograde.formats.core.Position;

/**
 * The geometry of a drawing. Once the arrows are bent, entry arrows and loops each take the freest side of their state,
 * and each label the place where it most plainly belongs to its own arrow.
 */
final class Geometry {
    static final double RADIUS = 22;

    private static final int MAX_NAME_LENGTH = 12;
    private static final int MAX_STATES = 200;
    private static final int MAX_ARROWS = 900;
    private static final double END_ARROW_LENGTH = 26;
    private static final List<Integer> LOOP_SIDES = sides(-90, 90, 0, 180, -45, 45, -135, 135);
    /** A loop gets narrower where no gap between arrows is wide enough. */
    private static final List<Integer> LOOP_SPREADS = List.of(22, 14, 8);

    private static final List<Integer> ENTRY_SIDES = sides(180, -90, 90, -135, 135, 0, -45, 45);
    private static final List<Integer> EXIT_SIDES = sides(0, 90, -90, 45, -45, 135, -135, 180);
    private static final List<Double> LABEL_PLACES = List.of(0.5, 0.36, 0.64, 0.24, 0.76, 0.14, 0.86);

    /** A label is 3 px from its own arrow, and clear if all others are at least this far. */
    private static final double LABEL_MARGIN = 7;

    /** {@code angle} is the bend to the left, or for a loop the side of the state that it is on. */
    record Arrow(ParallelTransitions parallel, int angle, Curve curve, Label label) {}

    /** The short arrow into an initial state, or out of a final state whose weight is not 1. */
    record EndArrow(int state, boolean entering, int side, Curve curve, String weight, Box label) {}

    record Label(Box box, double along, boolean onLeft) {}

    final Automaton automaton;
    final List<Point> centres;
    final List<Arrow> arrows = new ArrayList<>();
    final List<EndArrow> endArrows = new ArrayList<>();
    final int unclearLabels;

    private final double[] radii;
    private final List<Polyline> lines = new ArrayList<>();
    private final List<Box> labels = new ArrayList<>();

    Geometry(Automaton automaton, Map<String, Position> given) {
        this(automaton, centres(automaton, given));
    }

    Geometry(Automaton automaton, List<Point> centres) {
        this.automaton = automaton;
        this.centres = centres;
        radii = automaton.stateNames().stream().mapToDouble(Geometry::radiusFor).toArray();
        List<ParallelTransitions> groups = ParallelTransitions.allIn(automaton);
        List<ParallelTransitions> between = groups.stream()
                .filter(parallel -> parallel.from() != parallel.to())
                .toList();
        List<Integer> bends = Bends.choose(this, between);
        IntStream.range(0, between.size()).forEach(i -> lines.add(Polyline.of(arc(between.get(i), bends.get(i)))));

        automaton.initialStates().forEach(state -> addEndArrow(state, true, automaton.initialWeight(state)));
        groups.stream().filter(parallel -> parallel.from() == parallel.to()).forEach(this::addLoop);
        automaton.finalStates().forEach(state -> addEndArrow(state, false, automaton.finalWeight(state)));
        IntStream.range(0, between.size()).forEach(i -> addArrow(between.get(i), bends.get(i)));
        unclearLabels = (int) arrows.stream()
                .filter(arrow -> confusion(arrow.label().box(), Polyline.of(arrow.curve())) >= 1)
                .count();
    }

    private static List<Point> centres(Automaton automaton, Map<String, Position> given) {
        if (automaton.size() > MAX_STATES
                || ParallelTransitions.allIn(automaton).size() > MAX_ARROWS) {
            throw new LimitExceededException(
                    "a drawing holds at most " + MAX_STATES + " states and " + MAX_ARROWS + " arrows");
        }
        Map<String, Position> positions = Layout.tidy(automaton, given);
        return automaton.stateNames().stream()
                .map(name -> Point.of(Objects.requireNonNull(positions.get(name))))
                .toList();
    }

    /** The customary sides in order of preference, and then those between them. */
    private static List<Integer> sides(Integer... customary) {
        return Stream.concat(Stream.of(customary), IntStream.range(-11, 12).mapToObj(i -> 15 * i))
                .distinct()
                .toList();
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
        return radii[state];
    }

    Box bounds() {
        return Stream.of(
                        labels.stream(),
                        lines.stream().map(Polyline::bounds),
                        automaton.states().mapToObj(s -> Box.around(centres.get(s), radius(s))))
                .flatMap(boxes -> boxes)
                .reduce(Box::union)
                .orElse(Box.around(new Point(0, 0), RADIUS));
    }

    Curve arc(ParallelTransitions parallel, int bend) {
        return Curve.arc(
                centres.get(parallel.from()),
                radius(parallel.from()),
                centres.get(parallel.to()),
                radius(parallel.to()),
                bend);
    }

    private void addArrow(ParallelTransitions parallel, int bend) {
        Curve curve = arc(parallel, bend);
        Polyline line = Polyline.of(curve);
        String text = parallel.label(automaton);
        boolean outsideIsLeft = bend == 0 ? curve.end().x() >= curve.start().x() - 1 : bend > 0;
        List<Label> places = Stream.of(outsideIsLeft, !outsideIsLeft)
                .flatMap(left -> LABEL_PLACES.stream()
                        .map(t -> new Label(
                                Box.beside(curve.at(t), curve.directionAt(t) + (left ? -90 : 90), text), t, left)))
                .toList();
        Label label = cheapest(
                places.iterator(),
                place -> 3 * confusion(place.box(), line)
                        + 3 * Math.abs(place.along() - 0.5)
                        + (place.onLeft() == outsideIsLeft ? 0 : bend == 0 ? 0.2 : 1.5));
        labels.add(label.box());
        arrows.add(new Arrow(parallel, bend, curve, label));
    }

    private void addLoop(ParallelTransitions parallel) {
        Arrow loop = cheapest(
                LOOP_SPREADS.stream().map(spread -> loop(parallel, spread)).iterator(),
                each -> lines.stream()
                        .mapToInt(Polyline.of(each.curve())::crossings)
                        .sum());
        lines.add(Polyline.of(loop.curve()));
        labels.add(loop.label().box());
        arrows.add(loop);
    }

    private Arrow loop(ParallelTransitions parallel, int spread) {
        IntFunction<Curve> loop =
                side -> Curve.loop(centres.get(parallel.from()), radius(parallel.from()), side, spread);
        IntFunction<Box> label = side -> Box.beside(loop.apply(side).at(0.5), side, parallel.label(automaton));
        int side = freestSide(LOOP_SIDES, loop, label);
        return new Arrow(parallel, side, loop.apply(side), new Label(label.apply(side), 0.5, true));
    }

    private void addEndArrow(int state, boolean entering, Weight weight) {
        String text = weight.equals(automaton.semiring().one()) ? "" : weight.toString();
        if (entering || !text.isEmpty()) {
            IntFunction<Point> tip = side -> centres.get(state).moved(side, radius(state) + END_ARROW_LENGTH);
            IntFunction<Curve> line = side -> {
                Point rim = centres.get(state).moved(side, radius(state));
                return entering ? Curve.line(tip.apply(side), rim) : Curve.line(rim, tip.apply(side));
            };
            IntFunction<Box> label = side -> Box.beside(tip.apply(side), side, text);
            int side = freestSide(entering ? ENTRY_SIDES : EXIT_SIDES, line, label);
            lines.add(Polyline.of(line.apply(side)));
            if (!text.isEmpty()) {
                labels.add(label.apply(side));
            }
            endArrows.add(new EndArrow(state, entering, side, line.apply(side), text, label.apply(side)));
        }
    }

    private int freestSide(List<Integer> sides, IntFunction<Curve> curveAt, IntFunction<Box> labelAt) {
        return cheapest(sides.iterator(), side -> {
            Polyline line = Polyline.of(curveAt.apply(side));
            double cost = confusion(labelAt.apply(side), line) + (side % 45 == 0 ? 0 : 0.3);
            for (Polyline other : lines) {
                double gap = Math.min(
                        other.distanceTo(line.points().get(2)),
                        other.distanceTo(line.points().get(line.points().size() - 3)));
                cost += 20 * line.crossings(other) + Math.max(0, 12 - gap) / 6;
            }
            return cost
                    + 3
                            * labels.stream()
                                    .filter(label -> line.distanceTo(label) < LABEL_MARGIN)
                                    .count();
        });
    }

    /** At least 1 if a label there would be unclear, and a little if it would only be crowded. */
    private double confusion(Box label, Polyline own) {
        double total = 0;
        for (Polyline line : lines) {
            double gap = line.bounds().distanceTo(label) > 2 * LABEL_MARGIN || line.equals(own)
                    ? Polyline.FAR
                    : line.distanceTo(label);
            total += gap < LABEL_MARGIN ? 2 - gap / LABEL_MARGIN : 0.2 * Math.max(0, 2 - gap / LABEL_MARGIN);
        }
        for (Box other : labels) {
            total += other.equals(label) ? 0 : other.overlaps(label) ? 3 : other.distanceTo(label) < 4 ? 0.2 : 0;
        }
        for (int state = 0; state < centres.size(); state++) {
            total += label.distanceTo(centres.get(state)) < radius(state) ? 3 : 0;
        }
        return total;
    }

    /** The first of the cheapest. It stops at one that costs nothing, which is usually the very first. */
    private static <T> T cheapest(Iterator<T> options, ToDoubleFunction<T> costOf) {
        T best = options.next();
        double least = costOf.applyAsDouble(best);
        while (least > 0 && options.hasNext()) {
            T option = options.next();
            double cost = costOf.applyAsDouble(option);
            if (cost < least) {
                least = cost;
                best = option;
            }
        }
        return best;
    }
}
