package retrograde.drawing.placement;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import retrograde.drawing.plane.Point;

/** The drawings that everyone expects of a cycle, a chain and a tree. */
public final class CustomaryShapes {
    public static final double SPACING = 110;
    private static final double LEAF_SPACING = 90;
    private static final int MAX_RING = 16;
    private static final int MAX_TREE_DEPTH = 9;

    private CustomaryShapes() {}

    public static Optional<List<Point>> of(StateGraph graph) {
        if (graph.size <= MAX_RING && graph.isRegular() && graph.neighbours[0].length == 2) {
            return Optional.of(ring(graph));
        }
        int deepest = Arrays.stream(graph.depth).max().orElseThrow();
        if (deepest == graph.size - 1) {
            return Optional.of(Arrays.stream(graph.depth)
                    .mapToObj(depth -> placeInChain(depth, graph.size))
                    .toList());
        }
        boolean hasOneRoot =
                Arrays.stream(graph.depth).filter(depth -> depth == 0).count() == 1;
        if (graph.edges.size() == graph.size - 1 && hasOneRoot && deepest <= MAX_TREE_DEPTH) {
            Point[] points = new Point[graph.size];
            placeTree(graph, graph.root, 0, points);
            return Optional.of(List.of(points));
        }
        return Optional.empty();
    }

    /** A chain runs along even rows of at most five states, turning at each end. */
    private static Point placeInChain(int index, int length) {
        int columns = (int) Math.ceil(length / Math.ceil(length / 5.0));
        int row = index / columns;
        return new Point((row % 2 == 0 ? index % columns : columns - 1 - index % columns) * SPACING, row * SPACING);
    }

    /** A cycle is a regular polygon that starts at the left; a square stands on its side. */
    private static List<Point> ring(StateGraph graph) {
        Point[] points = new Point[graph.size];
        double radius = SPACING / 2 / Math.sin(Math.PI / points.length);
        for (int i = 0, at = graph.root; i < points.length; i++) {
            points[at] = new Point(0, 0).moved((points.length == 4 ? 225 : 180) + 360.0 * i / points.length, radius);
            at = graph.neighbours[at][points[graph.neighbours[at][0]] == null ? 0 : 1];
        }
        return List.of(points);
    }

    /** Each leaf has a row, and a parent stands to the left of its children's middle. Returns the next free row. */
    private static int placeTree(StateGraph graph, int state, int firstRow, Point[] points) {
        int[] children = Arrays.stream(graph.neighbours[state])
                .filter(next -> graph.depth[next] > graph.depth[state])
                .toArray();
        int row = firstRow;
        for (int child : children) {
            row = placeTree(graph, child, row, points);
        }
        double y = children.length == 0
                ? firstRow * LEAF_SPACING
                : (points[children[0]].y() + points[children[children.length - 1]].y()) / 2;
        points[state] = new Point(graph.depth[state] * SPACING, y);
        return Math.max(row, firstRow + 1);
    }
}
