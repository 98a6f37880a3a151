package retrograde.grading;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import retrograde.algebra.NumberRing;
import retrograde.algebra.Numbers;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.LinearMinimization;
import retrograde.automata.Word;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.automata.work.Pacing;

/** What an automaton must do, and what shape it must have, to be a correct answer. Safe to share between threads. */
public final class Goal {
    private static final long STEPS_FOR_THE_MINIMAL_MACHINE = 30_000_000;

    private final Automaton reference;
    private final Semiring weights;
    private final Set<Requirement> requirements;
    private final OptionalInt maxStates;
    private final List<Automaton> shown;
    private final Optional<StatedExpression> expression;
    private boolean minimised;
    private Optional<Dfa> minimal = Optional.empty();

    /**
     * A reference over B asks for its language as the support. One over the answer's ring asks for its very series.
     *
     * @param shown the automata that the student is given, which earn nothing when handed back
     */
    public Goal(
            Automaton reference,
            Semiring weights,
            Set<Requirement> requirements,
            OptionalInt maxStates,
            List<Automaton> shown) {
        this(reference, weights, requirements, maxStates, shown, Optional.empty());
    }

    private Goal(
            Automaton reference,
            Semiring weights,
            Set<Requirement> requirements,
            OptionalInt maxStates,
            List<Automaton> shown,
            Optional<StatedExpression> expression) {
        this.expression = expression;
        this.reference = reference;
        this.weights = weights;
        this.requirements = Set.copyOf(requirements);
        this.maxStates = maxStates;
        this.shown = List.copyOf(shown);
    }

    public Goal statedAs(StatedExpression stated) {
        return new Goal(reference, weights, requirements, maxStates, shown, Optional.of(stated));
    }

    public Optional<StatedExpression> expression() {
        return expression;
    }

    public Automaton reference() {
        return reference;
    }

    public Semiring weights() {
        return weights;
    }

    /** Whether coefficients matter, and not only which of them are zero. */
    public boolean isSeries() {
        return !reference.semiring().isBoolean();
    }

    public List<Requirement> requirements() {
        return requirements.stream().sorted().toList();
    }

    public boolean requires(Requirement requirement) {
        return requirements.contains(requirement);
    }

    public boolean needsReversible() {
        return requires(Requirement.REVERSIBLE) || requires(Requirement.BIDETERMINISTIC);
    }

    /** Whether it asks for an automaton of a first course: one without weights, which need not be reversible. */
    public boolean isOrdinary() {
        return weights.isBoolean() && !needsReversible();
    }

    public boolean needsDeterministic() {
        return requires(Requirement.DETERMINISTIC) || requires(Requirement.MINIMAL);
    }

    public boolean needsOneInitial() {
        return requires(Requirement.ONE_INITIAL) || requires(Requirement.BIDETERMINISTIC) || needsDeterministic();
    }

    public boolean needsOneFinal() {
        return requires(Requirement.ONE_FINAL) || requires(Requirement.BIDETERMINISTIC);
    }

    /** Whether the requirements leave no word two accepting runs. */
    public boolean needsSingleRuns() {
        return requires(Requirement.UNAMBIGUOUS) || needsDeterministic() || (needsReversible() && needsOneInitial());
    }

    public boolean allowsEpsilon() {
        return !requires(Requirement.EPSILON_FREE) && !needsReversible() && !needsDeterministic();
    }

    public OptionalInt maxStates() {
        return maxStates;
    }

    public boolean constrainsShape() {
        return !requirements.isEmpty() || maxStates.isPresent();
    }

    public List<Automaton> shown() {
        return shown;
    }

    /** A shortest word that the answer gets wrong. */
    public Optional<Word> firstDifference(Automaton answer, Budget budget) {
        return isSeries()
                ? Equality.seriesDifference(reference, answer, budget)
                : Equality.supportDifference(reference, answer, budget);
    }

    /** The verdict alone. */
    public boolean isMetBy(Automaton answer, Budget budget) {
        return answer.semiring().equals(weights)
                && RequirementCheck.faults(this, answer, budget).isEmpty()
                && firstDifference(answer, budget).isEmpty();
    }

    /** Whether a coefficient is right for a word to which the reference gives the wanted one. */
    public boolean isMetBy(Weight coefficient, Weight wanted) {
        return isSeries() ? coefficient.equals(wanted) : coefficient.isZero() == wanted.isZero();
    }

    /** The minimal machine of as much of the answer's behaviour as matters here. */
    public Dfa behaviourOf(Automaton answer, Budget budget) {
        return isSeries() ? Dfa.minimal(answer, budget) : Dfa.minimalOfSupport(answer, budget);
    }

    /** A text that two answers share exactly if they behave alike, as far as that matters here. */
    public String fingerprint(Automaton answer, Budget budget) {
        if (isSeries()
                && weights instanceof Numbers
                && (answer.semiring() instanceof Numbers || answer.semiring().isBoolean())) {
            return LinearMinimization.of(Equality.asSeriesOver(NumberRing.Q, answer, budget), budget)
                    .orElseThrow()
                    .table(budget)
                    .toString();
        }
        return behaviourOf(answer, budget).toString();
    }

    /** Empty if it is large, or if the series has infinitely many values. It has a budget of its own, so that no grade depends on who asked first. */
    public synchronized Optional<Dfa> minimal() {
        if (!minimised) {
            minimal = Pacing.without(() -> Budget.interactive()
                    .attempt(STEPS_FOR_THE_MINIMAL_MACHINE, budget -> Dfa.minimal(reference, budget)));
            minimised = true;
        }
        return minimal;
    }
}
