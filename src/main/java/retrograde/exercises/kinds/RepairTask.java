package retrograde.exercises.kinds;

import java.util.List;
import java.util.Set;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.work.Budget;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Key;
import retrograde.formats.text.TextWriter;
import retrograde.grading.Goal;
import retrograde.grading.Requirement;

/** Change the shape of the automaton shown, and keep its behaviour. By default it must become reversible. */
final class RepairTask extends AutomatonTask {
    private static final Key REQUIRE_OR_REVERSIBLE = Key.optional(
                    REQUIRE.name(),
                    REQUIRE.label(),
                    REQUIRE.type(),
                    "With nothing ticked, it must be reversible. " + REQUIRE.help())
            .among(REQUIRE.choices());
    static final List<Key> KEYS =
            List.of(Key.ALPHABET, Key.WEIGHTS, Key.GIVEN, REQUIRE_OR_REVERSIBLE, MAX_STATES, MODEL, SHARES);

    private final String givenMarkdown;

    RepairTask(Entries entries) {
        this(entries, new GivenAutomata(entries, "given"));
    }

    private RepairTask(Entries entries, GivenAutomata givens) {
        super(entries, goalOf(entries, givens), starter(givens));
        givenMarkdown = givens.markdown("given", "");
        if (givens.isExpression("given")) {
            throw entries.problem("given", "Expected an automaton to repair, and this is an expression.");
        }
        if (goal.isMetBy(overOwnWeights(givens), entries.budget())) {
            throw entries.problem("given", "It meets every requirement already, so there is nothing to repair.");
        }
    }

    private static Goal goalOf(Entries entries, GivenAutomata givens) {
        Automaton given = givens.automaton("given");
        return goal(entries, given, givens.weights(), Set.of(Requirement.REVERSIBLE), List.of(given));
    }

    private static String starter(GivenAutomata givens) {
        return givens.automaton("given").semiring().equals(givens.weights())
                ? givens.text("given")
                : TextWriter.write(overOwnWeights(givens));
    }

    /** An automaton over B may be given to be repaired over a ring. The student then starts from the same drawing. */
    private static Automaton overOwnWeights(GivenAutomata givens) {
        Automaton given = givens.automaton("given");
        return given.semiring().equals(givens.weights())
                ? given
                : Constructions.withoutEpsilon(given, Budget.interactive()).withUnitWeights(givens.weights());
    }

    @Override
    public String givenMarkdown() {
        return givenMarkdown;
    }
}
