package retrograde.formats;

import java.util.List;
import java.util.Optional;

/** Reads the files of JFLAP 4 to 7. The oldest have no {@code <automaton>} element and no names for states. */
final class JflapReader {
    static final String HOW_TO_MARK_INITIAL = "In JFLAP, right-click a state and choose Initial.";

    private JflapReader() {}

    static boolean recognises(String text) {
        return text.stripLeading().startsWith("<");
    }

    static Reading read(String text, Sketch sketch) {
        XmlElement root = XmlElement.parse(text, sketch.budget);
        if (!root.tag().text().equals("structure")) {
            throw Unwanted.thisIs("XML that JFLAP did not save, as it starts with "
                    + root.tag().cited());
        }
        if (!root.attribute("type").isEmpty()) {
            return Jflap8Reader.read(root, sketch);
        }
        String type = root.only("type").trimmed().text();
        return switch (type) {
            case "fa" -> automaton(root, sketch);
            case "re" -> expression(root.only("expression").trimmed(), sketch);
            default -> throw Unwanted.machine("JFLAP", type);
        };
    }

    /** JFLAP writes the empty word as an exclamation mark, which would otherwise be a complement. */
    private static Reading expression(Span expression, Sketch sketch) {
        return ExpressionReader.read(expression.with(expression.text().replace('!', 'ε')), sketch);
    }

    private static Reading automaton(XmlElement root, Sketch sketch) {
        root.optional("alphabet").ifPresent(alphabet -> declareAlphabet(alphabet, sketch));
        root.descendants("state").forEach(state -> addState(state, sketch));
        root.descendants("transition").forEach(transition -> {
            if (!transition.all("pop").isEmpty() || !transition.all("move").isEmpty()) {
                throw Unwanted.machine("JFLAP", transition.all("pop").isEmpty() ? "turing" : "pda");
            }
            sketch.arrow(
                    sketch.listedState(transition.only("from").trimmed()),
                    transition.only("read").text(),
                    sketch.listedState(transition.only("to").trimmed()));
        });
        sketch.requireInitial(HOW_TO_MARK_INITIAL);
        return Assembly.of(sketch, Format.JFLAP);
    }

    private static void declareAlphabet(XmlElement alphabet, Sketch sketch) {
        List<String> letters = alphabet.all("letter").stream()
                .map(letter -> letter.text().text())
                .toList();
        if (letters.size() != alphabet.children().size() || letters.contains("") || letters.contains("ε")) {
            throw alphabet.tag().error("Expected <alphabet> to hold one <letter> for each letter.");
        }
        sketch.declareAlphabet(letters);
    }

    private static void addState(XmlElement state, Sketch sketch) {
        Span id = state.tag().with(state.attribute("id").strip());
        if (id.isEmpty()) {
            throw id.error("Expected this <state> to have an id.");
        }
        sketch.newState(id, state.attribute("name"));
        state.optional("initial").ifPresent(mark -> sketch.markInitial(id.text(), id));
        state.optional("final").ifPresent(mark -> sketch.markFinal(id.text(), id));
        position(state).ifPresent(at -> sketch.positionsById.put(id.text(), at));
    }

    static Optional<Position> position(XmlElement point) {
        return point.optional("x")
                .flatMap(x -> point.optional("y")
                        .flatMap(y -> Position.parse(x.text().text(), y.text().text())));
    }
}
