package retrograde.accounts;

/** What a person may do on the site as a whole. Roles within a course are the course's business. */
public enum SiteRole {
    VISITOR("Visitor"),
    LEARNER("Learner"),
    /** May create courses. */
    INSTRUCTOR("Instructor"),
    ADMINISTRATOR("Administrator");

    private final String label;

    SiteRole(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
