package retrograde.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * What a student waits for: from handing in a wrong answer to the page with its feedback, on a server that has just
 * started. The arguments are the minutes to run, and then the project folders to compare.
 */
public final class RoundTrips {
    private static final int STUDENTS_AT_ONCE = 16;

    private RoundTrips() {}

    public static void main(String[] arguments) throws IOException {
        FreshCourse course = new FreshCourse();
        List<Double> firstMinutes = new ArrayList<>();
        for (String project : List.of(arguments).subList(1, arguments.length)) {
            try (LoadedServer server = LoadedServer.afterAFirstStart(Path.of(project), course.store())) {
                for (int minute = 1; minute <= Integer.parseInt(arguments[0]); minute++) {
                    Load load = Load.flatOut(
                            STUDENTS_AT_ONCE, Duration.ofMinutes(1), random -> handIn(course, server, random));
                    Load.report("Round trips of " + project + " in minute " + minute, load);
                    if (minute == 1) {
                        firstMinutes.add(load.perSecond());
                    }
                }
            }
        }
        Load.report(
                "First minute, the last against the first",
                "%.2f times".formatted(firstMinutes.get(firstMinutes.size() - 1) / firstMinutes.get(0)));
    }

    private static void handIn(FreshCourse course, LoadedServer server, Random random) throws IOException {
        String session = FreshCourse.session(random.nextInt(FreshCourse.STUDENTS));
        FreshCourse.Sent sent = course.anyAnswer(random);
        String page = LoadedServer.expect(
                200, server.untilGraded(server.handIn(sent.page(), session, sent.answer()), session));
        if (!page.contains("class=\"verdict\"")) {
            throw new IllegalStateException("The page has no feedback: " + page);
        }
    }
}
