package retrograde.grading.causes;

import static retrograde.grading.Prose.quoted;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.formats.regex.ExpressionWriter;
import retrograde.grading.Prose;
import retrograde.grading.descriptions.Description;
import retrograde.grading.descriptions.Descriptions;

/**
 * A language in a few words.
 *
 * @param description null if {@code listing} says it all
 */
record LanguageInWords(@Nullable Description description, String listing, String expression) {
    private static final int MAX_WORDS = 6;
    private static final int MAX_STATES_FOR_AN_EXPRESSION = 8;
    private static final int MAX_EXPRESSION_LENGTH = 24;

    /** By listing the words, or by a {@link Description}. The DFA is minimal. */
    static Optional<LanguageInWords> of(Dfa language, Budget budget) {
        if (language.size() == 1) {
            return Optional.of(
                    language.accepts(0)
                            ? new LanguageInWords(null, "all words", "Σ*")
                            : new LanguageInWords(null, "no word", "∅"));
        }
        return Languages.words(language, MAX_WORDS)
                .map(words -> new LanguageInWords(
                        null,
                        (words.size() == 1 ? "the word " : "the words ") + Prose.listed(words),
                        written(language, budget)))
                .or(() -> Descriptions.easiest(language, budget)
                        .map(found -> new LanguageInWords(found, "", found.expression())));
    }

    /** By an expression, if that is short enough to take in. */
    static Optional<LanguageInWords> asExpression(Dfa language, Budget budget) {
        return Optional.of(language)
                .filter(dfa -> dfa.size() <= MAX_STATES_FOR_AN_EXPRESSION)
                .map(dfa -> written(dfa, budget))
                .filter(text -> text.length() <= MAX_EXPRESSION_LENGTH)
                .map(text -> new LanguageInWords(null, "the words of " + quoted(text), text));
    }

    private static String written(Dfa language, Budget budget) {
        return ExpressionWriter.write(language.toAutomaton(budget), budget);
    }

    /** The subject is “the words” or “those”. An expression with a complement or an intersection is harder than the words. */
    String phrase(String subject, boolean withExpression) {
        return description == null
                ? listing
                : subject + " that " + description.phrase()
                        + (withExpression && !expression.matches(".*[~¬∩&].*") ? ": " + quoted(expression) : "");
    }

    /** Whether one of its clauses is the language itself, or its negation. */
    boolean mentions(Dfa language, Budget budget) {
        return description != null
                && description.clauses().stream()
                        .map(clause -> new Description(language.alphabet(), List.of(clause), false).dfa(budget))
                        .anyMatch(dfa -> dfa.equals(language) || dfa.equals(language.complement()));
    }
}
