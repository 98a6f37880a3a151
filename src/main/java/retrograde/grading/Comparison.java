package retrograde.grading;

import java.util.Optional;
import retrograde.algebra.NumberRing;
import retrograde.algebra.Numbers;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;

/**
 * Two automata compared, whatever their weights.
 *
 * @param witness a shortest word on which they differ
 * @param bySupport whether only acceptance was compared
 * @param note says so if a language had to be read as a series
 */
public record Comparison(Optional<Witness> witness, boolean bySupport, Optional<String> note) {
    public record Witness(Word word, Weight left, Weight right) {}

    /** Throws an {@link InputException} for series over two different rings. */
    public static Comparison of(Automaton left, Automaton right, boolean supportsOnly, Budget budget) {
        Semiring first = left.semiring();
        Semiring second = right.semiring();
        if (supportsOnly || first.equals(second)) {
            Optional<Word> word = supportsOnly
                    ? Equality.supportDifference(left, right, budget)
                    : Equality.seriesDifference(left, right, budget);
            return new Comparison(
                    word.map(
                            w -> new Witness(w, Runs.coefficient(left, w, budget), Runs.coefficient(right, w, budget))),
                    supportsOnly || first.isBoolean(),
                    Optional.empty());
        }
        if (first instanceof Numbers && second instanceof Numbers) {
            return of(
                    Equality.asSeriesOver(NumberRing.Q, left, budget),
                    Equality.asSeriesOver(NumberRing.Q, right, budget),
                    false,
                    budget);
        }
        if (!first.isBoolean() && !second.isBoolean()) {
            throw new InputException(
                    "One automaton is over %s and the other over %s, so their coefficients cannot be compared. Their supports can (--support)."
                            .formatted(first.name(), second.name()));
        }
        Semiring ring = first.isBoolean() ? second : first;
        Comparison series = of(
                Equality.asSeriesOver(ring, left, budget), Equality.asSeriesOver(ring, right, budget), false, budget);
        return new Comparison(
                series.witness,
                false,
                Optional.of("The automaton without weights stands for the series over " + ring.name() + " that is "
                        + ring.one() + " on its language and " + ring.zero() + " elsewhere."));
    }

    /** A sentence on the witness, with the two automata called as given. */
    public String describe(String leftName, String rightName) {
        return witness.map(found -> bySupport
                        ? "The word %s is accepted by %s alone."
                                .formatted(found.word(), found.left().isZero() ? rightName : leftName)
                        : "The word %s has coefficient %s in %s and %s in %s."
                                .formatted(found.word(), found.left(), leftName, found.right(), rightName))
                .orElse(bySupport ? "They accept the same words." : "They give every word the same coefficient.");
    }
}
