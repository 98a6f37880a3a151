package retrograde.drawing;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import retrograde.automata.Automaton;
import retrograde.formats.core.Position;

/** Decides where states go. Each connected part is placed by itself, and the parts are set in rows. */
public final class Layout {
    /** Larger automata are set on a plain grid, since no drawing of them can be read. */
    public static final int MAX_STATES = 60;

    private static final double SPACING = 110;
    private static final double ROW_WIDTH = 340;
    private static final double ROW_GAP = 125;

    /** The key of the cache. It has no names or labels, so changing those does not move any state. */
    private record Graph(List<SortedSet<Integer>> neighbours, List<Integer> initial) {}

    private static final Cache<Graph, List<Point>> CACHE =
            Caffeine.newBuilder().maximumSize(2_000).executor(Runnable::run).build();

    private Layout() {}

    /** A position for every state. Those that are given stay, and the other states go to free places near them. */
    public static Map<String, Position> complete(Automaton automaton, Map<String, Position> given) {
        boolean anyGiven = automaton.size() <= MAX_STATES
                && automaton.stateNames().stream().anyMatch(given::containsKey);
        List<Point> points = anyGiven ? around(automaton, given) : automatic(automaton);
        Map<String, Position> positions = new HashMap<>();
        automaton
                .states()
                .forEach(state ->
                        positions.put(automaton.name(state), points.get(state).toPosition()));
        return positions;
    }

    /**
     * Keeps the author's arrangement, scaled to our size of state, unless it is partial or states lie on each other.
     */
    public static Map<String, Position> tidy(Automaton automaton, Map<String, Position> given) {
        if (automaton.size() > MAX_STATES || !given.keySet().containsAll(automaton.stateNames())) {
            return complete(automaton, Map.of());
        }
        List<Point> points = around(automaton, given);
        double closest = IntStream.range(0, points.size())
                .boxed()
                .flatMapToDouble(i -> points.subList(0, i).stream().mapToDouble(points.get(i)::distanceTo))
                .min()
                .orElse(SPACING);
        if (closest < 35) {
            return complete(automaton, Map.of());
        }
        double scale = Math.max(0.85 * SPACING, Math.min(closest, 1.1 * SPACING)) * stretch(automaton) / closest;
        Map<String, Position> scaled = new HashMap<>();
        given.forEach((name, at) -> scaled.put(name, new Position(at.x() * scale, at.y() * scale)));
        return complete(automaton, scaled);
    }

    private static List<Point> around(Automaton automaton, Map<String, Position> given) {
        Map<Integer, Point> placed = new HashMap<>();
        automaton
                .states()
                .filter(state -> given.containsKey(automaton.name(state)))
                .forEach(
                        state -> placed.put(state, Point.of(Objects.requireNonNull(given.get(automaton.name(state))))));
        List<SortedSet<Integer>> neighbours = neighbours(automaton);
        List<Point> points = new ArrayList<>();
        for (int state = 0; state < automaton.size(); state++) {
            if (!placed.containsKey(state)) {
                Point anchor = neighbours.get(state).stream()
                        .filter(placed::containsKey)
                        .map(placed::get)
                        .findFirst()
                        .orElseGet(() -> placed.values().stream()
                                .max(Comparator.comparingDouble(Point::x))
                                .orElseThrow());
                placed.put(
                        state,
                        IntStream.iterate(0, i -> i + 1)
                                .mapToObj(i -> anchor.moved(60 * i, SPACING * (1 + Math.floorDiv(i, 6))))
                                .filter(spot -> placed.values().stream()
                                        .allMatch(taken -> taken.distanceTo(spot) > 0.8 * SPACING))
                                .findFirst()
                                .orElseThrow());
            }
            points.add(placed.get(state));
        }
        return points;
    }

    private static List<Point> automatic(Automaton automaton) {
        if (automaton.size() > MAX_STATES) {
            int columns = (int) Math.ceil(Math.sqrt(automaton.size()));
            return automaton
                    .states()
                    .mapToObj(s -> new Point(s % columns * SPACING, Math.floorDiv(s, columns) * SPACING))
                    .toList();
        }
        double stretch = stretch(automaton);
        Graph graph = new Graph(neighbours(automaton), automaton.initialStates());
        // The layout is computed outside the cache's lock, because a server may pause a long one.
        List<Point> points = Objects.requireNonNullElseGet(CACHE.getIfPresent(graph), () -> inRows(graph));
        CACHE.put(graph, points);
        return points.stream()
                .map(point -> new Point(point.x() * stretch, point.y() * stretch))
                .toList();
    }

    /** Long names, long labels and many arrows all need more room. */
    private static double stretch(Automaton automaton) {
        List<ParallelTransitions> arrows = ParallelTransitions.allIn(automaton).stream()
                .filter(parallel -> parallel.from() != parallel.to())
                .toList();
        double label = arrows.stream()
                .mapToDouble(parallel -> Box.widthOf(parallel.label(automaton)))
                .max()
                .orElse(0);
        double radius = automaton.stateNames().stream()
                .mapToDouble(Geometry::radiusFor)
                .max()
                .orElse(0);
        double crowding = Math.min(1.5, 0.55 + 0.3 * arrows.size() / Math.max(1, automaton.size()));
        return Math.max(1, Math.max(crowding, (2 * radius + Math.max(60, Math.min(label, 130) + 20)) / SPACING));
    }

    private static List<SortedSet<Integer>> neighbours(Automaton automaton) {
        List<SortedSet<Integer>> neighbours = automaton
                .states()
                .<SortedSet<Integer>>mapToObj(state -> new TreeSet<>())
                .toList();
        automaton.transitions().stream().filter(t -> t.from() != t.to()).forEach(t -> {
            neighbours.get(t.from()).add(t.to());
            neighbours.get(t.to()).add(t.from());
        });
        return neighbours;
    }

    private static List<Point> inRows(Graph graph) {
        Point[] points = new Point[graph.neighbours().size()];
        double x = 0;
        double y = 0;
        double rowHeight = 0;
        for (int first = 0; first < points.length; first++) {
            if (points[first] != null) {
                continue;
            }
            List<Integer> part = reach(graph, List.of(first), new int[points.length]);
            List<Point> placed = place(graph, part);
            Box bounds = placed.stream()
                    .map(point -> Box.around(point, 0))
                    .reduce(Box::union)
                    .orElseThrow();
            if (x > 0 && x + 2 * bounds.halfWidth() > Math.max(ROW_WIDTH, 100 * Math.sqrt(points.length))) {
                x = 0;
                y += rowHeight + ROW_GAP;
                rowHeight = 0;
            }
            for (int i = 0; i < part.size(); i++) {
                points[part.get(i)] = new Point(
                        x + placed.get(i).x() - bounds.left(), y + placed.get(i).y() - bounds.top());
            }
            x += 2 * bounds.halfWidth() + 1.3 * SPACING;
            rowHeight = Math.max(rowHeight, 2 * bounds.halfHeight());
        }
        return List.of(points);
    }

    /** Breadth first, filling in each state's distance from the sources. */
    private static List<Integer> reach(Graph graph, List<Integer> sources, int[] depth) {
        List<Integer> order = new ArrayList<>(sources);
        for (int i = 0; i < order.size(); i++) {
            for (int next : graph.neighbours().get(order.get(i))) {
                if (!order.contains(next)) {
                    depth[next] = depth[order.get(i)] + 1;
                    order.add(next);
                }
            }
        }
        return order;
    }

    private static List<Point> place(Graph graph, List<Integer> part) {
        if (part.size() == 1) {
            return List.of(new Point(0, 0));
        }
        List<Integer> initial = graph.initial().stream().filter(part::contains).toList();
        List<Integer> sources = initial.isEmpty() ? part.subList(0, 1) : initial;
        int[][] neighbours = part.stream()
                .map(state -> graph.neighbours().get(state).stream()
                        .mapToInt(part::indexOf)
                        .toArray())
                .toArray(int[][]::new);
        if (part.size() <= 12 && Arrays.stream(neighbours).allMatch(both -> both.length == 2)) {
            return ring(neighbours, part.indexOf(sources.get(0)));
        }
        int[] depth = new int[graph.neighbours().size()];
        reach(graph, sources, depth);
        if (part.stream().anyMatch(state -> depth[state] == part.size() - 1)) {
            return part.stream()
                    .map(state -> placeInChain(depth[state], part.size()))
                    .toList();
        }
        return Annealing.place(
                neighbours, part.stream().mapToInt(state -> depth[state]).toArray());
    }

    /** A chain runs along even rows of at most five states, turning at each end. */
    private static Point placeInChain(int index, int length) {
        int columns = (int) Math.ceil(length / Math.ceil(length / 5.0));
        int row = index / columns;
        return new Point((row % 2 == 0 ? index % columns : columns - 1 - index % columns) * SPACING, row * SPACING);
    }

    /** A cycle is a regular polygon that starts at the left; a square stands on its side. */
    private static List<Point> ring(int[][] neighbours, int start) {
        Point[] points = new Point[neighbours.length];
        double radius = SPACING / 2 / Math.sin(Math.PI / points.length);
        for (int i = 0, at = start; i < points.length; i++) {
            points[at] = new Point(0, 0).moved((points.length == 4 ? 225 : 180) + 360.0 * i / points.length, radius);
            at = neighbours[at][points[neighbours[at][0]] == null ? 0 : 1];
        }
        return List.of(points);
    }
}
