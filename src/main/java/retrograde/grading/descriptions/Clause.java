package retrograde.grading.descriptions;

import retrograde.automata.Alphabet;
import retrograde.automata.Dfa;

/** A condition, or its negation. */
public record Clause(Condition condition, boolean negated) {
    Clause opposite() {
        return new Clause(condition, !negated);
    }

    Dfa dfa(Alphabet alphabet) {
        Dfa dfa = condition.dfa(alphabet);
        return negated ? dfa.complement() : dfa;
    }

    String phrase() {
        return condition.phrase(negated);
    }

    String expression(ExpressionText text) {
        return negated ? "¬(" + condition.expression(text) + ")" : condition.expression(text);
    }

    int effort() {
        return condition.effort() + (negated ? 1 : 0);
    }

    Misreading<Clause> misreading(String remark) {
        return new Misreading<>(this, remark);
    }
}
