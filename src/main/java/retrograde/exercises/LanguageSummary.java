package retrograde.exercises;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.kinds.MarkdownText;
import retrograde.formats.core.Reading;
import retrograde.formats.regex.ExpressionReader;

/** Says a language back to the author who wrote it as an expression or a condition, so that a slip shows. */
public final class LanguageSummary {
    private static final int WORDS_SHOWN = 6;
    private static final long STEPS = 30_000_000;

    private LanguageSummary() {}

    /** Markdown for each key of the exercise that holds such a language, unless that is too large. */
    public static List<String> of(Exercise exercise) {
        Entries entries = ExerciseFile.entries(exercise.source());
        exercise.kind().read(entries);
        List<String> summaries = new ArrayList<>();
        entries.expressions()
                .forEach((key, reading) -> Budget.interactive()
                        .attempt(STEPS, budget -> of(key, reading, budget))
                        .ifPresent(summaries::add));
        return summaries;
    }

    private static String of(String key, Reading reading, Budget budget) {
        Dfa language = Dfa.minimal(reading.automaton(), budget);
        String written = reading.expression().orElseThrow();
        String meaning = ExpressionReader.condition(written, language.alphabet(), budget)
                .map(condition -> "the words that " + MarkdownText.prose(condition.phrase()))
                .orElseGet(() -> MarkdownText.code(written));
        return MarkdownText.paragraphs(
                "“" + key + "” is read as " + meaning + ".",
                "In it: " + listed(language, budget) + " Not in it: " + listed(language.complement(), budget));
    }

    private static String listed(Dfa language, Budget budget) {
        List<Word> words = language.firstWords(WORDS_SHOWN + 1, budget);
        String shown = words.stream().limit(WORDS_SHOWN).map(MarkdownText::code).collect(joining(", "));
        return words.isEmpty()
                ? "no word."
                : words.size() > WORDS_SHOWN ? shown + ", …" : shown + " and no other word.";
    }
}
