package retrograde.drawing.plane;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import retrograde.testing.Trials;

class PolylineTest {
    @Test
    void countsTheCrossingsThatComparingEveryTwoPiecesFinds() {
        Set<Integer> met = new HashSet<>();
        Trials.forSeeds(5_000, random -> {
            Polyline first = Polyline.of(anyArrow(random));
            Polyline second = Polyline.of(anyArrow(random));
            int crossings = everyTwoPieces(first.points(), second.points());
            assertThat(first.crossings(second)).isEqualTo(crossings);
            met.add(crossings);
        });
        assertThat(met).contains(0, 1, 2);
    }

    /** Between places of a grid, so that many arrows share an end or a direction. */
    private static Curve anyArrow(Random random) {
        Point from = new Point(90 * random.nextInt(3), 90 * random.nextInt(3));
        Point to = new Point(90 * random.nextInt(3), 90 * random.nextInt(3));
        return from.equals(to)
                ? Curve.loop(from, 22, 15 * random.nextInt(24), 22)
                : Curve.arc(from, 22, to, 22, 18 * (random.nextInt(9) - 4));
    }

    private static int everyTwoPieces(List<Point> first, List<Point> second) {
        int count = 0;
        for (int i = 1; i < first.size(); i++) {
            for (int j = 1; j < second.size(); j++) {
                count += Point.cross(first.get(i - 1), first.get(i), second.get(j - 1), second.get(j)) ? 1 : 0;
            }
        }
        return count;
    }
}
