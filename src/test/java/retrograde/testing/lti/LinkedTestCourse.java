package retrograde.testing.lti;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import retrograde.courses.people.Member;
import retrograde.lti.scores.ScoreSender;
import retrograde.testing.Client;
import retrograde.testing.TestCourse;
import retrograde.testing.TestSite;

/** A {@link TestCourse} that a course of the {@link TestPlatform} is linked to, by its code. */
public final class LinkedTestCourse {
    private static final AtomicInteger CONTEXTS = new AtomicInteger();

    public final TestCourse here;
    public final String context = "context" + CONTEXTS.incrementAndGet();
    public final Client teacher;

    private final TestSite site;
    private final TestPlatform platform;

    public LinkedTestCourse(TestSite site, TestPlatform platform, String... terms) {
        this.site = site;
        this.platform = platform;
        here = new TestCourse(site, terms);
        teacher = site.visitor();
        String code = here.instructor
                .client()
                .post(here.path("/platform/code"))
                .html()
                .expectFirst("#one-time-link")
                .val();
        Client.Response landed = teacher.post(
                platform.launch(teacher, visit("teacher", "Instructor")).path(), "way", "code", "code", code);
        assertThat(landed.path()).as(landed.text()).isEqualTo(assignmentPath());
    }

    /** The name stands for someone of this course alone. */
    public String subject(String name) {
        return name + "." + context;
    }

    public Visit visit(String name, String... roles) {
        return new Visit(context, subject(name), roles).opening(here.assignment.id());
    }

    public String assignmentPath() {
        return here.path("/assignments/" + here.assignment.id());
    }

    public Client launchStudent(String name) {
        Client student = site.visitor();
        Client.Response landed = platform.launch(student, visit(name, "Learner"));
        assertThat(landed.path()).as(landed.text()).isEqualTo(assignmentPath());
        return student;
    }

    public Member member(String name) {
        return site.services().teaching.people.members.all(here.course).stream()
                .filter(member -> member.name().equals("Name of " + subject(name)))
                .findFirst()
                .orElseThrow();
    }

    /** The grade that the platform holds once a few seconds have passed and all that is due has been sent. */
    public Optional<String> gradeOnPlatform(String name) {
        ScoreSender sender = site.services().lti.sender;
        // If the clock jumped while the server's own round was being refused, its retry would lie beyond the jump.
        synchronized (sender) {
            site.clock().advance(Duration.ofSeconds(3));
            sender.sendAllDue(() -> false);
        }
        return platform.gradebook.grade(context, here.assignment.id(), subject(name));
    }
}
