package retrograde.courses.people;

import org.jdbi.v3.core.mapper.Nested;
import org.jspecify.annotations.Nullable;
import retrograde.accounts.Accounts;

/**
 * Someone on a course's list of people, with the name and numbers that the course has for them.
 *
 * @param personId their account, or null until they have joined
 * @param active false once removed from the course; their work is kept
 * @param section empty if they are in none
 * @param claim how the account came to hold this place; null until they have joined
 */
public record Member(
        long id,
        @Nested("c") Course course,
        @Nullable Long personId,
        CourseRole courseRole,
        String name,
        String email,
        String studentNumber,
        String login,
        String canvasId,
        boolean active,
        String section,
        @Nested Accommodation accommodation,
        @Nullable Claim claim) {

    static final String SELECT = """
            SELECT m.id, m.person_id, m.course_role, m.name, m.email, m.student_number, m.login, m.canvas_id, m.active,
                m.section, m.time_percent, m.extra_days, m.claim, c.archived AS c_archived,
                c.id AS c_id, c.title AS c_title, c.time_zone AS c_time_zone, c.join_code AS c_join_code
            FROM member m JOIN course c ON c.id = m.course_id
            """;

    public boolean isStudent() {
        return courseRole == CourseRole.STUDENT;
    }

    public boolean isStaff() {
        return !isStudent();
    }

    public boolean isInstructor() {
        return courseRole == CourseRole.INSTRUCTOR;
    }

    public boolean hasJoined() {
        return personId != null;
    }

    /** Whether the name, email, student number or login contains the text, in any case. */
    public boolean matches(String text) {
        return Accounts.normalize(name + "\n" + email + "\n" + studentNumber + "\n" + login)
                .contains(Accounts.normalize(text));
    }
}
