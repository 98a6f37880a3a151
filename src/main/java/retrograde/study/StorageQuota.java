package retrograde.study;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import retrograde.storage.Database;

/**
 * How much self-study may store. Anyone can practise or sign up, so without a bound anyone could fill the disk that
 * coursework needs. Drafts draw on this, but an answer that is handed in for a course never does.
 */
public final class StorageQuota {
    /** The limits, in bytes. */
    public record Limits(long perClientAndDay, long allVisitors, long allSelfStudy) {
        public static final Limits USUAL = new Limits(128L << 20, 1L << 30, 8L << 30);
    }

    public enum Verdict {
        GRANTED,
        CLIENT_EXHAUSTED,
        VISITORS_EXHAUSTED,
        SITE_EXHAUSTED
    }

    record Usage(long visitors, long everyone) {}

    /** An estimate of the room that a row's keys, indexes and fixed columns take. */
    private static final int BYTES_PER_ROW = 400;

    private final Database database;
    private final Limits limits;
    private final Cache<String, AtomicLong> drawnToday = Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterWrite(Duration.ofDays(1))
            .build();
    private Usage usage = new Usage(0, 0);

    public StorageQuota(Database database, Limits limits) {
        this.database = database;
        this.limits = limits;
    }

    /** Asks for room for an estimated number of bytes. The client is an account or, for a visitor, an address. */
    public synchronized Verdict draw(String client, boolean visitor, long bytes) {
        AtomicLong drawn = drawnToday.get(client, unused -> new AtomicLong());
        if (drawn.get() + bytes > limits.perClientAndDay()) {
            return Verdict.CLIENT_EXHAUSTED;
        }
        if (usage.everyone() + bytes > limits.allSelfStudy()) {
            return Verdict.SITE_EXHAUSTED;
        }
        if (visitor && usage.visitors() + bytes > limits.allVisitors()) {
            return Verdict.VISITORS_EXHAUSTED;
        }
        drawn.addAndGet(bytes);
        usage = new Usage(usage.visitors() + (visitor ? bytes : 0), usage.everyone() + bytes);
        return Verdict.GRANTED;
    }

    /** Replaces the estimates with what is really stored. It reads every self-study row, so call it seldom. */
    public void measure() {
        Usage stored = database.read(handle -> handle.select("""
                        SELECT COALESCE(SUM(CASE WHEN p.username IS NULL THEN kept.bytes + ? ELSE 0 END), 0) AS visitors,
                            COALESCE(SUM(kept.bytes + ?), 0) AS everyone
                        FROM (SELECT person_id, OCTET_LENGTH(answer_bytes) + OCTET_LENGTH(grade) AS bytes FROM practice_attempt
                            UNION ALL
                            SELECT quiz.person_id, OCTET_LENGTH(q.source) + OCTET_LENGTH(q.answer_bytes) + COALESCE(OCTET_LENGTH(q.grade), 0)
                            FROM quiz JOIN quiz_question q ON q.quiz_id = quiz.id
                            UNION ALL
                            SELECT person_id, OCTET_LENGTH(content) FROM draft
                              UNION ALL
                              SELECT id, 0 FROM person) kept
                        JOIN person p ON p.id = kept.person_id""", BYTES_PER_ROW, BYTES_PER_ROW)
                .mapTo(Usage.class)
                .one());
        synchronized (this) {
            usage = stored;
        }
    }
}
