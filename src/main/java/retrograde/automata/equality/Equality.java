package retrograde.automata.equality;

import static retrograde.algebra.Semirings.F2;

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.algebra.LocallyFiniteRing;
import retrograde.algebra.NumberRing;
import retrograde.algebra.Numbers;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Span;
import retrograde.algebra.Tropical;
import retrograde.algebra.Weight;
import retrograde.automata.Alphabet;
import retrograde.automata.Ambiguity;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Dfa;
import retrograde.automata.LinearAction;
import retrograde.automata.Orbit;
import retrograde.automata.Runs;
import retrograde.automata.SearchTree;
import retrograde.automata.SubsetAction;
import retrograde.automata.Supports;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.UnsettledException;

/**
 * Exact comparison of behaviours. Every method returns a shortest word of its kind, or empty if there is none. Ties go
 * to the first in alphabetical order, except in wide searches over B, and never depend on the names or order of states.
 * Automata are compared over the union of their alphabets, ordered with the left one's letters first.
 *
 * <p>Two automata are equal when no element of their joint monoid gets different values from them. Each method asks
 * that of the monoid's action on the initial vectors, and so never lists the monoid.
 */
public final class Equality {
    /** Beyond this many states, dense linear algebra is slower than a search through automata with few vectors. */
    private static final int LARGE = 1000;

    /** For looking at short words where no method is sure to end. */
    private static final long STEPS_FOR_A_LOOK = 3_000_000;

    private Equality() {}

    /** A word with different coefficients in two automata over one semiring. Polynomial over every ring and N. Over min-plus and max-plus it may throw an {@link UnsettledException}, unless both
     * automata are unambiguous. */
    public static Optional<Word> seriesDifference(Automaton left, Automaton right, Budget budget) {
        if (left.semiring().isBoolean()) {
            return languageDifference(left, right, false, budget);
        }
        if (left.semiring() instanceof Tropical tropical) {
            return tropicalDifference(left, right, tropical, budget);
        }
        Automaton difference = left.semiring() instanceof Ring
                ? Constructions.difference(left, right)
                : Constructions.difference(
                        asSeriesOver(NumberRing.Z, left, budget), asSeriesOver(NumberRing.Z, right, budget));
        if (difference.size() <= LARGE) {
            return firstNonzero(difference, budget);
        }
        return budget.attempt(
                        budget.remaining() / 3,
                        part -> search(left, right, part).findDisagreement(Weight::equals))
                .orElseGet(() -> firstNonzero(difference, budget));
    }

    /** Compares the series if both automata have weights, which must then be the same, and otherwise the supports. */
    public static Optional<Word> difference(Automaton left, Automaton right, Budget budget) {
        return left.semiring().isBoolean() || right.semiring().isBoolean()
                ? supportDifference(left, right, budget)
                : seriesDifference(left, right, budget);
    }

    private static Optional<Word> tropicalDifference(
            Automaton left, Automaton right, Tropical tropical, Budget budget) {
        if (Ambiguity.in(left, budget).isEmpty() && Ambiguity.in(right, budget).isEmpty()) {
            Alphabet alphabet = left.alphabet().union(right.alphabet());
            Optional<Word> inBoth = new UnambiguousSearch(
                            left.withAlphabet(alphabet), right.withAlphabet(alphabet), tropical, budget)
                    .find();
            return Stream.concat(supportDifference(left, right, budget).stream(), inBoth.stream())
                    .min(alphabet.shortlex());
        }
        return left.equals(right)
                ? Optional.empty()
                : budget.attempt(
                                STEPS_FOR_A_LOOK,
                                part -> search(left, right, part).findDisagreement(Weight::equals))
                        .orElseThrow(() -> new UnsettledException("equality over " + tropical.name()
                                + " is undecidable in general, and is decided only if no word has two runs in either"
                                + " automaton. The short words that were tried show no difference"));
    }

    /** A word in exactly one of the two supports. The semirings may differ. Polynomial over F2. Over Z and Q it may throw an {@link UnsettledException}. */
    public static Optional<Word> supportDifference(Automaton left, Automaton right, Budget budget) {
        if (!left.semiring().isLocallyFinite() || !right.semiring().isLocallyFinite()) {
            return supportDifferenceWithGrowingWeights(left, right, budget);
        }
        if (left.semiring().equals(right.semiring()) && hasOneNonzeroElement(left.semiring())) {
            return seriesDifference(left, right, budget);
        }
        return budget.attempt(budget.remaining() / 4, part -> supportSearch(left, right, part))
                .or(() -> budget.attempt(budget.remaining() / 2, part -> linearShortcut(left, right, part))
                        .flatMap(shortcut -> shortcut))
                .orElseGet(() -> supportSearch(left, right, budget));
    }

    private static Optional<Word> supportDifferenceWithGrowingWeights(Automaton left, Automaton right, Budget budget) {
        try {
            return supportDifference(
                    Supports.withFiniteWeights(left, budget), Supports.withFiniteWeights(right, budget), budget);
        } catch (UnsettledException unknown) {
            return left.semiring().equals(right.semiring())
                            && seriesDifference(left, right, budget).isEmpty()
                    ? Optional.empty()
                    : budget.attempt(STEPS_FOR_A_LOOK, part -> supportSearch(left, right, part))
                            .orElseThrow(() -> new UnsettledException(
                                    unknown.reason() + ". The short words that were tried show no difference"));
        }
    }

    /** A word in the left support that is not in the right one. The semirings may differ. */
    public static Optional<Word> onlyInLeftSupport(Automaton left, Automaton right, Budget budget) {
        Automaton first = Supports.withFiniteWeights(left, budget);
        Automaton second = Supports.withFiniteWeights(right, budget);
        return first.semiring().isBoolean() && second.semiring().isBoolean()
                ? languageDifference(first, second, true, budget)
                : search(first, second, budget).findAny((mine, other) -> !mine.isZero() && other.isZero());
    }

    /** The automaton as a series over the target: itself, the same over larger numbers, or for an automaton over B its characteristic series. */
    public static Automaton asSeriesOver(Semiring target, Automaton automaton, Budget budget) {
        if (automaton.semiring().equals(target)) {
            return automaton;
        }
        if (automaton.semiring() instanceof Numbers
                && target instanceof Numbers larger
                && larger.containsAll(automaton.weights())) {
            return automaton.mapWeights(target, weight -> weight);
        }
        if (!automaton.semiring().isBoolean()) {
            throw new IllegalArgumentException("A series over " + automaton.semiring() + " is none over " + target);
        }
        return Dfa.minimal(automaton, budget).characteristic(target).toAutomaton(budget);
    }

    private static boolean hasOneNonzeroElement(Semiring semiring) {
        return semiring.isBoolean() || semiring.equals(F2);
    }

    private static Optional<Word> supportSearch(Automaton left, Automaton right, Budget budget) {
        return search(left, right, budget).findDisagreement((l, r) -> l.isZero() == r.isZero());
    }

    /**
     * For when there are too many vectors to search. The first difference between the series answers for the supports
     * too, unless both coefficients there are nonzero: then the outer result is empty.
     */
    private static Optional<Optional<Word>> linearShortcut(Automaton left, Automaton right, Budget budget) {
        Semiring ring = left.semiring().isBoolean() ? right.semiring() : left.semiring();
        if (!right.semiring().isBoolean() && !right.semiring().equals(ring)) {
            return Optional.empty();
        }
        Optional<Word> difference =
                seriesDifference(asSeriesOver(ring, left, budget), asSeriesOver(ring, right, budget), budget);
        boolean inBothSupports = difference.isPresent()
                && !Runs.coefficient(left, difference.get(), budget).isZero()
                && !Runs.coefficient(right, difference.get(), budget).isZero();
        return inBothSupports ? Optional.empty() : Optional.of(difference);
    }

    private static PairSearch search(Automaton left, Automaton right, Budget budget) {
        Alphabet alphabet = left.alphabet().union(right.alphabet());
        return new PairSearch(
                Orbit.of(left.withAlphabet(alphabet), budget),
                Orbit.of(right.withAlphabet(alphabet), budget),
                alphabet,
                budget);
    }

    /** Over B, L is inside K exactly when L ∪ K = K, so one search does for inclusion and for equality. */
    private static Optional<Word> languageDifference(
            Automaton left, Automaton right, boolean inclusion, Budget budget) {
        return NarrowSearch.fits(left, right)
                ? new NarrowSearch(left, right, inclusion, budget)
                        .difference(() -> wideSearch(left, right, inclusion, budget))
                : wideSearch(left, right, inclusion, budget);
    }

    private static Optional<Word> wideSearch(Automaton left, Automaton right, boolean inclusion, Budget budget) {
        Automaton both = Constructions.disjointUnion(left, right);
        SubsetAction action = new SubsetAction(both, budget);
        Orbit orbit = new Orbit(action, both.alphabet(), budget);
        int leftStart = orbit.number(action.initialAmong(IntStream.range(0, inclusion ? both.size() : left.size())));
        int rightStart = orbit.number(action.initialAmong(IntStream.range(left.size(), both.size())));
        DisjointSets alike = new DisjointSets();
        Congruence congruence = new Congruence(both.size(), budget);
        return new PairSearch(orbit, orbit, both.alphabet(), budget)
                .find(
                        leftStart,
                        rightStart,
                        (l, r) -> !l.equals(r),
                        (l, r) -> alike.join(l, r) && congruence.assume(orbit.vector(l), orbit.vector(r)),
                        true);
    }

    private static Optional<Word> firstNonzero(Automaton automaton, Budget budget) {
        return automaton.semiring() instanceof LocallyFiniteRing ring
                ? firstNonzero(automaton, ring, budget)
                : RationalSearch.firstNonzero(automaton, budget);
    }

    /** A vector in the span of earlier ones cannot lead to a nonzero coefficient unless one of those does. */
    private static Optional<Word> firstNonzero(Automaton automaton, LocallyFiniteRing ring, Budget budget) {
        LinearAction action = new LinearAction(automaton, ring, budget);
        int[] moduli = action.moduli();
        Span span = new Span(moduli, budget::spend);
        SearchTree tree = new SearchTree(automaton.alphabet());
        Queue<int[]> pending = new ArrayDeque<>();
        pending.add(action.initial());
        for (int node = 0; !pending.isEmpty(); node++) {
            int[] vector = pending.remove();
            if (!action.output(vector).isZero()) {
                return Optional.of(tree.wordTo(node));
            }
            for (int letter = 0; letter < automaton.alphabet().size(); letter++) {
                int[] next = action.step(vector, letter);
                if (next.length > 0 && span.add(LinearAction.unpack(next, moduli.length))) {
                    budget.store(next.length);
                    pending.add(next);
                    tree.add(node, letter);
                }
            }
        }
        return Optional.empty();
    }
}
