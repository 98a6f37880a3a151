package retrograde.courses.grades;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import retrograde.courses.assignments.AttemptRules;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Points;
import retrograde.courses.assignments.Rules;
import retrograde.grading.Grade;

/**
 * One student's attempts at one question, and the grade that follows. This is the only place where points are worked
 * out.
 *
 * @param rules the student's own, with any extension
 * @param attempts of every kind, in order of arrival
 */
public record QuestionGrade(
        Item item,
        Rules rules,
        ZoneId zone,
        List<Attempt> attempts,
        @Nullable ManualGrade manual,
        boolean excused) {
    /** Empty if the student is excused, or has neither an attempt that counts nor a manual grade. */
    public Optional<Double> points() {
        if (excused) {
            return Optional.empty();
        }
        return manual == null ? deciding().map(this::pointsFor) : Optional.of(manual.points());
    }

    /**
     * The attempt that gives the grade. By the rules, that is the last one, or the earliest of those that are worth
     * most after their penalty.
     */
    public Optional<Attempt> deciding() {
        if (item.written()) {
            return lastHandedIn().filter(Attempt::counts);
        }
        return attempts.stream()
                .filter(Attempt::counts)
                .reduce((earlier, later) ->
                        rules.attempts().counting() == AttemptRules.Counting.LAST || worth(later) > worth(earlier)
                                ? later
                                : earlier);
    }

    /** The latest answer that used an attempt. Of written answers, only this one is graded. */
    public Optional<Attempt> lastHandedIn() {
        return newestFirst().stream().filter(Attempt::usesAttempt).findFirst();
    }

    /** True if a written answer is still to be graded. Until then the question has no points, which is not 0. */
    public boolean isUngraded() {
        return item.written()
                && manual == null
                && !excused
                && lastHandedIn().filter(last -> !last.counts()).isPresent();
    }

    /** The same attempts, counting for nothing. */
    QuestionGrade leftOut() {
        return new QuestionGrade(item, rules, zone, attempts, manual, true);
    }

    public double pointsFor(Attempt attempt) {
        return Points.round(item.points() * worth(attempt));
    }

    private double worth(Attempt attempt) {
        return scoreAfterGuesses(attempt) * (100 - penalty(attempt)) / 100;
    }

    /** What an attempt adds to the best score before it counts for less with each wrong try. */
    private double scoreAfterGuesses(Attempt attempt) {
        if (!guessingCosts()) {
            return attempt.score();
        }
        double best = 0;
        double earned = 0;
        double share = 1;
        for (Attempt earlier : countedBefore(attempt)) {
            earned += share * Math.max(0, earlier.score() - best);
            best = Math.max(best, earlier.score());
            share *= earlier.correct() ? 1 : rules.retryShare(item);
        }
        return attempt.score() < best ? earned * attempt.score() / best : earned + share * (attempt.score() - best);
    }

    private List<Attempt> countedBefore(Attempt attempt) {
        return attempts.stream()
                .takeWhile(each -> each.id() != attempt.id())
                .filter(Attempt::counts)
                .toList();
    }

    /** The first grade as its student saw it, where verdicts on single options waited because they could try again. */
    public Grade firstShown(Submission answer) {
        List<Attempt> before = attempts.stream()
                .takeWhile(each -> each.id() != answer.id())
                .filter(Attempt::counts)
                .toList();
        boolean couldTryAgain = answer.kind() == Submission.Kind.COUNTED
                && before.stream().noneMatch(Attempt::correct)
                && before.size() + 1 != rules.maxAttempts();
        return rules.attempts().guessingCosts() && couldTryAgain
                ? answer.firstGrade().withoutGuidance()
                : answer.firstGrade();
    }

    public boolean guessingCosts() {
        return rules.retryShare(item) < 1;
    }

    /** The share of its improvement that this attempt earns. */
    public double shareOf(Attempt attempt) {
        return shareAfter(countedBefore(attempt));
    }

    public double shareOfNextAttempt() {
        return shareAfter(attempts);
    }

    private double shareAfter(List<Attempt> earlier) {
        return Math.pow(rules.retryShare(item), (double) earlier.stream()
                .filter(each -> each.counts() && !each.correct())
                .count());
    }

    /** The attempt's late penalty, in per cent. */
    public int penalty(Attempt attempt) {
        return rules.penalty(attempt.arrivedAt(), zone);
    }

    public List<Attempt> newestFirst() {
        List<Attempt> reversed = new ArrayList<>(attempts);
        Collections.reverse(reversed);
        return reversed;
    }

    /** The answer's score, if points for its group have raised it above what the grader gave. */
    public Optional<Double> raisedScore(Submission answer) {
        return attempts.stream()
                .filter(attempt -> attempt.id() == answer.id()
                        && attempt.score() > answer.grade().score())
                .map(Attempt::score)
                .findFirst();
    }

    public boolean isLate() {
        return deciding().filter(attempt -> rules.isLate(attempt.arrivedAt())).isPresent();
    }

    /** True if the question has closed for the student and there is nothing to give points for. */
    public boolean isMissing(Instant now) {
        return !excused && points().isEmpty() && rules.isClosed(now) && !awaitsStaff() && !isPending();
    }

    /** True while an answer waits for the grader or a written one for the staff, so that no sum with it is final. */
    public boolean isPending() {
        return awaitsGrader() || isUngraded();
    }

    /** True if an answer that may count is stored and not graded yet, so that the points may be about to change. */
    public boolean awaitsGrader() {
        return attempts.stream().anyMatch(attempt -> attempt.kind() == Submission.Kind.WAITING);
    }

    /** The same question with a new answer, or with one of its waiting answers settled. */
    public QuestionGrade with(Attempt settled) {
        return new QuestionGrade(
                item,
                rules,
                zone,
                Stream.concat(attempts.stream().filter(attempt -> attempt.id() != settled.id()), Stream.of(settled))
                        .sorted(Attempt.BY_ARRIVAL)
                        .toList(),
                manual,
                excused);
    }

    public int attemptsUsed() {
        return (int) attempts.stream().filter(Attempt::usesAttempt).count();
    }

    public boolean hasAttemptsLeft() {
        return !rules.limitsAttempts() || attemptsUsed() < rules.maxAttempts();
    }

    public boolean isSolved() {
        return (item.written() ? deciding().stream() : attempts.stream())
                .anyMatch(attempt -> attempt.counts() && attempt.correct());
    }

    /** True if the latest answer, practice aside, is too large to grade and nobody has graded it by hand. */
    public boolean awaitsStaff() {
        return manual == null
                && !excused
                && attempts.stream()
                        .filter(Attempt::isMeantToCount)
                        .reduce((earlier, later) -> later)
                        .filter(Attempt::isTooLarge)
                        .isPresent();
    }
}
