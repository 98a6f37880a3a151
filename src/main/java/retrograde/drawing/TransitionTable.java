package retrograde.drawing;

import static java.util.stream.Collectors.joining;
import static retrograde.formats.core.XmlText.escape;

import java.util.List;
import java.util.stream.IntStream;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Transition;

/** An automaton as an HTML table, with a row for each state and a column for each letter. */
public final class TransitionTable {
    private static final int MAX_ROWS = 300;
    private static final int MAX_CELLS = 6_000;

    private final Automaton automaton;
    private final Marks marks;

    private TransitionTable(Automaton automaton, Marks marks) {
        this.automaton = automaton;
        this.marks = marks;
    }

    /** The table in a box that scrolls, or one sentence if no table could be read. */
    public static String html(Automaton automaton, Marks marks) {
        long cells = (automaton.size() + 1L) * automaton.alphabet().size();
        if (automaton.size() > MAX_ROWS
                || cells > MAX_CELLS
                || automaton.transitions().size() > MAX_CELLS) {
            return "<p class=\"automaton-summary\">" + escape(Summary.of(automaton)) + " It is too large to show.</p>";
        }
        return new TransitionTable(automaton, marks).html();
    }

    private String html() {
        List<Integer> letters = IntStream.range(
                        automaton.hasEpsilonTransitions() ? Transition.EPSILON : 0,
                        automaton.alphabet().size())
                .boxed()
                .toList();
        StringBuilder html = new StringBuilder(
                "<div class=\"automaton-scroll\" tabindex=\"0\" role=\"group\" aria-label=\"Transition table\">");
        html.append(
                "<table class=\"transitions\"><thead><tr><th scope=\"col\">State</th><th scope=\"col\">Initial</th><th scope=\"col\">Final</th>");
        for (int letter : letters) {
            html.append("<th scope=\"col\">on <i>"
                    + (letter == Transition.EPSILON
                            ? "ε"
                            : escape(automaton.alphabet().letter(letter))) + "</i></th>");
        }
        html.append("</tr></thead><tbody>");
        automaton.states().forEach(state -> {
            html.append("<tr><th scope=\"row\">" + escape(automaton.name(state)) + "</th>");
            html.append(cell(end(automaton.initialWeight(state)))).append(cell(end(automaton.finalWeight(state))));
            letters.forEach(letter -> html.append(cell(targets(state, letter))));
            html.append("</tr>");
        });
        return html.append("</tbody></table></div>").toString();
    }

    private String end(Weight weight) {
        return weight.isZero() ? "" : automaton.semiring().isBoolean() ? "yes" : escape(weight.toString());
    }

    private String targets(int state, int letter) {
        return automaton.transitionsFrom(state).stream()
                .filter(t -> t.letter() == letter)
                .map(this::target)
                .collect(joining(", "));
    }

    private String target(Transition transition) {
        boolean isOne = transition.weight().equals(automaton.semiring().one());
        String text = escape(automaton.name(transition.to()) + (isOne ? "" : " (weight " + transition.weight() + ")"));

        return marks.transitions().contains(transition)
                ? "<strong class=\"" + marks.kind().cssClass() + "\">" + text + " ("
                        + marks.kind().remark() + ")</strong>"
                : text;
    }

    private static String cell(String markup) {
        return "<td>" + (markup.isEmpty() ? "–" : markup) + "</td>";
    }
}
