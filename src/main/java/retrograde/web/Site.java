package retrograde.web;

import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import retrograde.courses.Teaching;
import retrograde.lti.Lti;
import retrograde.study.LearningProgress;
import retrograde.web.accounts.AccountPages;
import retrograde.web.accounts.AdministrationPages;
import retrograde.web.accounts.SignInPages;
import retrograde.web.answers.DraftRoutes;
import retrograde.web.answers.Drawings;
import retrograde.web.answers.Solutions;
import retrograde.web.authoring.AuthoringPages;
import retrograde.web.authoring.LibraryPages;
import retrograde.web.authoring.TrialPages;
import retrograde.web.courses.AssignmentPages;
import retrograde.web.courses.CourseAccess;
import retrograde.web.courses.CourseListPages;
import retrograde.web.courses.CoursePages;
import retrograde.web.courses.PeoplePages;
import retrograde.web.courses.QuestionPages;
import retrograde.web.courses.RosterPages;
import retrograde.web.editor.EditorRoutes;
import retrograde.web.grades.ExportPages;
import retrograde.web.grades.GradebookPages;
import retrograde.web.grades.RegradePages;
import retrograde.web.grades.ReviewPages;
import retrograde.web.grades.WrongAnswerPages;
import retrograde.web.http.Access;
import retrograde.web.http.Deployment;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.learning.LessonPages;
import retrograde.web.learning.QuizPages;
import retrograde.web.lti.Arrivals;
import retrograde.web.lti.AssignmentLinkPages;
import retrograde.web.lti.ConnectPages;
import retrograde.web.lti.CourseLinkPages;
import retrograde.web.lti.CoursePlatformPages;
import retrograde.web.lti.LaunchRoutes;
import retrograde.web.lti.PlatformAdminPages;
import retrograde.web.practice.CataloguePages;
import retrograde.web.practice.ExercisePages;
import retrograde.web.server.Dispatcher;
import retrograde.web.server.HttpServer;
import retrograde.web.view.Markdown;
import retrograde.web.workbench.WorkbenchPages;

/** The composition root of the web application: every feature's pages, served. */
public final class Site implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Site.class);

    private final Services services;
    private final Routes routes = new Routes();
    private final Solutions solutions = new Solutions();
    private final HttpServer server;
    private final ScheduledExecutorService housekeeping = Executors.newSingleThreadScheduledExecutor();

    public Site(Services services, Deployment deployment) {
        this.services = services;
        Markdown markdown = new Markdown(Drawings.blocks());
        registerPages();
        registerCoursePages();
        registerPlatformPages();
        server = new HttpServer(
                routes,
                new Dispatcher(
                        deployment,
                        services.accounts,
                        services.sessions,
                        services.allowance,
                        markdown,
                        services.lti.platforms::origins),
                deployment,
                services.clock);
    }

    private void registerPages() {
        routes.get(
                "/healthz",
                Access.ANYONE,
                request -> services.database.isAvailable()
                        ? Reply.text(200, "text/plain", "ok\n")
                        : Reply.text(503, "text/plain", "The database is not answering.\n"));
        EditorRoutes.register(routes);
        new DraftRoutes(services.drafts).register(routes);
        new WorkbenchPages(services::maySynthesize).register(routes);
        Function<Request, LearningProgress> progressOf = request -> LearningProgress.of(
                request.person(),
                services.catalogue,
                services.lessons,
                services.practice,
                services.quizzes,
                request.arrivedAt());
        new LessonPages(services.catalogue, services.lessons, progressOf).register(routes);
        new QuizPages(services.catalogue, services.quizzes, services.drafts, solutions, progressOf).register(routes);

        new SignInPages(services.accounts, services.passwordLinks).register(routes);
        new AccountPages(services.accounts, services.personalData).register(routes);
        new AdministrationPages(services.accounts, services.passwordLinks, services.personalData, services.settings)
                .register(routes);
        CourseListPages courseList = new CourseListPages(
                services.teaching.members,
                services.teaching.courses,
                services.teaching.enrolment,
                services.teaching.gradebooks,
                services.accounts);
        courseList.register(routes);
        new CataloguePages(services.catalogue, services.practice).register(routes, courseList::home);
        new ExercisePages(services.catalogue, services.practice, services.drafts, services.versions, solutions)
                .register(routes);
    }

    private void registerCoursePages() {
        Teaching teaching = services.teaching;
        CourseAccess access = new CourseAccess(teaching.members, teaching.exercises, teaching.assignments);
        new CoursePages(
                        teaching.members,
                        teaching.courses,
                        teaching.exercises,
                        teaching.assignments,
                        teaching.settings,
                        teaching.gradebooks,
                        teaching.regrading,
                        teaching.staffQueue,
                        access)
                .register(routes);
        PeoplePages people = new PeoplePages(
                teaching.members,
                teaching.enrolment,
                teaching.assignments,
                teaching.gradebooks,
                teaching.adjustments,
                access,
                services.accounts,
                services.passwordLinks);
        people.register(routes);
        new RosterPages(teaching.rosterImport, access).register(routes, people::list);
        new AssignmentPages(
                        teaching.members,
                        teaching.exercises,
                        teaching.assignmentEditor,
                        teaching.gradebooks,
                        teaching.wrongAnswers,
                        access,
                        services.catalogue)
                .register(routes);
        new QuestionPages(
                        services.drafts,
                        teaching.assignments,
                        teaching.questions,
                        teaching.submissions,
                        teaching.gradebooks,
                        teaching.regradeRequests,
                        teaching.wrongAnswers,
                        access,
                        services.versions,
                        solutions)
                .register(routes);
        new LibraryPages(teaching.exercises, teaching.regrading, access, services.catalogue, services.versions)
                .register(routes);
        new AuthoringPages(teaching.exercises, teaching.regrading, access, services.catalogue).register(routes);
        new TrialPages(teaching.questions, access).register(routes);
        new GradebookPages(
                        teaching.members,
                        teaching.assignments,
                        teaching.gradebooks,
                        teaching.auditTrail,
                        access,
                        course -> CoursePlatformPages.summary(services.lti.scores.statuses(course)))
                .register(routes);
        new ExportPages(teaching.members, teaching.assignments, teaching.gradebooks, access).register(routes);
        new ReviewPages(
                        teaching.submissions,
                        teaching.gradebooks,
                        teaching.auditTrail,
                        teaching.adjustments,
                        teaching.regradeRequests,
                        teaching.wrongAnswers,
                        access,
                        services.versions)
                .register(routes);
        new WrongAnswerPages(teaching.members, teaching.wrongAnswers, access, services.versions).register(routes);
        new RegradePages(teaching.regrading, access).register(routes);
    }

    private void registerPlatformPages() {
        Lti lti = services.lti;
        Teaching teaching = services.teaching;
        CourseAccess access = new CourseAccess(teaching.members, teaching.exercises, teaching.assignments);
        Arrivals arrivals = new Arrivals(lti.courses, lti.links, lti.people, lti.tickets);
        new LaunchRoutes(lti.launchCheck, lti.keys, arrivals).register(routes);
        new ConnectPages(lti.courses, lti.people, services.accounts, arrivals).register(routes);
        new CourseLinkPages(lti.courses, lti.people, arrivals).register(routes);
        new AssignmentLinkPages(lti, teaching, services.catalogue, arrivals).register(routes);
        new PlatformAdminPages(lti.platforms, lti.keys, lti.tickets, lti.registration).register(routes);
        new CoursePlatformPages(lti.courses, lti.scores, lti.rosters, teaching.rosterImport, access).register(routes);
    }

    public List<Routes.Route> routes() {
        return routes.all();
    }

    /** Returns the port, which the system chooses if it is given as 0. */
    public int listen(String host, int port) {
        int bound = server.listen(host, port);
        var unused = housekeeping.scheduleAtFixedRate(this::sweep, 1, 60, TimeUnit.MINUTES);
        services.lti.sender.start();
        return bound;
    }

    private void sweep() {
        try {
            services.sessions.sweep();
            services.lti.tickets.sweep();
            services.drafts.sweep();
            services.allowance.measure();
        } catch (RuntimeException failure) {
            LOG.warn("Housekeeping failed", failure);
        }
    }

    /** Finishes the requests under way. The services stay open. */
    @Override
    public void close() {
        housekeeping.shutdown();
        server.close();
        services.lti.sender.close();
    }
}
