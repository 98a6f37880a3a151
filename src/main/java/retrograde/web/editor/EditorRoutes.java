package retrograde.web.editor;

import java.util.List;
import retrograde.algebra.NotationException;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.drawing.Trace;
import retrograde.formats.AutomatonReader;
import retrograde.formats.WordReader;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.web.http.Access;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;

/**
 * The body of each request is an automaton in any format, and {@code alphabet} and {@code weights} in the query are
 * those of the exercise. So the editor shows what the grader will read, and has no parser of its own.
 */
public final class EditorRoutes {
    /** A tenth of what grading may take, since these are asked at every pause in typing. */
    private static final long STEPS = 20_000_000;

    private record Played(Trace trace, boolean reversible) {}

    private EditorRoutes() {}

    public static void register(Routes routes) {
        routes.api(
                "/editor/read",
                Access.ANYONE,
                (request, anyone) -> Reply.json(
                        200,
                        EditorReading.of(read(request), request.query("layout").equals("fresh"))));
        routes.api("/editor/run", Access.ANYONE, (request, anyone) -> Reply.json(200, play(request)));
    }

    private static Played play(Request request) {
        Automaton automaton = read(request).automaton();
        Word word = WordReader.read(request.query("word"), automaton.alphabet());
        Trace trace = request.query("direction").equals("backwards")
                ? Trace.backwards(automaton, word, Budget.of(STEPS))
                : Trace.forwards(automaton, word, Budget.of(STEPS));
        return new Played(trace, Clash.isReversible(automaton));
    }

    private static Reading read(Request request) {
        String letters = request.query("alphabet");
        Alphabet alphabet = Alphabet.of(letters.isEmpty() ? List.of() : List.of(letters.split(", ", -1)));
        ReadContext context = new ReadContext(alphabet, !letters.isEmpty(), semiring(request.query("weights")));
        return AutomatonReader.read(request.body(), context, Budget.of(STEPS));
    }

    private static Semiring semiring(String name) {
        try {
            return name.isEmpty() ? Semirings.B : Semirings.named(name);
        } catch (NotationException unknown) {
            throw new InputException(String.valueOf(unknown.getMessage()));
        }
    }
}
