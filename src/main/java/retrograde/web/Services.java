package retrograde.web;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import retrograde.accounts.Accounts;
import retrograde.accounts.PasswordLinks;
import retrograde.accounts.Person;
import retrograde.accounts.PersonalData;
import retrograde.accounts.Sessions;
import retrograde.accounts.SiteSettings;
import retrograde.storage.Database;

/** The features below the web, wired together over one database. */
public final class Services implements AutoCloseable {
    public final Database database;
    public final Clock clock;
    public final Accounts accounts;
    public final PersonalData personalData;
    public final Sessions sessions;
    public final PasswordLinks passwordLinks;
    public final SiteSettings settings;

    public Services(Path dataFolder, Clock clock) {
        this.database = Database.open(dataFolder);
        this.clock = clock;
        accounts = new Accounts(database, clock);
        settings = new SiteSettings(database);
        personalData = new PersonalData(database, List.of());
        sessions = new Sessions(database, clock, accounts, personalData);
        passwordLinks = new PasswordLinks(database, clock, accounts, personalData);
    }

    /** Whether this person teaches or administers anything on the site. */
    public boolean isStaff(Person person) {
        return person.mayCreateCourses();
    }

    /** Whether this person, or someone unknown, may have reversible automata built for them. */
    public boolean maySynthesize(Optional<Person> person) {
        return !settings.synthesisIsForStaffOnly()
                || person.filter(this::isStaff).isPresent();
    }

    @Override
    public void close() {
        database.close();
    }
}
