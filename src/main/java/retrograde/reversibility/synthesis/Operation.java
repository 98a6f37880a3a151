package retrograde.reversibility.synthesis;

import static retrograde.algebra.Semirings.B;
import static retrograde.algebra.Semirings.F2;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Constructions;
import retrograde.automata.Reachability;
import retrograde.automata.work.Budget;

/** The paper's constructions. Each takes reversible automata to a reversible automaton. */
public enum Operation {
    /** A copy for each initial state, side by side. The series stays the same. */
    SUMMANDS,
    /** The disjoint union, which adds the series. */
    SUM,
    SCALAR_MULTIPLE,
    /** Multiplies coefficients word by word. Over B and F2 that is intersection. */
    PRODUCT,
    /** Reads an automaton over B that has one initial state as one over a ring. */
    CHARACTERISTIC,
    /** Over F2: adds Σ*. */
    COMPLEMENT,
    /** Over F2: r + s + r·s. */
    UNION,
    /** Over F2: r + s. */
    SYMMETRIC_DIFFERENCE,
    /** The sum of the intersections of all nonempty sets of summands. */
    B_TO_F2,
    /** The same sum over another ring, with the coefficient (−2)^(|X|−1) for the set X. */
    F2_TO_RING;

    /** The operation is not defined for these operands. The message says what it needs. */
    public static final class NotApplicableException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NotApplicableException(String message) {
            super(message);
        }
    }

    /** Each operation looks only at what it needs. The scalar is in the notation of the first automaton's weights. */
    public record Operands(Automaton first, Optional<Automaton> second, Semiring ring, String scalar) {}

    /** As exercise files and addresses write it, such as {@code b-to-f2}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Optional<Operation> withId(String id) {
        return Stream.of(values())
                .filter(operation -> operation.id().equals(id))
                .findFirst();
    }

    public boolean takesSecondAutomaton() {
        return this == SUM || this == PRODUCT || this == UNION || this == SYMMETRIC_DIFFERENCE;
    }

    public Automaton apply(Operands operands, Budget budget) {
        Automaton first = operands.first();
        return switch (this) {
            case SUMMANDS ->
                Constructions.disjointUnion(first.semiring(), first.alphabet(), Constructions.summands(first, budget));
            case SUM -> Constructions.disjointUnion(first, second(operands));
            case SCALAR_MULTIPLE ->
                Constructions.scalarMultiple(first.semiring().parse(operands.scalar()), first);
            case PRODUCT -> {
                require(first.semiring().isCommutative(), "weights that commute, and matrices do not");
                yield Reachability.trim(Constructions.product(first, second(operands), budget));
            }
            case CHARACTERISTIC -> {
                require(
                        over(B, first).initialStates().size() <= 1,
                        "an automaton with one initial state, so that no word has two runs");
                require(!operands.ring().isBoolean(), "a ring to go to, and B is none");
                yield reversible(first).withUnitWeights(operands.ring());
            }
            case COMPLEMENT ->
                Constructions.disjointUnion(over(F2, first), Constructions.constant(F2, first.alphabet(), F2.one()));
            case UNION ->
                Constructions.disjointUnion(
                        SYMMETRIC_DIFFERENCE.apply(operands, budget), PRODUCT.apply(operands, budget));
            case SYMMETRIC_DIFFERENCE -> Constructions.disjointUnion(over(F2, first), second(operands));
            case B_TO_F2 -> sumOverIntersections(reversible(over(B, first)), F2, 1, budget);
            case F2_TO_RING -> sumOverIntersections(reversible(over(F2, first)), ring(operands), -2, budget);
        };
    }

    /** Leaves out a set of summands, and all sets around it, once its intersection is empty or its coefficient zero. */
    private static Automaton sumOverIntersections(Automaton automaton, Ring ring, int ratio, Budget budget) {
        List<Automaton> terms = new ArrayList<>();
        for (Automaton summand : Constructions.summands(automaton, budget)) {
            Automaton language = summand.withUnitWeights(ring);
            Automaton scaled = Constructions.scalarMultiple(ring.fromInteger(ratio), language);
            List<Automaton> added = new ArrayList<>(List.of(Reachability.trim(language)));
            for (Automaton earlier : terms) {
                budget.storeObjects(20);
                added.add(Reachability.trim(Constructions.product(earlier, scaled, budget)));
            }
            added.stream().filter(term -> term.size() > 0).forEach(terms::add);
        }
        return Constructions.disjointUnion(ring, automaton.alphabet(), terms);
    }

    private static Automaton second(Operands operands) {
        require(operands.second().isPresent(), "a second automaton");
        Semiring first = operands.first().semiring();
        Automaton second = operands.second().orElseThrow();
        require(
                second.semiring().equals(first),
                "two automata with the same weights, and these are over " + first.name() + " and "
                        + second.semiring().name());
        return second;
    }

    private static Ring ring(Operands operands) {
        require(
                operands.ring() instanceof Ring,
                "a ring to go to, and " + operands.ring().name() + " is none");
        return (Ring) operands.ring();
    }

    private static Automaton over(Semiring semiring, Automaton automaton) {
        require(
                automaton.semiring().equals(semiring),
                "an automaton over " + semiring.name() + ", and this one is over "
                        + automaton.semiring().name());
        return automaton;
    }

    private static Automaton reversible(Automaton automaton) {
        require(Clash.isReversible(automaton), "a reversible automaton");
        return automaton;
    }

    private static void require(boolean condition, String need) {
        if (!condition) {
            throw new NotApplicableException("This construction needs " + need + ".");
        }
    }
}
