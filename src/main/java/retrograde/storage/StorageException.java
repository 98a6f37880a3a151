package retrograde.storage;

/** The database cannot be opened. The message is one line for whoever runs the server. */
public final class StorageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StorageException(String message, Throwable cause) {
        super(message, cause);
    }
}
