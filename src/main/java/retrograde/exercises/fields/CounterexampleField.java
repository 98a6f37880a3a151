package retrograde.exercises.fields;

import static retrograde.grading.Prose.quoted;

import java.math.BigInteger;
import java.util.Optional;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;

/** A word that an automaton gets wrong, or "none". The field looks the same whichever is right. */
record CounterexampleField(Automaton tried, Automaton intended, Sought sought) implements ShortField {
    enum Sought {
        EITHER,
        ACCEPTED,
        REJECTED
    }

    static ShortQuestion either(QuestionKeys keys) {
        return of(
                keys,
                Sought.EITHER,
                keys.statesALanguage() ? "A word that the automaton gets wrong" : "A word on which the two differ");
    }

    static ShortQuestion accepted(QuestionKeys keys) {
        return of(keys, Sought.ACCEPTED, "A word that is accepted, and should not be");
    }

    static ShortQuestion rejected(QuestionKeys keys) {
        return of(keys, Sought.REJECTED, "A word that is rejected, and should not be");
    }

    private static ShortQuestion of(QuestionKeys keys, Sought sought, String label) {
        Automaton tried = keys.automaton();
        if (!keys.statesALanguage() && !keys.automata().containsKey("other")) {
            throw keys.problem("This question needs a “language” to compare with, or the exercise's “other”.");
        }
        boolean isAboutOther = keys.entries()
                .optionalText("on")
                .filter("other"::equalsIgnoreCase)
                .isPresent();
        Automaton intended =
                keys.statesALanguage() ? keys.statedLanguage() : keys.named(isAboutOther ? "given" : "other");
        return ShortQuestion.of(
                label + (sought == Sought.EITHER && !keys.statesALanguage() ? "" : keys.in()),
                new CounterexampleField(tried, intended, sought));
    }

    private boolean comparesSeries() {
        return sought == Sought.EITHER
                && !tried.semiring().isBoolean()
                && !intended.semiring().isBoolean();
    }

    private Optional<Word> shortest(Budget budget) {
        return switch (sought) {
            case EITHER -> Equality.difference(tried, intended, budget);
            case ACCEPTED -> Equality.onlyInLeftSupport(tried, intended, budget);
            case REJECTED -> Equality.onlyInLeftSupport(intended, tried, budget);
        };
    }

    @Override
    public Input input() {
        return Input.typed("Write none if there is no such word. " + WordField.HINT);
    }

    @Override
    public Mark mark(String text, Budget budget) {
        Optional<Word> given = WordField.readOrNone(text, tried.alphabet());
        if (given.isEmpty()) {
            return shortest(budget)
                    .map(word -> Mark.wrong(WordField.exists(word) + " " + howToLook()))
                    .orElse(Mark.RIGHT);
        }
        Weight has = Runs.coefficient(tried, given.get(), budget);
        Weight due = Runs.coefficient(intended, given.get(), budget);
        String word = quoted(given.get());
        if (comparesSeries()) {
            return has.equals(due) ? Mark.wrong("Both give " + word + " the coefficient " + has + ".") : Mark.RIGHT;
        }
        String outcome = word + (has.isZero() ? " is rejected" : " is accepted");
        if (has.isZero() == due.isZero()) {
            return Mark.wrong(outcome + ", as it should be.");
        }
        return sought == (has.isZero() ? Sought.ACCEPTED : Sought.REJECTED)
                ? Mark.wrong(outcome + ", so it is a mistake in the other direction.")
                : Mark.RIGHT;
    }

    private String howToLook() {
        return switch (sought) {
            case EITHER ->
                "Try short words in order of length, and work out for each what it gets and what it should get.";
            case ACCEPTED ->
                "Follow different ways from the start to a final state, and ask of each word whether it belongs.";
            case REJECTED ->
                "Write down words that should be accepted, with different beginnings, and follow each through the automaton.";
        };
    }

    @Override
    public String model(Budget budget) {
        return WordField.written(shortest(budget));
    }

    @Override
    public Optional<BigInteger> possibleAnswers(Budget budget) {
        return Optional.of(Guessing.shortWords(tried.alphabet()).add(BigInteger.ONE));
    }
}
