package retrograde.grading.causes;

import static retrograde.grading.Prose.quoted;

import java.util.Optional;
import java.util.function.BiPredicate;
import retrograde.automata.Automaton;
import retrograde.automata.Word;
import retrograde.automata.WordPaths;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Prose;

/**
 * A shortest prefix after which the answer, or the language, has made up its mind, and the other has not.
 */
final class SettledPrefix {
    private SettledPrefix() {}

    /** The answer accepts nothing that starts with the prefix, and the language has such words. */
    static Optional<Finding> doomed(WrongAnswer wrong, Budget budget) {
        int lost = wrong.accepted().sink().orElse(-1);
        int hopeless = wrong.language().sink().orElse(-1);
        return first(wrong, (mine, due) -> mine == lost && due != hopeless, budget)
                .map(prefix -> {
                    String message =
                            "After %s your answer is doomed: it accepts no word that starts like this, yet %s is in the language.%s"
                                    .formatted(
                                            quoted(prefix),
                                            quoted(Languages.completed(prefix, wrong.language(), true)),
                                            wrong.drawn() ? place(wrong.answer(), prefix) : "");
                    return finding(FindingKind.DOOMED_PREFIX, message, prefix, wrong);
                });
    }

    static Optional<Finding> hopeless(WrongAnswer wrong, Budget budget) {
        int lost = wrong.accepted().sink().orElse(-1);
        int hopeless = wrong.language().sink().orElse(-1);
        return first(wrong, (mine, due) -> mine != lost && due == hopeless, budget)
                .map(prefix -> {
                    String message =
                            "No word of the language starts with %s, yet your answer can go on from there and accepts %s."
                                    .formatted(
                                            quoted(prefix),
                                            quoted(Languages.completed(prefix, wrong.accepted(), true)));
                    return finding(FindingKind.HOPELESS_PREFIX, message, prefix, wrong);
                });
    }

    static Optional<Finding> acceptedTooEarly(WrongAnswer wrong, Budget budget) {
        int won = wrong.accepted().complement().sink().orElse(-1);
        int certain = wrong.language().complement().sink().orElse(-1);
        return first(wrong, (mine, due) -> mine == won && due != certain, budget)
                .map(prefix -> {
                    String message = "After %s your answer accepts whatever follows, yet %s is not in the language."
                            .formatted(quoted(prefix), quoted(Languages.completed(prefix, wrong.language(), false)));
                    return finding(FindingKind.ACCEPTS_TOO_EARLY, message, prefix, wrong);
                });
    }

    private static Optional<Word> first(WrongAnswer wrong, BiPredicate<Integer, Integer> test, Budget budget) {
        return Languages.shortestPrefix(wrong.accepted(), 0, wrong.language(), 0, test, budget)
                .filter(prefix -> !prefix.isEmpty());
    }

    private static String place(Automaton answer, Word prefix) {
        WordPaths paths = WordPaths.of(answer, prefix);
        if (!paths.end().isEmpty()) {
            return " It is then in " + Prose.listed(Finding.names(answer, paths.end())) + ".";
        }
        return " It gets stuck in "
                + Prose.listed(Finding.names(answer, paths.steps().get(prefix.length() - 1))) + ".";
    }

    private static Finding finding(FindingKind kind, String message, Word prefix, WrongAnswer wrong) {
        Finding.Builder finding = Finding.builder(kind, message).word(prefix);
        if (wrong.drawn()) {
            WordPaths paths = WordPaths.of(wrong.answer(), prefix);
            finding.states(
                    wrong.answer(), paths.end().isEmpty() ? paths.steps().get(prefix.length() - 1) : paths.end());
        }
        return finding.build();
    }
}
