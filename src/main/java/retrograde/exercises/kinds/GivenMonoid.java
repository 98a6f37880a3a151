package retrograde.exercises.kinds;

import java.util.List;
import java.util.stream.Stream;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.exercises.keys.Entries;
import retrograde.formats.WordReader;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Letters;
import retrograde.monoids.Monoid;

/**
 * The syntactic monoid of what an exercise shows, with its elements named by words.
 *
 * @param markdown shows the language or the automaton
 */
record GivenMonoid(Monoid monoid, Dfa minimal, String markdown, boolean isOfSeries) {
    static final int MAX_ELEMENTS = 5000;

    static GivenMonoid read(Entries entries, int limit) {
        GivenAutomata givens = new GivenAutomata(entries, "given");
        Automaton given = givens.automaton("given");
        Dfa minimal = entries.within("given", () -> Dfa.minimal(given, entries.budget()));
        Monoid monoid = Monoid.of(minimal, limit, entries.budget())
                .orElseThrow(() -> entries.problem(
                        "given", "Its monoid has more than " + limit + " elements, too many for this question."));
        return new GivenMonoid(
                monoid, minimal, givens.markdown("given", ""), !given.semiring().isBoolean());
    }

    int element(String word) {
        return word.strip().equals("1") && !monoid.alphabet().contains("1")
                ? 0
                : monoid.element(WordReader.readBounded(word, monoid.alphabet()));
    }

    /** The distinct elements of words that have commas between them. */
    List<Integer> elements(String list) {
        return Stream.of(list.replaceAll("^\\{|}$", "").split("[,;]", -1))
                .filter(word -> !word.isBlank())
                .map(this::listedElement)
                .distinct()
                .toList();
    }

    /** Spaces are needed only between letters with long names. Elsewhere “a b” could be one word or two. */
    private int listedElement(String word) {
        boolean shortLetters = monoid.alphabet().letters().stream().allMatch(Letters::isOneCharacter);
        if (shortLetters && word.strip().chars().anyMatch(Character::isWhitespace)) {
            throw new InputException("“" + word.strip()
                    + "” could be one word or several. Put commas between words, and no spaces inside one.");
        }
        return element(word);
    }

    String name(int element) {
        return monoid.name(element).toString();
    }

    static int wholeNumber(String text) {
        if (!text.matches("\\d{1,9}")) {
            throw new InputException("Expected a whole number, such as 6.");
        }
        return Integer.parseInt(text);
    }
}
