package retrograde.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;

/**
 * Grades an automaton against a {@link Goal}. The verdict is exact and comes first. Diagnoses and partial credit each
 * get a fixed number of the steps that remain, and are left out if those do not suffice.
 */
public final class AutomatonGrader {
    private static final long STEPS_FOR_A_DIAGNOSIS = 10_000_000;
    private static final long STEPS_FOR_SLIPS = 40_000_000;

    private final Goal goal;
    private final Automaton answer;
    private final Budget budget;
    private final List<Finding> findings = new ArrayList<>();

    private AutomatonGrader(Goal goal, Automaton answer, Budget budget) {
        this.goal = goal;
        this.answer = answer;
        this.budget = budget;
    }

    /** The answer is over the reference's alphabet. Throws {@link LimitExceededException} rather than guess. */
    public static Grade grade(Goal goal, Automaton answer, Budget budget) {
        if (!answer.semiring().equals(goal.weights())) {
            return Grade.wrong(
                    0,
                    "The weights are not those of the exercise.",
                    List.of(Findings.wrongWeights(answer.semiring(), goal.weights())));
        }
        return new AutomatonGrader(goal, answer, budget).grade(true);
    }

    /** Grades the language of an expression, which has no shape to meet requirements with. */
    public static Grade gradeExpression(Goal goal, Automaton language, Budget budget) {
        if (goal.constrainsShape()) {
            return Grade.wrong(0, "An expression earns nothing here.", List.of(Findings.needsAutomaton()));
        }
        Automaton answer = goal.isSeries() ? Equality.asSeriesOver(goal.weights(), language, budget) : language;
        return new AutomatonGrader(goal, answer, budget).grade(false);
    }

    /** The verdict alone. */
    public static boolean isCorrect(Goal goal, Automaton answer, Budget budget) {
        return answer.semiring().equals(goal.weights())
                && RequirementCheck.faults(goal, answer, budget).isEmpty()
                && goal.firstDifference(answer, budget).isEmpty();
    }

    private Grade grade(boolean drawn) {
        List<Finding> faults = RequirementCheck.faults(goal, answer, budget);
        List<Word> wrongWords = wrongWords();
        if (faults.isEmpty() && wrongWords.isEmpty()) {
            return Grade.right(List.of());
        }
        wrongWords.forEach(word -> findings.add(Findings.wrongWord(goal, answer, word, budget)));
        if (wrongWords.isEmpty()) {
            findings.add(Findings.rightBehaviour(goal));
        }
        findings.addAll(faults);
        Optional<Dfa> behaviour = budget.attempt(STEPS_FOR_A_DIAGNOSIS, part -> goal.behaviourOf(answer, part));
        Optional<SingleEdits.Kind> slip = drawn
                ? budget.attempt(STEPS_FOR_SLIPS, part -> new SingleEdits(goal, answer, wrongWords, part).find())
                        .flatMap(found -> found)
                : Optional.empty();
        if (goal.needsReversible() && !faults.isEmpty()) {
            Mistakes.trapStates(answer).ifPresent(findings::add);
        }
        Optional<Agreement> agreement = Optional.empty();
        if (!wrongWords.isEmpty() && behaviour.isPresent() && goal.minimal().isPresent()) {
            Dfa given = behaviour.get();
            Dfa wanted = goal.minimal().orElseThrow();
            diagnose(part -> Mistakes.inBehaviour(goal, answer, given, wanted, part));
            if (!faults.isEmpty() && slip.isEmpty()) {
                diagnose(part -> Mistakes.beyondRedrawing(goal, given, part));
            }
            agreement = budget.attempt(STEPS_FOR_A_DIAGNOSIS, part -> Agreement.of(wanted, given, part));
        }
        slip.map(Findings::oneSlip).ifPresent(findings::add);
        return new PartialCredit(
                        wrongWords.isEmpty(),
                        faults.isEmpty(),
                        slip.isPresent(),
                        drawn && isHandedBack(),
                        !wrongWords.isEmpty()
                                && behaviour.filter(given -> given.size() == 1).isPresent(),
                        agreement)
                .grade(List.copyOf(findings));
    }

    /** The shortest wrong word, and for a language the shortest that is wrong in the other way. */
    private List<Word> wrongWords() {
        Optional<Word> first = goal.firstDifference(answer, budget);
        if (first.isEmpty() || goal.isSeries()) {
            return first.stream().toList();
        }
        boolean missing = Runs.coefficient(answer, first.get(), budget).isZero();
        Optional<Word> second = budget.attempt(
                        budget.remaining() / 3,
                        part -> missing
                                ? Equality.onlyInLeftSupport(answer, goal.reference(), part)
                                : Equality.onlyInLeftSupport(goal.reference(), answer, part))
                .flatMap(found -> found);
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private void diagnose(Function<Budget, Optional<Finding>> diagnosis) {
        budget.attempt(STEPS_FOR_A_DIAGNOSIS, diagnosis).flatMap(found -> found).ifPresent(findings::add);
    }

    private boolean isHandedBack() {
        return budget.attempt(
                        STEPS_FOR_A_DIAGNOSIS,
                        part -> goal.shown().stream().anyMatch(shown -> SameDrawing.isSameDrawing(shown, answer, part)))
                .orElse(false);
    }
}
