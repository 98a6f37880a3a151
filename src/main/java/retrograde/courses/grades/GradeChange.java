package retrograde.courses.grades;

import retrograde.courses.assignments.Assignment;
import retrograde.courses.people.Member;

/** One student's grade for one question, before and after a change. */
public record GradeChange(Member student, Assignment assignment, QuestionGrade before, QuestionGrade after) {
    public boolean isGain() {
        return after.points().orElse(0.0) > before.points().orElse(0.0);
    }

    public boolean changesPoints() {
        return !before.points().equals(after.points());
    }
}
