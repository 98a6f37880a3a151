package retrograde.web.grades;

import java.util.Optional;
import java.util.function.Function;
import retrograde.courses.people.Course;
import retrograde.web.http.Routes;
import retrograde.web.services.Services;

/** The pages on which staff see, change and export grades. */
public final class GradesFeature {
    private GradesFeature() {}

    /** The summary is a line about the grades that have gone to a learning platform, if the course has one. */
    public static void register(Routes routes, Services services, Function<Course, Optional<String>> platformSummary) {
        new GradebookPages(services, platformSummary).register(routes);
        new ExportPages(services).register(routes);
        new ReviewPages(services).register(routes);
        new RubricPages(services).register(routes);
        new GradingPages(services).register(routes);
        new WrongAnswerPages(services).register(routes);
        new ClassAnswerPages(services).register(routes);
        new RegradePages(services).register(routes);
    }
}
