package retrograde.courses.roster;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import retrograde.courses.people.Names;

/** Recognises the rows of a roster that are not students of the course. Each method gives the reason as a sentence. */
final class NonStudents {
    // The patterns are matched against RosterColumn.letters, so they have no spaces, capitals or accents.
    private static final Pattern STAFF = Pattern.compile(
            "teacher|instructor|assistant|^ta(enrollment)?$|observer|designer|manager|grader|trainer|dozent|lehrende|lehrer"
                    + "|tutor|tuteur|enseignant|gestionnaire|profesor|professor|docente|gestor");
    private static final Pattern TEACHING_ASSISTANT = Pattern.compile("(?i)\\bta\\b");
    private static final Pattern TEST_ROLE = Pattern.compile("studentview|teststudent|demostudent|testuser");
    private static final Pattern GONE = Pattern.compile(
            "drop|withdr|inactiv|suspend|cancel|delet|unenrol|notenrol|notregistered|deregistered|unavailable|notcurrent"
                    + "|abgemeldet|storniert|zuruckgetreten|exmatrikuliert|gesperrt|inaktiv|nichtzugelassen"
                    + "|desinscrit|noninscrit|abandon|annule|demission|inactif|^baja|debaja|retirad|anulad|nomatriculad"
                    + "|^(d|dd|dw|w|wd|wl)$");
    private static final Pattern WAITING =
            Pattern.compile("^(?!enrol|registered).*(waitlist|waiting|warteliste|attente|espera)");
    private static final Pattern YES = Pattern.compile("(?iu)y|yes|true|1|x|ja|oui|s[ií]");
    private static final Pattern NO = Pattern.compile("(?i)n|no|false|0|nein|non");

    private NonStudents() {}

    static Optional<String> byRole(String role) {
        String letters = RosterColumn.letters(role);
        if (TEST_ROLE.matcher(letters).find()) {
            return Optional.of("The role is “" + role + "”, which is a test user's.");
        }
        return STAFF.matcher(letters).find() || TEACHING_ASSISTANT.matcher(role).find()
                ? Optional.of("The role is “" + role + "”. Add staff one by one.")
                : Optional.empty();
    }

    /** A student has left if a column such as "Suspended" says "Yes", or one such as "Availability" says "No". */
    static Optional<String> byStatus(String heading, String status) {
        Pattern flag = meansNotEnrolled(heading) ? YES : NO;
        return flag.matcher(status).matches() || meansNotEnrolled(status)
                ? Optional.of((heading.isEmpty() ? "The status" : "“" + heading + "”") + " is “" + status + "”.")
                : Optional.empty();
    }

    private static boolean meansNotEnrolled(String text) {
        String letters = RosterColumn.letters(text);
        return GONE.matcher(letters).find() || WAITING.matcher(letters).find();
    }

    /** The accounts that platforms make so that a teacher can see a course as a student does. */
    static Optional<String> asTestUser(String name, String email, String number, String login) {
        Set<String> words = Names.words(name);
        // Canvas translates its test student's name, but the login is always a hash.
        if (number.isEmpty()
                && (login.matches("[0-9a-f]{40}")
                        || (!email.contains("@") && words.equals(Set.of("test", "student"))))) {
            return Optional.of("This is Canvas's test student.");
        }
        if (Stream.of(name, login)
                .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains("_previewuser"))) {
            return Optional.of("This is Blackboard's preview user.");
        }
        return words.equals(Set.of("zzdemo", "zzstudent"))
                ? Optional.of("This is Brightspace's demo student.")
                : Optional.empty();
    }
}
