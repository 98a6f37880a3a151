package retrograde.accounts;

/** Someone whose work is kept: the holder of an account, or a visitor, whose username is empty. */
public record Person(long id, String username, String name, SiteRole siteRole) {
    static final String SELECT =
            "SELECT p.id, COALESCE(p.username, '') AS username, p.name, p.site_role FROM person p ";

    public boolean hasAccount() {
        return siteRole != SiteRole.VISITOR;
    }

    public boolean isAdministrator() {
        return siteRole == SiteRole.ADMINISTRATOR;
    }

    public boolean mayCreateCourses() {
        return siteRole == SiteRole.INSTRUCTOR || isAdministrator();
    }
}
