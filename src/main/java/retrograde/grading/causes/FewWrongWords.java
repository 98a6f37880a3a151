package retrograde.grading.causes;

import java.util.List;
import java.util.Optional;
import retrograde.algebra.Semirings;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Prose;

/**
 * All but a handful of words are handled rightly.
 */
final class FewWrongWords {
    private static final int MAX_WORDS = 6;

    private FewWrongWords() {}

    static Optional<List<Word>> words(WrongAnswer wrong, Budget budget) {

        Dfa differing = wrong.given()
                .product(
                        wrong.wanted(),
                        Semirings.B,
                        (given, wanted) -> given.equals(wanted) ? Semirings.B.zero() : Semirings.B.one(),
                        budget)
                .minimize(budget);
        if (wrong.isBlanket() && !wrong.accepted().accepts(0)) {
            return Optional.empty();
        }
        return Languages.words(differing, MAX_WORDS).filter(words -> !words.equals(List.of(Word.EMPTY)));
    }

    static Optional<Finding> find(WrongAnswer wrong, Budget budget) {
        return words(wrong, budget)
                .filter(words -> !wouldListTheLanguage(wrong, words))
                .map(words -> {
                    boolean one = words.size() == 1;
                    String message = "Only %s handled wrongly%s."
                            .formatted(
                                    one ? "one word is" : Prose.number(words.size()) + " words are",
                                    ": " + Prose.listed(words));
                    boolean tooShort = !Languages.isEmpty(wrong.language())
                            && words.get(words.size() - 1).length()
                                    < Languages.shortest(wrong.language()).length();
                    return Finding.builder(
                                    FindingKind.FEW_WRONG_WORDS,
                                    message + (!tooShort ? "" : one ? " It is too short." : " They are too short."))
                            .word(words.get(0))
                            .build();
                });
    }

    /** The wrong words and the answer's own would together spell out a finite reference. */
    private static boolean wouldListTheLanguage(WrongAnswer wrong, List<Word> words) {
        return words.size() > 2 && wrong.hasShortReference();
    }
}
