package retrograde.lti.launch;

import com.fasterxml.jackson.databind.JsonNode;
import retrograde.accounts.Tokens;
import retrograde.courses.people.RosterEntry;

/** A person as a platform describes them. Its privacy settings may leave the name, the email and the number empty. */
public record PlatformUser(String subject, PlatformRole role, String name, String email, String studentNumber) {
    private static final int MAX_LENGTH = 200;

    /** Launches and rosters name a person's details alike. */
    public static PlatformUser of(String subject, PlatformRole role, JsonNode details, String studentNumber) {
        String name = text(details.path("name").asText(""));
        String inParts = text(details.path("given_name").asText("") + " "
                + details.path("family_name").asText(""));
        return new PlatformUser(
                subject,
                role,
                name.isEmpty() ? inParts : name,
                text(details.path("email").asText("")),
                text(studentNumber));
    }

    static String text(String sent) {
        String plain = sent.replaceAll("\\p{Cntrl}", " ").strip();
        return plain.substring(0, Math.min(plain.length(), MAX_LENGTH));
    }

    /** The details for a course's list of people. What is withheld is replaced by a tag made from the subject. */
    public RosterEntry toRosterEntry() {
        String tag = Tokens.hash(subject).substring(0, 8);
        String shown = name.isEmpty() ? email.isEmpty() ? "Unnamed " + tag : email : name;
        if (role == PlatformRole.TEST_STUDENT) {
            return new RosterEntry(shown + " (preview)", "preview-" + tag, "");
        }
        return new RosterEntry(shown, email.matches("[^\\s@,;<>]+@[^\\s@,;<>]+") ? email : "lms-" + tag, studentNumber);
    }
}
