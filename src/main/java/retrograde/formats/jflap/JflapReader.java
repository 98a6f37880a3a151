package retrograde.formats.jflap;

import java.util.List;
import java.util.Optional;
import retrograde.formats.core.AutomatonAssembler;
import retrograde.formats.core.Format;
import retrograde.formats.core.ParsedAutomaton;
import retrograde.formats.core.Position;
import retrograde.formats.core.Reading;
import retrograde.formats.core.SourceText;
import retrograde.formats.core.UnsupportedFiles;
import retrograde.formats.regex.ExpressionReader;

/** Reads the files of JFLAP 4 to 7. The oldest have no {@code <automaton>} element and no names for states. */
public final class JflapReader {
    static final String HOW_TO_MARK_INITIAL = "In JFLAP, right-click a state and choose Initial.";

    private JflapReader() {}

    public static boolean recognises(String text) {
        return text.stripLeading().startsWith("<");
    }

    public static Reading read(String text, ParsedAutomaton parsed) {
        XmlElement root = XmlElement.parse(text, parsed.budget);
        if (!root.tag().text().equals("structure")) {
            throw UnsupportedFiles.thisIs("XML that JFLAP did not save, as it starts with "
                    + root.tag().cited());
        }
        if (!root.attribute("type").isEmpty()) {
            return Jflap8Reader.read(root, parsed);
        }
        String type = root.only("type").trimmed().text();
        return switch (type) {
            case "fa" -> automaton(root, parsed);
            case "re" -> expression(root.only("expression").trimmed(), parsed);
            default -> throw UnsupportedFiles.machine("JFLAP", type);
        };
    }

    /** JFLAP writes the empty word as an exclamation mark, which would otherwise be a complement. */
    private static Reading expression(SourceText expression, ParsedAutomaton parsed) {
        return ExpressionReader.read(expression.with(expression.text().replace('!', 'ε')), parsed);
    }

    private static Reading automaton(XmlElement root, ParsedAutomaton parsed) {
        root.optional("alphabet").ifPresent(alphabet -> declareAlphabet(alphabet, parsed));
        root.descendants("state").forEach(state -> addState(state, parsed));
        root.descendants("transition").forEach(transition -> {
            if (!transition.all("pop").isEmpty() || !transition.all("move").isEmpty()) {
                throw UnsupportedFiles.machine("JFLAP", transition.all("pop").isEmpty() ? "turing" : "pda");
            }
            parsed.arrow(
                    parsed.listedState(transition.only("from").trimmed()),
                    transition.only("read").text(),
                    parsed.listedState(transition.only("to").trimmed()));
        });
        parsed.requireInitial(HOW_TO_MARK_INITIAL);
        return AutomatonAssembler.assemble(parsed, Format.JFLAP);
    }

    private static void declareAlphabet(XmlElement alphabet, ParsedAutomaton parsed) {
        List<String> letters = alphabet.all("letter").stream()
                .map(letter -> letter.text().text())
                .toList();
        if (letters.size() != alphabet.children().size() || letters.contains("") || letters.contains("ε")) {
            throw alphabet.tag().error("Expected <alphabet> to hold one <letter> for each letter.");
        }
        parsed.declareAlphabet(letters);
    }

    private static void addState(XmlElement state, ParsedAutomaton parsed) {
        SourceText id = state.tag().with(state.attribute("id").strip());
        if (id.isEmpty()) {
            throw id.error("Expected this <state> to have an id.");
        }
        parsed.newState(id, state.attribute("name"));
        state.optional("initial").ifPresent(mark -> parsed.markInitial(id.text(), id));
        state.optional("final").ifPresent(mark -> parsed.markFinal(id.text(), id));
        position(state).ifPresent(at -> parsed.positionsById.put(id.text(), at));
    }

    static Optional<Position> position(XmlElement point) {
        return point.optional("x")
                .flatMap(x -> point.optional("y")
                        .flatMap(y -> Position.parse(x.text().text(), y.text().text())));
    }
}
