package retrograde.automata;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Distinct letters in a fixed order, which numbers them and breaks ties between words of one length. */
public final class Alphabet {
    private final List<String> letters;
    private final Map<String, Integer> indices = new HashMap<>();

    private Alphabet(List<String> letters) {
        this.letters = letters;
        letters.forEach(letter -> indices.put(letter, indices.size()));
    }

    /** Keeps the first of repeated letters. */
    public static Alphabet of(Collection<String> letters) {
        return new Alphabet(List.copyOf(new LinkedHashSet<>(letters)));
    }

    public static Alphabet of(String... letters) {
        return of(List.of(letters));
    }

    public List<String> letters() {
        return letters;
    }

    public int size() {
        return letters.size();
    }

    public String letter(int index) {
        return letters.get(index);
    }

    /** The letter's number, or −1 if it is not in the alphabet. */
    public int indexOf(String letter) {
        return indices.getOrDefault(letter, -1);
    }

    public boolean contains(String letter) {
        return indices.containsKey(letter);
    }

    /** Shorter words first, and words of one length in alphabetical order. */
    public Comparator<Word> shortlex() {
        return Comparator.comparingInt(Word::length)
                .thenComparing(
                        word -> word.letters().stream().mapToInt(this::indexOf).toArray(), Arrays::compare);
    }

    /** These letters, then those that only the other has. */
    public Alphabet union(Alphabet other) {
        return equals(other)
                ? this
                : of(Stream.concat(letters.stream(), other.letters.stream()).toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Alphabet alphabet && letters.equals(alphabet.letters);
    }

    @Override
    public int hashCode() {
        return letters.hashCode();
    }

    @Override
    public String toString() {
        return String.join(", ", letters);
    }
}
