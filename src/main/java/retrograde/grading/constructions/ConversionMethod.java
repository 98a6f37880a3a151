package retrograde.grading.constructions;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;
import retrograde.formats.regex.ExpressionOutline;

/** The constructions that an exercise can prescribe and a lesson can show. */
public enum ConversionMethod {
    SUBSETS,
    PRODUCT,
    REMOVE_EPSILON,
    MINIMISE,
    UNION,
    CONCATENATION,
    STAR,
    EXPRESSION_TO_NFA,
    STATE_ELIMINATION,
    TABLE_TO_DIAGRAM;

    /** Which pairs of a product are final. The first is the default. */
    public static final List<String> OPERATIONS =
            List.of("intersection", "union", "difference", "symmetric-difference");

    /**
     * What a construction is applied to. Both automata are over one alphabet.
     *
     * @param expression present if the first automaton was written as one
     * @param operation one of {@link #OPERATIONS}
     * @param order in which states are eliminated; empty for the order of the automaton
     * @param complete whether the trap must be drawn
     */
    public record Operands(
            Automaton first,
            Optional<String> expression,
            Supplier<Automaton> second,
            String operation,
            List<String> order,
            boolean complete) {}

    /** As files write it, such as {@code remove-epsilon}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Optional<ConversionMethod> withId(String id) {
        return Stream.of(values()).filter(method -> method.id().equals(id)).findFirst();
    }

    public boolean takesSecondAutomaton() {
        return this == PRODUCT || this == UNION || this == CONCATENATION;
    }

    /** Whether the result may have a trap, which books draw or leave out. */
    public boolean hasTrap() {
        return this == SUBSETS || this == PRODUCT || this == MINIMISE;
    }

    /** Throws an {@link InputException} that says why if the construction does not apply. */
    public Conversion apply(Operands operands, Budget budget) {
        if (this == EXPRESSION_TO_NFA) {
            String text = operands.expression()
                    .orElseThrow(() -> new InputException("This construction needs an expression, such as (a|b)*a."));
            return AssembledNfa.ofExpression(
                    ExpressionOutline.of(text, operands.first().alphabet(), budget),
                    operands.first().alphabet(),
                    budget);
        }
        if (operands.expression().isPresent()) {
            throw new InputException("This construction needs an automaton, and not an expression.");
        }
        Automaton first = checked(operands.first());
        Automaton second = takesSecondAutomaton() ? checked(operands.second().get()) : first;
        Function<List<? extends StateRule>, Conversion> named =
                rules -> new NamedStates(rules, first, operands.complete(), budget);
        Function<Consumer<Assembly>, Conversion> joined = steps -> AssembledNfa.of(first.alphabet(), steps, budget);
        Function<Assembly, List<Assembly.Piece>> both = assembly ->
                List.of(assembly.copy(first, "the first automaton"), assembly.copy(second, "the second automaton"));
        return switch (this) {
            case SUBSETS ->
                named.apply(EpsilonVariant.usual(first).stream()
                        .map(variant -> new SubsetRule(new EpsilonMoves(first, variant, budget)))
                        .toList());
            case REMOVE_EPSILON ->
                named.apply(EpsilonVariant.keepingTheStart().stream()
                        .map(variant -> new EpsilonFreeRule(new EpsilonMoves(first, variant, budget)))
                        .toList());
            case PRODUCT -> named.apply(List.of(new ProductRule(first, second, operands.operation())));
            case MINIMISE ->
                named.apply(List.of(new ClassRule(first, false, budget), new ClassRule(first, true, budget)));
            case TABLE_TO_DIAGRAM -> named.apply(List.of(new CopyRule(first)));
            case UNION -> joined.apply(assembly -> assembly.union(both.apply(assembly), "the union"));
            case CONCATENATION ->
                joined.apply(assembly -> assembly.concatenation(both.apply(assembly), "the concatenation"));
            case STAR ->
                joined.apply(assembly -> assembly.star(assembly.copy(first, "the given automaton"), "the star"));
            default -> new StateElimination(first, operands.order(), budget);
        };
    }

    private static Automaton checked(Automaton given) {
        if (!given.semiring().isBoolean() || given.initialStates().isEmpty()) {
            throw new InputException("This construction needs an automaton without weights that has an initial state.");
        }
        AutomatonConversion.checkSize(given.size());
        return given;
    }
}
