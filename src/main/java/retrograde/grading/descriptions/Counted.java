package retrograde.grading.descriptions;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import retrograde.automata.Alphabet;
import retrograde.automata.Word;

/**
 * What a condition counts in a word.
 *
 * @param letter the one letter that counts, or null for the word's length
 */
public record Counted(@Nullable String letter) {
    static Stream<Counted> allOver(Alphabet alphabet) {
        return Stream.concat(
                Stream.of(new Counted(null)), alphabet.letters().stream().map(Counted::new));
    }

    int step(Alphabet alphabet, int read) {
        return letter == null || letter.equals(alphabet.letter(read)) ? 1 : 0;
    }

    /** An expression for a stretch that counts for nothing. It is empty if only the empty word does. */
    String none(ExpressionText text) {
        return letter == null ? "" : text.othersThan(letter);
    }

    /** An expression for something that counts once, and the stretch that follows it. */
    String one(ExpressionText text) {
        return letter == null ? text.any() : text.sequence(text.word(Word.of(letter)), none(text));
    }
}
