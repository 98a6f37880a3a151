package retrograde.web;

import java.time.Duration;
import java.util.List;
import retrograde.web.accounts.AccountFeature;
import retrograde.web.answers.DraftRoutes;
import retrograde.web.answers.Solutions;
import retrograde.web.authoring.AuthoringFeature;
import retrograde.web.courses.AssignmentPages;
import retrograde.web.courses.CourseListPages;
import retrograde.web.courses.CoursePages;
import retrograde.web.courses.QuestionPages;
import retrograde.web.editor.EditorRoutes;
import retrograde.web.exams.ExamPages;
import retrograde.web.exams.StudyGuard;
import retrograde.web.explain.TeachingBlocks;
import retrograde.web.grades.GradesFeature;
import retrograde.web.http.Access;
import retrograde.web.http.Deployment;
import retrograde.web.http.Reply;
import retrograde.web.http.Routes;
import retrograde.web.learning.CourseLessonPages;
import retrograde.web.learning.LessonFigures;
import retrograde.web.learning.LessonPages;
import retrograde.web.learning.QuizPages;
import retrograde.web.lti.PlatformFeature;
import retrograde.web.paper.PaperPages;
import retrograde.web.people.PeopleFeature;
import retrograde.web.practice.CataloguePages;
import retrograde.web.practice.ExercisePages;
import retrograde.web.server.Dispatcher;
import retrograde.web.server.HttpServer;
import retrograde.web.services.Services;
import retrograde.web.view.Markdown;
import retrograde.web.workbench.WorkbenchPages;

/** The composition root of the web application: every feature's pages, served. */
public final class Site implements AutoCloseable {
    private static final Duration SECOND = Duration.ofSeconds(1);
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private final Services services;
    private final Routes routes = new Routes();

    private final HttpServer server;
    private final BackgroundJob housekeeping = new BackgroundJob();
    private final BackgroundJob waitingAnswers = new BackgroundJob();
    private final BackgroundJob mail = new BackgroundJob();
    private final BackgroundJob passback = new BackgroundJob();

    public Site(Services services, Deployment deployment) {
        this.services = services;
        StudyGuard guard = new StudyGuard(services);
        Markdown markdown = new Markdown(TeachingBlocks.all());
        registerPages(guard);
        server = new HttpServer(
                routes,
                new Dispatcher(
                        deployment,
                        services.accounts,
                        services.sessions,
                        services.allowance,
                        markdown,
                        services.lti.platforms::origins,
                        guard::offersTools),
                deployment,
                services.clock);
    }

    private void registerPages(StudyGuard guard) {
        Solutions solutions = new Solutions();
        routes.get(
                "/healthz",
                Access.ANYONE,
                request -> services.database.isAvailable()
                        ? Reply.text(200, "text/plain", "ok\n")
                        : Reply.text(503, "text/plain", "The database is not answering.\n"));
        guard.register(routes, LessonFigures::include);
        EditorRoutes.register(routes, guard::checkTools);
        new DraftRoutes(services).register(routes);
        new WorkbenchPages(services::maySynthesize).register(routes);
        new LessonPages(services, guard::offersTools).register(routes);
        new QuizPages(services, solutions).register(routes);
        CourseListPages courseList = new CourseListPages(services);
        courseList.register(routes);
        new CataloguePages(services).register(routes, courseList::home);
        new ExercisePages(services, solutions).register(routes);
        new CoursePages(services).register(routes);
        new CourseLessonPages(services).register(routes);
        new PaperPages(services, solutions).register(routes);
        AssignmentPages assignments = new AssignmentPages(services);
        assignments.register(routes);
        new ExamPages(services).register(routes, assignments::ownWork);
        new QuestionPages(services, solutions).register(routes);
        AccountFeature.register(routes, services);
        AuthoringFeature.register(routes, services);
        GradesFeature.register(routes, services, course -> PlatformFeature.summary(services, course));
        PeopleFeature.register(routes, services);
        PlatformFeature.register(routes, services);
    }

    public List<Routes.Route> routes() {
        return routes.all();
    }

    /** Returns the port, which the system chooses if it is given as 0. */
    public int listen(String host, int port) {
        int bound = server.listen(host, port);
        housekeeping.repeat("Housekeeping", MINUTE, Duration.ofHours(1), services::sweep);
        waitingAnswers.repeat(
                "Looking for waiting answers",
                Duration.ZERO,
                Duration.ofSeconds(5),
                services.teaching.inbox::takeUpWaitingAnswers);
        mail.repeat("Delivering mail", SECOND, SECOND, services.outbox::deliver);
        passback.repeat(
                "Sending grades to a learning platform",
                SECOND,
                SECOND,
                () -> services.lti.sender.sendAllDue(passback::isStopping));
        passback.repeat("Looking for changed maximums", MINUTE, MINUTE, services.lti.scores::markChangedMaximums);
        return bound;
    }

    /** Finishes the requests under way. The services stay open. */
    @Override
    public void close() {
        server.close();
        passback.close();
        mail.close();
        waitingAnswers.close();
        housekeeping.close();
    }
}
