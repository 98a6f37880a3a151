package retrograde.courses.people;

/** How an account came to hold its place in a course. */
public enum Claim {
    UNRECORDED("joined before this was recorded"),
    FOUNDER("created the course"),
    ADMINISTRATOR("joined as an administrator of the site"),
    CODE("joined with the code, and was on no roster"),
    INVITATION("joined by an invitation link"),
    VERIFIED_EMAIL("joined with a verified address"),
    APPROVAL("joined with the code, and was approved by the staff"),
    PLATFORM("joined from the learning platform");

    private final String label;

    Claim(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
