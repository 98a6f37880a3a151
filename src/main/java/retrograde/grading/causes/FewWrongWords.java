package retrograde.grading.causes;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import retrograde.algebra.Ring;
import retrograde.algebra.Semirings;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Dfa;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Prose;
import retrograde.grading.RequirementCheck;

/**
 * All but a handful of words are handled rightly.
 */
final class FewWrongWords {
    private static final int MAX_WORDS = 6;

    private FewWrongWords() {}

    static Optional<List<Word>> words(WrongAnswer wrong, Budget budget) {

        if (Stream.of(wrong.missing(), wrong.extra())
                .anyMatch(part -> Languages.words(part, MAX_WORDS).isEmpty())) {
            return Optional.empty();
        }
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
                    String message = "Only %s handled wrongly: %s."
                            .formatted(
                                    one ? "one word is" : Prose.number(words.size()) + " words are",
                                    Prose.listed(words));
                    boolean tooShort = !Languages.isEmpty(wrong.language())
                            && words.get(words.size() - 1).length()
                                    < Languages.shortest(wrong.language()).length();
                    return Finding.builder(
                                    FindingKind.FEW_WRONG_WORDS,
                                    message
                                            + (!tooShort ? "" : one ? " It is too short." : " They are too short.")
                                            + (canBeCancelled(wrong, words, budget)
                                                    ? " What you have drawn can stay: over %s, further runs on a word are added to those that it has, and may cancel them."
                                                            .formatted(wrong.answer()
                                                                    .semiring()
                                                                    .name())
                                                    : ""))
                            .word(words.get(0))
                            .build();
                });
    }

    /** Whether the answer becomes a solution beside one more part for each wrong word, which takes that word away. */
    private static boolean canBeCancelled(WrongAnswer wrong, List<Word> words, Budget budget) {
        Automaton answer = wrong.answer();
        if (!wrong.drawn()
                || !(answer.semiring() instanceof Ring ring)
                || words.stream()
                        .anyMatch(word -> !wrong.wanted().coefficient(word).isZero())) {
            return false;
        }
        Automaton sum = answer;
        for (Word word : words) {
            Automaton.Builder path = Automaton.builder(ring, answer.alphabet());
            path.addState("0", ring.one(), ring.zero());
            for (int read = 0; read < word.length(); read++) {
                path.addState(String.valueOf(read + 1), ring.zero(), ring.zero());
                path.addTransition(
                        read, answer.alphabet().indexOf(word.letters().get(read)), read + 1, ring.one());
            }
            path.setFinal(word.length(), Runs.coefficient(answer, word, budget));
            sum = Constructions.difference(sum, path.build());
        }
        return RequirementCheck.faults(wrong.goal(), sum, budget).isEmpty()
                && wrong.goal().firstDifference(sum, budget).isEmpty();
    }

    /** The wrong words and the answer's own would together spell out a finite reference. */
    private static boolean wouldListTheLanguage(WrongAnswer wrong, List<Word> words) {
        return words.size() > 2 && wrong.hasShortReference();
    }
}
