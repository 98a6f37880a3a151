package retrograde.courses.reports;

import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import retrograde.courses.grades.Gradebook;
import retrograde.courses.grades.QuestionGrade;
import retrograde.courses.people.Member;

/** Which students a gradebook shows. A student is shown if any of the grades on show has the status. */
public enum GradebookFilter {
    MISSING("Missing work"),
    LATE("Late work"),
    UNSOLVED("Tried and not solved"),
    BY_HAND("Graded by hand"),
    TOO_LARGE("Too large to grade"),
    UNGRADED("Written and not graded"),
    EXCUSED("Excused"),
    NOT_JOINED("Not joined yet");

    private final String label;

    GradebookFilter(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public static Optional<GradebookFilter> named(String name) {
        return Stream.of(values())
                .filter(filter -> filter.name().equalsIgnoreCase(name))
                .findFirst();
    }

    public boolean shows(Gradebook book, Member student, Instant now) {
        Stream<QuestionGrade> grades =
                book.assignments().stream().flatMap(assignment -> book.questionGrades(student, assignment).stream());
        return switch (this) {
            case MISSING -> grades.anyMatch(grade -> grade.isMissing(now));
            case LATE -> grades.anyMatch(QuestionGrade::isLate);
            case UNSOLVED ->
                grades.anyMatch(grade -> grade.attemptsUsed() > 0 && !grade.isSolved() && !grade.isUngraded());
            case BY_HAND -> grades.anyMatch(grade -> grade.manual() != null);
            case TOO_LARGE -> grades.anyMatch(QuestionGrade::awaitsStaff);
            case UNGRADED -> grades.anyMatch(QuestionGrade::isUngraded);
            case EXCUSED -> grades.anyMatch(QuestionGrade::excused);
            case NOT_JOINED -> !student.hasJoined();
        };
    }
}
