package retrograde.drawing;

import java.util.List;
import java.util.stream.Stream;
import retrograde.drawing.plane.Polyline;

/**
 * What makes a drawing hard to read, counted on its curves and labels as they are drawn.
 *
 * @param unclearLabels those that touch a state, a label or another arrow, or are about as near to another arrow as to their own
 */
record Flaws(int crossings, int arrowsThroughStates, int unclearLabels) {
    static final Flaws NONE = new Flaws(0, 0, 0);

    static Flaws of(Geometry geometry) {
        List<Polyline> lines = Stream.concat(
                        geometry.arrows.stream().map(Geometry.Arrow::curve),
                        geometry.endArrows.stream().map(Geometry.EndArrow::curve))
                .map(Polyline::of)
                .toList();
        int crossings = 0;
        int through = 0;
        for (int i = 0; i < lines.size(); i++) {
            Polyline line = lines.get(i);
            crossings += lines.subList(0, i).stream().mapToInt(line::crossings).sum();
            through += (int) geometry.automaton
                    .states()
                    .filter(state -> line.distanceTo(geometry.centres.get(state)) < geometry.radius(state) - 1)
                    .count();
        }
        return new Flaws(crossings, through, geometry.unclearLabels);
    }

    /** In crossings. */
    double weight() {
        return crossings + 4 * arrowsThroughStates + 0.7 * unclearLabels;
    }
}
