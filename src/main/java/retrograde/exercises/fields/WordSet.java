package retrograde.exercises.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;

/** A language that short questions ask about, which need not be regular. */
interface WordSet {
    Alphabet alphabet();

    boolean contains(Word word, Budget budget);

    /** The first words in the language or outside it, in shortlex order. Fewer only if no more were found. */
    default List<Word> first(int count, boolean inside, Budget budget) {
        return search(count, word -> contains(word, budget) == inside, budget);
    }

    /** A word after which just one of these two is in the language. Empty if none was found. */
    default Optional<Word> separating(Word one, Word other, Budget budget) {
        return search(1, suffix -> contains(one.then(suffix), budget) != contains(other.then(suffix), budget), budget)
                .stream()
                .findFirst();
    }

    /** Tries a few thousand short words. */
    private List<Word> search(int count, Predicate<Word> wanted, Budget budget) {
        List<Word> found = new ArrayList<>();
        List<Word> queue = new ArrayList<>(List.of(Word.EMPTY));
        for (int i = 0; i < queue.size() && found.size() < count; i++) {
            Word word = queue.get(i);
            if (wanted.test(word)) {
                found.add(word);
            }
            if (queue.size() < 20_000 && word.length() < 200) {
                budget.store((24L + word.length()) * alphabet().size());
                alphabet().letters().forEach(letter -> queue.add(word.then(Word.of(letter))));
            }
        }
        return found;
    }

    /** An automaton's support, in which the searches miss nothing. */
    record Regular(Automaton automaton) implements WordSet {
        @Override
        public Alphabet alphabet() {
            return automaton.alphabet();
        }

        @Override
        public boolean contains(Word word, Budget budget) {
            return !Runs.coefficient(automaton, word, budget).isZero();
        }

        @Override
        public List<Word> first(int count, boolean inside, Budget budget) {
            Dfa language = Dfa.minimalOfSupport(automaton, budget);
            return (inside ? language : language.complement()).firstWords(count, budget);
        }

        @Override
        public Optional<Word> separating(Word one, Word other, Budget budget) {
            Dfa language = Dfa.minimalOfSupport(automaton, budget);
            Function<Word, Automaton> after = word -> Dfa.explore(
                            language.semiring(), alphabet(), language.next(0, word), language::next, language::output)
                    .toAutomaton(budget);
            return Equality.supportDifference(after.apply(one), after.apply(other), budget);
        }
    }
}
