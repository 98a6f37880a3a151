package retrograde.web.courses;

import java.util.List;
import java.util.Optional;
import retrograde.accounts.Person;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Extension;
import retrograde.courses.grades.Gradebook;
import retrograde.courses.people.CourseRole;
import retrograde.courses.people.Member;
import retrograde.web.http.Form;
import retrograde.web.http.Template;

/**
 * One member of a course, as the staff see them.
 *
 * @param solutionsOut the ids of the assignments whose solutions students can see
 * @param link one that has just been made for this member
 */
@Template("courses/person")
public record PersonModel(
        Member reader,
        Member member,
        Optional<Person> account,
        Gradebook book,
        List<Long> solutionsOut,
        Optional<OneTimeLink> link)
        implements CourseModel {
    public record OneTimeLink(String address, String purpose) {}

    /** What the form for an extension holds. It was sent if it is shown again after a refusal. */
    public record ExtensionFields(boolean exists, boolean wasSent, String due, String extraAttempts) {}

    public List<CourseRole> roles() {
        return List.of(CourseRole.values());
    }

    public String accountInWords() {
        return account.map(person -> "signs in as " + person.username()).orElse("has not joined yet");
    }

    public boolean hasPlatformIds() {
        return !member.login().isEmpty() || !member.canvasId().isEmpty();
    }

    public boolean offersPasswordReset() {
        return member.hasJoined() && member.isStudent();
    }

    public ExtensionFields extension(Assignment assignment, Form sent) {
        Optional<Extension> given = book.extension(member, assignment);
        if (sent.text("assignment").equals(Long.toString(assignment.id()))) {
            return new ExtensionFields(given.isPresent(), true, sent.text("due"), sent.text("extra-attempts"));
        }
        return new ExtensionFields(
                given.isPresent(),
                false,
                given.map(Extension::dueAt)
                        .map(due -> course().localTime(due).toString())
                        .orElse(""),
                given.map(Extension::extraAttempts).orElse(0).toString());
    }
}
