package retrograde.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.drawing.placement.Annealing;
import retrograde.drawing.placement.CustomaryShapes;
import retrograde.drawing.placement.PlanarDrawings;
import retrograde.drawing.placement.Rosettes;
import retrograde.drawing.placement.StateGraph;
import retrograde.drawing.placement.Untangling;
import retrograde.drawing.plane.Point;

/** Places the states of a connected automaton, by drawing several proposals in full and taking the one that reads best. */
final class Arrangement {
    private static final List<Double> ENLARGEMENTS = List.of(1.2, 1.45);

    /** With more pairs of neighbours, no drawing is readable, and so none is worth a search. */
    private static final int MAX_EDGES = 70;

    /** How many crossings it is worth to see a symmetry, or arrows that are level and run from left to right. */
    private static final double SYMMETRY = 0.9;

    private static final double TIDINESS = 0.3;

    private record Judged(List<Point> points, Flaws flaws, double cost) {}

    private final Automaton automaton;
    private final StateGraph graph;

    private Arrangement(Automaton automaton) {
        this.automaton = automaton;
        this.graph = new StateGraph(automaton);
    }

    static List<Point> of(Automaton automaton) {
        return new Arrangement(automaton).best();
    }

    private List<Point> best() {
        Optional<List<Point>> customary = CustomaryShapes.of(graph);
        if (customary.isPresent()) {
            return judge(customary.get(), 0).points();
        }
        if (graph.edgeCount() > MAX_EDGES) {
            return Annealing.place(graph).stream()
                    .map(point -> point.scaled(1.5))
                    .toList();
        }
        Judged lattice = judge(Annealing.place(graph), TIDINESS);
        if (lattice.flaws().equals(Flaws.NONE) && !graph.isRegular()) {
            return lattice.points();
        }
        double symmetry = graph.isRegular() ? SYMMETRY : 0;
        List<Judged> proposals = new ArrayList<>(
                PlanarDrawings.of(graph).map(points -> judge(points, symmetry)).toList());
        if (proposals.isEmpty()) {
            Untangling.of(graph).forEach(points -> proposals.add(judge(points, 0)));
            Rosettes.of(graph).forEach(points -> proposals.add(judge(points, SYMMETRY)));
        }
        proposals.add(lattice);
        // Nothing makes up for a crossing where a drawing has none.
        return Collections.min(
                        proposals,
                        Comparator.comparing((Judged each) ->
                                        each.flaws().crossings() + each.flaws().arrowsThroughStates() > 0)
                                .thenComparingDouble(Judged::cost))
                .points();
    }

    /** Enlarges the drawing for as long as that is worth the room. */
    private Judged judge(List<Point> proposal, double merit) {
        Judged best = draw(proposal, merit);
        for (double factor : ENLARGEMENTS) {
            if (!best.flaws().equals(Flaws.NONE)) {
                Judged larger = draw(
                        proposal.stream().map(point -> point.scaled(factor)).toList(), merit);
                best = larger.cost() < best.cost() ? larger : best;
            }
        }
        return best;
    }

    private Judged draw(List<Point> points, double merit) {
        // This budget is only here so that a server can pace the work.
        Budget.batch()
                .spend(500L
                        * automaton.transitions().size()
                        * automaton.transitions().size());
        Flaws flaws = Flaws.of(new Geometry(automaton, points));
        double meanLength = graph.totalLength(points) / Math.max(1, graph.edgeCount()) / CustomaryShapes.SPACING;
        return new Judged(points, flaws, flaws.weight() + 0.6 * meanLength - merit);
    }
}
