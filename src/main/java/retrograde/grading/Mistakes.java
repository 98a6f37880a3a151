package retrograde.grading;

import static retrograde.algebra.Semirings.B;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Dfa;
import retrograde.automata.Reachability;
import retrograde.automata.work.Budget;

/** Recognises the usual mistakes. None of this bears on the verdict. */
final class Mistakes {
    private Mistakes() {}

    /** For an answer with the wrong behaviour. Both machines are minimal. */
    static Optional<Finding> inBehaviour(Goal goal, Automaton answer, Dfa given, Dfa wanted, Budget budget) {
        Dfa language = wanted.support().minimize(budget);
        Dfa support = given.support().minimize(budget);
        if (IntStream.range(0, wanted.alphabet().size())
                .allMatch(letter -> after(letter, given).equals(after(letter, wanted)))) {
            return Optional.of(Findings.onlyEpsilon());
        }
        if (support.equals(language)) {
            return Optional.of(Findings.rightSupport());
        }
        if (support.equals(language.complement())) {
            return Optional.of(Findings.complement());
        }
        if (goal.firstDifference(answer.transpose(), budget).isEmpty()) {
            return Optional.of(Findings.mirrorImage());
        }
        if (!answer.semiring().isBoolean()
                && Dfa.minimal(answer.mapWeights(B, weight -> B.one()), budget).equals(language)) {
            return Optional.of(Findings.runsCancel(answer.semiring()));
        }
        return Optional.empty();
    }

    private static Dfa after(int letter, Dfa dfa) {
        return Dfa.explore(dfa.semiring(), dfa.alphabet(), dfa.next(0, letter), dfa::next, dfa::output);
    }

    /** Useless states that take part in a clash. */
    static Optional<Finding> trapStates(Automaton answer) {
        BitSet useful = Reachability.useful(answer);
        List<Integer> traps = Clash.allIn(answer, Clash.Direction.BACKWARD).stream()
                .map(Clash::sharedState)
                .filter(state -> !useful.get(state))
                .distinct()
                .toList();
        return traps.isEmpty() || useful.isEmpty() ? Optional.empty() : Optional.of(Findings.trapState(answer, traps));
    }

    /** Why no automaton with the answer's own behaviour has the shape that the goal asks for. */
    static Optional<Finding> beyondRedrawing(Goal goal, Dfa given, Budget budget) {
        return Solvability.obstacle(goal, given, budget).map(obstacle -> Findings.hopeless(obstacle, goal.isSeries()));
    }
}
