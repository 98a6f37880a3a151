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
public record FindingView(Finding finding, List<String> words) {
    /** One row of the table of runs. */
    public record RunRow(String path, String weight) {}

    public static FindingView plain(Finding finding) {
        return new FindingView(finding, List.of());
    }

    /** With its word to play, or the two words that two confused prefixes make with their suffix. */
    static FindingView playable(Finding finding) {
        return new FindingView(
                finding, wordsOf(finding).stream().map(Word::toString).toList());
    }

    static List<Word> wordsOf(Finding finding) {
        Word suffix = new Word(requireNonNullElse(finding.suffix(), List.of()));
        return Stream.of(finding.word(), finding.first(), finding.second())
                .flatMap(Stream::ofNullable)
                .map(letters -> new Word(letters).then(suffix))
                .toList();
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
                .map(run -> new RunRow(path(run), run.weight()))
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
