package retrograde.exercises.fields;

import static retrograde.grading.Prose.quoted;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import retrograde.algebra.Semirings;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;
import retrograde.grading.causes.CoefficientMethods;
import retrograde.grading.causes.WrongMethod;

/** Yes or no. */
record YesNoField(boolean answer, Optional<Weighed> weighed) implements ShortField {
    static ShortQuestion stated(QuestionKeys keys) {
        return ShortQuestion.of("", new YesNoField(keys.answer(YesNoField::read), Optional.empty()));
    }

    static ShortQuestion accepts(QuestionKeys keys) {
        Word word = keys.word();
        Budget budget = keys.entries().budget();
        boolean inside = keys.language().contains(word, budget);
        if (keys.statesALanguage()) {
            return ShortQuestion.of(
                    "Is " + quoted(word) + " in the language?", new YesNoField(inside, Optional.empty()));
        }
        Optional<Weighed> weighed = Optional.of(new Weighed(keys.automaton(), word))
                .filter(asked -> keys.expressions().isEmpty()
                        && asked.automaton().semiring().isBoolean());
        return ShortQuestion.of("Is " + quoted(word) + " accepted?" + keys.in(), new YesNoField(inside, weighed));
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
        if (read(text) == answer) {
            return Mark.RIGHT;
        }
        // With only two answers, the first wrong idea that fits is a hint and no more.
        return Mark.wrong("Your answer is not right."
                + weighed.map(asked -> WrongMethod.behind(
                                answer ? Semirings.B.zero() : Semirings.B.one(),
                                CoefficientMethods.of(asked.automaton(), asked.word(), budget).stream()
                                        .limit(2)
                                        .toList()))
                        .orElse(""));
    }

    @Override
    public String model(Budget budget) {
        return written(answer);
    }

    @Override
    public Optional<BigInteger> possibleAnswers(Budget budget) {
        return Optional.of(BigInteger.TWO);
    }
}
