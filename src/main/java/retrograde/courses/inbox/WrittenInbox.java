package retrograde.courses.inbox;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import retrograde.answers.Answer;
import retrograde.answers.Attachment;
import retrograde.answers.WrittenAnswer;
import retrograde.courses.assignments.Item;
import retrograde.courses.grades.Attempt;
import retrograde.courses.grades.AuditTrail;
import retrograde.courses.grades.Coursework;
import retrograde.courses.grades.GradeChange;
import retrograde.courses.grades.Grades;
import retrograde.courses.grades.QuestionGrade;
import retrograde.courses.grades.Submission;
import retrograde.courses.grades.Submissions;
import retrograde.courses.people.Member;
import retrograde.courses.written.Attachments;
import retrograde.grading.Grade;
import retrograde.storage.Database;

/** Takes in written answers. They need no grader, and wait for the staff. */
public final class WrittenInbox {
    /**
     * What a student sends. The files of their last answer stay unless they are named here, so that mending a sentence
     * does not lose the photos.
     *
     * @param removed hashes
     */
    public record Sent(String text, List<Answer> added, Set<String> removed) {}

    /** An answer that came after the closing is kept for the staff to see, and does not count. */
    public record Stored(long id, boolean isRepeat, boolean isTooLate) {}

    private static final Grade WAITS = Grade.wrong(0, "The staff have not graded this answer.", List.of());
    private static final Grade TOO_LATE =
            Grade.wrong(0, "It arrived after the assignment closed. The staff can see it.", List.of());

    private final Database database;
    private final Inbox inbox;
    private final Submissions submissions;
    private final AuditTrail auditTrail;
    private final Attachments attachments;

    public WrittenInbox(Database database, Inbox inbox, Grades grades, Attachments attachments) {
        this.database = database;
        this.inbox = inbox;
        this.submissions = grades.submissions;
        this.auditTrail = grades.auditTrail;
        this.attachments = attachments;
    }

    /** The answer that the next one starts from. */
    public WrittenAnswer lastOf(QuestionGrade question) {
        return question.lastHandedIn()
                .flatMap(last -> submissions.answer(last.id()))
                .map(WrittenAnswer::of)
                .orElse(WrittenAnswer.BLANK);
    }

    /** Returns once the answer is on disk. Throws an {@link InputException} if it is empty, too long or has a bad file. */
    public Stored receive(Member student, Item item, String version, Sent sent, Instant arrivedAt) {
        Map<Attachment, byte[]> added = new LinkedHashMap<>();
        sent.added().forEach(file -> added.put(Attachment.of(file), file.bytes()));
        return database.write(handle -> {
            Coursework work = inbox.lockWork(handle, student, item, arrivedAt);
            QuestionGrade before =
                    work.questionGrade(work.assignment().item(item.id()).orElseThrow());
            Map<String, Attachment> files = new LinkedHashMap<>();
            Stream.concat(lastOf(before).files().stream(), added.keySet().stream())
                    .forEach(file -> files.putIfAbsent(file.hash(), file));
            files.values()
                    .removeIf(file -> sent.removed().contains(file.hash())
                            && added.keySet().stream()
                                    .noneMatch(again -> again.hash().equals(file.hash())));
            Answer answer = new WrittenAnswer(sent.text().strip(), List.copyOf(files.values())).toAnswer();

            Optional<Attempt> repeated = Stream.concat(
                            before.lastHandedIn().stream(),
                            before.newestFirst().stream().limit(work.isClosed() ? 1 : 0))
                    .filter(earlier -> submissions
                            .answer(earlier.id())
                            .filter(answer::hasSameContentAs)
                            .isPresent())
                    .findFirst();
            if (repeated.isPresent()) {
                return new Stored(repeated.get().id(), true, !repeated.get().usesAttempt());
            }
            Inbox.checkShown(work, before.item());
            if (!work.isClosed()) {
                Inbox.checkCounts(work, before);
            }
            Inbox.takeRoom(handle, work.student(), answer);
            added.forEach((file, content) -> attachments.keep(handle, work.student(), file, content));
            Submission.Kind kind = work.isClosed() ? Submission.Kind.REFUSED : Submission.Kind.WRITTEN;
            long id = Inbox.insert(handle, work, item, kind, version, answer, work.isClosed() ? TOO_LATE : WAITS);
            QuestionGrade after =
                    before.with(new Attempt(id, work.student().id(), item.id(), kind, arrivedAt, 0, false));
            auditTrail.recordAnswer(
                    handle, new GradeChange(work.student(), work.assignment(), before, after), arrivedAt);
            return new Stored(id, false, work.isClosed());
        });
    }
}
