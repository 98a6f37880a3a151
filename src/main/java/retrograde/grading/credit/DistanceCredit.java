package retrograde.grading.credit;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.grading.Goal;
import retrograde.grading.Prose;
import retrograde.grading.causes.Mistake;
import retrograde.grading.distance.Distance;

/** The credit for an answer that is a few changes from correct. */
final class DistanceCredit {
    /** A change costs this many per cent, divided by the number of states and transitions in the task. */
    private static final int COST_OF_REDRAWING_IT_ALL = 200;

    private static final int MIN_COST = 10;
    private static final int MAX_COST = 35;

    /** For an answer that keeps track of nothing, which is near to many a small solution by chance. */
    private static final int COST_FOR_A_LONE_STATE = 55;

    /** In a task of this size or more, a guess is hardly ever one change from correct, so that one is a slip. */
    private static final int MIN_SIZE_FOR_A_SLIP = 8;

    private final Scoring scoring;
    private final Evidence evidence;
    private final Goal goal;
    private final ShownDistances shown;

    DistanceCredit(Scoring scoring, ShownDistances shown) {
        this.scoring = scoring;
        this.evidence = scoring.evidence();
        this.goal = evidence.goal();
        this.shown = shown;
    }

    Optional<Credit> credit() {
        return evidence.distance().filter(this::showsWork).map(distance -> of(distance.changes()));
    }

    private Credit of(int changes) {
        int near = scoring.shares().of(Shares.Share.NEAR);
        String reason = Prose.capitalised(Prose.number(changes)) + (changes == 1 ? " change" : " changes")
                + " from a correct answer";
        Credit byChanges = lessTheCost(Credit.of(near, reason), changes);
        // The changes mend the shape too, so it is charged again only where it is the heart of the task.
        Credit credit = goal.needsReversible() || evidence.isRepair() ? scoring.lessRequirement(byChanges) : byChanges;
        OptionalInt given = shown.withStates(evidence.answer().size());
        if (given.isEmpty()) {
            return evidence.has(Mistake.COMPLEMENT)
                    ? credit.atMost(scoring.forWords(Shares.Share.MISREAD, 100, "Right for the opposite statement"))
                    : credit;
        }
        int made = Math.max(0, given.getAsInt() - changes);
        return credit.atMost(new Credit(
                made == 0 ? 0 : near * made / given.getAsInt(),
                "%s, and the statement's automaton is %s away".formatted(reason, Prose.number(given.getAsInt())),
                "%d%% × %d/%d".formatted(near, made, given.getAsInt())));
    }

    private Credit lessTheCost(Credit credit, int changes) {
        int size = sizeOfTheTask();
        int byShare = Math.max(MIN_COST, Math.round((float) COST_OF_REDRAWING_IT_ALL / Math.max(1, size)));
        int cost = !isLoneState()
                ? Math.min(MAX_COST, byShare)
                : goal.weights().isBoolean() ? Math.min(COST_FOR_A_LONE_STATE, byShare) : COST_FOR_A_LONE_STATE;
        if (!goal.isOrdinary() || size < MIN_SIZE_FOR_A_SLIP || isLoneState()) {
            return credit.minus(changes * cost, changes + " × " + cost + "%");
        }
        return credit.minus(cost / 2, cost / 2 + "%")
                .minus((changes - 1) * cost, (changes > 2 ? (changes - 1) + " × " : "") + cost + "%");
    }

    private boolean isLoneState() {
        return evidence.remembersNothing()
                && (!evidence.isBlanket() || evidence.answer().size() == 1);
    }

    /** An answer that treats all words alike is only near if the drawing is there, and a mark, one arrow or one weight spoils it. */
    private boolean showsWork(Distance distance) {
        Automaton answer = evidence.answer();
        return !evidence.isBlanket()
                || distance.touchesOnlyMarks()
                || (distance.changes() == 1
                        && (answer.size() > 1
                                || answer.transitions().stream()
                                        .anyMatch(t -> !t.weight()
                                                .equals(answer.semiring().one()))));
    }

    /** That of the smallest solution in sight. It ignores the answer, so padding gains nothing. */
    private int sizeOfTheTask() {
        int perState = 1 + goal.reference().alphabet().size();
        int size = goal.minimal().map(DistanceCredit::sizeWithoutSink).orElse(Integer.MAX_VALUE);
        if (goal.maxStates().isPresent() && (goal.needsDeterministic() || goal.needsReversible())) {
            size = (int) Math.min(size, (long) goal.maxStates().getAsInt() * perState);
        }
        if (goal.minimal().isEmpty() || (!goal.needsDeterministic() && !goal.needsReversible())) {
            size = Math.min(
                    size,
                    goal.reference().size() + goal.reference().transitions().size());
        }
        return size;
    }

    private static int sizeWithoutSink(Dfa minimal) {
        int sink = minimal.sink().orElse(-1);
        return minimal.states()
                .filter(state -> state != sink)
                .map(state -> 1
                        + (int) IntStream.range(0, minimal.alphabet().size())
                                .filter(letter -> minimal.next(state, letter) != sink)
                                .count())
                .sum();
    }
}
