package retrograde.accounts;

import retrograde.storage.Database;

/** What an administrator chooses for the whole site. */
public final class SiteSettings {
    private final Database database;

    public SiteSettings(Database database) {
        this.database = database;
    }

    /** The synthesiser can solve homework, so it may be kept from students and visitors. */
    public boolean synthesisIsForStaffOnly() {
        return database.read(handle -> handle.select("SELECT synthesis_for_staff_only FROM site_settings")
                .mapTo(boolean.class)
                .one());
    }

    public void setSynthesisForStaffOnly(boolean restricted) {
        database.change(handle -> handle.execute("UPDATE site_settings SET synthesis_for_staff_only = ?", restricted));
    }
}
