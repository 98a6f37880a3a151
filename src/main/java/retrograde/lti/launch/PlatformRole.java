package retrograde.lti.launch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;
import java.util.stream.Collectors;

/** What someone is in a platform's course. Roles in the institution or the system give no rights here. */
public enum PlatformRole {
    INSTRUCTOR,
    ASSISTANT,
    STUDENT,
    /** The pretend student of a teacher's preview. */
    TEST_STUDENT,
    /** An observer, a designer, or someone who is not in the course. */
    NONE;

    private static final String MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership";
    private static final String TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser";

    /** Launches give full URIs, and rosters may give short names. An assistant often has the role Instructor too. */
    public static PlatformRole of(JsonNode roles) {
        Set<String> names = roles.valueStream()
                .map(JsonNode::asText)
                .map(role -> role.startsWith(MEMBERSHIP)
                        ? role.substring(MEMBERSHIP.length()).replaceFirst("^[#/]", "")
                        : role)
                .collect(Collectors.toSet());
        if (names.contains(TEST_USER)) {
            return TEST_STUDENT;
        }
        if (names.stream().anyMatch(name -> name.matches("(Instructor#)?(TeachingAssistant\\w*|Grader)"))) {
            return ASSISTANT;
        }
        if (names.stream().anyMatch(name -> name.matches("Instructor(#\\w+)?|Administrator"))) {
            return INSTRUCTOR;
        }
        return names.stream().anyMatch(name -> name.matches("Learner(#\\w+)?")) ? STUDENT : NONE;
    }

    public boolean isStaff() {
        return this == INSTRUCTOR || this == ASSISTANT;
    }
}
