package retrograde.storage;

import com.zaxxer.hikari.HikariConfig;
import java.time.Duration;
import javax.sql.DataSource;

/** The settings that both engines' connection pools share. */
public final class Pools {
    /** The longest that a request waits for a connection before it reports that the database is not answering. */
    private static final Duration WAIT_FOR_CONNECTION = Duration.ofSeconds(10);

    private Pools() {}

    public static HikariConfig over(DataSource source, int connections) {
        HikariConfig config = new HikariConfig();
        config.setDataSource(source);
        config.setMaximumPoolSize(connections);
        config.setMinimumIdle(2);
        config.setConnectionTimeout(WAIT_FOR_CONNECTION.toMillis());
        return config;
    }
}
