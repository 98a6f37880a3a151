package retrograde.web.practice;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Exercise;
import retrograde.exercises.Topic;
import retrograde.exercises.kinds.MarkdownText;
import retrograde.study.Practice;
import retrograde.web.http.Access;
import retrograde.web.http.Page;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;

/** The home page and the list of bundled exercises. */
public final class CataloguePages {
    private static final String PICTURE = "initial: p\nfinal: p\np -a-> q\nq -a-> r\nr -b-> p\nq -b-> q\n";

    /** A topic with the reader's progress in it. */
    public record Chapter(Topic topic, long solved) {}

    private final Catalogue catalogue;
    private final Practice practice;

    public CataloguePages(Catalogue catalogue, Practice practice) {
        this.catalogue = catalogue;
        this.practice = practice;
    }

    /** Someone who is in a course has a home page of their own; everyone else gets the introduction. */
    public void register(Routes routes, Function<Request, Optional<Page>> ownHome) {
        routes.get("/", Access.ANYONE, request -> ownHome.apply(request).orElseGet(() -> introduction(request)));
        routes.get("/exercises", Access.ANYONE, request -> catalogue(request));
    }

    private Page introduction(Request request) {
        Map<String, Practice.Progress> progress = progressOf(request);
        return Page.of("practice/home", "Reversible automata")
                .stylesheet("/css/practice.css")
                .with("picture", MarkdownText.automaton(PICTURE))
                .with("started", !progress.isEmpty())
                .with("next", firstUnsolved(progress));
    }

    private Page catalogue(Request request) {
        Map<String, Practice.Progress> progress = progressOf(request);
        List<Chapter> chapters = catalogue.topics().stream()
                .map(topic -> new Chapter(
                        topic,
                        topic.exercises().stream()
                                .filter(exercise -> isSolved(exercise, progress))
                                .count()))
                .toList();
        return Page.of("practice/catalogue", "Exercises")
                .stylesheet("/css/practice.css")
                .with("chapters", chapters)
                .with("progress", progress)
                .with("solved", chapters.stream().mapToLong(Chapter::solved).sum())
                .with("total", catalogue.exercises().size())
                .with("levels", List.of("first steps", "intermediate", "hard"))
                .with("next", firstUnsolved(progress));
    }

    private Map<String, Practice.Progress> progressOf(Request request) {
        return request.person().map(practice::progress).orElse(Map.of());
    }

    private Optional<Exercise> firstUnsolved(Map<String, Practice.Progress> progress) {
        return catalogue.exercises().stream()
                .filter(exercise -> !isSolved(exercise, progress))
                .findFirst();
    }

    private static boolean isSolved(Exercise exercise, Map<String, Practice.Progress> progress) {
        Practice.Progress made = progress.get(exercise.id());
        return made != null && made.solved();
    }
}
