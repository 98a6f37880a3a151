package retrograde.exercises;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.kinds.MarkdownText;
import retrograde.formats.core.Reading;
import retrograde.formats.regex.ExpressionReader;

/** Says a language or a series back to the author who wrote it as an expression or a condition, so that a slip shows. */
public final class LanguageSummary {
    private static final int WORDS_SHOWN = 6;
    private static final long STEPS = 30_000_000;

    private LanguageSummary() {}

    /** Markdown for each key of the exercise that holds such a language, unless that is too large. */
    public static List<String> of(Exercise exercise) {
        Entries entries = exercise.entries();
        exercise.kind().read(entries);
        List<String> summaries = new ArrayList<>();
        entries.expressions()
                .forEach((key, reading) -> Budget.interactive()
                        .attempt(STEPS, budget -> of(key, reading, budget))
                        .ifPresent(summaries::add));
        return summaries;
    }

    private static String of(String key, Reading reading, Budget budget) {
        if (reading.format().writesSeries()) {
            return "“" + key + "” is read as a series over "
                    + reading.automaton().semiring().name() + ". Its first coefficients: "
                    + firstCoefficients(reading.automaton(), budget) + ", …";
        }
        Dfa language = Dfa.minimal(reading.automaton(), budget);
        String written = reading.expression().orElseThrow();
        String meaning = ExpressionReader.condition(written, language.alphabet(), budget)
                .map(condition -> "the words that " + MarkdownText.prose(condition.phrase()))
                .orElseGet(() -> MarkdownText.code(written));
        return MarkdownText.paragraphs(
                "“" + key + "” is read as " + meaning + ".",
                "In it: " + listed(language, budget) + " Not in it: " + listed(language.complement(), budget));
    }

    private static String firstCoefficients(Automaton series, Budget budget) {
        List<Word> words = new ArrayList<>(List.of(Word.EMPTY));
        for (int i = 0; i < words.size() && words.size() < 2 * WORDS_SHOWN; i++) {
            for (String letter : series.alphabet().letters()) {
                words.add(words.get(i).then(Word.of(letter)));
            }
        }
        return words.stream()
                .limit(2 * WORDS_SHOWN)
                .map(word -> MarkdownText.code(word + " ↦ " + Runs.coefficient(series, word, budget)))
                .collect(joining(", "));
    }

    private static String listed(Dfa language, Budget budget) {
        List<Word> words = language.firstWords(WORDS_SHOWN + 1, budget);
        String shown = words.stream().limit(WORDS_SHOWN).map(MarkdownText::code).collect(joining(", "));
        return words.isEmpty()
                ? "no word."
                : words.size() > WORDS_SHOWN ? shown + ", …" : shown + " and no other word.";
    }
}
