package retrograde.exercises.fields;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;
import retrograde.grading.Prose;

/** Any few different words in a language, or outside it. Each earns its share. */
record MembersField(WordSet language, boolean inside, int count, Optional<String> example) implements ShortField {
    private static final int MAX_COUNT = 10;

    static ShortQuestion inside(QuestionKeys keys) {
        return of(keys, true);
    }

    static ShortQuestion outside(QuestionKeys keys) {
        return of(keys, false);
    }

    private static ShortQuestion of(QuestionKeys keys, boolean inside) {
        MembersField field = new MembersField(
                keys.language(),
                inside,
                keys.entries().number("count", 1, MAX_COUNT).orElse(1),
                keys.entries().optionalText("answer"));
        return ShortQuestion.of(
                Prose.capitalised(field.words()) + (inside ? " in" : " not in") + " the language"
                        + keys.whoseLanguage(),
                field);
    }

    private String words() {
        return count == 1 ? "a word" : Prose.number(count) + " words";
    }

    @Override
    public Input input() {
        return Input.typed((count == 1 ? "" : "Put commas between the words. ") + WordField.HINT);
    }

    @Override
    public Mark mark(String text, Budget budget) {
        List<String> entries = Stream.of(text.replaceAll("^\\{(.*)}$", "$1")
                        .split(language.alphabet().contains(",") ? ";" : "[,;]", -1))
                .filter(entry -> !entry.isBlank())
                .toList();
        if (entries.size() != count) {
            throw new InputException("Expected " + words() + (count == 1 ? "." : ", with commas between them."));
        }
        List<Word> given = entries.stream()
                .map(entry -> WordField.read(entry, language.alphabet()))
                .distinct()
                .toList();
        List<Word> wrong = given.stream()
                .filter(word -> language.contains(word, budget) != inside)
                .toList();
        double share = (double) (given.size() - wrong.size()) / count;
        if (!wrong.isEmpty()) {
            return new Mark(
                    share,
                    Prose.listed(wrong) + (wrong.size() == 1 ? " is" : " are") + (inside ? " not" : "")
                            + " in the language.");
        }
        return given.size() < count ? new Mark(share, "The words must be different.") : Mark.RIGHT;
    }

    @Override
    public String model(Budget budget) {
        return example.orElseGet(() -> {
            List<Word> found = language.first(count, inside, budget);
            if (found.size() < count) {
                throw new InputException("Too few such words were found. If there are enough, give them as “answer”.");
            }
            return found.stream()
                    .map(Word::toString)
                    .collect(Collectors.joining(language.alphabet().contains(",") ? "; " : ", "));
        });
    }

    @Override
    public Optional<BigInteger> possibleAnswers(Budget budget) {
        return Optional.of(Guessing.shortWords(language.alphabet()));
    }
}
