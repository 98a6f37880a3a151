package retrograde.web.answers;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.automata.Automaton;
import retrograde.automata.Word;
import retrograde.automata.WordPaths;
import retrograde.drawing.Marks;
import retrograde.grading.Finding;

/**
 * Where an answer goes wrong, on the student's own drawing.
 *
 * @param findings the sentence about the place, unless the feedback already leads with it
 * @param paths the way that each of the finding's words takes
 * @param drawing HTML, with the states in question marked
 */
public record PlaceView(List<FindingView> findings, List<WordPath> paths, String drawing) {
    public record WordPath(String word, String path) {}

    static PlaceView of(Finding finding, boolean alreadySaid, Automaton automaton, Illustrator.Picture picture) {
        List<WordPaths> paths = finding.words().stream()
                .map(word -> WordPaths.of(automaton, word))
                .toList();
        List<String> named = Objects.requireNonNullElse(finding.states(), List.of());
        Marks marks = new Marks(
                Marks.Kind.PATH,
                automaton
                        .states()
                        .boxed()
                        .filter(state -> named.contains(automaton.name(state)))
                        .collect(Collectors.toSet()),
                Stream.of(finding.word(), finding.first(), finding.second())
                        .flatMap(Stream::ofNullable)
                        .flatMap(letters -> WordPaths.of(automaton, new Word(letters)).transitions().stream())
                        .collect(Collectors.toSet()));
        return new PlaceView(
                alreadySaid ? List.of() : List.of(FindingView.plain(finding)),
                paths.stream()
                        .map(path -> new WordPath(path.word().toString(), path.toString()))
                        .toList(),
                picture.html(marks, "The heavy arrows lead to the place."));
    }
}
