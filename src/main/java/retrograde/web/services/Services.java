package retrograde.web.services;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import retrograde.accounts.Accounts;
import retrograde.accounts.ExternalIdentities;
import retrograde.accounts.PasswordLinks;
import retrograde.accounts.Person;
import retrograde.accounts.PersonalData;
import retrograde.accounts.Sessions;
import retrograde.accounts.SiteSettings;
import retrograde.accounts.Throttle;
import retrograde.accounts.VerifiedAddresses;
import retrograde.accounts.mail.Outbox;
import retrograde.answers.ExerciseVersions;
import retrograde.courses.Teaching;
import retrograde.courses.people.Member;
import retrograde.exercises.Catalogue;
import retrograde.grading.Grade;
import retrograde.lti.Lti;
import retrograde.storage.Database;
import retrograde.study.CourseQuizzes;
import retrograde.study.Drafts;
import retrograde.study.LearningProgress;
import retrograde.study.Lessons;
import retrograde.study.Practice;
import retrograde.study.Quizzes;
import retrograde.study.StorageQuota;

/** The features below the web, wired together over one database. */
public final class Services implements AutoCloseable {
    public final Database database;
    public final Clock clock;
    public final Connections connections;
    public final Outbox outbox;
    public final Throttle throttle;
    public final VerifiedAddresses addresses;
    public final Accounts accounts;
    public final ExternalIdentities identities;
    public final PersonalData personalData;
    public final Sessions sessions;
    public final PasswordLinks passwordLinks;
    public final SiteSettings settings;
    public final Catalogue catalogue = Catalogue.bundled();
    public final ExerciseVersions versions;
    public final Practice practice;
    public final Lessons lessons;
    public final Quizzes quizzes;
    public final Drafts drafts;
    public final StorageQuota allowance;
    public final Teaching teaching;
    public final CourseQuizzes courseQuizzes;
    public final Lti lti;

    public Services(Database database, Clock clock) {
        this(database, clock, Connections.NONE);
    }

    /** Closing the services closes the database. */
    public Services(Database database, Clock clock, Connections connections) {
        this.connections = connections;
        this.database = database;
        this.clock = clock;
        database.storeAsJson(Grade.class);
        outbox = new Outbox(database, clock, connections.mail());
        throttle = new Throttle(database, clock);
        addresses = new VerifiedAddresses(database, clock, outbox, throttle);
        accounts = new Accounts(database, clock);
        identities = new ExternalIdentities(database, accounts);
        settings = new SiteSettings(database);
        versions = new ExerciseVersions(database);
        practice = new Practice(database, versions);
        lessons = new Lessons(database);
        quizzes = new Quizzes(database);
        drafts = new Drafts(database, clock);
        allowance = new StorageQuota(database, StorageQuota.Limits.USUAL);
        teaching = new Teaching(database, clock, versions, accounts, addresses, outbox);
        courseQuizzes = new CourseQuizzes(database, quizzes, teaching, versions);
        lti = new Lti(database, clock, identities, teaching);
        personalData = new PersonalData(
                database, List.of(practice, lessons, quizzes, drafts, teaching.reports.records, addresses, identities));
        sessions = new Sessions(database, clock, accounts, personalData);
        passwordLinks = new PasswordLinks(database, clock, accounts, personalData);
    }

    /** Whether this person teaches or administers anything on the site. */
    public boolean isStaff(Person person) {
        return person.mayCreateCourses()
                || teaching.people.members.of(person).stream().anyMatch(Member::isStaff);
    }

    /** Whether this person, or someone unknown, may have reversible automata built for them. */
    public boolean maySynthesize(Optional<Person> person) {
        return !settings.synthesisIsForStaffOnly()
                || person.filter(this::isStaff).isPresent();
    }

    public LearningProgress progressOf(Optional<Person> person, Instant now) {
        return LearningProgress.of(person, catalogue, lessons, practice, quizzes, now);
    }

    /** Deletes what has expired, and measures what is stored. */
    public void sweep() {
        sessions.sweep();
        throttle.forgetExpired();
        outbox.forgetOldFailures();
        lti.tickets.sweep();
        drafts.sweep();
        teaching.editing.receipts.sweep();
        allowance.measure();
    }

    @Override
    public void close() {

        teaching.close();
        database.close();
    }
}
