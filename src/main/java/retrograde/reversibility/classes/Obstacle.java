package retrograde.reversibility.classes;

import retrograde.algebra.Weight;
import retrograde.automata.Word;

/** Words that show, each in its own way, that a language or series lies outside a class. */
public sealed interface Obstacle {
    /** The largest class that this rules out. It rules out those inside it too. */
    LanguageClass rulesOut();

    /**
     * The idempotents u^ω and v^ω do not commute: x u^ω v^ω y and x v^ω u^ω y have the two given coefficients, which
     * differ. So the words with either coefficient form a level set outside ECom.
     */
    record NonCommuting(Word u, Word v, Word x, Word y, Weight uFirst, Weight vFirst) implements Obstacle {
        @Override
        public LanguageClass rulesOut() {
            return LanguageClass.ECOM;
        }
    }

    /** Over Q, the matrix of u in the minimal linear representation has a repeated nonzero root in its minimal polynomial. */
    record RepeatedRoot(Word u) implements Obstacle {
        @Override
        public LanguageClass rulesOut() {
            return LanguageClass.ECOM;
        }
    }

    /** No runs could cancel in the automaton that is wanted, so its arrows would be one over B for the support. */
    record InSupport(Obstacle inSupport) implements Obstacle {
        @Override
        public LanguageClass rulesOut() {
            return inSupport.rulesOut() == LanguageClass.ONE_REVERSIBLE
                    ? LanguageClass.ONE_REVERSIBLE
                    : LanguageClass.ECOM;
        }
    }

    /** All of x u⁺ y lies in the language, and x y does not. */
    record Pumping(Word x, Word u, Word y) implements Obstacle {
        @Override
        public LanguageClass rulesOut() {
            return LanguageClass.PIN_REVERSIBLE;
        }
    }

    /** The words x u, x u u, … lead to one state, from which z is accepted, and y tells that state from the one after x. */
    record NoReturn(Word x, Word u, Word y, Word z) implements Obstacle {
        @Override
        public LanguageClass rulesOut() {
            return LanguageClass.ONE_REVERSIBLE;
        }
    }

    /** Both words are accepted when {@code shared} follows, and only one of them when {@code separating} does. */
    record Overlap(Word first, Word second, Word shared, Word separating) implements Obstacle {
        @Override
        public LanguageClass rulesOut() {
            return LanguageClass.BIDETERMINISTIC;
        }
    }
}
