package retrograde.grading.causes;

import java.util.List;
import java.util.Optional;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.Prose;

/** Many findings speak of a prefix, which the answer may well handle rightly. This finds a wrong word to go with it. */
final class Counterexamples {
    private Counterexamples() {}

    static Finding addTo(Finding finding, Examined answer, Budget budget) {
        List<Word> spokenOf = finding.words();
        if (spokenOf.isEmpty()
                || finding.example() != null
                || answer.wrongWords().isEmpty()) {
            return finding;
        }
        Word example = spokenOf.stream()
                .filter(word -> answer.isWrongOn(word, budget))
                .findFirst()
                .or(() -> answer.machines().flatMap(wrong -> continued(spokenOf.get(0), wrong, budget)))
                .orElse(answer.wrongWords().get(0));
        boolean isNamed = finding.message().contains(Prose.quoted(example));
        return finding.withExample(example, isNamed ? "" : " For example, " + answer.fate(example, budget) + ".");
    }

    /** A shortest wrong word that starts with the prefix. */
    static Optional<Word> continued(Word prefix, WrongAnswer wrong, Budget budget) {
        Dfa given = wrong.given();
        Dfa wanted = wrong.wanted();
        return Languages.shortestPrefix(
                        given,
                        given.next(0, prefix),
                        wanted,
                        wanted.next(0, prefix),
                        (mine, due) -> !given.output(mine).equals(wanted.output(due)),
                        budget)
                .map(prefix::then);
    }
}
