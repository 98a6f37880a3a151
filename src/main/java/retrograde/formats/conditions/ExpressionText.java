package retrograde.formats.conditions;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.automata.Alphabet;
import retrograde.automata.Word;
import retrograde.formats.core.Quoting;

/** Writes the pieces of a regular expression over one alphabet, so that the reader of expressions takes them back. */
public record ExpressionText(Alphabet alphabet) {
    /** A word that nothing will follow, such as the argument of {@code count}. */
    static String standingAlone(Word word) {
        return new ExpressionText(Alphabet.of(word.letters())).word(word);
    }

    String word(Word word) {
        return word.isEmpty() ? "ε" : sequence(word.letters().stream().map(Quoting::inExpression));
    }

    /** Any one letter. Where Σ is itself a letter, they are listed. */
    String any() {
        return alphabet.contains("Σ")
                ? alphabet.letters().stream().map(Quoting::inExpression).collect(Collectors.joining("|", "(", ")"))
                : "Σ";
    }

    /** Any number of letters other than this one; nothing if there is no other. */
    String othersThan(String letter) {
        List<String> others = alphabet.letters().stream()
                .filter(other -> !other.equals(letter))
                .map(Quoting::inExpression)
                .toList();
        return others.isEmpty() ? "" : others.size() == 1 ? others.get(0) + "*" : "(" + String.join("|", others) + ")*";
    }

    String repeated(String piece, int times) {
        return times == 0 ? "" : sequence(Collections.nCopies(times, piece).stream());
    }

    String sequence(String... pieces) {
        return sequence(Stream.of(pieces));
    }

    private String sequence(Stream<String> pieces) {
        String joined =
                pieces.filter(piece -> !piece.isEmpty()).collect(Collectors.joining(Quoting.betweenLetters(alphabet)));
        return joined.isEmpty() ? "ε" : joined;
    }
}
