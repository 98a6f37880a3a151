package retrograde.exercises.kinds;

import static retrograde.algebra.Semirings.B;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import retrograde.algebra.Semiring;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.formats.AutomatonReader;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.formats.regex.SeriesReader;

/** Reads what a student says that a state means, as a language or as a series over the automaton's weights. */
final class MeaningReader {
    private static final Pattern TERM =
            Pattern.compile("\\b(count|value|starts|ends|contains|matches|at) *\\(|\\blength\\b");
    private static final Pattern TEST = Pattern.compile("[=<>≤≥≠≡]|\\b(starts|ends|contains|matches|at) *\\(");
    private static final Pattern WEIGHT = Pattern.compile("[<⟨][^<>]*[>⟩]");

    /** The value has no ε-transitions. */
    record Read(Automaton value, List<String> notes) {}

    private MeaningReader() {}

    /** Over weights, a language stands for the series that is 1 on its words. A keyword may be left out where the text shows it. */
    static Read read(String text, Automaton automaton, Budget budget) {
        Semiring weights = automaton.semiring();
        Reading reading = reading(text.replaceFirst("(?i)^regex *:", "").strip(), automaton, budget);
        Automaton value = Constructions.withoutEpsilon(reading.automaton().withAlphabet(automaton.alphabet()), budget);
        List<String> notes = new ArrayList<>(reading.notes());
        if (!weights.isBoolean() && value.semiring().isBoolean()) {
            notes.add("This is read as a language, whose words get %s and all others %s."
                    .formatted(weights.one(), weights.zero()));
        }
        return new Read(Equality.asSeriesOver(weights, value, budget), notes);
    }

    private static Reading reading(String text, Automaton automaton, Budget budget) {
        boolean isWeighted = !automaton.semiring().isBoolean();
        ReadContext ofLanguage = ReadContext.ofExercise(automaton.alphabet(), B);
        ReadContext ofSeries = ReadContext.ofExercise(automaton.alphabet(), automaton.semiring());
        if (SeriesReader.recognises(text)) {
            if (!isWeighted) {
                throw new InputException(
                        "This is a series, and the automaton has no weights. Write an expression or a condition.");
            }
            return AutomatonReader.readSeries("series", text, ofSeries, budget);
        }
        try {
            return AutomatonReader.readExpression(text, ofLanguage, budget);
        } catch (InputException noLanguage) {
            if (text.matches("(?is)where\\b.*")) {
                throw noLanguage;
            }
            boolean hasTerm = TERM.matcher(text).find();
            if (isWeighted && !hasTerm && WEIGHT.matcher(text).find()) {
                return AutomatonReader.readSeries("series", text, ofSeries, budget);
            }
            if (hasTerm && TEST.matcher(text).find()) {
                return AutomatonReader.readExpression("where " + text, ofLanguage, budget);
            }
            if (isWeighted && (hasTerm || text.matches("[-\\d/ ]+"))) {
                return AutomatonReader.readSeries("coefficient", text, ofSeries, budget);
            }
            throw noLanguage;
        }
    }
}
