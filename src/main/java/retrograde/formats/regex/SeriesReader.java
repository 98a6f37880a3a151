package retrograde.formats.regex;

import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import retrograde.algebra.Semiring;
import retrograde.automata.Automaton;
import retrograde.formats.conditions.FormulaReader;
import retrograde.formats.core.Format;
import retrograde.formats.core.Letters;
import retrograde.formats.core.Limits;
import retrograde.formats.core.Notes;
import retrograde.formats.core.ParsedAutomaton;
import retrograde.formats.core.Reading;
import retrograde.formats.core.SourceText;

/** Reads the lines that give a series: {@code series:} with a weighted expression, and {@code coefficient:} with a formula. */
public final class SeriesReader {
    private static final Pattern OPENING = Pattern.compile("(?i)(?:(series)|coefficients?) *+:");

    private SeriesReader() {}

    public static boolean recognises(String line) {
        return OPENING.matcher(line).lookingAt();
    }

    /** Takes a line that it {@link #recognises}. */
    public static Reading read(SourceText line, ParsedAutomaton parsed) {
        Limits.EXPRESSION.check(line.length());
        parsed.budget.storeObjects(line.length());
        MatchResult opening = OPENING.matcher(line.text()).results().findFirst().orElseThrow();
        boolean isFormula = opening.group(1) == null;
        SourceText source = line.from(opening.end());
        Letters letters = parsed.letters();
        Semiring weights = parsed.declaredWeights().orElse(parsed.context.semiring());
        Automaton automaton = isFormula
                ? FormulaReader.read(
                        source,
                        letters,
                        weights,
                        (inner, depth) -> ExpressionReader.inside(inner, letters, parsed.notes, depth),
                        parsed.budget)
                : WeightedExpression.read(source, letters, weights, parsed.notes, parsed.budget);
        if (!letters.isStated() && (isFormula || source.text().contains("Σ"))) {
            parsed.notes.add("No alphabet is given, so this is about words of the letters in use: "
                    + Notes.enumerate(letters.sigma(), ", ") + ".");
        }
        return new Reading(
                automaton,
                isFormula ? Format.FORMULA : Format.SERIES,
                parsed.notes.toList(),
                Map.of(),
                Optional.of(source.text()));
    }
}
