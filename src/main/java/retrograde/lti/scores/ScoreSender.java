package retrograde.lti.scores;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import retrograde.courses.Teaching;
import retrograde.courses.grades.Coursework;
import retrograde.courses.people.Member;
import retrograde.lti.platforms.Platform;
import retrograde.lti.platforms.PlatformException;
import retrograde.lti.platforms.PlatformHttp;
import retrograde.lti.platforms.PlatformServices;
import retrograde.lti.platforms.Platforms;
import retrograde.storage.Database;

/** Sends the scores of the {@link ScoreQueue}. It runs in the background, so that no platform can slow a submission. */
public final class ScoreSender {
    private static final Duration FIRST_WAIT = Duration.ofSeconds(2);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(15);
    private static final Duration WAIT_WHILE_HIDDEN = Duration.ofMinutes(5);

    /** Leaves the processors to students, and keeps below the rate at which platforms throttle. */
    private static final Duration PAUSE_BETWEEN_SCORES = Duration.ofMillis(10);

    private record Outage(Instant until, String cause) {}

    private final Database database;
    private final Clock clock;
    private final ScoreQueue queue;
    private final Platforms platforms;
    private final PlatformServices services;
    private final Teaching teaching;
    private final Map<Long, Outage> outages = new HashMap<>();
    private final Columns columns;
    /** A platform is asked about a column once for each batch of scores. */
    private final Map<Columns.Link, Columns.Target> targets = new HashMap<>();

    public ScoreSender(
            Database database,
            Clock clock,
            ScoreQueue queue,
            Platforms platforms,
            PlatformServices services,
            Teaching teaching) {
        this.database = database;
        this.clock = clock;
        this.queue = queue;
        this.platforms = platforms;
        this.services = services;
        this.teaching = teaching;
        this.columns = new Columns(database, queue, services, teaching);
    }

    /** Returns once nothing is due, or the server is stopping. */
    public synchronized void sendAllDue(BooleanSupplier stopping) {
        outages.clear();
        while (!stopping.getAsBoolean()) {
            targets.clear();
            Instant taken = clock.instant();
            List<ScoreQueue.Taken> scores = queue.takeSome(taken);
            if (scores.isEmpty()) {
                return;
            }
            for (ScoreQueue.Taken score : scores) {
                boolean hasTime = clock.instant()
                        .isBefore(taken.plus(ScoreQueue.TIME_TO_SEND).minus(PlatformHttp.TIME_LIMIT.multipliedBy(2)));
                queue.record(
                        hasTime && !stopping.getAsBoolean()
                                ? send(score)
                                : unchanged(score, ScoreQueue.State.WAITING, taken));
            }
        }
    }

    private ScoreQueue.Outcome send(ScoreQueue.Taken score) {
        // The stamp is taken before the grade is read, so a platform rejects a value that a slow server sends too late.
        Instant stamp = clock.instant();
        Optional<Columns.Link> link = columns.link(score.linkId()).filter(found -> !"".equals(found.lineItemUrl()));
        Optional<Coursework> work = link.flatMap(found -> coursework(found, score.memberId(), stamp));
        Optional<String> subject = link.flatMap(found -> subject(found, score.memberId()));
        if (work.isEmpty() || subject.isEmpty()) {
            return unchanged(score, ScoreQueue.State.NOTHING, null);
        }
        if (work.get().book().awaitsGrader(work.get().student(), work.get().assignment())) {
            return unchanged(score, ScoreQueue.State.WAITING, stamp.plus(FIRST_WAIT));
        }
        Double points = ScoreMessage.points(work.get()).orElse(null);
        double maximum = work.get().assignment().points();
        if (maximum == 0 || (points == null && score.sentPoints() == null)) {
            return unchanged(score, ScoreQueue.State.NOTHING, null);
        }
        if (!work.get().showsPoints() || !work.get().assignment().isVisibleToStudents(stamp)) {
            Instant closing = work.get().rules().closesAt().plusSeconds(1);
            Instant soon = stamp.plus(WAIT_WHILE_HIDDEN);
            return unchanged(
                    score, ScoreQueue.State.HIDDEN, closing.isAfter(stamp) && closing.isBefore(soon) ? closing : soon);
        }
        try {
            if (!Objects.equals(points, score.sentPoints()) || !Objects.equals(maximum, score.sentMaximum())) {
                Columns.Target target = post(link.orElseThrow(), ScoreMessage.of(subject.get(), stamp, work.get()));
                if (target instanceof Columns.Target.NotYet notYet) {
                    return failed(score, new PlatformException(notYet.cause()), null);
                }
                if (target instanceof Columns.Target.Covered) {
                    return unchanged(score, ScoreQueue.State.NOTHING, null);
                }
            }
            return new ScoreQueue.Outcome(
                    score,
                    points == null ? ScoreQueue.State.NOTHING : ScoreQueue.State.SENT,
                    "",
                    null,
                    0,
                    points,
                    maximum);
        } catch (PlatformException failure) {
            return failed(score, failure, points);
        }
    }

    /** Makes the calls, unless the platform has just failed. */
    private <T> T calling(long platformId, Function<Platform, T> calls) {
        Outage outage = outages.get(platformId);
        if (outage != null && clock.instant().isBefore(outage.until())) {
            throw new PlatformException(outage.cause());
        }
        Platform platform = platforms
                .find(platformId)
                .orElseThrow(() -> new PlatformException("The platform is no longer registered."));
        try {
            return calls.apply(platform);
        } catch (PlatformException failure) {
            if (isOutage(failure)) {
                // The other scores that are due now would only wait for the same failure, one after the other.
                outages.put(
                        platformId,
                        new Outage(clock.instant().plus(PlatformHttp.TIME_LIMIT.multipliedBy(6)), failure.reason()));
            }
            throw failure;
        }
    }

    /** Posts the message if the link has a column, and returns what was found. */
    private Columns.Target post(Columns.Link link, Map<String, Object> message) {
        return calling(link.platformId(), platform -> {
            Columns.Target target = targets.computeIfAbsent(link, unknown -> columns.of(platform, link));
            if (target instanceof Columns.Target.Column column) {
                services.postScore(platform, column.url(), message);
                LockSupport.parkNanos(PAUSE_BETWEEN_SCORES.toNanos());
            }
            return target;
        });
    }

    private static boolean isOutage(PlatformException failure) {
        return failure.status() < 400
                || failure.status() >= 500
                || Set.of(401, 408, 429).contains(failure.status());
    }

    private ScoreQueue.Outcome failed(ScoreQueue.Taken score, PlatformException failure, @Nullable Double points) {
        // Moodle answers 409 to a second score within one second, and Canvas 400 to a stamp that is not newer.
        boolean tooSoon = failure.status() == 409
                || (failure.status() == 400
                        && failure.reason().toLowerCase(Locale.ROOT).contains("timestamp"));
        // Canvas takes no score for an assignment until its instructor publishes it there.
        boolean isUnpublished = failure.status() == 422 && failure.reason().contains("unpublished");
        boolean mayPass = tooSoon || isUnpublished || isOutage(failure) || failure.isThrottled();
        Duration wait =
                Collections.min(List.of(FIRST_WAIT.multipliedBy(1L << Math.min(score.failures(), 20)), LONGEST_WAIT));
        Instant again = clock.instant().plus(Collections.max(List.of(wait, failure.retryAfter())));
        // The platform may have stored the score although its answer was lost, so what it holds counts as unknown.
        return new ScoreQueue.Outcome(
                score,
                mayPass ? ScoreQueue.State.WAITING : ScoreQueue.State.REFUSED,
                failure.reason(),
                mayPass ? again : null,
                score.failures() + 1,
                points == null ? score.sentPoints() : points,
                null);
    }

    private static ScoreQueue.Outcome unchanged(
            ScoreQueue.Taken score, ScoreQueue.State state, @Nullable Instant dueAt) {
        return new ScoreQueue.Outcome(
                score, state, "", dueAt, score.failures(), score.sentPoints(), score.sentMaximum());
    }

    private Optional<String> subject(Columns.Link link, long memberId) {
        return database.read(handle -> handle.select(
                        "SELECT subject FROM lti_student WHERE member_id = ? AND context_id = ?",
                        memberId,
                        link.contextId())
                .mapTo(String.class)
                .findOne());
    }

    private Optional<Coursework> coursework(Columns.Link link, long memberId, Instant now) {
        return teaching.people
                .courses
                .find(link.courseId())
                .flatMap(course -> teaching.people.members.find(course, memberId))
                .filter(Member::isStudent)
                .flatMap(student -> teaching.assignments
                        .find(student.course(), link.assignmentId())
                        .map(assignment -> teaching.grades.gradebooks.coursework(student, assignment, now)));
    }
}
