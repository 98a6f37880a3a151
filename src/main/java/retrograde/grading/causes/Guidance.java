package retrograde.grading.causes;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.automata.work.Pacing;
import retrograde.formats.core.InputException;
import retrograde.formats.regex.ExpressionOutline;
import retrograde.grading.Goal;
import retrograde.grading.Solvability;
import retrograde.grading.descriptions.Description;
import retrograde.reversibility.synthesis.Synthesis;

/**
 * What the diagnoses know of one exercise beyond its {@link Goal}. Whatever takes work is found for the first answer
 * that needs it, on a budget of its own, so that no grade depends on who came first. Safe to share between threads.
 */
public final class Guidance {
    private static final long STEPS = 30_000_000;
    private static final int MAX_PIECES = 12;

    final Misreadings misreadings;
    /** If so, no advice may depend on whether there is a solution. */
    final boolean offersImpossible;

    final List<WrongMethod<Automaton>> wrongMethods;

    private final Goal goal;
    private final Function<Budget, Optional<Automaton>> model;
    private @Nullable List<Automaton> solutions;
    private @Nullable List<Dfa> pieces;

    /**
     * Describes an exercise.
     *
     * @param model the author's own solution, which need not be right
     * @param wrongMethods what the usual wrong ways of doing this task give, over the goal's weights
     */
    public Guidance(
            Goal goal,
            boolean offersImpossible,
            Function<Budget, Optional<Automaton>> model,
            List<WrongMethod<Automaton>> wrongMethods) {
        this.goal = goal;
        this.misreadings = new Misreadings(goal);
        this.offersImpossible = offersImpossible;
        this.model = model;
        this.wrongMethods = wrongMethods;
    }

    public static Guidance of(Goal goal) {
        return new Guidance(goal, false, budget -> Optional.empty(), List.of());
    }

    public boolean offersImpossible() {
        return offersImpossible;
    }

    /** Some correct answers. Advice may name a way forward only if one of them takes it. */
    synchronized List<Automaton> solutions() {
        List<Automaton> known = solutions;
        if (known == null) {
            known = Pacing.without(() -> Stream.of(
                            found(budget -> model.apply(budget).stream().toList()),
                            found(budget -> Solvability.candidates(goal, budget)),
                            found(this::withOneInitialState))
                    .flatMap(List::stream)
                    .filter(candidate -> Budget.of(STEPS)
                            .attempt(STEPS, budget -> goal.isMetBy(candidate, budget))
                            .orElse(false))
                    .toList());
            solutions = known;
        }
        return known;
    }

    private List<Automaton> withOneInitialState(Budget budget) {
        return goal
                .minimal()
                .filter(minimal -> goal.weights().isCoveredByTheTheorem())
                .flatMap(minimal -> Synthesis.withOneInitialState(
                                goal.isSeries() ? minimal : minimal.characteristic(goal.weights()), budget)
                        .result())
                .stream()
                .toList();
    }

    /** The languages of which the goal's is plainly a union: the author's alternatives, or the parts of a solution. */
    synchronized List<Dfa> pieces(Dfa language) {
        List<Dfa> known = pieces;
        if (known == null) {
            known = Pacing.without(() -> Stream.of(
                            found(this::alternatives),
                            found(budget -> eitherClause(language, budget)),
                            found(this::parts))
                    .flatMap(List::stream)
                    .distinct()
                    .filter(piece -> !piece.equals(language)
                            && Languages.liveStates(piece) > 1
                            && Budget.of(STEPS)
                                    .attempt(
                                            STEPS,
                                            budget -> Languages.isEmpty(Languages.minus(piece, language, budget)))
                                    .orElse(false))
                    .toList());
            pieces = known;
        }
        return known;
    }

    private List<Dfa> alternatives(Budget budget) {
        return goal.expression().stream()
                .flatMap(stated ->
                        ExpressionOutline.of(stated.text(), goal.reference().alphabet(), budget)
                                .alternatives()
                                .stream())
                .limit(MAX_PIECES)
                .map(alternative -> Dfa.minimal(alternative.automaton(budget), budget))
                .toList();
    }

    private List<Dfa> eitherClause(Dfa language, Budget budget) {
        return misreadings.descriptions(language).stream()
                .filter(Description::either)
                .limit(1)
                .flatMap(description -> description.clauses().stream())
                .map(clause -> new Description(language.alphabet(), List.of(clause), false).dfa(budget))
                .toList();
    }

    private List<Dfa> parts(Budget budget) {
        return Stream.concat(Stream.of(goal.reference()), model.apply(budget).stream())
                .flatMap(solution -> Constructions.summands(solution, budget).stream())
                .limit(MAX_PIECES)
                .map(part -> Dfa.minimalOfSupport(part, budget))
                .toList();
    }

    private static <T> List<T> found(Function<Budget, List<T>> search) {
        try {
            return Budget.of(STEPS).attempt(STEPS, search).orElse(List.of());
        } catch (InputException unreadableModel) {
            return List.of();
        }
    }
}
