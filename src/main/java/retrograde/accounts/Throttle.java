package retrograde.accounts;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.jdbi.v3.core.Handle;
import retrograde.storage.Database;

/** Counts tries at something within ten minutes of the first. The counts are in the database, so all servers share them. */
public final class Throttle {
    public static final Duration WINDOW = Duration.ofMinutes(10);

    private final Database database;
    private final Clock clock;

    public Throttle(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /**
     * Counts a try, and returns whether it is within the limit. Call it before the check that it guards, so that
     * simultaneous guesses are all counted, and outside any transaction that a wrong guess would undo.
     */
    public boolean admits(String source, int limit) {
        // The source is hashed, so that a row stays small however long the text that was sent.
        String hash = Tokens.hash(source);
        Instant now = clock.instant();
        return database.write(handle -> {
            boolean counted = false;
            while (!counted) {
                counted = countAnother(handle, hash, now)
                        || database.changeUnlessDuplicate(first -> first.execute(
                                "INSERT INTO throttle (source_hash, tries, expires_at) VALUES (?, 1, ?)",
                                hash,
                                now.plus(WINDOW)));
            }
            return handle.select("SELECT tries FROM throttle WHERE source_hash = ?", hash)
                            .mapTo(int.class)
                            .one()
                    <= limit;
        });
    }

    private static boolean countAnother(Handle handle, String hash, Instant now) {
        return handle.createUpdate("""
                UPDATE throttle SET tries = CASE WHEN expires_at > :now THEN tries + 1 ELSE 1 END,
                    expires_at = CASE WHEN expires_at > :now THEN expires_at ELSE :end END
                WHERE source_hash = :hash""")
                        .bind("now", now)
                        .bind("end", now.plus(WINDOW))
                        .bind("hash", hash)
                        .execute()
                == 1;
    }

    void forget(String source) {
        database.change(handle -> handle.execute("DELETE FROM throttle WHERE source_hash = ?", Tokens.hash(source)));
    }

    public void forgetExpired() {
        database.change(handle -> handle.execute("DELETE FROM throttle WHERE expires_at <= ?", clock.instant()));
    }
}
