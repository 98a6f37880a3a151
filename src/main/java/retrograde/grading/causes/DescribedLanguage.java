package retrograde.grading.causes;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import retrograde.algebra.Semirings;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.descriptions.Descriptions;

/**
 * Says what the student has built.
 */
final class DescribedLanguage {
    private DescribedLanguage() {}

    static Optional<Finding> inWords(WrongAnswer wrong, Budget budget) {
        return wrong.accepted().size() == 1 || wrong.hasRightSupport()
                ? Optional.empty()
                : asNumbers(wrong.accepted())
                        .map(numbers -> Finding.of(FindingKind.DESCRIBED_LANGUAGE, sentence(numbers)))
                        .or(() -> LanguageInWords.of(wrong.accepted(), budget).map(DescribedLanguage::finding));
    }

    /** Nearly every small automaton has a short expression, so this explains less. */
    static Optional<Finding> asExpression(WrongAnswer wrong, Budget budget) {
        return wrong.accepted().size() == 1 || wrong.hasRightSupport() || !wrong.drawn()
                ? Optional.empty()
                : LanguageInWords.asExpression(wrong.accepted(), budget).map(DescribedLanguage::finding);
    }

    /** Whether the drawing has as many states as it takes to be more than a guess, and is exactly one plain condition. */
    static boolean isOneCondition(WrongAnswer wrong, Budget budget) {
        return wrong.isSubstantial()
                && (asNumbers(wrong.accepted()).isPresent()
                        || Descriptions.single(wrong.accepted(), budget).isPresent());
    }

    /** Over the digits of some base, the multiples of a number. Their minimal automaton has a state for each remainder. */
    private static Optional<String> asNumbers(Dfa accepted) {
        List<String> digits = accepted.alphabet().letters();
        int modulus = accepted.size();
        if (digits.size() < 2
                || modulus < 3
                || !IntStream.range(0, digits.size())
                        .allMatch(digit -> digits.get(digit).equals(String.valueOf(digit)))) {
            return Optional.empty();
        }
        IntPredicate isBase = base -> accepted.equals(Dfa.explore(
                Semirings.B,
                accepted.alphabet(),
                0,
                (rest, digit) -> (rest * base + digit) % modulus,
                rest -> rest == 0 ? Semirings.B.one() : Semirings.B.zero()));
        // Over two digits, the sum is the number of ones, which a clause says better.
        return digits.size() > 2 && isBase.test(1)
                ? Optional.of("the words whose digits add up to a multiple of " + modulus)
                : Optional.of("the multiples of " + modulus + ", written in base " + digits.size())
                        .filter(unused -> isBase.test(digits.size()));
    }

    private static String sentence(String words) {
        return "You accept exactly " + words + ". Compare that with the statement.";
    }

    private static Finding finding(LanguageInWords described) {
        return Finding.builder(FindingKind.DESCRIBED_LANGUAGE, sentence(described.phrase("the words", true)))
                .expression(described.expression())
                .build();
    }
}
