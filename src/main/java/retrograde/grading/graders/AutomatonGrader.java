package retrograde.grading.graders;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import retrograde.algebra.Tropical;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.automata.work.UnsettledException;
import retrograde.grading.Finding;
import retrograde.grading.Findings;
import retrograde.grading.Goal;
import retrograde.grading.Grade;
import retrograde.grading.RequirementCheck;
import retrograde.grading.causes.Causes;
import retrograde.grading.causes.Examined;
import retrograde.grading.causes.Guidance;
import retrograde.grading.causes.Mistake;
import retrograde.grading.causes.WrongAnswer;
import retrograde.grading.credit.Credit;
import retrograde.grading.credit.Evidence;
import retrograde.grading.credit.PartialCredit;
import retrograde.grading.credit.Shares;
import retrograde.grading.credit.ShownDistances;
import retrograde.grading.distance.Distance;

/**
 * Grades automata against one {@link Goal}. The verdict is exact and comes first. The distance, the causes and the
 * partial credit each get a fixed number of the steps that remain, and are left out if those do not suffice. Safe to
 * share between threads.
 */
public final class AutomatonGrader {
    private static final long STEPS_FOR_THE_BEHAVIOUR = 10_000_000;

    private final Goal goal;
    private final Shares shares;
    private final Guidance guidance;
    private final ShownDistances shownDistances;

    public AutomatonGrader(Goal goal, Shares shares) {
        this(goal, shares, Guidance.of(goal));
    }

    public AutomatonGrader(Goal goal, Shares shares, Guidance guidance) {
        this.goal = goal;
        this.shares = shares;
        this.guidance = guidance;
        this.shownDistances = new ShownDistances(goal);
    }

    public Goal goal() {
        return goal;
    }

    /** The answer is over the reference's alphabet. Throws {@link LimitExceededException} rather than guess. */
    public Grade grade(Automaton answer, Budget budget) {
        if (!answer.semiring().equals(goal.weights())) {
            return Grade.wrong(
                    0,
                    "The weights are not those of the exercise.",
                    List.of(Findings.wrongWeights(answer.semiring(), goal.weights())));
        }
        return grade(answer, true, RequirementCheck.faults(goal, answer, budget), budget);
    }

    /** The grade of an expression where only an automaton will do. */
    public static Grade needsAutomaton() {
        return Grade.wrong(0, "An expression earns nothing here.", List.of(Findings.needsAutomaton()));
    }

    /** Grades the language or series of an expression, which has no shape to meet requirements with. */
    public Grade gradeExpression(Automaton language, Budget budget) {
        return gradeExpression(language, List.of(), budget);
    }

    /** The faults are those of the expression's text. */
    Grade gradeExpression(Automaton language, List<Finding> faults, Budget budget) {
        if (goal.constrainsShape()) {
            return needsAutomaton();
        }
        if (!language.semiring().isBoolean() && !language.semiring().equals(goal.weights())) {
            return grade(language, budget);
        }
        return grade(
                goal.isSeries() ? Equality.asSeriesOver(goal.weights(), language, budget) : language,
                false,
                faults,
                budget);
    }

    private Grade grade(Automaton answer, boolean drawn, List<Finding> faults, Budget budget) {
        List<Word> wrongWords;
        try {
            wrongWords = wrongWords(answer, budget);
        } catch (UnsettledException undecidable) {
            if (faults.isEmpty()) {
                throw undecidable;
            }
            return Grade.wrong(
                    0,
                    "An answer that misses this requirement cannot be compared, and earns nothing.",
                    Stream.concat(faults.stream(), Stream.of(Findings.notCompared(undecidable.reason())))
                            .toList());
        }
        if (faults.isEmpty() && wrongWords.isEmpty()) {
            return Grade.right(List.of());
        }
        List<Finding> findings = new ArrayList<>();
        wrongWords.forEach(word -> findings.add(Findings.wrongWord(goal, answer, drawn, word, budget)));
        if (wrongWords.isEmpty()) {
            findings.add(Findings.rightBehaviour(goal));
        }
        findings.addAll(faults);

        Optional<Dfa> given = budget.attempt(STEPS_FOR_THE_BEHAVIOUR, part -> goal.behaviourOf(answer, part));
        Optional<Distance> distance = drawn ? Distance.of(goal, answer, wrongWords, budget) : Optional.empty();
        Optional<WrongAnswer> wrong = given.filter(
                        machine -> !wrongWords.isEmpty() && !(goal.isSeries() && goal.weights() instanceof Tropical))
                .flatMap(machine -> goal.minimal()
                        .flatMap(wanted -> budget.attempt(
                                STEPS_FOR_THE_BEHAVIOUR,
                                part -> WrongAnswer.of(goal, answer, drawn, machine, wanted, guidance, part))));
        Examined examined = new Examined(goal, guidance, answer, drawn, wrongWords, faults.isEmpty(), distance, wrong);
        Set<Mistake> mistakes = Mistake.allOf(examined, budget);
        // The credit is worked out first, so that it cannot depend on the steps that the wording takes.
        Credit credit = PartialCredit.of(
                new Evidence(
                        goal,
                        answer,
                        drawn,
                        given,
                        distance,
                        wrongWords.isEmpty(),
                        faults,
                        mistakes,
                        guidance.offersImpossible()),
                shares,
                shownDistances,
                budget);
        findings.addAll(Causes.of(examined, mistakes, budget));
        Grade grade = Grade.wrong(credit.percent() / 100.0, credit.explanation(), List.copyOf(findings));
        return distance.map(found -> grade.withDistance(found.changes())).orElse(grade);
    }

    /** The shortest wrong word, and for a language the shortest that is wrong in the other way. */
    private List<Word> wrongWords(Automaton answer, Budget budget) {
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
}
