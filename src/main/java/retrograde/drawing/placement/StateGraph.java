package retrograde.drawing.placement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import retrograde.automata.Automaton;
import retrograde.drawing.plane.Point;

/** A connected automaton without its letters, loops and directions. */
public final class StateGraph {
    /** Two neighbours, and whether one or two arrows join them. */
    record Edge(int u, int v, int arrows) {
        boolean touches(int state) {
            return u == state || v == state;
        }
    }

    final int size;
    final int[][] neighbours;
    final List<Edge> edges = new ArrayList<>();

    /** The distance from an initial state, or from the first state if none is initial. */
    final int[] depth;

    /** The first state at depth 0. */
    final int root;

    private final int[][] arrows;

    public StateGraph(Automaton automaton) {
        size = automaton.size();
        arrows = new int[size][size];
        automaton.transitions().stream().filter(t -> t.from() != t.to()).forEach(t -> arrows[t.from()][t.to()] = 1);
        neighbours = new int[size][];
        for (int state = 0; state < size; state++) {
            int u = state;
            neighbours[u] = IntStream.range(0, size)
                    .filter(v -> arrowsBetween(u, v) > 0)
                    .toArray();
            Arrays.stream(neighbours[u])
                    .filter(v -> u < v)
                    .forEach(v -> edges.add(new Edge(u, v, arrowsBetween(u, v))));
        }
        List<Integer> order =
                new ArrayList<>(automaton.initialStates().isEmpty() ? List.of(0) : automaton.initialStates());
        root = order.get(0);
        depth = new int[size];
        for (int i = 0; i < order.size(); i++) {
            for (int next : neighbours[order.get(i)]) {
                if (!order.contains(next)) {
                    depth[next] = depth[order.get(i)] + 1;
                    order.add(next);
                }
            }
        }
    }

    int arrowsBetween(int u, int v) {
        return arrows[u][v] + arrows[v][u];
    }

    /** True if all states have equally many neighbours, as they do in a group. */
    public boolean isRegular() {
        return Arrays.stream(neighbours).allMatch(each -> each.length == neighbours[0].length);
    }

    public int edgeCount() {
        return edges.size();
    }

    /** In the drawing with straight arrows. */
    public double totalLength(List<Point> points) {
        return edges.stream()
                .mapToDouble(edge -> points.get(edge.u()).distanceTo(points.get(edge.v())))
                .sum();
    }

    /** How many arrows would cross the edge's arrows if all were straight. */
    int crossings(Edge edge, List<Point> points) {
        int count = 0;
        for (Edge other : edges) {
            if (!other.touches(edge.u())
                    && !other.touches(edge.v())
                    && Point.cross(
                            points.get(edge.u()), points.get(edge.v()), points.get(other.u()), points.get(other.v()))) {
                count += edge.arrows() * other.arrows();
            }
        }
        return count;
    }

    int crossings(List<Point> points) {
        return edges.stream().mapToInt(edge -> crossings(edge, points)).sum() / 2;
    }

    /** The least distance between a state and a straight arrow that is not its own. */
    double clearance(List<Point> points) {
        double least = Double.MAX_VALUE;
        for (Edge edge : edges) {
            for (int state = 0; state < size; state++) {
                if (!edge.touches(state)) {
                    Point at = points.get(state);
                    least = Math.min(least, at.distanceTo(at.nearestOn(points.get(edge.u()), points.get(edge.v()))));
                }
            }
        }
        return least;
    }
}
