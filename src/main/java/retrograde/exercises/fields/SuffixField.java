package retrograde.exercises.fields;

import static retrograde.grading.Prose.quoted;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;

/** A word after which just one of two words is in the language. In a regular language, the answer may be "none". */
record SuffixField(WordSet language, Word one, Word other, Optional<String> example) implements ShortField {
    static ShortQuestion suffix(QuestionKeys keys) {
        WordSet language = keys.language();
        List<Word> words = keys.entries().list("words").stream()
                .map(text -> keys.entries().within("words", () -> WordField.read(text, language.alphabet())))
                .distinct()
                .toList();
        if (words.size() != 2) {
            throw keys.problem("This question needs two different “words”.");
        }
        return ShortQuestion.of(
                "A suffix that tells %s from %s".formatted(quoted(words.get(0)), quoted(words.get(1)))
                        + keys.whoseLanguage(),
                new SuffixField(
                        language, words.get(0), words.get(1), keys.entries().optionalText("answer")));
    }

    private boolean offersNone() {
        return language instanceof WordSet.Regular;
    }

    @Override
    public Input input() {
        return Input.typed((offersNone() ? "Write none if there is no such word. " : "") + WordField.HINT);
    }

    @Override
    public Mark mark(String text, Budget budget) {
        Optional<Word> given = WordField.readOrNone(text, language.alphabet());
        if (given.isEmpty()) {
            Optional<Word> found = language.separating(one, other, budget);
            return offersNone() && found.isEmpty()
                    ? Mark.RIGHT
                    : Mark.wrong(
                            found.map(WordField::exists).orElse("There is such a word.")
                                    + " Append the same letters to both words, until only one of the results is in the language.");
        }
        Word first = one.then(given.get());
        Word second = other.then(given.get());
        boolean inside = language.contains(first, budget);
        return inside != language.contains(second, budget)
                ? Mark.RIGHT
                : Mark.wrong((inside ? "Both %s and %s are in the language." : "Neither %s nor %s is in the language.")
                        .formatted(quoted(first), quoted(second)));
    }

    @Override
    public String model(Budget budget) {
        return example.orElseGet(() -> {
            Optional<Word> found = language.separating(one, other, budget);
            if (found.isEmpty() && !offersNone()) {
                throw new InputException("No such suffix was found. If there is one, give it as “answer”.");
            }
            return WordField.written(found);
        });
    }

    @Override
    public Optional<BigInteger> possibleAnswers(Budget budget) {
        return Optional.of(Guessing.shortWords(language.alphabet()));
    }
}
