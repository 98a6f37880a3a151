package retrograde.exercises.fields;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a short question can ask. To add one, write its {@link ShortField} if none fits, and give it a line here. */
public enum QuestionType {
    ACCEPTS("Is a word accepted?", YesNoField::accepts, "word", "language", "pattern", "where", "on"),
    COEFFICIENT("The coefficient of a word", WeightField::coefficient, "word", "on"),
    RUN("A run on a word", RunField::run, "word", "on"),
    RUNS("The number of accepting runs", FormulaField::runs, "word", "on"),
    REACHED("Where a word leads", StatesField::reached, "word", "from", "on"),
    INITIAL("The initial states", StatesField::initial, "on"),
    FINAL("The final states", StatesField::accepting, "on"),
    REACHABLE("The states that some word leads to", StatesField::reachable, "on"),
    ALL_STATES("The set of all states", StatesField::all, "on"),
    ALPHABET("The alphabet", LettersField::alphabet, "on"),
    TRANSITIONS("The transition table", StatesField::transitions, "on"),
    MINIMAL_SIZE("The size of the minimal DFA", FormulaField::minimalSize, "on"),
    WORDS_IN("Words in a language", MembersField::inside, "count", "language", "pattern", "where", "on", "answer"),
    WORDS_OUT(
            "Words outside a language", MembersField::outside, "count", "language", "pattern", "where", "on", "answer"),
    COUNTEREXAMPLE("A counterexample, or none", CounterexampleField::either, "language", "on"),
    WRONGLY_ACCEPTED("A wrongly accepted word, or none", CounterexampleField::accepted, "language", "on"),
    WRONGLY_REJECTED("A wrongly rejected word, or none", CounterexampleField::rejected, "language", "on"),
    SUFFIX(
            "A suffix that tells two words apart",
            SuffixField::suffix,
            "words",
            "language",
            "pattern",
            "where",
            "on",
            "answer"),
    NUMBERS("Numbers that meet a condition", NumbersField::numbers, "variables", "where", "answer"),
    YES_NO("Yes or no, with your answer", YesNoField::stated, "answer"),
    NUMBER("A number, with your answer", FormulaField::number, "answer"),
    FORMULA("A formula, with your answer", FormulaField::formula, "variables", "answer"),
    WEIGHT("A weight, with your answer", WeightField::stated, "answer"),
    WORD("A word, with your answer", WordField::stated, "answer"),
    STATE("A state, with your answer", StatesField::statedOne, "answer", "among", "on"),
    STATES("A set of states, with your answer", StatesField::statedSet, "answer", "among", "on"),
    TABLE(
            "A table, with your answers",
            StatedTable::read,
            "cells",
            "rows",
            "columns",
            "answer",
            "variables",
            "among",
            "on");

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<QuestionKeys, ShortQuestion> reader;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> keys;

    QuestionType(String title, Function<QuestionKeys, ShortQuestion> reader, String... keys) {
        this.title = title;
        this.reader = reader;
        this.keys = Stream.concat(Stream.of("ask", "text"), Stream.of(keys)).toList();
    }

    public static Optional<QuestionType> withId(String id) {
        return Stream.of(values())
                .filter(type -> type.id().equalsIgnoreCase(id))
                .findFirst();
    }

    /** As files write it, such as {@code words-in}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String title() {
        return title;
    }

    /** The names of the keys that such a question can have. */
    public List<String> keys() {
        return keys;
    }

    Function<QuestionKeys, ShortQuestion> reader() {
        return reader;
    }

    public ShortQuestion read(QuestionKeys question) {
        question.entries().allowOnly(keys);
        return reader.apply(question);
    }
}
