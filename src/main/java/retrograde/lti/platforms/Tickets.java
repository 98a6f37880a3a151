package retrograde.lti.platforms;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import retrograde.accounts.Tokens;
import retrograde.storage.Database;

/** Secrets that stand for something for a short time. They are in the database, so every server honours them, and only once. */
public final class Tickets {
    public enum Purpose {
        /** Lets one platform register itself. */
        REGISTRATION(Duration.ofDays(1)),
        /** Lets an instructor link one course from inside a platform. */
        COURSE(Duration.ofDays(7)),
        /** Holds a launch while its user makes a choice. */
        LAUNCH(Duration.ofHours(2)),
        /** Remembers a nonce for longer than its login could last. */
        NONCE(Duration.ofHours(1));

        private final Duration lifetime;

        Purpose(Duration lifetime) {
            this.lifetime = lifetime;
        }
    }

    private final Database database;
    private final Clock clock;

    public Tickets(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    public String issue(Purpose purpose, String content) {
        String token = Tokens.fresh();
        add(purpose, token, content);
        return token;
    }

    /** False if the token is known already. */
    public boolean add(Purpose purpose, String token, String content) {
        return database.changeUnlessDuplicate(handle -> handle.execute(
                "INSERT INTO lti_ticket (token_hash, purpose, content, expires_at) VALUES (?, ?, ?, ?)",
                Tokens.hash(token),
                purpose,
                content,
                clock.instant().plus(purpose.lifetime)));
    }

    public Optional<String> read(Purpose purpose, String token) {
        return database.read(handle -> handle.select(
                        "SELECT content FROM lti_ticket WHERE token_hash = ? AND purpose = ? AND expires_at > ?",
                        Tokens.hash(token),
                        purpose,
                        clock.instant())
                .mapTo(String.class)
                .findOne());
    }

    /** Reads a ticket and voids it. Of two who try at once, one gets it. */
    public Optional<String> spend(Purpose purpose, String token) {
        return database.write(handle -> read(purpose, token)
                .filter(content ->
                        handle.execute("DELETE FROM lti_ticket WHERE token_hash = ?", Tokens.hash(token)) == 1));
    }

    public void sweep() {
        database.change(handle -> handle.execute("DELETE FROM lti_ticket WHERE expires_at <= ?", clock.instant()));
    }
}
