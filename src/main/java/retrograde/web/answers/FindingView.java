package retrograde.web.answers;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.automata.Word;
import retrograde.grading.Finding;

/**
 * One finding, for the fragment {@code answers :: findings}.
 *
 * @param words what the reader is offered to play
 */
public record FindingView(Finding finding, List<Played> words) {
    /** One row of the table of runs. */
    public record RunRow(String path, String weight) {}

    /** A word to play, cut after the prefix that the finding speaks of. That is empty if it is the whole word. */
    public record Played(String word, String prefix, String rest) {}

    public static FindingView plain(Finding finding) {
        return new FindingView(finding, List.of());
    }

    /** With the wrong word that shows it. A finding from an earlier release has only the words that it speaks of. */
    static FindingView playable(Finding finding) {
        List<String> example = finding.example();
        return new FindingView(
                finding,
                (example == null ? finding.words() : List.of(new Word(example)))
                        .stream().map(word -> cut(word, finding)).toList());
    }

    private static Played cut(Word word, Finding finding) {
        String whole = word.toString();
        String prefix = Stream.of(finding.word(), finding.second(), finding.first())
                .flatMap(Stream::ofNullable)
                .filter(letters -> !letters.isEmpty()
                        && letters.size() < word.length()
                        && word.letters().subList(0, letters.size()).equals(letters))
                .map(letters -> new Word(letters).toString())
                .filter(whole::startsWith)
                .findFirst()
                .orElse("");
        return new Played(whole, prefix, whole.substring(prefix.length()));
    }

    public String message() {
        return finding.message();
    }

    public boolean isMarkdown() {
        return finding.kind().equals(Finding.OPTION);
    }

    /** Each run as its states with the letters between them: p –a→ q. */
    public List<RunRow> runs() {
        return requireNonNullElse(finding.runs(), List.<Finding.NamedRun>of()).stream()
                .map(run -> new RunRow(path(run), (run.factors() == null ? "" : run.factors() + " = ") + run.weight()))
                .toList();
    }

    private String path(Finding.NamedRun run) {
        List<String> word = requireNonNullElse(finding.word(), List.of());
        if (run.states().size() != word.size() + 1) {
            return String.join(" → ", run.states());
        }
        return IntStream.range(0, word.size())
                .mapToObj(i -> " –" + word.get(i) + "→ " + run.states().get(i + 1))
                .collect(Collectors.joining("", run.states().get(0), ""));
    }
}
