package retrograde.exercises.fields;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import retrograde.automata.Automaton;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.grading.causes.WrongMethod;

/** One place for a short answer: how it is entered, read and marked. Safe to share between threads. */
public interface ShortField {
    /**
     * How a field is filled in.
     *
     * @param hint how to write the answer
     * @param choices what the student picks from; empty if the answer is typed
     */
    record Input(String hint, List<String> choices, Optional<Tapping> tapping) {
        public static Input typed(String hint) {
            return new Input(hint, List.of(), Optional.empty());
        }
    }

    /**
     * Lets the student tap states in the figure that has just these states.
     *
     * @param makes "state", "set" or "run"
     */
    record Tapping(String makes, List<String> states) {}

    /** The fault says what is wrong, written as {@link Prose} describes, without giving the answer away */
    record Mark(double share, String fault) {
        static final Mark RIGHT = new Mark(1, "");

        static Mark wrong(String fault) {
            return new Mark(0, fault);
        }

        public boolean isRight() {
            return share >= 1;
        }
    }

    Input input();

    /** The text is not blank. Throws an {@link InputException} if it cannot be read. */
    Mark mark(String text, Budget budget);

    /** A right answer. Throws an {@link InputException} that says why if there is none. */
    String model(Budget budget);

    /** A word whose coefficient, or whose acceptance, a field asks for. */
    record Weighed(Automaton automaton, Word word) {}

    default Optional<Weighed> weighed() {
        return Optional.empty();
    }

    /** The common wrong methods that could matter here, each with whether it happens to give the right answer. */
    default List<WrongMethod<Boolean>> temptingMethods() {
        return List.of();
    }

    /** How many answers a student who only guesses might have to try. Empty if there is no end to them. */
    default Optional<BigInteger> possibleAnswers(Budget budget) {
        return Optional.empty();
    }
}
