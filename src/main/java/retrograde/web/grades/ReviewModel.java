package retrograde.web.grades;

import java.util.List;
import java.util.Optional;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.grades.Attempt;
import retrograde.courses.grades.AuditTrail;
import retrograde.courses.grades.ManualGrade;
import retrograde.courses.grades.QuestionGrade;
import retrograde.courses.grades.RegradeRequests;
import retrograde.courses.grades.Submission;
import retrograde.courses.people.Member;
import retrograde.exercises.Exercise;
import retrograde.web.answers.FeedbackView;
import retrograde.web.courses.AttemptTable;
import retrograde.web.courses.CourseModel;
import retrograde.web.courses.WrittenView;
import retrograde.web.http.Basis;
import retrograde.web.http.Template;
import retrograde.web.view.Wording;

/**
 * One student's answers to one question, as the staff review them.
 *
 * @param submission the attempt on show
 * @param exercise the version that the attempt answered
 * @param seen the feedback that the student got on handing it in
 * @param current the full grade as it stands, if that differs from what the student saw
 * @param comment the staff's comment on the group of wrong answers that the attempt is in
 */
@Template("grades/review")
public record ReviewModel(
        Member reader,
        Member student,
        Assignment assignment,
        QuestionGrade questionGrade,
        Optional<Submission> submission,
        Optional<Exercise> exercise,
        Optional<FeedbackView> seen,
        Optional<FeedbackView> current,
        Optional<WrittenView> written,
        Optional<String> comment,
        List<RegradeRequests.RegradeRequest> requests,
        List<AuditTrail.Event> events,
        Optional<Member> previous,
        Optional<Member> next)
        implements CourseModel {
    public Optional<AttemptTable> attempts() {
        return submission.map(shown -> new AttemptTable(questionGrade, shown.id(), kind -> true, true));
    }

    /** A new answer counts as a change, since a grade by hand would hide it. */
    static Basis basisOf(QuestionGrade stored) {
        return Basis.of(
                "",
                stored.manual(),
                stored.attempts().stream()
                        .filter(Attempt::isMeantToCount)
                        .map(Attempt::id)
                        .toList());
    }

    public Basis basis() {
        return basisOf(questionGrade);
    }

    /** The score of the attempt on show, if points for its group have raised it above what the grader gave. */
    public Optional<Double> raisedScore() {
        return submission.filter(shown -> written.isEmpty()).flatMap(questionGrade::raisedScore);
    }

    public boolean awaitsReply() {
        return !requests.isEmpty() && requests.get(requests.size() - 1).isOpen();
    }

    public String manualPoints() {
        return manualGrade()
                .map(manual -> new Wording().points(manual.points()))
                .orElse("");
    }

    public String manualComment() {
        return manualGrade().map(ManualGrade::comment).orElse("");
    }

    private Optional<ManualGrade> manualGrade() {
        return Optional.ofNullable(questionGrade.manual());
    }
}
