package retrograde.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import retrograde.algebra.Division;
import retrograde.algebra.Rational;
import retrograde.algebra.RowSpace;
import retrograde.algebra.Weight;
import retrograde.automata.work.Budget;

/**
 * What the powers of single words do in the minimal linear representation of a series over Q. A word that is found is a
 * proof. Finding none proves nothing, since only short words are tried.
 */
public final class WordPowers {
    private static final int MAX_LENGTH = 12;
    private static final int POWERS_TRIED = 100;

    private final Automaton minimal;
    private final DenseVectors vectors;
    private final Budget budget;

    public WordPowers(LinearMinimization series, Budget budget) {
        this.minimal = series.overTheField();
        this.vectors = new DenseVectors(minimal, budget);
        this.budget = budget;
    }

    /**
     * Among so many first words, one whose matrix has a repeated nonzero root in its minimal polynomial. In a
     * reversible automaton some power of every word's matrix is diagonal, so the series then has none.
     */
    public Optional<Word> withRepeatedRoot(int words) {
        return first(words, word -> anyPolynomial(word, this::hasRepeatedRoot));
    }

    /** Among so many first words, one whose matrix has infinitely many powers. Then the series has infinitely many values. */
    Optional<Word> withEndlessPowers(int words) {
        return first(4 * words, word -> !isSumOfRootsOfUnity(trace(word), minimal.size()))
                .or(() ->
                        first(words, word -> anyPolynomial(word, each -> hasOtherRoot(each) || hasRepeatedRoot(each))));
    }

    private Optional<Word> first(int count, Predicate<Word> wanted) {
        List<Word> words = new ArrayList<>(List.of(Word.EMPTY));
        for (int i = 0; i < words.size() && words.get(i).length() < MAX_LENGTH; i++) {
            for (String letter : minimal.alphabet().letters()) {
                Word longer = words.get(i).then(Word.of(letter));
                budget.storeObjects(1);
                if (words.size() > count || wanted.test(longer)) {
                    return Optional.of(longer).filter(found -> words.size() <= count);
                }
                words.add(longer);
            }
        }
        return Optional.empty();
    }

    private Rational trace(Word word) {
        return minimal.states()
                .mapToObj(state -> (Rational) vectors.step(vectors.unit(state), word)[state])
                .reduce(Rational.ZERO, Rational::plus);
    }

    /** False if no so many roots of unity add up to the number. */
    private static boolean isSumOfRootsOfUnity(Rational number, int terms) {
        return number.isInteger() && number.abs().compareTo(Rational.of(terms)) <= 0;
    }

    /** Tests some polynomials whose least common multiple is the minimal polynomial of the word's matrix, less its factors x. */
    private boolean anyPolynomial(Word word, Predicate<List<Rational>> test) {
        RowSpace covered = new RowSpace(Division.IN_Q, budget::spend);
        return minimal.states()
                .anyMatch(state ->
                        covered.add(vectors.unit(state)) && test.test(recurrence(vectors.unit(state), word, covered)));
    }

    /** The monic polynomial of the first linear relation among v, v·u, v·u², …, with the highest power first. */
    private List<Rational> recurrence(Weight[] start, Word word, RowSpace covered) {
        int states = minimal.size();
        // Each row carries a tag that says which combination of the powers it is, the highest power on the left.
        RowSpace tagged = new RowSpace(Division.IN_Q, budget::spend);
        Weight[] vector = start;
        for (int power = 0; ; power++) {
            Weight[] row = Arrays.copyOf(vector, 2 * states + 1);
            Arrays.fill(row, states, row.length, Rational.ZERO);
            row[2 * states - power] = Rational.ONE;
            tagged.add(row);
            Optional<Weight[]> relation = tagged.rowStartingIn(2 * states - power);
            if (relation.isPresent()) {
                List<Rational> polynomial = new ArrayList<>();
                Arrays.stream(relation.get(), 2 * states - power, row.length)
                        .forEach(entry -> polynomial.add((Rational) entry));
                while (polynomial.get(polynomial.size() - 1).isZero()) {
                    polynomial.remove(polynomial.size() - 1);
                }
                return polynomial;
            }
            covered.add(vector);
            vector = vectors.step(vector, word);
        }
    }

    /** By Euclid's algorithm on the polynomial and its derivative. */
    private boolean hasRepeatedRoot(List<Rational> polynomial) {
        int degree = polynomial.size() - 1;
        List<Rational> dividend = polynomial;
        List<Rational> divisor = IntStream.range(0, degree)
                .mapToObj(i -> polynomial.get(i).times(Rational.of(degree - i)))
                .toList();
        while (!divisor.isEmpty()) {
            List<Rational> rest = new ArrayList<>(dividend);
            while (rest.size() >= divisor.size()
                    || (!rest.isEmpty() && rest.get(0).isZero())) {
                Rational factor = rest.remove(0).dividedBy(divisor.get(0));
                for (int i = 1; i < divisor.size() && !factor.isZero(); i++) {
                    rest.set(i - 1, rest.get(i - 1).minus(factor.times(divisor.get(i))));
                    budget.spend(factor.cost() + 2 * rest.get(i - 1).cost());
                }
            }
            dividend = divisor;
            divisor = rest;
        }
        return dividend.size() > 1;
    }

    /** True only if some root is no root of unity. Newton's identities give the sums of the roots' powers. */
    private boolean hasOtherRoot(List<Rational> monic) {
        int degree = monic.size() - 1;
        List<Rational> sums = new ArrayList<>(List.of(Rational.of(degree)));
        for (int power = 1; power <= POWERS_TRIED; power++) {
            Rational sum = power <= degree ? monic.get(power).times(Rational.of(-power)) : Rational.ZERO;
            for (int i = 1; i <= Math.min(degree, power - 1); i++) {
                sum = sum.minus(monic.get(i).times(sums.get(power - i)));
                budget.spend(2 * sum.cost());
            }
            if (!isSumOfRootsOfUnity(sum, degree)) {
                return true;
            }
            sums.add(sum);
        }
        return false;
    }
}
