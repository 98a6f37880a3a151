package retrograde.drawing.placement;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.drawing.plane.Box;
import retrograde.drawing.plane.Point;

/** Scales a drawing until there is room, and turns it so that it starts at the left and many arrows are level or upright. */
final class Framing {
    private static final double BETWEEN_STATES = 100;
    private static final double BESIDE_ARROWS = 48;

    private Framing() {}

    static List<Point> apply(StateGraph graph, List<Point> points) {
        double closest = IntStream.range(0, points.size())
                .boxed()
                .flatMapToDouble(i -> points.subList(0, i).stream().mapToDouble(points.get(i)::distanceTo))
                .min()
                .orElseThrow();
        double least = BETWEEN_STATES / Math.max(closest, 1e-3);
        // An arrow that would need a far larger drawing to pass a state can bend around it.
        double factor = Math.max(least, Math.min(3 * least, BESIDE_ARROWS / graph.clearance(points)));
        return graph.edges.stream()
                .map(edge -> points.get(edge.u()).angleTo(points.get(edge.v())))
                .flatMap(angle -> Stream.of(0, 90, 180, 270).map(quarter -> turned(points, quarter - angle, factor)))
                .min(Comparator.comparingLong(turned -> Math.round(100 * awkwardness(graph, turned))))
                .orElseThrow();
    }

    private static List<Point> turned(List<Point> points, double angle, double factor) {
        Point unit = new Point(0, 0).moved(angle, factor);
        return points.stream()
                .map(p -> new Point(p.x() * unit.x() - p.y() * unit.y(), p.x() * unit.y() + p.y() * unit.x()))
                .toList();
    }

    private static double awkwardness(StateGraph graph, List<Point> points) {
        Box bounds = Box.enclosing(points);
        Point root = points.get(graph.root);
        double aligned = graph.edges.stream()
                .mapToDouble(edge -> {
                    Point from = points.get(edge.u());
                    Point to = points.get(edge.v());
                    return Math.abs(from.y() - to.y()) < 2 ? 1 : Math.abs(from.x() - to.x()) < 2 ? 0.8 : 0;
                })
                .sum();
        return 2 * (root.x() - bounds.left()) / (1 + bounds.halfWidth())
                + 0.1 * (root.y() - bounds.top()) / (1 + bounds.halfHeight())
                + 2 * bounds.halfHeight() / (1 + bounds.halfWidth())
                - 6 * aligned / graph.edges.size();
    }
}
