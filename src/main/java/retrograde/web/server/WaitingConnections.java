package retrograde.web.server;

import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.jetty.io.Connection;

/**
 * Bounds the connections that are idle, or still sending a request, by closing the one that has waited longest. Jetty's
 * own limit stops accepting instead, which would let idle connections shut everyone else out.
 */
final class WaitingConnections implements Connection.Listener {
    static final int MAX_WAITING = 2_000;

    private final Set<Connection> oldestFirst = new LinkedHashSet<>();

    @Override
    public void onOpened(Connection connection) {
        add(connection);
    }

    @Override
    public void onClosed(Connection connection) {
        remove(connection);
    }

    /** Moves the connection to the back of the queue, so that it is the last to be closed. */
    void add(Connection connection) {
        Connection oldest = null;
        synchronized (this) {
            oldestFirst.remove(connection);
            if (connection.getEndPoint().isOpen()) {
                oldestFirst.add(connection);
            }
            if (oldestFirst.size() > MAX_WAITING) {
                oldest = oldestFirst.iterator().next();
                oldestFirst.remove(oldest);
            }
        }
        if (oldest != null) {
            oldest.getEndPoint().close();
        }
    }

    synchronized void remove(Connection connection) {
        oldestFirst.remove(connection);
    }
}
