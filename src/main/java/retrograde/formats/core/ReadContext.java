package retrograde.formats.core;

import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.Alphabet;

/**
 * What is known about a file before it is read.
 *
 * @param alphabet the letters that labels are read against
 * @param closed whether any other letter is an error
 * @param semiring the weights of a file that declares none
 * @param firstRelease whether notation whose meaning has changed since release 1.0.0 is read as it was then
 */
public record ReadContext(Alphabet alphabet, boolean closed, Semiring semiring, boolean firstRelease) {
    public ReadContext(Alphabet alphabet, boolean closed, Semiring semiring) {
        this(alphabet, closed, semiring, false);
    }

    public ReadContext asFirstRelease() {
        return new ReadContext(alphabet, closed, semiring, true);
    }

    public static ReadContext none() {
        return against(Alphabet.of());
    }

    /** The result has exactly this alphabet. A file that declares other weights keeps them. */
    public static ReadContext ofExercise(Alphabet alphabet, Semiring semiring) {
        return new ReadContext(alphabet, true, semiring);
    }

    /** The result's alphabet starts with these letters and goes on with any others that the file has. */
    public static ReadContext against(Alphabet alphabet) {
        return new ReadContext(alphabet, false, Semirings.B);
    }
}
