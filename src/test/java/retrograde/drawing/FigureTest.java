package retrograde.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.algebra.Semirings.B;
import static retrograde.drawing.ExportTest.read;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import retrograde.automata.Automaton;
import retrograde.drawing.plane.Point;
import retrograde.formats.core.Position;
import retrograde.testing.RandomAutomata;
import retrograde.testing.Trials;

class FigureTest {
    @Test
    void showsADrawingThenATableThenASentenceAsAutomataGrow() {
        assertThat(Figure.html(read("a^29"), "<Mine>")).contains("<svg", "<table", "<figcaption>&lt;Mine&gt;");
        assertThat(Figure.html(read("a^30"), "")).contains("<table").doesNotContain("<svg", "<figcaption");
        assertThat(Figure.html(read("a^1000"), "")).contains("1,001 states").doesNotContain("<table");
    }

    @Test
    void marksOnlyTheClashingLettersAndSaysSoInTheTable() {
        Automaton automaton = read("initial: p\nfinal: q\np -a-> q\nq -a, b-> q\nq -c-> p");
        String html = Figure.html(automaton, Map.of(), Marks.clashes(automaton), "");
        assertThat(html)
                .contains(
                        "class=\"arrow clash\" data-from=\"p\" data-to=\"q\"",
                        "class=\"arrow\" data-from=\"q\" data-to=\"p\"",
                        "class=\"state clash\" data-state=\"q\"");
        assertThat(html.split("q \\(clash\\)", -1)).hasSize(3);
        assertThat(html.split("<tspan class=\"clash\">", -1)).hasSize(3);
    }

    @Test
    void statesKeepApartAndArrowsKeepOutOfThem() {
        Trials.forSeeds(40, random -> {
            Geometry geometry = new Geometry(RandomAutomata.reversible(random, B, 9), Map.of());
            for (int state = 0; state < geometry.centres.size(); state++) {
                Point centre = geometry.centres.get(state);
                assertThat(geometry.centres.subList(0, state))
                        .allMatch(other -> other.distanceTo(centre) > 4 * Geometry.RADIUS);
                assertThat(geometry.arrows)
                        .flatMap(arrow -> arrow.curve().samples())
                        .allMatch(point -> point.distanceTo(centre) > Geometry.RADIUS - 0.01);
            }
        });
    }

    @Test
    void oppositeArrowsAndTheirLabelsDoNotOverlap() {
        List<Geometry.Arrow> arrows = new Geometry(read("initial: p\np -a-> q -b-> p"), Map.of()).arrows;
        assertThat(arrows.get(0)
                        .curve()
                        .at(0.5)
                        .distanceTo(arrows.get(1).curve().at(0.5)))
                .isGreaterThan(20);
        assertThat(arrows.get(0).label().box().overlaps(arrows.get(1).label().box()))
                .isFalse();
    }

    @Test
    void givenPositionsStayAndNewStatesFindRoom() {
        Automaton automaton = read("initial: p\np -a-> q -a-> r");
        Map<String, Position> given = Map.of("p", new Position(0, 0), "q", new Position(0, 110));
        assertThat(Layout.complete(automaton, given))
                .containsAllEntriesOf(given)
                .containsEntry("r", new Position(110, 110));
    }

    @Test
    void statesThatLieOnEachOtherAreLaidOutAfresh() {
        Automaton automaton = read("initial: p\np -a-> q");
        assertThat(Layout.tidy(automaton, Map.of("p", new Position(5, 5), "q", new Position(5, 5))))
                .isEqualTo(Layout.complete(automaton, Map.of()));
    }
}
