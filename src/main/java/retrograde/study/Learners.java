package retrograde.study;

import org.jdbi.v3.core.Handle;

final class Learners {
    private Learners() {}

    /** Makes one person's writes take turns, so that a double click does not do a thing twice. */
    static void lock(Handle handle, long personId) {
        handle.select("SELECT id FROM person WHERE id = ? FOR UPDATE", personId)
                .mapTo(long.class)
                .one();
    }
}
