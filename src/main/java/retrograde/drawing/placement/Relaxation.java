package retrograde.drawing.placement;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import retrograde.automata.work.Budget;
import retrograde.drawing.plane.Point;

/**
 * Evens a drawing out by forces. No state is let through an arrow, so no crossing is added. All states move at once, so
 * a symmetry is kept.
 */
final class Relaxation {
    private static final int ROUNDS = 260;
    private static final double LENGTH = CustomaryShapes.SPACING;
    private static final double CLEARANCE = 75;

    /** Two arrows that meet at a state need an angle between them, however long they are. */
    private static final double SINE_OF_LEAST_ANGLE = 0.3;

    /** A state and an arrow that each move less than half of the way to the other cannot meet. */
    private static final double SAFE_SHARE = 0.4;

    private final StateGraph graph;
    private final List<Point> points;
    private final double[] forceX;
    private final double[] forceY;
    private final double[] freedom;

    private Relaxation(StateGraph graph, List<Point> points, double longestStep) {
        this.graph = graph;
        this.points = points;
        forceX = new double[graph.size];
        forceY = new double[graph.size];
        freedom = new double[graph.size];
        Arrays.fill(freedom, longestStep);
    }

    static List<Point> apply(StateGraph graph, List<Point> start) {
        double factor = 1.5 * LENGTH * graph.edges.size() / graph.totalLength(start);
        List<Point> points = start.stream().map(point -> point.scaled(factor)).toList();
        // The work is bounded above. This budget is only here so that a server can pace it.
        Budget paced = Budget.batch();
        for (int round = 0; round < ROUNDS; round++) {
            paced.spend(10L * graph.size * graph.edges.size());
            points = new Relaxation(graph, points, 0.2 + 14.0 * (ROUNDS - round) / ROUNDS).step();
        }
        return points;
    }

    private List<Point> step() {
        for (int u = 0; u < graph.size; u++) {
            for (int v = 0; v < u; v++) {
                double distance = Math.max(1e-6, points.get(u).distanceTo(points.get(v)));
                double apart = 1.5 * LENGTH * LENGTH / Math.max(distance * distance, 900)
                        + 0.25 * Math.max(0, LENGTH - distance)
                        - (graph.arrowsBetween(u, v) > 0 ? 6 * StrictMath.log(distance / LENGTH) : 0);
                push(u, points.get(v), points.get(u), apart / distance);
                push(v, points.get(u), points.get(v), apart / distance);
            }
            for (StateGraph.Edge edge : graph.edges) {
                if (!edge.touches(u)) {
                    keepClear(u, edge);
                }
            }
        }
        return IntStream.range(0, graph.size).mapToObj(this::moved).toList();
    }

    private void keepClear(int state, StateGraph.Edge edge) {
        Point at = points.get(state);
        Point from = points.get(edge.u());
        Point to = points.get(edge.v());
        Point foot = at.nearestOn(from, to);
        double distance = Math.max(1e-9, at.distanceTo(foot));
        double toSharedEnd = Math.max(
                graph.arrowsBetween(state, edge.u()) > 0 ? at.distanceTo(from) : 0,
                graph.arrowsBetween(state, edge.v()) > 0 ? at.distanceTo(to) : 0);
        double wanted = Math.max(CLEARANCE, Math.min(3 * CLEARANCE, SINE_OF_LEAST_ANGLE * toSharedEnd));
        if (distance < wanted) {
            // The push grows without bound near the arrow, so that no crowd of states can press one onto it.
            double strength = (wanted - distance) * (0.15 + 4 / distance + 20 / (distance * distance)) / distance;
            double along = from.distanceTo(foot) / Math.max(1e-9, from.distanceTo(to));
            push(state, foot, at, strength);
            push(edge.u(), at, foot, strength * (1 - along));
            push(edge.v(), at, foot, strength * along);
            for (int each : new int[] {state, edge.u(), edge.v()}) {
                freedom[each] = Math.min(freedom[each], SAFE_SHARE * distance);
            }
        }
    }

    private void push(int state, Point from, Point towards, double factor) {
        forceX[state] += factor * (towards.x() - from.x());
        forceY[state] += factor * (towards.y() - from.y());
    }

    private Point moved(int state) {
        double share = Math.min(
                1, freedom[state] / (1e-9 + Math.sqrt(forceX[state] * forceX[state] + forceY[state] * forceY[state])));
        return new Point(
                points.get(state).x() + share * forceX[state], points.get(state).y() + share * forceY[state]);
    }
}
