package retrograde.drawing.placement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.automata.work.Budget;
import retrograde.drawing.plane.Point;

/** Drawings that look the same when turned: the orbits of a symmetry of the graph lie on rings around one centre. */
public final class Rosettes {
    private static final int STEPS_PER_SYMMETRY = 4_000;
    private static final int MAX_RINGS = 6;
    private static final int TRIES = 40;
    private static final int KEPT = 3;

    private final StateGraph graph;
    private final Random random = new Random(1);
    private int steps;

    private Rosettes(StateGraph graph) {
        this.graph = graph;
    }

    /** The few that have the fewest crossings. */
    public static Stream<List<Point>> of(StateGraph graph) {
        Rosettes rosettes = new Rosettes(graph);
        return IntStream.range(1, graph.size)
                .mapToObj(rosettes::symmetryTaking0To)
                .flatMap(Optional::stream)
                .map(rosettes::bestRings)
                .sorted(Comparator.comparingDouble(rosettes::cost))
                .limit(KEPT)
                .map(points -> Framing.apply(graph, Relaxation.apply(graph, points)));
    }

    private Optional<List<List<Integer>>> symmetryTaking0To(int target) {
        int[] image = new int[graph.size];
        image[0] = target;
        steps = STEPS_PER_SYMMETRY;
        return extend(image, 1);
    }

    /** The orbits of a symmetry that agrees with the images chosen so far, and whose orbits can be rings. */
    private Optional<List<List<Integer>>> extend(int[] image, int state) {
        if (state == graph.size) {
            List<List<Integer>> orbits = orbits(image);
            boolean fits = orbits.size() <= MAX_RINGS
                    && orbits.stream()
                            .allMatch(orbit -> orbit.size() == orbits.get(0).size());
            return fits ? Optional.of(orbits) : Optional.empty();
        }
        for (int candidate = 0; candidate < graph.size && steps > 0; candidate++, steps--) {
            image[state] = candidate;
            if (candidate != state && agrees(image, state)) {
                Optional<List<List<Integer>>> found = extend(image, state + 1);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private boolean agrees(int[] image, int state) {
        for (int other = 0; other < state; other++) {
            if (image[other] == image[state]
                    || graph.arrowsBetween(other, state) != graph.arrowsBetween(image[other], image[state])) {
                return false;
            }
        }
        return true;
    }

    private static List<List<Integer>> orbits(int[] image) {
        List<List<Integer>> orbits = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (int first = 0; first < image.length; first++) {
            List<Integer> orbit = new ArrayList<>();
            for (int state = first; seen.add(state); state = image[state]) {
                orbit.add(state);
            }
            if (!orbit.isEmpty()) {
                orbits.add(orbit);
            }
        }
        return orbits;
    }

    private List<Point> bestRings(List<List<Integer>> orbits) {
        Budget.batch().spend(3L * TRIES * graph.edges.size() * graph.edges.size());
        return Stream.generate(() -> rings(orbits))
                .limit(orbits.size() == 1 ? 1 : TRIES)
                .map(points -> Map.entry(points, cost(points)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** The rings in a random order, each turned by a random number of quarter steps. */
    private List<Point> rings(List<List<Integer>> orbits) {
        List<List<Integer>> order = new ArrayList<>(orbits);
        Collections.shuffle(order, random);
        Point[] points = new Point[graph.size];
        double radius = 1;
        for (List<Integer> orbit : order) {
            double offset = random.nextInt(4 * orbit.size()) / 4.0;
            for (int i = 0; i < orbit.size(); i++) {
                points[orbit.get(i)] = new Point(0, 0).moved(360 * (i + offset) / orbit.size(), radius);
            }
            radius *= 1.1 + 1.4 * random.nextDouble();
        }
        return List.of(points);
    }

    private double cost(List<Point> points) {
        return graph.crossings(points) + (graph.clearance(points) < 0.05 ? 1000 : 0);
    }
}
