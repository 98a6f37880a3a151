package retrograde.web.workbench;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import retrograde.automata.Automaton;
import retrograde.automata.Run;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.drawing.Figure;
import retrograde.drawing.Marks;
import retrograde.formats.WordReader;
import retrograde.formats.core.Reading;
import retrograde.grading.Comparison;
import retrograde.monoids.JointMonoid;
import retrograde.web.explain.MonoidExplorer;
import retrograde.web.explain.Step;

/** The tools that show what an automaton does, and build nothing that could be handed in. */
final class InspectionTools {
    private static final int RUNS_SHOWN = 12;
    private static final long STEPS_FOR_THE_JOINT_MONOID = 5_000_000;

    private final Subject subject;
    private final Automaton automaton;
    private final Query query;

    InspectionTools(Subject subject) {
        this.subject = subject;
        this.automaton = subject.automaton();
        this.query = subject.query();
    }

    Outcome runWord(Budget part) {
        Word word = WordReader.read(query.get("word"), automaton.alphabet());
        Runs runs = Runs.of(automaton, word, RUNS_SHOWN, part);
        boolean plain = automaton.semiring().isBoolean();
        List<String> lines = new ArrayList<>();
        for (Run run : runs.listed()) {
            lines.add(run.states().stream().map(automaton::name).collect(joining(" → "))
                    + (plain ? "" : ", of weight " + run.weight()));
        }
        if (!runs.isComplete()) {
            lines.add("and " + runs.count().subtract(BigInteger.valueOf(lines.size())) + " more");
        }
        boolean accepted = !runs.coefficient().isZero();
        String outcome = plain ? (accepted ? "is accepted" : "is rejected") : "has coefficient " + runs.coefficient();
        String count = runs.count().signum() == 0
                ? "no run"
                : runs.count().equals(BigInteger.ONE) ? "one run" : runs.count() + " runs";
        AutomatonView traced = lines.isEmpty()
                ? null
                : AutomatonView.toShow(
                        Figure.html(automaton, subject.reading().positions(), Marks.runs(runs.listed()), ""));
        return new Outcome(
                "word",
                accepted,
                "The word %s %s. It has %s from an initial to a final state.".formatted(word, outcome, count),
                lines,
                traced);
    }

    Outcome explore(Budget part) {
        MinimalStates minimal = MinimalStates.of(automaton, part);
        MonoidExplorer explorer = new MonoidExplorer(minimal.machine(), part);
        Word u = WordReader.read(query.get("u"), automaton.alphabet());
        boolean bothOrders = !query.get("v").isEmpty();
        String steps = bothOrders
                ? Step.html(explorer.bothOrders(u, WordReader.read(query.get("v"), automaton.alphabet())))
                : Step.html(explorer.action(u)) + (u.isEmpty() ? "" : Step.html(explorer.powers(u)));
        String shown =
                bothOrders ? "The two idempotents in both orders" : "The word letter by letter, and then its powers";
        if (minimal.renaming().isEmpty()) {
            return new Outcome("monoid", true, shown + ".", List.of(), steps, null, null);
        }
        return new Outcome(
                "monoid",
                true,
                shown + ", on the minimal automaton. Its states are not yours.",
                minimal.renaming(),
                Figure.html(minimal.machine().dfa().toAutomaton(part), "The minimal automaton.") + steps,
                null,
                null);
    }

    Outcome compare(Budget part) {
        Reading second = subject.second(part);
        Automaton other = second.automaton();
        Comparison comparison =
                Comparison.of(automaton, other, !query.get("one").isEmpty(), part);
        List<String> lines = new ArrayList<>(second.notes());
        comparison.note().ifPresent(lines::add);
        if (other.semiring().equals(automaton.semiring()) && other.semiring().isLocallyFinite()) {
            part.attempt(STEPS_FOR_THE_JOINT_MONOID, small -> new JointMonoid(automaton, other, small).size())
                    .ifPresent(size -> lines.add("Their joint monoid has " + AutomatonView.count(size, "element")
                            + ", which between them stand for all words."));
        }
        return new Outcome(
                "compare",
                comparison.witness().isEmpty(),
                comparison.describe("the first", "the second"),
                lines,
                AutomatonView.of(other, "The second automaton."));
    }
}
