package retrograde.exercises.fields;

import static retrograde.grading.Prose.quoted;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;
import retrograde.grading.causes.CoefficientMethods;
import retrograde.grading.causes.WrongMethod;

/** Yes or no. */
record YesNoField(boolean answer, List<WrongMethod<String>> methods) implements ShortField {
    static ShortQuestion stated(QuestionKeys keys) {
        return ShortQuestion.of("", new YesNoField(keys.answer(YesNoField::read), List.of()));
    }

    static ShortQuestion accepts(QuestionKeys keys) {
        Word word = keys.word();
        Budget budget = keys.entries().budget();
        boolean inside = keys.language().contains(word, budget);
        if (keys.statesALanguage()) {
            return ShortQuestion.of("Is " + quoted(word) + " in the language?", new YesNoField(inside, List.of()));
        }
        // With only two answers, a match with some wrong method is no evidence, so it serves the author's check alone.
        List<WrongMethod<String>> methods = keys.expressions().isEmpty()
                ? CoefficientMethods.of(keys.automaton(), word, budget).stream()
                        .map(method -> method.map(weight -> written(!weight.isZero())))
                        .toList()
                : List.of();
        return ShortQuestion.of("Is " + quoted(word) + " accepted?" + keys.in(), new YesNoField(inside, methods));
    }

    private static boolean read(String text) {
        if (!text.matches("(?i)y|yes|true|n|no|false")) {
            throw new InputException("Expected yes or no.");
        }
        return text.matches("(?i)y|yes|true");
    }

    private static String written(boolean yes) {
        return yes ? "yes" : "no";
    }

    @Override
    public Input input() {
        return new Input("", List.of("yes", "no"), Optional.empty());
    }

    @Override
    public Mark mark(String text, Budget budget) {
        return read(text) == answer ? Mark.RIGHT : Mark.wrong("Your answer is not right.");
    }

    @Override
    public String model(Budget budget) {
        return written(answer);
    }

    @Override
    public List<WrongMethod<String>> wrongMethods(Budget budget) {
        return methods;
    }

    @Override
    public Optional<BigInteger> possibleAnswers(Budget budget) {
        return Optional.of(BigInteger.TWO);
    }
}
