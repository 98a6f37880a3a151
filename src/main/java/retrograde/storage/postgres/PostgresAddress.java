package retrograde.storage.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.postgresql.PGProperty;
import org.postgresql.ds.PGSimpleDataSource;
import retrograde.storage.StorageException;

/**
 * Where a PostgreSQL database is, and how to sign in to it. The driver's own parser cannot read {@code user:password@},
 * and repeats a malformed address, password and all, in its errors. This one shows the password nowhere.
 */
public final class PostgresAddress {
    private static final int USUAL_PORT = 5432;
    private static final int SILENCE_SECONDS = 120;
    private static final Pattern URL = Pattern.compile("(?:jdbc:)?postgres(?:ql)?://"
            + "(?:(?<user>[^:@/]+)(?::(?<password>[^/]*))?@)?"
            + "(?<host>[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(?<port>[1-9]\\d{0,4}))?"
            + "/(?<name>[^/?@]+)(?:\\?(?<options>.+))?");

    private final PGSimpleDataSource source = new PGSimpleDataSource();

    /**
     * Reads {@code postgresql://user:password@host:port/name?option=value}, where the options are the JDBC driver's.
     *
     * @throws StorageException if the address has another form
     */
    public PostgresAddress(String url) {
        Matcher parts = URL.matcher(url.strip());
        int port =
                !parts.matches() ? 0 : parts.group("port") == null ? USUAL_PORT : Integer.parseInt(parts.group("port"));
        if (port == 0 || port > 65_535) {
            throw malformed();
        }
        source.setServerNames(new String[] {parts.group("host")});
        source.setPortNumbers(new int[] {port});
        source.setDatabaseName(decode(parts.group("name")));
        source.setApplicationName("Retrograde");
        source.setSocketTimeout(SILENCE_SECONDS);
        source.setLogServerErrorDetail(false);
        for (String credential : new String[] {"user", "password"}) {
            if (parts.group(credential) != null) {
                set(credential, parts.group(credential));
            }
        }
        if (parts.group("options") != null) {
            Pattern.compile("&").splitAsStream(parts.group("options")).forEach(this::setOption);
        }
    }

    private void setOption(String option) {
        int equals = option.indexOf('=');
        if (equals < 0) {
            throw malformed();
        }
        set(option.substring(0, equals), option.substring(equals + 1));
    }

    private void set(String name, String value) {
        PGProperty property = PGProperty.forName(name);
        if (property == null) {
            throw new StorageException("The database's address has an option that PostgreSQL's JDBC driver lacks.");
        }
        source.setProperty(property, decode(value));
    }

    private static String decode(String part) {
        try {
            return URLDecoder.decode(part.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException strayPercent) {
            throw malformed();
        }
    }

    private static StorageException malformed() {
        return new StorageException("The database's address must be like postgresql://user:password@host:5432/name,"
                + " with any / or % in the password written as %2F or %25.");
    }

    void copyInto(PGSimpleDataSource other) {
        try {
            other.initializeFrom(source);
        } catch (IOException | ClassNotFoundException impossible) {
            throw new IllegalStateException("The settings are copied in memory", impossible);
        }
    }

    DataSource source() {
        return source;
    }

    @Override
    public String toString() {
        return "postgresql://" + source.getServerNames()[0] + ":" + source.getPortNumbers()[0] + "/"
                + source.getDatabaseName();
    }
}
