package retrograde.storage;

import java.sql.SQLException;
import org.jdbi.v3.core.JdbiException;

/** The database cannot be opened, or a statement failed. The message is one line for whoever runs the server. */
public final class StorageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StorageException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Whether a row would have repeated a unique key. */
    public boolean isDuplicate() {
        return getCause() instanceof JdbiException statement
                && statement.getCause() instanceof SQLException cause
                && "23505".equals(cause.getSQLState());
    }
}
