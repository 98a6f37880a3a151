package retrograde.exercises.fields;

import static retrograde.grading.Prose.quoted;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import retrograde.algebra.Weight;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.grading.causes.CoefficientMethods;
import retrograde.grading.causes.WrongMethod;

/** One weight, which is the coefficient of a word in an automaton. */
record WeightField(Automaton automaton, Word word) implements ShortField {
    static ShortQuestion stated(QuestionKeys keys) {
        Weight answer = keys.answer(keys.weights()::parse);
        Automaton.Builder constant = Automaton.builder(keys.weights(), Alphabet.of());
        constant.addState("q", keys.weights().one(), answer);
        return ShortQuestion.of("", new WeightField(constant.build(), Word.EMPTY));
    }

    static ShortQuestion coefficient(QuestionKeys keys) {
        Word word = keys.word();
        return ShortQuestion.of(
                "The coefficient of " + quoted(word) + keys.in(), new WeightField(keys.automaton(), word));
    }

    @Override
    public Input input() {
        return Input.typed("A weight in " + automaton.semiring().name() + ".");
    }

    @Override
    public Mark mark(String text, Budget budget) {
        Weight given = automaton.semiring().parse(text);
        return given.equals(Runs.coefficient(automaton, word, budget))
                ? Mark.RIGHT
                : Mark.wrong("It is not " + quoted(given) + "."
                        + WrongMethod.behind(
                                given,
                                weighed().isEmpty() ? List.of() : CoefficientMethods.of(automaton, word, budget)));
    }

    @Override
    public String model(Budget budget) {
        return Runs.coefficient(automaton, word, budget).toString();
    }

    @Override
    public Optional<Weighed> weighed() {
        return Optional.of(new Weighed(automaton, word))
                .filter(asked -> !automaton.transitions().isEmpty());
    }

    @Override
    public Optional<BigInteger> possibleAnswers(Budget budget) {
        return Optional.of(Guessing.weights(automaton));
    }
}
