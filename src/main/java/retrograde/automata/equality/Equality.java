package retrograde.automata.equality;

import static retrograde.algebra.Semirings.F2;

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.IntStream;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Span;
import retrograde.algebra.Weight;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Dfa;
import retrograde.automata.LinearAction;
import retrograde.automata.Orbit;
import retrograde.automata.Runs;
import retrograde.automata.SearchTree;
import retrograde.automata.SubsetAction;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;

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

    private Equality() {}

    /** A word with different coefficients in two automata over one semiring. Polynomial over every ring. */
    public static Optional<Word> seriesDifference(Automaton left, Automaton right, Budget budget) {
        if (!(left.semiring() instanceof Ring ring)) {
            return languageDifference(left, right, false, budget);
        }
        Automaton difference = Constructions.difference(left, right);
        if (difference.size() <= LARGE) {
            return firstNonzero(difference, ring, budget);
        }
        return budget.attempt(
                        budget.remaining() / 3,
                        part -> search(left, right, part).findDisagreement(Weight::equals))
                .orElseGet(() -> firstNonzero(difference, ring, budget));
    }

    /** A word in exactly one of the two supports. The semirings may differ. Polynomial over F2. */
    public static Optional<Word> supportDifference(Automaton left, Automaton right, Budget budget) {
        if (left.semiring().equals(right.semiring()) && hasOneNonzeroElement(left.semiring())) {
            return seriesDifference(left, right, budget);
        }
        return budget.attempt(budget.remaining() / 4, part -> supportSearch(left, right, part))
                .or(() -> budget.attempt(budget.remaining() / 2, part -> linearShortcut(left, right, part))
                        .flatMap(shortcut -> shortcut))
                .orElseGet(() -> supportSearch(left, right, budget));
    }

    /** A word in the left support that is not in the right one. The semirings may differ. */
    public static Optional<Word> onlyInLeftSupport(Automaton left, Automaton right, Budget budget) {
        return left.semiring().isBoolean() && right.semiring().isBoolean()
                ? languageDifference(left, right, true, budget)
                : search(left, right, budget).findAny((mine, other) -> !mine.isZero() && other.isZero());
    }

    /** The automaton as a series over the target: itself, or for an automaton over B its characteristic series. */
    public static Automaton asSeriesOver(Semiring target, Automaton automaton, Budget budget) {
        if (automaton.semiring().equals(target)) {
            return automaton;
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

    /** A vector in the span of earlier ones cannot lead to a nonzero coefficient unless one of those does. */
    private static Optional<Word> firstNonzero(Automaton automaton, Ring ring, Budget budget) {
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
