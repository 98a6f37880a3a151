package retrograde.lti.scores;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import retrograde.courses.grades.Attempt;
import retrograde.courses.grades.Coursework;

/** A student's total for an assignment, as the grade service takes it. */
final class ScoreMessage {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private ScoreMessage() {}

    /** Empty while a written answer is ungraded, since the sum of the rest would count it as 0. */
    static Optional<Double> points(Coursework work) {
        return work.total().filter(sum -> !work.isPending());
    }

    /** Without points, it takes back a grade that was sent before. */
    static Map<String, Object> of(String subject, Instant stamp, Coursework work) {
        Optional<Double> points = points(work);
        Map<String, Object> message = new HashMap<>();
        message.put("userId", subject);
        message.put("timestamp", TIME.format(stamp));
        message.put(
                "activityProgress", points.isPresent() ? "Completed" : work.isPending() ? "Submitted" : "Initialized");
        message.put(
                "gradingProgress",
                points.isPresent() ? "FullyGraded" : work.isPending() ? "PendingManual" : "NotReady");
        // Canvas would otherwise take each score for work handed in just now, which may be late and uses an attempt.
        message.put("https://canvas.instructure.com/lti/submission", Map.of("new_submission", false));
        if (points.isPresent()) {
            message.put("scoreGiven", points.get());
            message.put("scoreMaximum", work.assignment().points());
            handedInAt(work).ifPresent(time -> message.put("submission", Map.of("submittedAt", TIME.format(time))));
        }
        return message;
    }

    /** When the last of the answers that give the grade arrived. */
    private static Optional<Instant> handedInAt(Coursework work) {
        return work.questionGrades().stream()
                .flatMap(question -> question.deciding().stream())
                .map(Attempt::arrivedAt)
                .max(Comparator.naturalOrder());
    }
}
