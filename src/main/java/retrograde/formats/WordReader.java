package retrograde.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import retrograde.algebra.Semirings;
import retrograde.automata.Alphabet;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Letters;
import retrograde.formats.core.Limits;
import retrograde.formats.core.Notes;
import retrograde.formats.core.Quoting;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.SourceText;
import retrograde.formats.core.Typography;

/** Reads a word as people type it: {@code abba}, {@code a0 a17}, {@code a, b}, or ε, λ or nothing. */
public final class WordReader {
    /** For a word in an exercise or an answer. */
    public static final int MAX_LETTERS = 1000;

    private WordReader() {}

    /** Like {@link #read}, and refuses more than {@link #MAX_LETTERS}. */
    public static Word readBounded(String text, Alphabet alphabet) {
        Word word = read(text, alphabet);
        checkLength(word.length());
        return word;
    }

    public static void checkLength(long letters) {
        if (letters > MAX_LETTERS) {
            throw new InputException("A word can have at most " + MAX_LETTERS + " letters.");
        }
    }

    /** Throws an {@link InputException} unless the text is one word over the alphabet. */
    public static Word read(String text, Alphabet alphabet) {
        Limits.EXPRESSION.check(text.length());
        Letters letters =
                new Letters(ReadContext.ofExercise(alphabet, Semirings.B), Optional.empty(), Budget.interactive());
        SourceText whole = new SourceText(Typography.plain(text), 1, 1).strip();
        if (whole.text().equals("\"\"") || letters.isEmptyWord(whole)) {
            return Word.EMPTY;
        }
        String separators = alphabet.contains(",") ? " \t\n" : " \t\n,";
        List<String> word = new ArrayList<>();
        for (int start = 0; start < whole.length(); ) {
            int found = whole.find(start, i -> separators.indexOf(whole.text().charAt(i)) >= 0);
            int end = found < 0 ? whole.length() : found;
            word.addAll(spell(whole.slice(start, end), letters));
            start = end + 1;
        }
        return new Word(word);
    }

    private static List<String> spell(SourceText part, Letters letters) {
        if (Quoting.isQuoted(part)) {
            String content = Quoting.unquote(part);
            return letters.knows(content) ? List.of(content) : spell(part.inside(), letters);
        }
        return letters.spell(part).orElseThrow(() -> {
            String culprit = letters.hasLongLetters()
                    ? part.text()
                    : Letters.characters(part.text()).stream()
                            .filter(c -> !letters.knows(c))
                            .findFirst()
                            .orElseThrow();
            return new InputException(
                    Notes.cite(culprit) + " is not a letter of the alphabet. " + letters.expectation(culprit));
        });
    }
}
