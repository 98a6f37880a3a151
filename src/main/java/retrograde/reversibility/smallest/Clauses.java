package retrograde.reversibility.smallest;

import java.util.stream.IntStream;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;

/**
 * A growing formula in Sat4j. A variable is a positive number, and its negative is its negation. The solver pays from
 * the budget for each literal that it propagates, and never looks at a clock, so its answers do not depend on the load.
 */
final class Clauses {
    private static final int STEPS_PER_PROPAGATION = 300;

    private final ISolver solver = SolverFactory.newGlucose21();
    private final Budget budget;
    private boolean contradictory;

    Clauses(Budget budget) {
        this.budget = budget;
        // Any other kind of timeout starts a timer thread.
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
        solver.setSearchListener(new SearchListenerAdapter<ISolverService>() {
            private static final long serialVersionUID = 1L;

            @Override
            public void propagating(int literal) {
                budget.spend(STEPS_PER_PROPAGATION);
            }
        });
    }

    int newVariable() {
        budget.storeObjects(1);
        return solver.nextFreeVarId(true);
    }

    /** At least one of the literals holds. */
    void add(int... literals) {
        budget.store(12L + literals.length);
        try {
            solver.addClause(new VecInt(literals.clone()));
        } catch (ContradictionException contradiction) {
            contradictory = true;
        }
    }

    /** If the condition holds, so does one of the literals. */
    void addIf(int condition, IntStream literals) {
        add(IntStream.concat(IntStream.of(-condition), literals).toArray());
    }

    void atMostOne(int[] literals) {
        for (int i = 0; i < literals.length; i++) {
            for (int j = 0; j < i; j++) {
                add(-literals[i], -literals[j]);
            }
        }
    }

    boolean solve() {
        budget.spend(20L * solver.realNumberOfVariables());
        try {
            return !contradictory && solver.isSatisfiable();
        } catch (TimeoutException tooManyConflicts) {
            throw new LimitExceededException("the SAT solver did not finish");
        }
    }

    /** The literal's value in the last solution. */
    boolean holds(int literal) {
        return solver.model(Math.abs(literal)) == (literal > 0);
    }
}
