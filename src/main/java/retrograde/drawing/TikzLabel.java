package retrograde.drawing;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import retrograde.automata.Automaton;
import retrograde.automata.Transition;

/** The label of an arrow in TikZ. Runs of letters become ranges, and a label that is still long is wrapped. */
final class TikzLabel {
    private static final int MIN_RANGE_LENGTH = 4;
    private static final int MAX_LINE_LENGTH = 14;

    private final Automaton automaton;
    private final List<List<String>> lines = new ArrayList<>();
    private int lineLength;

    TikzLabel(Automaton automaton, List<Transition> transitions) {
        this.automaton = automaton;
        for (int start = 0; start < transitions.size(); ) {
            int end = start + 1;
            while (end < transitions.size() && follows(transitions.get(end - 1), transitions.get(end))) {
                end++;
            }
            boolean isRange =
                    end - start >= MIN_RANGE_LENGTH && !automaton.alphabet().contains("-");
            Transition first = transitions.get(start);
            String last = isRange ? "\\mbox{--}" + automaton.label(transitions.get(end - 1)) : "";
            boolean isOne = first.weight().equals(automaton.semiring().one());
            add(
                    letter(automaton.label(first))
                            + last
                            + (isOne
                                    ? ""
                                    : "{:}" + TexText.weight(first.weight().toString())),
                    ParallelTransitions.label(automaton, first).length() + (isRange ? 2 : 0));
            start = isRange ? end : start + 1;
        }
    }

    boolean isWrapped() {
        return lines.size() > 1;
    }

    String tex() {
        return lines.stream().map(line -> String.join(", ", line)).collect(joining(",$\\\\$", "$", "$"));
    }

    private void add(String tex, int length) {
        if (lines.isEmpty() || lineLength + length > MAX_LINE_LENGTH) {
            lines.add(new ArrayList<>());
            lineLength = 0;
        }
        lines.get(lines.size() - 1).add(tex);
        lineLength += length + 2;
    }

    private boolean follows(Transition earlier, Transition later) {
        String pair = automaton.label(earlier) + " " + automaton.label(later);
        return pair.matches("\\p{Alnum} \\p{Alnum}")
                && pair.charAt(0) + 1 == pair.charAt(2)
                && earlier.weight().equals(later.weight());
    }

    /** A letter that would be taken for a list or a weight is shown in quotation marks, as in the text form. */
    private static String letter(String letter) {
        if (letter.matches("[^\"\\\\]*[,: ][^\"\\\\]*")) {
            return TexText.math("\"" + letter + "\"");
        }
        return letter.contains("_") ? TexText.math(letter) : Tikz.name(letter);
    }
}
