package retrograde.grading.credit;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import retrograde.automata.Automaton;
import retrograde.automata.Reachability;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Goal;
import retrograde.grading.RequirementCheck;
import retrograde.grading.causes.ClashesAndCopies;

/** The credit for an answer that handles every word rightly, and misses a requirement. */
final class ShapeCredit {
    private static final int FOR_NEARING_THE_LIMIT = 35;

    private final Scoring scoring;
    private final Evidence evidence;
    private final Goal goal;
    private final Shares shares;

    ShapeCredit(Scoring scoring) {
        this.scoring = scoring;
        this.evidence = scoring.evidence();
        this.goal = evidence.goal();
        this.shares = scoring.shares();
    }

    Optional<Credit> forScratchWork() {
        return isCorrectOn(Reachability.accessible(evidence.answer())) && !isTheTaskToDeleteIt()
                ? Optional.of(Credit.of(shares.of(Shares.Share.NEAR), "Correct but for states that no word leads to"))
                : Optional.empty();
    }

    /** Whether the statement's own automaton has states that no word leads to, and no other fault. */
    private boolean isTheTaskToDeleteIt() {
        BitSet reached = Reachability.accessible(goal.reference());
        return evidence.isRepair()
                && reached.cardinality() < goal.reference().size()
                && scoring.attempt(part -> RequirementCheck.faults(
                                        goal, goal.reference().restrictedTo(reached::get), part)
                                .isEmpty())
                        .orElse(true);
    }

    /** Whether the answer is correct once all other states are deleted. */
    private boolean isCorrectOn(BitSet kept) {
        Automaton answer = evidence.answer();
        return evidence.drawn()
                && evidence.hasRightBehaviour()
                && kept.cardinality() < answer.size()
                && scoring.attempt(part -> RequirementCheck.faults(goal, answer.restrictedTo(kept::get), part)
                                .isEmpty())
                        .orElse(false);
    }

    boolean hasClashOnCycle() {
        return goal.needsReversible()
                && scoring.attempt(part -> ClashesAndCopies.hasClashOnCycle(evidence.answer(), part))
                        .orElse(true);
    }

    Credit forRightBehaviour() {
        if (goal.needsReversible()
                && !evidence.missesOnlyTheLimitOnStates()
                && isCorrectOn(Reachability.useful(evidence.answer()))) {
            return Credit.of(shares.scaled(Shares.Share.BEHAVIOUR, 150), "Correct but for a trap state");
        }
        int share = shares.of(Shares.Share.BEHAVIOUR);
        if (!evidence.missesOnlyTheLimitOnStates()) {
            return Credit.of(share, "Every word is handled rightly, but a requirement is not met");
        }
        int limit = goal.maxStates().orElseThrow();
        int states = evidence.answer().size();
        int bonus = share == 0 ? 0 : Math.min(FOR_NEARING_THE_LIMIT, 95 - share);
        return new Credit(
                share + bonus * limit / states,
                "Everything is right but the size, %d states for %d".formatted(states, limit),
                "%d%% + %d%% × %d/%d".formatted(share, bonus, limit, states));
    }

    /** The right behaviour came with the statement, so only progress on the shape counts. */
    Credit forRepairOf(Automaton start, Optional<Credit> byDistance) {
        boolean copyingSuffices = goal.needsReversible()
                && scoring.attempt(part -> ClashesAndCopies.copyingSuffices(goal, part))
                        .orElse(false);
        Optional<Credit> progress = scoring.attempt(part -> forFaultsMended(start, part));
        Optional<Credit> copied = copyingSuffices ? forCopies(start, "a requirement is not met yet") : Optional.empty();
        Credit best = Credit.best(Stream.of(progress, byDistance, copied).flatMap(Optional::stream))
                .orElse(Credit.nothing("The answer is too large to work out partial credit for"));
        return !copyingSuffices && hasClashOnCycle()
                ? best.atMost(Credit.of(
                        Scoring.FOR_A_BEGINNING,
                        "A clash on a cycle is still there, and that is the heart of the repair"))
                : best;
    }

    private Credit forFaultsMended(Automaton start, Budget budget) {
        List<Finding> given = RequirementCheck.faults(goal, start, budget);
        boolean startHadOtherFaults = given.stream().anyMatch(fault -> !fault.hasKind(FindingKind.TOO_MANY_STATES));
        if (given.isEmpty() || (evidence.missesOnlyTheLimitOnStates() && startHadOtherFaults)) {
            return forRightBehaviour();
        }
        if (startHadOtherFaults
                && given.stream()
                        .noneMatch(old -> evidence.faults().stream()
                                .anyMatch(fault -> fault.kind().equals(old.kind())))) {
            return Credit.of(shares.scaled(Shares.Share.BEHAVIOUR, 140), "The statement's faults are mended");
        }
        int before = Math.max(1, ShownAutomata.faults(goal, start, budget));
        int mended = Math.max(0, before - ShownAutomata.faults(goal, evidence.answer(), budget));
        // Where only states are to be saved, each one that is saved is a like share of the whole way.
        int share = shares.of(startHadOtherFaults ? Shares.Share.BEHAVIOUR : Shares.Share.NEAR);
        return new Credit(
                share * mended / before,
                "The statement's automaton has %d %s, and yours has %s fewer"
                        .formatted(before, before == 1 ? "fault" : "faults", mended == 0 ? "no" : mended),
                "%d%% × %d/%d".formatted(share, mended, before));
    }

    /** For the share of the statement's clashes that the answer has pulled apart by copying states. */
    Optional<Credit> forCopies(Automaton start, String stillAmiss) {
        int share = shares.of(Shares.Share.BEHAVIOUR);
        return evidence.answer().hasEpsilonTransitions()
                ? Optional.empty()
                : scoring.attempt(part ->
                                (int) Math.round(100 * ShownAutomata.pulledApart(start, evidence.answer(), part)))
                        .filter(percent -> percent > 0)
                        .map(percent -> new Credit(
                                share * percent / 100,
                                "The statement's clashes are pulled apart, but " + stillAmiss,
                                "%d%% × %d%%".formatted(share, percent)));
    }
}
