package retrograde.grading.causes;

import static retrograde.grading.Prose.quoted;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Prose;

/**
 * What each initial state adds to a weighted answer, and a word on which the parts do not come out right.
 */
final class Contributions {
    private static final int MAX_PARTS = 4;

    private Contributions() {}

    static Optional<Finding> find(WrongAnswer wrong, Budget budget) {

        Automaton answer = wrong.answer();
        List<Integer> starts = answer.initialStates();
        boolean isSum = !answer.semiring().isBoolean() || wrong.goal().needsReversible();
        if (!wrong.drawn() || !isSum || starts.size() < 2 || starts.size() > MAX_PARTS) {
            return Optional.empty();
        }
        List<Automaton> parts = Constructions.summands(answer, budget);
        Word word = wrong.goal().firstDifference(answer, budget).orElseThrow();
        List<String> sentences = new ArrayList<>();
        List<Integer> counting = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            String name = quoted(answer.name(starts.get(i)));
            Dfa support = Dfa.minimalOfSupport(parts.get(i), budget);
            LanguageInWords.of(support, budget)
                    .or(() -> LanguageInWords.asExpression(support, budget))
                    .ifPresent(described ->
                            sentences.add("From " + name + " you count " + described.phrase("the words", false) + "."));
            if (!support.coefficient(word).isZero()) {
                counting.add(starts.get(i));
            }
        }
        sentences.add(outcome(word, Finding.names(answer, counting), wrong));
        return Optional.of(Finding.builder(FindingKind.CONTRIBUTIONS, String.join(" ", sentences))
                .word(word)
                .build());
    }

    private static String outcome(Word word, List<String> counting, WrongAnswer wrong) {
        String subject = "The word " + quoted(word);
        if (counting.isEmpty()) {
            return subject + " is counted from none of your initial states.";
        }
        String from = subject
                + (counting.size() == 2 ? " is counted twice, from " : " is counted from ")
                + Prose.listed(counting);
        if (wrong.given().coefficient(word).isZero()) {
            return from + ", and these cancel.";
        }
        if (!wrong.wanted().coefficient(word).isZero()) {
            return from + ", which does not give its coefficient.";
        }
        if (wrong.answer().semiring().isBoolean()) {
            return from + ". Without weights, no other part can take it away.";
        }
        return from
                + (counting.size() == 1 ? " alone, and no other part takes it away." : ", and these do not cancel.");
    }
}
