package retrograde.drawing.placement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import retrograde.automata.work.Budget;
import retrograde.drawing.plane.Point;

/** For a graph that must have crossings: each state in turn jumps to the place where its arrows cross the fewest. */
public final class Untangling {
    private static final long WORK = 6_000_000;
    private static final int ROUNDS = 8;
    private static final int JUMPS = 30;
    private static final int MAX_STARTS = 16;
    private static final int KEPT = 4;

    private final StateGraph graph;
    private final Random random = new Random(1);
    private final Budget paced = Budget.batch();

    private Untangling(StateGraph graph) {
        this.graph = graph;
    }

    /** The best few of several random starts. */
    public static Stream<List<Point>> of(StateGraph graph) {
        Untangling untangling = new Untangling(graph);
        long workPerStart = 2L * ROUNDS * JUMPS * graph.edges.size() * graph.edges.size();
        return Stream.generate(untangling::attempt)
                .limit(Math.max(1, Math.min(MAX_STARTS, WORK / workPerStart)))
                .sorted(Comparator.comparingInt(graph::crossings))
                .limit(KEPT)
                .map(points -> Framing.apply(graph, Relaxation.apply(graph, points)));
    }

    private List<Point> attempt() {
        List<Point> points = new ArrayList<>();
        for (int state = 0; state < graph.size; state++) {
            points.add(new Point(random.nextGaussian(), random.nextGaussian()));
        }
        for (int round = 0; round < ROUNDS; round++) {
            paced.spend(6L * JUMPS * graph.edges.size() * graph.edges.size());
            for (int state = 0; state < graph.size; state++) {
                improve(state, points);
            }
        }
        return points;
    }

    private void improve(int state, List<Point> points) {
        Point best = points.get(state);
        double least = cost(state, points);
        for (int jump = 0; jump < JUMPS; jump++) {
            Point near = points.get(graph.neighbours[state][random.nextInt(graph.neighbours[state].length)]);
            points.set(state, near.moved(360 * random.nextDouble(), 0.3 + 2 * random.nextDouble()));
            double cost = cost(state, points);
            if (cost < least) {
                least = cost;
                best = points.get(state);
            }
        }
        points.set(state, best);
    }

    /** Among places with equally many crossings, one that keeps away from arrows leaves a drawing that can be evened out. */
    private double cost(int state, List<Point> points) {
        Point at = points.get(state);
        double cost = 0;
        for (StateGraph.Edge edge : graph.edges) {
            cost += edge.touches(state)
                    ? graph.crossings(edge, points)
                    : 2 * Math.max(0, 0.25 - at.distanceTo(at.nearestOn(points.get(edge.u()), points.get(edge.v()))));
        }
        return cost;
    }
}
