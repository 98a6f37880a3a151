package retrograde.grading.constructions;

import static retrograde.algebra.Semirings.B;

import java.util.List;
import java.util.function.BinaryOperator;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Dfa;
import retrograde.automata.Transition;
import retrograde.automata.work.Budget;
import retrograde.grading.causes.CoefficientMethods;
import retrograde.grading.causes.WrongMethod;

/** The languages that come of the usual misunderstandings of a textbook construction. */
public final class WrongConversions {
    private WrongConversions() {}

    /** The likelier come first. Some may happen to be right. */
    public static List<WrongMethod<Automaton>> of(
            ConversionMethod method, Automaton first, Automaton second, Budget budget) {
        return switch (method) {
            case SUBSETS ->
                List.of(
                        new WrongMethod<>(
                                "leave out the ε-transitions", CoefficientMethods.withoutEpsilonArrows(first)),
                        new WrongMethod<>("make a set final only if all its states are", withAllFinal(first, budget)));
            case REMOVE_EPSILON ->
                List.of(new WrongMethod<>(
                        "delete the ε-transitions, and put nothing in their place",
                        CoefficientMethods.withoutEpsilonArrows(first)));
            case PRODUCT ->
                List.of(
                        new WrongMethod<>(
                                "make a pair final if both its halves are", combined(first, second, B::times, budget)),
                        new WrongMethod<>(
                                "make a pair final if either of its halves is",
                                combined(first, second, B::plus, budget)));
            case CONCATENATION ->
                List.of(
                        new WrongMethod<>("let the first automaton keep its final states", joined(first, second, true)),
                        new WrongMethod<>("join the two in the other order", joined(second, first, false)),
                        new WrongMethod<>(
                                "let a run start in either automaton, as for a union",
                                Constructions.disjointUnion(first, second)));
            case UNION ->
                List.of(new WrongMethod<>(
                        "join the two one after the other, as for a concatenation", joined(first, second, false)));
            case STAR ->
                List.of(
                        new WrongMethod<>("add the way back, and forget the empty word", repeated(first, false)),
                        new WrongMethod<>(
                                "make the old initial state final, in place of adding a new one. Words that return to it are then accepted too",
                                repeated(first, true)));
            case TABLE_TO_DIAGRAM ->
                List.of(new WrongMethod<>("draw each arrow the other way round", withArrowsTurned(first)));
            case MINIMISE, EXPRESSION_TO_NFA, STATE_ELIMINATION -> List.of();
        };
    }

    /** Accepts the words that lead somewhere, and only to final states. */
    private static Automaton withAllFinal(Automaton given, Budget budget) {
        Automaton swapped = given.endingIn(state -> !given.isFinal(state));
        return combined(given, swapped, (accepts, rejects) -> rejects.isZero() ? accepts : B.zero(), budget);
    }

    private static Automaton combined(
            Automaton first, Automaton second, BinaryOperator<Weight> verdict, Budget budget) {
        return Dfa.minimal(first, budget)
                .product(Dfa.minimal(second, budget), B, verdict, budget)
                .toAutomaton(budget);
    }

    private static Automaton joined(Automaton first, Automaton second, boolean keepsFinalStates) {
        Automaton.Builder both = Constructions.disjointUnion(first, second).toBuilder();
        second.initialStates().forEach(start -> both.setInitial(first.size() + start, B.zero()));
        for (int end : first.finalStates()) {
            both.setFinal(end, keepsFinalStates ? B.one() : B.zero());
            second.initialStates()
                    .forEach(start -> both.addTransition(end, Transition.EPSILON, first.size() + start, B.one()));
        }
        return both.build();
    }

    private static Automaton repeated(Automaton given, boolean startIsFinal) {
        Automaton.Builder loop = given.toBuilder();
        for (int start : given.initialStates()) {
            given.finalStates().forEach(end -> loop.addTransition(end, Transition.EPSILON, start, B.one()));
            loop.setFinal(start, startIsFinal ? B.one() : given.finalWeight(start));
        }
        return loop.build();
    }

    private static Automaton withArrowsTurned(Automaton given) {
        Automaton.Builder turned = given.transpose().toBuilder();
        given.states().forEach(state -> {
            turned.setInitial(state, given.initialWeight(state));
            turned.setFinal(state, given.finalWeight(state));
        });
        return turned.build();
    }
}
