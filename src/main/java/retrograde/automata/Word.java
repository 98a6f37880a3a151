package retrograde.automata;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A finite sequence of letters. */
public record Word(List<String> letters) {
    public static final Word EMPTY = new Word(List.of());

    public Word {
        letters = List.copyOf(letters);
    }

    public static Word of(String... letters) {
        return new Word(List.of(letters));
    }

    public int length() {
        return letters.size();
    }

    public boolean isEmpty() {
        return letters.isEmpty();
    }

    public Word then(Word suffix) {
        List<String> joined = new ArrayList<>(letters);
        joined.addAll(suffix.letters);
        return new Word(joined);
    }

    public Word power(int exponent) {
        return new Word(Collections.nCopies(exponent, letters).stream()
                .flatMap(List::stream)
                .toList());
    }

    public Word reversed() {
        List<String> reversed = new ArrayList<>(letters);
        Collections.reverse(reversed);
        return new Word(reversed);
    }

    /** As on a blackboard: ε, or the letters run together, with spaces between them if any is a longer name. */
    @Override
    public String toString() {
        boolean longLetters = letters.stream().anyMatch(letter -> letter.codePointCount(0, letter.length()) > 1);
        return isEmpty() ? "ε" : String.join(longLetters ? " " : "", letters);
    }
}
