package retrograde.web.http;

import java.util.HashMap;
import java.util.Map;

/**
 * The memory that large request bodies, and the pages that repeat them, may hold at one time. An ordinary body needs
 * none of it, so homework still arrives while it is used up.
 */
public final class BodyMemory {
    /** No ordinary homework is longer. */
    public static final int ORDINARY_BYTES = 32 << 10;

    private final long maxBytes;
    private final Map<String, Long> heldByAddress = new HashMap<>();
    private long held;

    /** One address may hold half of the bytes. */
    public BodyMemory(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    /** The memory of one request, which it holds until its reply has been sent. */
    public final class Reservation {
        private final String address;
        private long bytes;
        private boolean released;

        public Reservation(String address) {
            this.address = address;
        }

        /** Throws a {@link Problem} that says when to try again if there is no room for so many bytes in all. */
        public void growTo(long total) {
            if (total <= ORDINARY_BYTES) {
                return;
            }
            synchronized (BodyMemory.this) {
                long more = released ? 0 : Math.max(0, total - bytes);
                if (heldByAddress.getOrDefault(address, 0L) + more > maxBytes / 2) {
                    throw Problem.tooMuchAtOnce();
                }
                if (held + more > maxBytes) {
                    throw Problem.busy();
                }
                add(more);
            }
        }

        public boolean tryGrowTo(long total) {
            try {
                growTo(total);
                return true;
            } catch (Problem noRoom) {
                return false;
            }
        }

        public void release() {
            synchronized (BodyMemory.this) {
                released = true;
                add(-bytes);
            }
        }

        private void add(long more) {
            bytes += more;
            held += more;
            long own = heldByAddress.getOrDefault(address, 0L) + more;
            if (own == 0) {
                heldByAddress.remove(address);
            } else {
                heldByAddress.put(address, own);
            }
        }
    }
}
