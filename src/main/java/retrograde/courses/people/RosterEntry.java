package retrograde.courses.people;

import retrograde.accounts.Person;
import retrograde.accounts.RefusedException;

/** The details that a course has for a member. The email may be a login name, and the student number may be empty. */
public record RosterEntry(String name, String email, String studentNumber) {
    private static final int MAX_LENGTH = 200;

    /** Refuses what cannot identify a person. Without a name, the email stands in. */
    public static RosterEntry checked(String name, String email, String studentNumber) {
        String address = RefusedException.requireText(email, "The email", MAX_LENGTH);
        if (!address.matches("[^\\s@,;<>]+(@[^\\s@,;<>]+)?")) {
            throw new RefusedException("“" + address + "” is not one email address.");
        }
        String number = RefusedException.limitText(studentNumber, "The student number", MAX_LENGTH);
        if (number.matches("\\d[.,]\\d+[eE]\\+?\\d+|\\d[eE]\\+\\d+")) {
            throw new RefusedException(
                    "A spreadsheet has rounded the student number to " + number + ". Format that column as text.");
        }
        return new RosterEntry(
                name.isBlank() ? address : RefusedException.limitText(name, "The name", MAX_LENGTH), address, number);
    }

    static RosterEntry of(Person person) {
        return new RosterEntry(person.name(), person.username(), "");
    }

    public static RosterEntry of(Member member) {
        return new RosterEntry(member.name(), member.email(), member.studentNumber());
    }
}
