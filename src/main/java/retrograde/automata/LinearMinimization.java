package retrograde.automata;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import retrograde.algebra.Division;
import retrograde.algebra.Numbers;
import retrograde.algebra.Rational;
import retrograde.algebra.Ring;
import retrograde.algebra.RowSpace;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.algebra.Weight;
import retrograde.automata.work.Budget;

/**
 * The minimal linear representation of a series over a field, N or Z: the automaton with the fewest states, over that
 * field or Q. One pass keeps only the vectors that words reach, and a second does so backwards. Each takes O(letters ·
 * states³) operations. States keep their names, and an automaton that is minimal already stays as it is.
 */
public final class LinearMinimization {
    private static final int PRIME = Integer.MAX_VALUE;
    private static final Ring MODULO_THE_PRIME = (Ring) Semirings.named("Z/" + PRIME);

    /** With more states than this, long fractions are worth avoiding. */
    private static final int FEW_STATES = 8;

    private final Automaton minimal;
    private final Semiring own;
    private final Division field;

    private LinearMinimization(Automaton automaton, Division field, Budget budget) {
        this.own = automaton.semiring();
        this.field = field;
        Automaton trim = Reachability.trim(automaton).mapWeights(field.ring(), weight -> weight);
        this.minimal = reduced(reduced(trim, budget).transpose(), budget).transpose();
    }

    /** Empty unless the weights are a field, N or Z. */
    public static Optional<LinearMinimization> of(Automaton automaton, Budget budget) {
        return Division.inFieldOf(automaton.semiring()).map(field -> new LinearMinimization(automaton, field, budget));
    }

    /** No automaton for the series has fewer states. */
    public int rank() {
        return minimal.size();
    }

    /** For a series over N or Z, this is over Q. */
    public Automaton overTheField() {
        return minimal;
    }

    /** As many states as the rank, over the series' own weights. Only over N can this be empty. */
    public Optional<Automaton> overOwnWeights(Budget budget) {
        return over(own, budget);
    }

    /**
     * As many states as the rank, over other numbers or the series' own field. Integer weights come from the lattice
     * that the vectors span. If coefficients have ever larger denominators there is none, and the budget runs out.
     */
    public Optional<Automaton> over(Semiring target, Budget budget) {
        return fitted(minimal, target).or(() -> fitted(inLattice(budget), target));
    }

    private Automaton inLattice(Budget budget) {
        DenseVectors vectors = new DenseVectors(minimal, budget);
        return inBasis(vectors, vectors.span(Division.IN_Z).space());
    }

    private static Optional<Automaton> fitted(Automaton automaton, Semiring target) {
        return target instanceof Numbers numbers && !numbers.containsAll(automaton.weights())
                ? Optional.empty()
                : Optional.of(automaton.mapWeights(target, weight -> weight));
    }

    /**
     * The smallest deterministic automaton with weights, over the field. Its states are the vectors up to a factor. If
     * the series has none, the budget runs out. A series over N or Z gets integer weights.
     */
    public Automaton deterministic(Budget budget) {
        boolean whole = !own.equals(field.ring());
        DenseVectors vectors = new DenseVectors(whole ? inLattice(budget) : minimal, budget);
        Division division = whole ? Division.IN_Z : field;
        Automaton.Builder result = Automaton.builder(field.ring(), minimal.alphabet());
        Map<List<Weight>, Integer> numbers = new HashMap<>();
        List<Weight[]> states = new ArrayList<>();
        ToIntFunction<Weight[]> stateOf = vector -> numbers.computeIfAbsent(List.of(vector), unseen -> {
            budget.storeObjects(2L + vector.length + minimal.alphabet().size());
            states.add(vector);
            return result.addState("q" + result.size(), field.ring().zero(), vectors.output(vector));
        });
        Weight[] start = vectors.initial();
        takeOutFactor(start, division, budget)
                .ifPresent(factor -> result.setInitial(stateOf.applyAsInt(start), factor));
        for (int state = 0; state < states.size(); state++) {
            for (int letter = 0; letter < minimal.alphabet().size(); letter++) {
                Weight[] next = vectors.step(states.get(state), letter);
                Optional<Weight> factor = takeOutFactor(next, division, budget);
                if (factor.isPresent()) {
                    result.addTransition(state, letter, stateOf.applyAsInt(next), factor.get());
                }
            }
        }
        Automaton built = result.build();
        return fitted(built, own).orElse(built);
    }

    /** Divides the vector by its entries' greatest common divisor, and returns that. Empty for the zero vector. */
    private Optional<Weight> takeOutFactor(Weight[] vector, Division division, Budget budget) {
        RowSpace multiples = new RowSpace(division, budget::spend);
        Stream.of(vector).forEach(entry -> multiples.add(new Weight[] {entry}));
        Optional<Weight> factor = Stream.of(vector)
                .filter(entry -> !entry.isZero())
                .findFirst()
                .map(first -> {
                    Weight divisor = multiples.basis().values().iterator().next()[0];
                    return field.quotient().apply(divisor, division.normaliser().apply(first));
                });
        factor.ifPresent(common -> Arrays.setAll(vector, i -> {
            budget.spend(8 + vector[i].cost() + common.cost());
            return field.quotient().apply(vector[i], common);
        }));
        return factor;
    }

    /** The part of the table of coefficients that determines the series. It depends on the series alone. */
    public CoefficientTable table(Budget budget) {
        DenseVectors vectors = new DenseVectors(minimal, budget);
        List<Word> basis = vectors.span(field).words();
        List<Word> suffixes = new DenseVectors(minimal.transpose(), budget)
                .span(field).words().stream().map(Word::reversed).toList();
        Set<Word> prefixes = new LinkedHashSet<>(basis);
        basis.forEach(
                prefix -> minimal.alphabet().letters().forEach(letter -> prefixes.add(prefix.then(Word.of(letter)))));
        List<CoefficientTable.Row> rows = new ArrayList<>();
        for (Word prefix : prefixes) {
            Weight[] vector = vectors.step(vectors.initial(), prefix);
            rows.add(new CoefficientTable.Row(
                    prefix,
                    rows.size() < basis.size(),
                    suffixes.stream()
                            .map(suffix -> vectors.output(vectors.step(vector, suffix)))
                            .toList()));
        }
        return new CoefficientTable(suffixes, rows);
    }

    /** The automaton with the final weights that give it this series, if the field has any that do. */
    public Optional<Automaton> byFinalWeights(Automaton automaton, Budget budget) {
        int states = automaton.size();
        Automaton.Builder result = automaton.toBuilder();
        automaton.states().forEach(state -> result.setFinal(state, own.zero()));
        DenseVectors both = new DenseVectors(
                Constructions.disjointUnion(result.build().mapWeights(field.ring(), weight -> weight), minimal),
                budget);
        // Each row is an equation: a vector of the automaton, and the coefficient that it must get.
        RowSpace equations = new RowSpace(field, budget::spend);
        for (Weight[] row : both.span(field).space().basis().values()) {
            Weight[] equation = Arrays.copyOf(row, states + 1);
            equation[states] = both.output(row);
            equations.add(equation);
        }
        SortedMap<Integer, Weight[]> solved = equations.basis();
        if (solved.containsKey(states)) {
            return Optional.empty();
        }
        solved.forEach((state, equation) -> result.setFinal(state, equation[states]));
        return fitted(result.build(), own);
    }

    private Automaton reduced(Automaton automaton, Budget budget) {
        if (automaton.semiring() instanceof Numbers
                && automaton.size() > FEW_STATES
                && spansAllModuloAPrime(automaton, budget)) {
            return automaton;
        }
        DenseVectors vectors = new DenseVectors(automaton, budget);
        RowSpace space = vectors.span(field).space();
        return space.dimension() == automaton.size() ? automaton : inBasis(vectors, space);
    }

    /** Vectors that are independent modulo a prime are independent over Q. */
    private static boolean spansAllModuloAPrime(Automaton automaton, Budget budget) {
        BigInteger prime = BigInteger.valueOf(PRIME);
        budget.storeObjects(automaton.transitions().size());
        if (automaton.weights().stream()
                .anyMatch(weight -> ((Rational) weight).denominator().mod(prime).signum() == 0)) {
            return false;
        }
        Automaton residues = automaton.mapWeights(
                MODULO_THE_PRIME,
                weight -> MODULO_THE_PRIME.fromInteger(((Rational) weight)
                        .numerator()
                        .multiply(((Rational) weight).denominator().modInverse(prime))));
        Division modular = Division.inFieldOf(MODULO_THE_PRIME).orElseThrow();
        return new DenseVectors(residues, budget).span(modular).space().dimension() == automaton.size();
    }

    /** Has a state for each row of the basis, named after the first state that the row involves. */
    private static Automaton inBasis(DenseVectors vectors, RowSpace space) {
        Automaton automaton = vectors.automaton();
        Automaton.Builder result = Automaton.builder(automaton.semiring(), automaton.alphabet());
        SortedMap<Integer, Weight[]> basis = space.basis();
        List<Weight> initial = space.coordinates(vectors.initial());
        basis.forEach((pivot, row) ->
                result.addState(automaton.name(pivot), initial.get(result.size()), vectors.output(row)));
        List<Weight[]> rows = List.copyOf(basis.values());
        for (int from = 0; from < rows.size(); from++) {
            for (int letter = 0; letter < automaton.alphabet().size(); letter++) {
                List<Weight> image = space.coordinates(vectors.step(rows.get(from), letter));
                for (int to = 0; to < rows.size(); to++) {
                    if (!image.get(to).isZero()) {
                        vectors.budget().storeObjects(1);
                        result.addTransition(from, letter, to, image.get(to));
                    }
                }
            }
        }
        return result.build();
    }
}
