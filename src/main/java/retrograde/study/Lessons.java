package retrograde.study;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import retrograde.accounts.Person;
import retrograde.accounts.PersonalRecords;
import retrograde.exercises.Topic;
import retrograde.storage.Database;

/** Which lessons each person has finished. */
public final class Lessons implements PersonalRecords {
    record Read(String topic, Instant readAt) {}

    private final Database database;

    public Lessons(Database database) {
        this.database = database;
    }

    public void finish(Person person, Topic topic, Instant now) {
        database.change(handle -> {
            Learners.lock(handle, person.id());
            if (!finished(person).contains(topic.id())) {
                handle.execute(
                        "INSERT INTO lesson_read (person_id, topic, read_at) VALUES (?, ?, ?)",
                        person.id(),
                        topic.id(),
                        now);
            }
        });
    }

    /** The ids of the topics whose lessons the person has finished. */
    public Set<String> finished(Person person) {
        return database.read(handle -> handle.select("SELECT topic FROM lesson_read WHERE person_id = ?", person.id())
                .mapTo(String.class)
                .set());
    }

    @Override
    public String name() {
        return "lessons";
    }

    @Override
    public List<?> export(Handle handle, long personId) {
        return handle.select("SELECT topic, read_at FROM lesson_read WHERE person_id = ? ORDER BY read_at", personId)
                .mapTo(Read.class)
                .list();
    }

    @Override
    public void merge(Handle handle, long visitorId, long accountId) {
        handle.execute(
                "UPDATE lesson_read SET person_id = ? WHERE person_id = ? AND topic NOT IN (SELECT topic FROM lesson_read WHERE person_id = ?)",
                accountId,
                visitorId,
                accountId);
    }
}
