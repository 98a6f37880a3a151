package retrograde.courses.written;

import java.util.Optional;
import org.jdbi.v3.core.Handle;
import retrograde.accounts.RefusedException;
import retrograde.answers.Attachment;
import retrograde.courses.people.Member;
import retrograde.storage.Database;

/** Keeps the files of written answers in the database, so that every backup has them. */
public final class Attachments {
    private static final int MEGABYTES_PER_STUDENT = 200;

    private final Database database;

    Attachments(Database database) {
        this.database = database;
    }

    /** The caller holds the student's lock. */
    public void keep(Handle handle, Member student, Attachment file, byte[] content) {
        if (handle.select("SELECT COUNT(*) FROM attachment WHERE member_id = ? AND hash = ?", student.id(), file.hash())
                        .mapTo(int.class)
                        .one()
                > 0) {
            return;
        }
        long used = handle.select(
                        "SELECT COALESCE(SUM(byte_count), 0) FROM attachment WHERE member_id = ?", student.id())
                .mapTo(long.class)
                .one();
        if (used + content.length > (long) MEGABYTES_PER_STUDENT << 20) {
            throw new RefusedException("Your files in this course have used up their " + MEGABYTES_PER_STUDENT
                    + " MB, so this answer was not handed in. You can still hand in text.");
        }
        handle.execute(
                "INSERT INTO attachment (member_id, hash, byte_count, content) VALUES (?, ?, ?, ?)",
                student.id(),
                file.hash(),
                content.length,
                content);
    }

    /** Empty unless this student has uploaded the file. */
    public Optional<byte[]> content(long memberId, Attachment file) {
        return database.read(handle -> handle.select(
                        "SELECT content FROM attachment WHERE id = (SELECT MIN(id) FROM attachment WHERE member_id = ? AND hash = ?)",
                        memberId,
                        file.hash())
                .mapTo(byte[].class)
                .findOne());
    }
}
