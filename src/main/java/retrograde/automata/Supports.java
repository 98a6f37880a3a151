package retrograde.automata;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.algebra.Numbers;
import retrograde.algebra.PositiveSemiring;
import retrograde.algebra.Rational;
import retrograde.algebra.Semirings;
import retrograde.algebra.Weight;
import retrograde.automata.work.Budget;
import retrograde.automata.work.UnsettledException;

/** Which words have a nonzero coefficient, where weights may grow without end. */
public final class Supports {
    private static final long STEPS_FOR_A_DETERMINISTIC_AUTOMATON = 1_000_000;

    private Supports() {}

    /**
     * An automaton with the same support whose weights are locally finite. Over Z and Q a support need not be regular,
     * so this throws an {@link UnsettledException} unless no runs can cancel or the values are finitely many.
     */
    public static Automaton withFiniteWeights(Automaton automaton, Budget budget) {
        if (automaton.semiring().isLocallyFinite()) {
            return automaton;
        }
        Automaton trim = Reachability.trim(automaton);
        if (cannotCancel(trim, budget)) {
            return overB(trim);
        }
        Optional<Automaton> plain = LinearMinimization.of(trim, budget)
                .flatMap(series -> cannotCancel(series.overTheField(), budget)
                        ? Optional.of(series.overTheField())
                        : budget.attempt(STEPS_FOR_A_DETERMINISTIC_AUTOMATON, series::deterministic));
        try {
            return plain.map(Supports::overB)
                    .orElseGet(() -> Dfa.minimal(trim, budget).support().toAutomaton(budget));
        } catch (UnsettledException manyValues) {
            throw new UnsettledException(
                    "runs over " + automaton.semiring().name()
                            + " can cancel, and then a support need not be regular, and it is undecidable in general which words it has");
        }
    }

    private static boolean cannotCancel(Automaton automaton, Budget budget) {
        return automaton.semiring() instanceof PositiveSemiring
                || (automaton.semiring() instanceof Numbers
                        && (hasOneSign(automaton)
                                || budget.attempt(
                                                budget.remaining() / 4,
                                                part -> Ambiguity.in(automaton, part)
                                                        .isEmpty())
                                        .orElse(false)));
    }

    /** True if all the runs of one word have the same sign, because each letter and each end has weights of one sign. */
    private static boolean hasOneSign(Automaton automaton) {
        Stream<List<Weight>> ends = Stream.of(
                automaton.initialStates().stream().map(automaton::initialWeight).toList(),
                automaton.finalStates().stream().map(automaton::finalWeight).toList());
        Map<Integer, List<Weight>> byLetter = automaton.transitions().stream()
                .collect(Collectors.groupingBy(
                        Transition::letter, Collectors.mapping(Transition::weight, Collectors.toList())));
        return Stream.concat(ends, byLetter.values().stream())
                .allMatch(weights -> weights.stream()
                                .map(weight -> ((Rational) weight).signum())
                                .distinct()
                                .count()
                        <= 1);
    }

    private static Automaton overB(Automaton automaton) {
        return automaton.withUnitWeights(Semirings.B);
    }
}
