package retrograde.reversibility.classes;

/** The four classes, each inside the next, and then all regular languages. */
public enum LanguageClass {
    /** A reversible automaton with one initial and one final state accepts it. */
    BIDETERMINISTIC,
    /** A reversible automaton with one initial state accepts it. */
    ONE_REVERSIBLE,
    /** A reversible automaton over B accepts it. */
    PIN_REVERSIBLE,
    /** It is the support of a reversible automaton over F2, or over any other ring: its idempotents commute. */
    ECOM,
    REGULAR;

    public boolean isInside(LanguageClass other) {
        return compareTo(other) <= 0;
    }
}
