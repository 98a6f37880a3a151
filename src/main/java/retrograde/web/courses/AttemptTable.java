package retrograde.web.courses;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import retrograde.courses.grades.Attempt;
import retrograde.courses.grades.QuestionGrade;
import retrograde.courses.grades.Submission;
import retrograde.web.view.StatusTag;
import retrograde.web.view.Wording;

/**
 * One student's attempts at one question, with as much of their grades as the reader may see, for the fragment {@code
 * courses/parts :: attempts}.
 *
 * @param shownId the attempt that the page shows in full
 */
public record AttemptTable(
        QuestionGrade questionGrade, long shownId, Predicate<Submission.Kind> showsVerdictOn, boolean showsPoints) {
    public List<Attempt> rows() {
        return questionGrade.newestFirst();
    }

    public boolean isShown(Attempt attempt) {
        return attempt.id() == shownId;
    }

    public List<StatusTag> tags(Attempt attempt) {
        if (questionGrade.item().written() && attempt.usesAttempt()) {
            boolean isLast = questionGrade.lastHandedIn().equals(Optional.of(attempt));
            StatusTag status = StatusTag.neutral(
                    !isLast ? "Replaced" : !showsPoints ? "Received" : attempt.counts() ? "Graded" : "Not graded yet");
            return questionGrade.rules().isLate(attempt.arrivedAt()) ? List.of(status, late(attempt)) : List.of(status);
        }
        if (!attempt.kind().hasVerdict()) {
            return List.of(StatusTag.neutral(
                    attempt.isTooLarge()
                            ? "Too large to grade"
                            : attempt.kind().isWaiting() ? "Being graded" : "Not accepted"));
        }
        List<StatusTag> tags = new ArrayList<>(List.of(verdict(attempt)));
        if (!attempt.counts()) {
            tags.add(StatusTag.neutral("Practice"));
        } else if (questionGrade.rules().isLate(attempt.arrivedAt())) {
            tags.add(late(attempt));
        }
        if (attempt.counts() && attempt.score() > 0 && showsPoints && questionGrade.shareOf(attempt) < 1) {
            tags.add(StatusTag.neutral("Retry, at " + new Wording().percent(questionGrade.shareOf(attempt))));
        }
        if (showsPoints
                && questionGrade.manual() == null
                && questionGrade.deciding().equals(Optional.of(attempt))) {
            tags.add(StatusTag.neutral("Counts"));
        }
        return tags;
    }

    private StatusTag late(Attempt attempt) {
        return StatusTag.neutral("Late, −" + questionGrade.penalty(attempt) + "%");
    }

    private StatusTag verdict(Attempt attempt) {
        if (!showsVerdictOn.test(attempt.kind())) {
            return StatusTag.neutral("Received");
        }
        return attempt.correct() ? StatusTag.good("✓ Correct") : StatusTag.bad("✗ Not correct");
    }

    public String points(Attempt attempt) {
        return new Wording().points(attempt.counts() ? questionGrade.pointsFor(attempt) : null);
    }
}
