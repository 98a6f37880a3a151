package retrograde.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Limits;
import retrograde.formats.core.ParsedAutomaton;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.formats.core.SourceText;
import retrograde.formats.core.Typography;
import retrograde.formats.core.UnsupportedFiles;
import retrograde.formats.dot.DotReader;
import retrograde.formats.jflap.JflapReader;
import retrograde.formats.json.JsonReader;
import retrograde.formats.mermaid.MermaidReader;
import retrograde.formats.regex.ExpressionReader;
import retrograde.formats.regex.SeriesReader;
import retrograde.formats.table.TableReader;
import retrograde.formats.text.TextReader;
import retrograde.formats.tikz.TikzReader;

/**
 * Reads an automaton in any format. The format is told by content. Each method throws an {@link InputException} for what it
 * cannot read with certainty, and a {@link retrograde.automata.work.LimitExceededException} for what is too large.
 */
public final class AutomatonReader {
    private record Syntax(Predicate<String> recognises, BiFunction<String, ParsedAutomaton, Reading> reader) {}

    /** The first that recognises a file reads it, and the text form takes what is left. */
    private static final List<Syntax> SYNTAXES = List.of(
            new Syntax(JflapReader::recognises, JflapReader::read),
            new Syntax(JsonReader::recognises, JsonReader::read),
            new Syntax(MermaidReader::recognises, MermaidReader::read),
            new Syntax(DotReader::recognises, DotReader::read),
            new Syntax(TableReader::recognisesLatex, TableReader::readLatex),
            new Syntax(TikzReader::recognises, TikzReader::read),
            new Syntax(TableReader::recognises, TableReader::read));

    private static final int STEPS_PER_CHARACTER = 25;

    private AutomatonReader() {}

    public static Reading read(byte[] file, ReadContext context, Budget budget) {
        Limits.SIZE.check(file.length);
        UnsupportedFiles.refuse(file);
        Reading reading = read(TextDecoding.decode(file), context, budget);
        return hasOnlyAsciiNames(reading.automaton()) || !TextDecoding.isLegacy(file)
                ? reading
                : withNote(
                        reading,
                        "The file is not Unicode, so it was read as Windows-1252. Save it as UTF-8 if letters look wrong.");
    }

    public static Reading read(String text, ReadContext context, Budget budget) {
        Limits.SIZE.check(text.length());
        budget.spend((long) STEPS_PER_CHARACTER * text.length());
        String tidy = CodeFences.remove(TextDecoding.tidy(text));
        UnsupportedFiles.refuse(tidy);
        try {
            return SYNTAXES.stream()
                    .filter(syntax -> syntax.recognises().test(tidy))
                    .findFirst()
                    .map(Syntax::reader)
                    .orElse(TextReader::read)
                    .apply(tidy, new ParsedAutomaton(context, budget));
        } catch (InputException unreadable) {
            UnsupportedFiles.refuseOtherTools(tidy);
            throw unreadable;
        }
    }

    /** Reads text that is known to be a regular expression. The automaton is over B and has no ε-transitions. */
    public static Reading readExpression(String expression, ReadContext context, Budget budget) {
        Limits.EXPRESSION.check(expression.length());
        SourceText source = new SourceText(Typography.plain(expression), 1, 1).strip();
        return ExpressionReader.read(source, new ParsedAutomaton(context, budget));
    }

    /** Reads what would follow the keyword {@code series} or {@code coefficient}, which the text may also have itself. */
    public static Reading readSeries(String keyword, String text, ReadContext context, Budget budget) {
        String opening = SeriesReader.recognises(text) ? "" : keyword + ":";
        Limits.EXPRESSION.check(text.length());
        return SeriesReader.read(
                new SourceText(opening + Typography.plain(text), 1, 1 - opening.length()),
                new ParsedAutomaton(context, budget));
    }

    private static boolean hasOnlyAsciiNames(Automaton automaton) {
        return Stream.concat(automaton.stateNames().stream(), automaton.alphabet().letters().stream())
                .flatMapToInt(String::chars)
                .allMatch(character -> character < 0x80);
    }

    private static Reading withNote(Reading reading, String note) {
        List<String> notes = new ArrayList<>(reading.notes());
        notes.add(note);
        return new Reading(reading.automaton(), reading.format(), notes, reading.positions(), reading.expression());
    }
}
