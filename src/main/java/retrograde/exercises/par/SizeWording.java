package retrograde.exercises.par;

import java.util.Optional;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.reversibility.smallest.LowerBound;
import retrograde.reversibility.synthesis.Synthesis;

/** Says how small a reversible automaton can be, and why. */
public final class SizeWording {
    private SizeWording() {}

    public static String states(int count) {
        return count + (count == 1 ? " state" : " states");
    }

    public static String againstPar(int states, int par) {
        return states(states)
                + (states > par ? "; it can be done in " + par + "." : ", which is par: it cannot be done in fewer.");
    }

    /** Never calls an automaton the smallest unless that is proved. */
    public static String of(Synthesis.Built built) {
        int size = built.automaton().size();
        int least = built.lowerBound().states();
        String claim = built.isSmallest()
                ? "The smallest reversible automaton of this kind has " + states(size) + "."
                : "The smallest reversible automaton of this kind has between " + least + " and " + states(size) + ".";
        return (claim + " " + reason(built.lowerBound())).strip();
    }

    /**
     * Which coefficients a language's automaton was asked to give. Empty for a series, and where 1 is the only weight
     * other than 0.
     */
    public static Optional<String> coefficients(Semiring given, Semiring target, boolean supportOnly) {
        if (!given.isBoolean() || target.isBoolean() || target.equals(Semirings.F2)) {
            return Optional.empty();
        }
        return Optional.of(
                supportOnly
                        ? "This is about automata that give each word of the language any coefficient other than "
                                + target.zero() + "."
                        : "This is about automata that give each word of the language the coefficient " + target.one()
                                + ".");
    }

    private static String reason(LowerBound bound) {
        int least = bound.states();
        return switch (bound.proof()) {
            case TRIVIAL -> "";
            case RANK ->
                "Fewer than %d cannot do, even with clashes, because %d residuals of the series are linearly independent."
                        .formatted(least, least);
            case NO_BASIS ->
                ("The series has rank %d. An automaton with exactly that many states is the minimal linear"
                                + " representation in some basis, and every basis has a clash.")
                        .formatted(least - 1);
            case FOOLING_SET ->
                ("Fewer than %d cannot do, even with clashes. There are %d accepted words, each cut in two,"
                                + " such that sharing a state at any two of the cuts would accept a wrong word.")
                        .formatted(least, least);
            case COUNTING ->
                ("Fewer than %d cannot do, even with clashes, because they have too few vectors of weights"
                                + " for the states of the minimal DFA.")
                        .formatted(least);
            case COPIES ->
                "With one initial state, every state of the smallest deterministic automaton is needed, and each clash"
                        + " there forces a copy of the component that it enters.";
            case SEARCH -> "A SAT solver has ruled out every such automaton with " + states(least - 1) + ".";
        };
    }
}
