package retrograde.grading;

import static retrograde.grading.Prose.quoted;

import java.util.Optional;
import retrograde.algebra.Semiring;
import retrograde.automata.Word;
import retrograde.reversibility.classes.LanguageClass;
import retrograde.reversibility.classes.Obstacle;
import retrograde.reversibility.classes.Obstacle.NoReturn;
import retrograde.reversibility.classes.Obstacle.NonCommuting;
import retrograde.reversibility.classes.Obstacle.Overlap;
import retrograde.reversibility.classes.Obstacle.Pumping;
import retrograde.reversibility.synthesis.SeriesVerdict;

/** Classes and obstacles in plain words, for feedback, the workbench and the command line alike. */
public final class Explanations {
    private Explanations() {}

    public static String name(LanguageClass languageClass) {
        return switch (languageClass) {
            case BIDETERMINISTIC -> "bideterministic";
            case ONE_REVERSIBLE -> "reversible with one initial state";
            case PIN_REVERSIBLE -> "reversible over B (Pin's class)";
            case ECOM -> "reversible over F2 (ECom)";
            case REGULAR -> "regular, with no reversible automaton";
        };
    }

    /** The class of a support. Beyond the theorem's rings, one outside ECom may well have a reversible automaton. */
    public static String name(LanguageClass languageClass, Semiring weights) {
        return languageClass == LanguageClass.REGULAR && !weights.isCoveredByTheTheorem()
                ? "regular, and outside ECom"
                : name(languageClass);
    }

    /** Said beside the classes, which are defined by B and the theorem's rings, to someone who works with other weights. */
    public static Optional<String> scopeOfClasses(Semiring weights) {
        return weights.isCoveredByTheTheorem()
                ? Optional.empty()
                : Optional.of(
                        "The classes speak of B and of commutative, locally finite rings. They do not say what is possible over "
                                + weights.name() + ".");
    }

    public static String of(SeriesVerdict verdict) {
        if (verdict instanceof SeriesVerdict.Irreversible no) {
            return "Its series is not reversible. " + of(no.obstacle(), true);
        }
        return verdict instanceof SeriesVerdict.Unknown unknown
                ? "Whether its series is reversible is not known, because " + unknown.reason() + "."
                : "Its series is reversible.";
    }

    /** Speaks of coefficients if the obstacle is about a series, and of membership if it is about a language. */
    public static String of(Obstacle obstacle, boolean series) {
        if (obstacle instanceof NonCommuting pair) {
            return nonCommuting(pair, series);
        }
        if (obstacle instanceof Obstacle.RepeatedRoot root) {
            return ("In the minimal linear representation, the minimal polynomial of the matrix of %s has a repeated root other than 0,"
                            + " so the coefficients keep count of how often %s is repeated. A reversible automaton cannot do that:"
                            + " some power of each word's matrix is diagonal in it.")
                    .formatted(quoted(root.u()), quoted(root.u()));
        }
        if (obstacle instanceof Obstacle.InSupport support) {
            return "No runs could cancel, so the arrows would make a reversible automaton over B for the language of the support. "
                    + of(support.inSupport(), false);
        }
        if (obstacle instanceof Pumping loop) {
            return "All of %s is in the language, but %s is not. In an ordinary reversible automaton, a word that can be repeated at will, here %s, can also be left out."
                    .formatted(
                            quoted(inContext(loop.x(), power(loop.u(), "⁺"), loop.y())),
                            quoted(loop.x().then(loop.y())),
                            quoted(loop.u()));
        }
        if (obstacle instanceof NoReturn loop) {
            return "The words %s all behave alike and can still lead on to an accepted word. With one initial state, reading %s again and again must lead back to where it began. But %s."
                    .formatted(
                            quoted(inContext(loop.x(), power(loop.u(), "⁺"), Word.EMPTY)),
                            quoted(loop.u()),
                            (series
                                            ? "%s and %s have different coefficients"
                                            : "just one of %s and %s is in the language")
                                    .formatted(
                                            quoted(loop.x().then(loop.y())),
                                            quoted(loop.x().then(loop.u()).then(loop.y()))));
        }
        Overlap overlap = (Overlap) obstacle;
        return "Both %s and %s are in the language, so running back from a single final state, %s and %s would lead to the same state. But just one of %s and %s is in the language."
                .formatted(
                        quoted(overlap.first().then(overlap.shared())),
                        quoted(overlap.second().then(overlap.shared())),
                        quoted(overlap.first()),
                        quoted(overlap.second()),
                        quoted(overlap.first().then(overlap.separating())),
                        quoted(overlap.second().then(overlap.separating())));
    }

    private static String nonCommuting(NonCommuting pair, boolean series) {
        String e = power(pair.u(), "^ω");
        String f = power(pair.v(), "^ω");
        String uFirst = quoted(inContext(pair.x(), e + " " + f, pair.y()));
        String vFirst = quoted(inContext(pair.x(), f + " " + e, pair.y()));
        String opening = "The idempotents %s and %s do not commute: ".formatted(quoted(e), quoted(f));
        if (series) {
            return opening
                    + "%s has coefficient %s and %s has %s. So the words with coefficient %s form a level set outside ECom."
                            .formatted(uFirst, pair.uFirst(), vFirst, pair.vFirst(), pair.uFirst());
        }
        boolean inside = !pair.uFirst().isZero();
        return opening
                + "%s is in the language and %s is not.".formatted(inside ? uFirst : vFirst, inside ? vFirst : uFirst);
    }

    /** The word with an exponent, in brackets if it needs them. */
    public static String power(Word word, String exponent) {
        return (word.length() <= 1 ? word.toString() : "(" + word + ")") + exponent;
    }

    private static String inContext(Word before, String middle, Word after) {
        return (before.isEmpty() ? "" : before + " ") + middle + (after.isEmpty() ? "" : " " + after);
    }
}
