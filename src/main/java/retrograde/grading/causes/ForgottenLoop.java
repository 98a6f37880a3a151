package retrograde.grading.causes;

import java.util.Optional;
import java.util.stream.Stream;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.LanguageOperations;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Goal;
import retrograde.grading.Requirement;

/**
 * The answer matches the right pattern, but nothing may come before it, or after it, or it cannot repeat. The advice
 * to let the automaton wait only works where it may be nondeterministic.
 */
final class ForgottenLoop {
    private ForgottenLoop() {}

    /** Where the letters are missing. */
    enum Gap {
        AFTER,
        BEFORE,
        AROUND,
        REPEATED
    }

    static Optional<Gap> gap(WrongAnswer wrong, Budget budget) {

        Goal goal = wrong.goal();
        if (goal.needsDeterministic()
                || goal.needsReversible()
                || !goal.weights().isBoolean()
                || wrong.isBlanket()
                || wrong.acceptsOnlySingleLetters()
                || !Languages.isEmpty(wrong.extra())
                || wrong.language().size() == 1) {
            return Optional.empty();
        }
        return Stream.of(Gap.values())
                .filter(gap -> wrong.language()
                        .equals(
                                gap == Gap.REPEATED
                                        ? Languages.repeated(wrong.accepted(), budget)
                                        : LanguageOperations.padded(
                                                wrong.accepted(), gap != Gap.AFTER, gap != Gap.BEFORE, budget)))
                .findFirst();
    }

    static Optional<Finding> find(WrongAnswer wrong, Budget budget) {
        Automaton answer = wrong.answer();
        // A student who draws a complete DFA has a wrong arrow, and no use for the advice to guess.
        if (wrong.drawn()
                && Clash.allIn(answer, Clash.Direction.FORWARD).isEmpty()
                && answer.states()
                        .allMatch(state -> answer.missingLetters(state).isEmpty())) {
            return Optional.empty();
        }
        String waiting = wrong.drawn() && !wrong.goal().requires(Requirement.UNAMBIGUOUS)
                ? " Let the automaton wait for it."
                : "";
        return gap(wrong, budget)
                .map(gap -> Finding.of(
                        FindingKind.FORGOTTEN_LOOP,
                        switch (gap) {
                            case AFTER ->
                                "You find the right match, but stop there. After the match, any letters may follow.";
                            case BEFORE ->
                                "You find the right match, but not after every beginning. Any letters may come before it."
                                        + waiting;
                            case AROUND ->
                                "You find the right match, but any letters may come before it and after it." + waiting;
                            case REPEATED -> "What you accept is right, but it may be repeated any number of times.";
                        }));
    }
}
