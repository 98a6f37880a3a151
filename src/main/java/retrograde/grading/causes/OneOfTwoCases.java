package retrograde.grading.causes;

import java.util.Optional;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Reachability;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;

/** A series is the sum of the answer and its mirror image, so the student has thought of one order of the letters only. */
final class OneOfTwoCases {
    private OneOfTwoCases() {}

    static boolean holds(Examined examined, Budget budget) {
        Automaton answer = examined.answer();
        return examined.goal().isSeries()
                && examined.distance().isEmpty()
                && answer.semiring().isCommutative()
                && Reachability.useful(answer).cardinality() > 2
                && examined.isRight(Constructions.disjointUnion(answer, answer.transpose()), budget);
    }

    static Optional<Finding> find(Examined examined, Budget budget) {
        return Optional.of(
                Finding.of(
                        FindingKind.ONE_OF_TWO_CASES,
                        "What you count is right, but it is only one of two cases. You ask for the letters in one order, and the opposite order counts too."));
    }
}
