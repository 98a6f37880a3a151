package retrograde.web.courses;

import java.util.List;
import java.util.Optional;
import retrograde.courses.assignments.AttemptRules;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Rules;
import retrograde.courses.grades.Coursework;
import retrograde.courses.people.Member;
import retrograde.web.answers.FeedbackView;
import retrograde.web.http.Template;

/** A student's page for one question of an assignment, or for all the parts of one exercise. */
@Template("courses/question")
public record QuestionPageModel(Coursework work, List<QuestionModel> questions, Optional<Item> next)
        implements CourseModel {
    @Override
    public Member reader() {
        return work.student();
    }

    @Override
    public String terms(Rules rules) {
        boolean allWritten =
                questions.stream().allMatch(question -> question.item().written());
        return CourseModel.super.terms(
                allWritten
                        ? rules.with(new AttemptRules(rules.maxAttempts(), AttemptRules.Counting.LAST, false))
                        : rules);
    }

    public QuestionModel first() {
        return questions.get(0);
    }

    public boolean hasParts() {
        return first().item().part() != null;
    }

    public boolean offersNext() {
        return next.isPresent() && (hasParts() || first().submission().isPresent());
    }

    /** Whether the link to the next question is the thing to press. */
    public boolean isDone() {
        return questions.stream()
                .allMatch(question ->
                        question.feedback().map(FeedbackView::correct).orElse(false));
    }
}
