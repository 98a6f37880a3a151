package retrograde.drawing.placement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.SimpleGraph;
import retrograde.drawing.plane.Point;

/**
 * Drawings without a crossing, by Tutte's method: pin one face to a regular polygon, and put every other point at the
 * mean of its neighbours. That needs a triangulation, so each face is first filled with a ring of extra points and a hub.
 */
public final class PlanarDrawings {
    private static final int OUTER_FACES_TRIED = 4;

    private PlanarDrawings() {}

    /** One for each of a few choices of the outer face, made only when it is asked for. Empty unless the graph is planar. */
    public static Stream<List<Point>> of(StateGraph graph) {
        List<List<Integer>> faces = faces(graph);
        faces.sort(Comparator.comparingInt(face -> -face.size()));
        Stream<List<Integer>> atTheRoot =
                faces.stream().filter(face -> face.contains(graph.root)).limit(OUTER_FACES_TRIED);
        return Stream.concat(atTheRoot, faces.stream().limit(1))
                .distinct()
                .map(outer -> Framing.apply(graph, Relaxation.apply(graph, balance(graph, faces, outer))));
    }

    /** Each face as the walk around it. */
    private static List<List<Integer>> faces(StateGraph graph) {
        SimpleGraph<Integer, StateGraph.Edge> simple = new SimpleGraph<>(StateGraph.Edge.class);
        IntStream.range(0, graph.size).forEach(simple::addVertex);
        graph.edges.forEach(edge -> simple.addEdge(edge.u(), edge.v(), edge));
        BoyerMyrvoldPlanarityInspector<Integer, StateGraph.Edge> inspector =
                new BoyerMyrvoldPlanarityInspector<>(simple);
        List<List<Integer>> faces = new ArrayList<>();
        if (graph.size < 3 || !inspector.isPlanar()) {
            return faces;
        }
        List<List<Integer>> around = IntStream.range(0, graph.size)
                .mapToObj(state -> inspector.getEmbedding().getEdgesAround(state).stream()
                        .map(edge -> edge.u() + edge.v() - state)
                        .toList())
                .toList();
        boolean[][] walked = new boolean[graph.size][graph.size];
        for (int start = 0; start < graph.size; start++) {
            for (int second : graph.neighbours[start]) {
                List<Integer> face = new ArrayList<>();
                for (int from = start, to = second; !walked[from][to]; ) {
                    walked[from][to] = true;
                    face.add(from);
                    List<Integer> turn = around.get(to);
                    int next = turn.get((turn.indexOf(from) + 1) % turn.size());
                    from = to;
                    to = next;
                }
                if (!face.isEmpty()) {
                    faces.add(face);
                }
            }
        }
        return faces;
    }

    private static List<Point> balance(StateGraph graph, List<List<Integer>> faces, List<Integer> outer) {
        List<int[]> links = new ArrayList<>();
        graph.edges.forEach(edge -> links.add(new int[] {edge.u(), edge.v()}));
        Map<Integer, Point> pinned = new HashMap<>();
        int count = graph.size;
        for (List<Integer> face : faces) {
            boolean isOuter = face.equals(outer);
            int hub = count + face.size();
            for (int i = 0; i < face.size(); i++) {
                int next = (i + 1) % face.size();
                for (int other : List.of(face.get(i), face.get(next), count + next, hub)) {
                    links.add(new int[] {count + i, other});
                }
                if (isOuter) {
                    pinned.put(count + i, new Point(0, 0).moved(360.0 * i / face.size(), 1));
                }
            }
            count = hub + 1;
        }
        return settle(count, links, pinned).subList(0, graph.size);
    }

    /** By elimination, since some faces come out tiny, and an approximate solution would turn them over. */
    private static List<Point> settle(int count, List<int[]> links, Map<Integer, Point> pinned) {
        // A row is one point's equation, and its last two entries are the right-hand sides for x and y.
        double[][] rows = new double[count][count + 2];
        for (int[] link : links) {
            for (int end = 0; end < 2; end++) {
                rows[link[end]][link[end]]++;
                rows[link[end]][link[1 - end]]--;
            }
        }
        pinned.forEach((index, point) -> {
            Arrays.fill(rows[index], 0);
            rows[index][index] = 1;
            rows[index][count] = point.x();
            rows[index][count + 1] = point.y();
        });
        for (int pivot = count - 1; pivot >= 0; pivot--) {
            for (int row = 0; row < count; row++) {
                double factor = row == pivot ? 0 : rows[row][pivot] / rows[pivot][pivot];
                for (int column = 0; factor != 0 && column < count + 2; column++) {
                    rows[row][column] -= factor * rows[pivot][column];
                }
            }
        }
        return IntStream.range(0, count)
                .mapToObj(i -> new Point(rows[i][count] / rows[i][i], rows[i][count + 1] / rows[i][i]))
                .toList();
    }
}
