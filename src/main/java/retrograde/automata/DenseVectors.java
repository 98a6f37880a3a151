package retrograde.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import retrograde.algebra.Division;
import retrograde.algebra.RowSpace;
import retrograde.algebra.Weight;
import retrograde.automata.work.Budget;

/** The vectors of an automaton without ε, with a weight for every state, as Gaussian elimination needs them. */
record DenseVectors(Automaton automaton, Budget budget) {
    /** The words that enlarged a row space, in shortlex order, and that space. */
    record Reached(List<Word> words, RowSpace space) {}

    Weight[] initial() {
        return automaton.states().mapToObj(automaton::initialWeight).toArray(Weight[]::new);
    }

    /** The vector that is 1 in this state alone. */
    Weight[] unit(int state) {
        Weight[] vector = zero();
        vector[state] = automaton.semiring().one();
        return vector;
    }

    Weight[] step(Weight[] vector, int letter) {
        Weight[] next = zero();
        for (int state = 0; state < vector.length; state++) {
            if (!vector[state].isZero()) {
                budget.spend(4L * automaton.transitionsFrom(state).size());
                for (Transition t : automaton.transitionsFrom(state)) {
                    if (t.letter() == letter) {
                        next[t.to()] = plusProduct(next[t.to()], vector[state], t.weight());
                    }
                }
            }
        }
        return next;
    }

    Weight[] step(Weight[] vector, Word word) {
        Weight[] at = vector;
        for (String letter : word.letters()) {
            at = step(at, automaton.alphabet().indexOf(letter));
        }
        return at;
    }

    Weight output(Weight[] vector) {
        Weight sum = automaton.semiring().zero();
        for (int state : automaton.finalStates()) {
            sum = plusProduct(sum, vector[state], automaton.finalWeight(state));
        }
        return sum;
    }

    /** Spans the vectors that words lead to. A word's extensions are tried only if it added something. */
    Reached span(Division division) {
        RowSpace space = new RowSpace(division, budget::spend);
        List<Word> words = new ArrayList<>();
        List<Weight[]> vectors = new ArrayList<>();
        if (space.add(initial())) {
            words.add(Word.EMPTY);
            vectors.add(initial());
        }
        for (int i = 0; i < vectors.size(); i++) {
            for (int letter = 0; letter < automaton.alphabet().size(); letter++) {
                Weight[] next = step(vectors.get(i), letter);
                if (space.add(next)) {
                    budget.store(next.length + (long) words.get(i).length());
                    words.add(words.get(i).then(Word.of(automaton.alphabet().letter(letter))));
                    vectors.add(next);
                }
            }
        }
        return new Reached(words, space);
    }

    private Weight[] zero() {
        budget.spend(8L + automaton.size());
        Weight[] vector = new Weight[automaton.size()];
        Arrays.fill(vector, automaton.semiring().zero());
        return vector;
    }

    private Weight plusProduct(Weight sum, Weight left, Weight right) {
        Weight term = automaton.semiring().times(left, right);
        Weight result = automaton.semiring().plus(sum, term);
        budget.spend(8 + term.cost() + result.cost());
        return result;
    }
}
