package retrograde.web.courses;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import retrograde.answers.Attachment;
import retrograde.answers.WrittenAnswer;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Points;
import retrograde.courses.grades.Submission;
import retrograde.courses.written.Attachments;
import retrograde.courses.written.RubricItem;
import retrograde.courses.written.WrittenGrade;
import retrograde.web.answers.AnswerBox;
import retrograde.web.http.Problem;
import retrograde.web.http.ReceivedBody;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;

/**
 * A written answer, for the fragments of {@code courses/written}.
 *
 * @param address where the answer is downloaded, and with a query its files
 * @param grade absent until the staff have graded it and the reader may see that
 */
public record WrittenView(
        WrittenAnswer answer,
        String address,
        Item item,
        @Nullable WrittenGrade grade) {
    public static WrittenView of(Submission submission, String answersPath, Item item, Optional<WrittenGrade> grade) {
        return new WrittenView(
                WrittenAnswer.of(submission.answer()),
                answersPath + "/answers/" + submission.id(),
                item,
                grade.orElse(null));
    }

    public String addressOf(Attachment file) {
        return address + "?file=" + file.hash();
    }

    public String points(RubricItem rubricItem) {
        return signed(rubricItem.points(item));
    }

    public @Nullable String extraPoints() {
        return grade == null
                ? null
                : grade.extraPoints(item).map(WrittenView::signed).orElse(null);
    }

    private static String signed(double points) {
        return (points < 0 ? "−" : points > 0 ? "+" : "") + Points.text(Math.abs(points));
    }

    /**
     * The answer as it was sent, or the file of it that the address names. A file always comes as a download, under
     * the type that its content showed, so that a browser runs nothing of it as this site.
     */
    public static Reply download(Request request, Submission submission, Attachments attachments) {
        if (request.query("file").isEmpty()) {
            return AnswerBox.download(submission.answer());
        }

        Attachment file = WrittenAnswer.of(submission.answer()).files().stream()
                .filter(each -> each.hash().equals(request.query("file")))
                .findFirst()
                .orElseThrow(Problem::notFound);
        request.makeRoomFor(ReceivedBody.MAX_BYTES);
        return Reply.download(
                file.name(),
                file.type().mediaType(),
                attachments.content(submission.memberId(), file).orElseThrow(Problem::notFound));
    }
}
