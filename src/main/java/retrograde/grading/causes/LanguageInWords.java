package retrograde.grading.causes;

import retrograde.automata.work.Budget;
import retrograde.grading.descriptions.Descriptions;
import retrograde.automata.Dfa;
import retrograde.formats.regex.ExpressionWriter;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import retrograde.grading.Prose;
import static retrograde.grading.Prose.quoted;


/**
 * A language in a few words.
 *
 * @param clause what follows “the words that”, or null if {@code listing} says it all
 */
record LanguageInWords(@Nullable String clause, String listing, String expression) {
    private static final int MAX_WORDS = 6;
    private static final int MAX_STATES_FOR_AN_EXPRESSION = 8;
    private static final int MAX_EXPRESSION_LENGTH = 24;

    /** By listing the words, or by a {@link Description}. The DFA is minimal. */
    static Optional<LanguageInWords> of(Dfa language, Budget budget) {
        if (language.size() == 1) {
            return Optional.of(language.accepts(0) ? new LanguageInWords(null, "all words", "Σ*") : new LanguageInWords(null, "no word", "∅"));
        }
        return Languages.words(language, MAX_WORDS)
                .map(words -> new LanguageInWords(null, (words.size() == 1 ? "the word " : "the words ") + Prose.listed(words), written(language, budget)))
                .or(() -> Descriptions.easiest(language, budget).map(found -> new LanguageInWords(found.phrase(), "", found.expression())));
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

    /** With the expression beside it. The subject is “the words” or “those”. */
    String phrase(String subject) {
        return clause == null ? listing : subject + " that " + clause + ": " + quoted(expression);
    }

    /** With no expression, for a sentence that holds several. */
    String shortPhrase() {
        return clause == null ? listing : "the words that " + clause;
    }
}
