package retrograde.courses.reports;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import retrograde.answers.Answer;
import retrograde.answers.Attachment;
import retrograde.answers.WrittenAnswer;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Points;
import retrograde.courses.grades.Attempt;
import retrograde.courses.grades.Gradebook;
import retrograde.courses.grades.QuestionGrade;
import retrograde.courses.grades.Submission;
import retrograde.courses.grades.Submissions;
import retrograde.courses.people.Member;
import retrograde.courses.written.Attachments;

/** An assignment's answers as a ZIP, exactly as they were sent, with an index. Practice is left out. */
public final class AnswerArchive {

    private static final int MAX_NAME_LENGTH = 60;
    private static final List<String> KEPT_EXTENSIONS =
            List.of(".jff", ".jflap", ".dot", ".gv", ".tex", ".json", ".mmd", ".md");

    private final Submissions submissions;

    private final Attachments attachments;

    AnswerArchive(Submissions submissions, Attachments attachments) {
        this.attachments = attachments;
        this.submissions = submissions;
    }

    /** The book holds the one assignment. A file's path is question/student/number, and is safe on any system. */
    public void write(Gradebook book, Assignment assignment, OutputStream bytes) throws IOException {
        Spreadsheet index = Spreadsheet.forExcel();
        index.row(List.of(
                "File", "Name", "Email", "Student ID", "Question", "Arrived", "Correct", "Points", "Gives the grade"));
        try (ZipOutputStream archive = new ZipOutputStream(bytes)) {
            for (Item item : assignment.items()) {
                String question = assignment.numberOf(item) + "-" + safe(item.title());
                for (Member student : book.students()) {
                    QuestionGrade grade = book.questionGrade(student, assignment, item);
                    int number = 0;
                    for (Attempt attempt : grade.attempts()) {
                        Answer answer = attempt.isMeantToCount()
                                ? submissions.answer(attempt.id()).orElse(null)
                                : null;
                        if (answer == null) {
                            continue;
                        }
                        number++;
                        String path = question + "/" + safe(student.name()) + "-" + student.id() + "/" + number
                                + (item.written() ? ".md" : extension(answer));
                        add(archive, path, answer.bytes());
                        if (item.written()) {
                            addFiles(
                                    archive,
                                    path.replaceFirst("\\.md$", ""),
                                    student,
                                    WrittenAnswer.of(answer).files());
                        }
                        index.row(List.of(
                                path,
                                student.name(),
                                student.email(),
                                student.studentNumber(),
                                item.title(),
                                attempt.arrivedAt().toString(),
                                attempt.kind().isWaiting() || attempt.kind() == Submission.Kind.WRITTEN
                                        ? ""
                                        : attempt.correct() ? "yes" : "no",
                                attempt.counts() ? Points.text(grade.pointsFor(attempt)) : "",
                                grade.manual() == null && grade.deciding().equals(Optional.of(attempt))
                                        ? "yes"
                                        : "no"));
                    }
                }
            }
            add(archive, "index.csv", index.toString().getBytes(StandardCharsets.UTF_8));
        }
    }

    private void addFiles(ZipOutputStream archive, String stem, Member student, List<Attachment> files)
            throws IOException {
        for (int i = 0; i < files.size(); i++) {
            add(
                    archive,
                    stem + "-" + (i + 1) + "-" + files.get(i).name(),
                    attachments.content(student.id(), files.get(i)).orElseThrow());
        }
    }

    private static void add(ZipOutputStream archive, String path, byte[] content) throws IOException {
        archive.putNextEntry(new ZipEntry(path));
        archive.write(content);
    }

    private static String safe(String name) {
        String plain = name.replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
        return plain.substring(
                0, plain.offsetByCodePoints(0, Math.min(MAX_NAME_LENGTH, plain.codePointCount(0, plain.length()))));
    }

    // Any other ending becomes .txt, so that no student can hand staff a file that runs when it is opened.
    private static String extension(Answer answer) {
        return KEPT_EXTENSIONS.stream()
                .filter(answer.fileName().toLowerCase(Locale.ROOT)::endsWith)
                .findFirst()
                .orElse(".txt");
    }
}
