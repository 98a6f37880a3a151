package retrograde.web.courses;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import retrograde.answers.Attachment;
import retrograde.courses.assignments.AttemptRules;
import retrograde.courses.assignments.Item;
import retrograde.courses.grades.Coursework;
import retrograde.courses.grades.ManualGrade;
import retrograde.courses.grades.QuestionGrade;
import retrograde.courses.grades.RegradeRequests;
import retrograde.courses.grades.Submission;
import retrograde.courses.reports.WrongAnswers;
import retrograde.exercises.Exercise;
import retrograde.web.answers.AnswerBox;
import retrograde.web.answers.FeedbackView;
import retrograde.web.http.Basis;
import retrograde.web.http.Form;
import retrograde.web.view.Wording;

/**
 * One question on a student's page.
 *
 * @param statement stands for the wording that the page shows
 * @param wantsPractice whether the student asked to practise although an answer could still count
 * @param sent the form that was just posted, if it was this question's
 * @param submission the attempt on show
 * @param files those of the last written answer
 * @param unsentRequest what the student has typed so far in asking for a regrade
 * @param solution Markdown; present once the solutions are out
 */
public record QuestionModel(
        Coursework work,
        QuestionGrade questionGrade,
        Exercise exercise,
        Basis statement,
        boolean wantsPractice,
        Form sent,
        AnswerBox box,
        Optional<Submission> submission,
        Optional<FeedbackView> feedback,
        Optional<WrittenView> written,
        List<Attachment> files,
        List<WrongAnswers.Comment> comments,
        List<RegradeRequests.RegradeRequest> requests,
        String unsentRequest,
        Optional<String> solution) {
    /** The part that keeps this one hidden. */
    public Optional<Item> awaited() {
        return work.awaitedBy(item());
    }

    /** Whether the student may close the awaited part now. They cannot while it is hidden itself. */
    public boolean mayOpen() {
        return awaited().filter(earlier -> work.awaitedBy(earlier).isEmpty()).isPresent();
    }

    public Item item() {
        return questionGrade.item();
    }

    public String path() {
        return CourseFrame.path(work.student(), "/questions/" + item().id());
    }

    public String points() {
        Wording say = new Wording();
        return (work.showsPoints() ? say.points(questionGrade.points()) + " / " : "")
                + say.count(item().points(), "point");
    }

    /** Whether the student could hand in an answer that counts. */
    public boolean counts() {
        return work.countsAnswersTo(item());
    }

    public boolean isPractising() {
        return work.allowsPracticeOn(item()) && (wantsPractice || !counts());
    }

    public boolean isHandingIn() {
        return counts() && !isPractising();
    }

    public boolean isOutOfAttempts() {
        return !counts() && !isPractising();
    }

    /** Says outright that the attempt on show counts, since the form for practice appears right above its feedback. */
    public String practiceNotice() {
        return submission
                                .filter(shown -> shown.kind() == Submission.Kind.COUNTED)
                                .isPresent()
                        && !wantsPractice
                        && !work.isClosed()
                ? "Your answer is handed in and counts. Any further answer is practice, and does not change your grade."
                : "This is practice, and does not change your grade.";
    }

    public String whyNoAnswer() {
        if (work.hasFinished(item()) && !work.isClosed()) {
            return "You have finished this part.";
        }
        if (item().written()) {
            return work.isClosed() ? "This question has closed." : "You have used all your attempts.";
        }
        return work.isClosed()
                ? "The exam is over for you. You can practise once it has closed for everyone."
                : "You have used all your attempts. You can practise once the assignment has closed.";
    }

    public boolean solutionIsHeldBack() {
        return work.solutionsAreOut() && solution.isEmpty();
    }

    /** The score of the attempt on show, if staff have raised it above what the grader gave. */
    public Optional<Double> raisedScore() {
        return submission
                .filter(shown -> work.showsPoints() && work.showsVerdictOn(shown.kind()) && !item().written())
                .flatMap(questionGrade::raisedScore);
    }

    /** What guessing costs, for a student who is about to hand in an answer that could be one. */
    public Optional<String> guessingNotice() {
        if (!isHandingIn()
                || !questionGrade.guessingCosts()
                || (work.showsVerdicts() && questionGrade.isSolved())
                || work.rules().maxAttempts() == 1) {
            return Optional.empty();
        }
        Wording say = new Wording();
        // The share would tell how many tries were wrong.
        double share = work.showsVerdicts() ? questionGrade.shareOfNextAttempt() : 1;
        return Optional.of(
                share == 1
                        ? "Guessing costs points here. After a wrong try, the next one earns "
                                + say.percent(work.rules().retryShare(item()))
                                + " of what it improves, and later ones less."
                        : "After "
                                + (questionGrade.attemptsUsed() == 1
                                        ? "a wrong try"
                                        : questionGrade.attemptsUsed() + " wrong tries")
                                + ", this one earns " + (share < 0.01 ? "less than 1%" : say.percent(share))
                                + " of what it improves.");
    }

    public boolean wouldBeLate() {
        return isHandingIn() && work.rules().isLate(work.now());
    }

    /** The label of the button that sends the answer. Empty if none can be sent. */
    public Optional<String> button() {
        if (isPractising()) {
            return Optional.of("Check as practice");
        }
        return counts() ? Optional.of("Hand in") : Optional.empty();
    }

    public Optional<ManualGrade> manualGrade() {
        return work.showsPoints() ? Optional.ofNullable(questionGrade.manual()) : Optional.empty();
    }

    public boolean awaitsFeedback() {
        return submission
                .filter(shown -> shown.hasVerdict() && !work.showsVerdictOn(shown.kind()))
                .isPresent();
    }

    /** A regrade may pass over right answers, or those that it would lower, so it is told only along with verdicts. */
    public boolean wasRegraded() {
        return submission
                .filter(shown -> work.showsVerdictOn(shown.kind()))
                .map(Submission::regrade)
                .isPresent();
    }

    public boolean wasRevised() {
        return submission
                .map(shown -> work.showsVerdictOn(shown.kind()) ? shown.version() : shown.firstVersion())
                .filter(version -> !version.equals(exercise.version()))
                .isPresent();
    }

    /** Where a written answer stands, unless its grade is on show. */
    public Optional<String> writtenStatus() {
        return submission
                .filter(shown ->
                        item().written() && written.map(WrittenView::grade).isEmpty())
                .map(shown -> {
                    if (shown.isRefused()) {
                        return "This answer does not count. " + shown.grade().explanation();
                    }
                    if (questionGrade
                            .lastHandedIn()
                            .filter(last -> last.id() == shown.id())
                            .isEmpty()) {
                        return "You have replaced this answer by a later one.";
                    }
                    return "Your answer is handed in."
                            + (!work.showsPoints()
                                    ? " Its grade comes after the closing."
                                    : questionGrade.manual() == null ? " The staff have not graded it yet." : "");
                });
    }

    public Optional<AttemptTable> attempts() {
        return submission.map(
                shown -> new AttemptTable(questionGrade, shown.id(), work::showsVerdictOn, work.showsPoints()));
    }

    public boolean mayAskForRegrade() {
        return work.mayAskForRegrade(item());
    }

    public String answerFormId() {
        return "answer-form" + item().idEnding();
    }

    /** The form that a request for a regrade is sent with. Null for its own, where no answer can be sent. */
    public @Nullable String requestFormId() {
        return button().isPresent() ? answerFormId() : null;
    }

    /** For a proof about an earlier part, which of the student's answers to that part it is about. */
    public Optional<String> provedAnswer() {
        String which = work.rules().attempts().counting() == AttemptRules.Counting.LAST || !work.showsPoints()
                ? "the last automaton that you handed in"
                : "the best automaton that you handed in, or the latest of equally good ones";
        return Optional.of("The proof is about " + which + ". Practice does not change it.")
                .filter(text -> box.isAboutOwnAutomaton());
    }
}
