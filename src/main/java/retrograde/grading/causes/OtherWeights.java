package retrograde.grading.causes;

import static retrograde.algebra.Semirings.B;
import static retrograde.algebra.Semirings.F2;

import java.util.Optional;
import retrograde.algebra.Semiring;
import retrograde.algebra.Tropical;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;

/** A drawing without weights that has the right language if its runs are added up in another way. */
final class OtherWeights {
    private OtherWeights() {}

    static boolean isRightOverB(WrongAnswer wrong, Budget budget) {
        return !wrong.answer().semiring().isBoolean() && isRightOver(B, wrong, budget);
    }

    static boolean isRightOverF2(WrongAnswer wrong, Budget budget) {
        Semiring weights = wrong.answer().semiring();
        // Only a student of reversible automata has heard of F2.
        return !weights.plus(weights.one(), weights.one()).isZero()
                && !(weights instanceof Tropical)
                && (!weights.isBoolean() || wrong.goal().needsReversible())
                && isRightOver(F2, wrong, budget);
    }

    private static boolean isRightOver(Semiring other, WrongAnswer wrong, Budget budget) {
        Automaton answer = wrong.answer();
        return wrong.drawn()
                && !wrong.hasRightSupport()
                && !answer.hasEpsilonTransitions()
                && answer.weights().stream()
                        .allMatch(weight -> weight.isZero()
                                || weight.equals(answer.semiring().one()))
                && Dfa.minimalOfSupport(answer.mapWeights(other, weight -> other.one()), budget)
                        .equals(wrong.language());
    }

    /** A part that adds no word over B was drawn to cancel something, by a student who knows that runs can. */
    private static boolean triesToCancel(Automaton answer, Budget budget) {
        Automaton plain = answer.mapWeights(B, weight -> B.one());
        return plain.initialStates().stream().anyMatch(start -> {
            Automaton.Builder without = plain.toBuilder();
            without.setInitial(start, B.zero());
            return Equality.supportDifference(plain, without.build(), budget).isEmpty();
        });
    }

    static Optional<Finding> overB(Examined answer, Budget budget) {
        if (triesToCancel(answer.answer(), budget)) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(
                FindingKind.RUNS_CANCEL,
                "As an ordinary automaton your drawing has the right language. Over %s a word's runs are added up, and so a word with several runs can come to 0."
                        .formatted(answer.goal().weights().name())));
    }

    static Optional<Finding> overF2(Examined answer, Budget budget) {
        Semiring weights = answer.goal().weights();
        return Optional.of(Finding.of(
                FindingKind.OTHER_RING,
                "Your drawing would have the right language if two runs cancelled, as they do where 1 + 1 = 0. %s, 1 + 1 = %s, so two runs do not cancel."
                        .formatted(
                                weights.isBoolean() ? "Without weights" : "Over " + weights.name(),
                                weights.plus(weights.one(), weights.one()))));
    }
}
