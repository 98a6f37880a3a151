package retrograde.web.learning;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Topic;
import retrograde.study.LearningProgress;
import retrograde.study.Lessons;
import retrograde.study.Mastery;
import retrograde.web.http.Access;
import retrograde.web.http.Page;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;

public final class LessonPages {
    private static final String STYLESHEET = "/css/learning.css";

    private final Catalogue catalogue;
    private final Lessons lessons;
    private final Function<Request, LearningProgress> progressOf;

    public LessonPages(Catalogue catalogue, Lessons lessons, Function<Request, LearningProgress> progressOf) {
        this.catalogue = catalogue;
        this.lessons = lessons;
        this.progressOf = progressOf;
    }

    static Page page(String template, String title) {
        return Page.of("learning/" + template, title).stylesheet(STYLESHEET);
    }

    public void register(Routes routes) {
        routes.get("/learn", Access.ANYONE, request -> course(request));
        routes.form(
                "/learn/{topic}",
                Access.ANYONE.then((request, anyone) -> catalogue.topic(request.path("topic"))),
                this::lesson,
                this::finish);
    }

    private Page course(Request request) {
        LearningProgress progress = progressOf.apply(request);
        return page("course", "Learn")
                .with("stages", progress.stages())
                .with("next", NextStep.of(progress.next()))
                .with("started", request.person().isPresent())
                .with("window", IntStream.range(0, Mastery.WINDOW).boxed().toList());
    }

    private Page lesson(Request request, Topic topic) {
        List<Topic> topics = catalogue.topics();
        int index = topics.indexOf(topic);
        return page("lesson", topic.title())
                .with("stage", progressOf.apply(request).stages().get(index))
                .with("number", index + 1)
                .with("count", topics.size())
                .with("before", index > 0 ? topics.get(index - 1) : null)
                .with("after", topics.stream().skip(index + 1L).findFirst());
    }

    private Reply finish(Request request, Topic topic) {
        lessons.finish(request.learner(), topic, request.arrivedAt());
        Set<String> solved = progressOf.apply(request).stages().get(0).solved();
        return topic.exercises().stream()
                .filter(exercise -> !solved.contains(exercise.id()))
                .findFirst()
                .map(exercise -> Reply.redirect("/exercises/" + exercise.id(), "Lesson finished. Now try it yourself."))
                .orElseGet(() -> Reply.redirect("/learn", "Lesson finished."));
    }
}
