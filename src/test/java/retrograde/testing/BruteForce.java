package retrograde.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.reversibility.classes.LanguageClass;

/** The definitions, computed as they are written and with none of the engine's algorithms. */
public final class BruteForce {
    private BruteForce() {}

    /** In shortlex order. */
    public static List<Word> words(Alphabet alphabet, int longest) {
        List<Word> words = new ArrayList<>(List.of(Word.EMPTY));
        for (int i = 0; i < words.size() && words.get(i).length() < longest; i++) {
            for (String letter : alphabet.letters()) {
                words.add(words.get(i).then(Word.of(letter)));
            }
        }
        return words;
    }

    /** The sum over all runs of the product of their weights. */
    public static Weight coefficient(Automaton automaton, Word word) {
        Semiring semiring = automaton.semiring();
        Map<List<Integer>, Weight> known = new HashMap<>();
        return automaton.initialStates().stream()
                .map(state -> semiring.times(automaton.initialWeight(state), rest(automaton, state, word, 0, 0, known)))
                .reduce(semiring.zero(), semiring::plus);
    }

    private static Weight rest(
            Automaton automaton, int state, Word word, int read, int silent, Map<List<Integer>, Weight> known) {
        List<Integer> key = List.of(state, read, silent);
        if (known.containsKey(key)) {
            return known.get(key);
        }
        Semiring semiring = automaton.semiring();
        Weight sum = read == word.length() ? automaton.finalWeight(state) : semiring.zero();
        for (Transition t : automaton.transitionsFrom(state)) {
            if (t.isEpsilon() && silent < automaton.size()) {
                sum = semiring.plus(sum, rest(automaton, t.to(), word, read, silent + 1, known));
            } else if (!t.isEpsilon()
                    && read < word.length()
                    && automaton.label(t).equals(word.letters().get(read))) {
                sum = semiring.plus(sum, semiring.times(t.weight(), rest(automaton, t.to(), word, read + 1, 0, known)));
            }
        }
        known.put(key, sum);
        return sum;
    }

    /** The rank of a matrix over a ring without zero divisors, by elimination that never divides. */
    public static int rank(Ring ring, List<List<Weight>> matrix) {
        List<List<Weight>> rows = matrix.stream()
                .filter(row -> !row.stream().allMatch(Weight::isZero))
                .distinct()
                .toList();
        if (rows.isEmpty()) {
            return 0;
        }
        List<Weight> top = rows.get(0);
        int pivot = IntStream.range(0, top.size())
                .filter(i -> !top.get(i).isZero())
                .findFirst()
                .orElseThrow();
        return 1
                + rank(
                        ring,
                        rows.stream()
                                .map(row -> IntStream.range(0, row.size())
                                        .mapToObj(i -> ring.minus(
                                                ring.times(row.get(i), top.get(pivot)),
                                                ring.times(top.get(i), row.get(pivot))))
                                        .toList())
                                .toList());
    }

    public static boolean accepts(Automaton automaton, Word word) {
        return !coefficient(automaton, word).isZero();
    }

    public static boolean isReversible(Automaton automaton) {
        return automaton.transitions().stream()
                .allMatch(s -> !s.isEpsilon()
                        && automaton.transitions().stream()
                                .allMatch(
                                        t -> s.letter() != t.letter() || (s.from() == t.from()) == (s.to() == t.to())));
    }

    public static List<Integer> map(Dfa dfa, Word word) {
        return dfa.states().mapToObj(state -> dfa.next(state, word)).toList();
    }

    public static List<Integer> then(List<Integer> first, List<Integer> second) {
        return first.stream().map(second::get).toList();
    }

    /** The maps that words induce on the states, in the shortlex order of their least words. */
    public static List<List<Integer>> monoid(Dfa dfa) {
        List<List<Integer>> maps = new ArrayList<>(List.of(map(dfa, Word.EMPTY)));
        Set<List<Integer>> seen = new HashSet<>(maps);
        for (int i = 0; i < maps.size(); i++) {
            for (String letter : dfa.alphabet().letters()) {
                List<Integer> product = then(maps.get(i), map(dfa, Word.of(letter)));
                if (seen.add(product)) {
                    maps.add(product);
                }
            }
        }
        return maps;
    }

    public static List<List<Integer>> idempotents(Dfa dfa) {
        return monoid(dfa).stream().filter(e -> then(e, e).equals(e)).toList();
    }

    public static List<Integer> omega(List<Integer> map) {
        List<Integer> power = map;
        while (!then(power, power).equals(power)) {
            power = then(power, map);
        }
        return power;
    }

    public static boolean idempotentsCommute(Dfa dfa) {
        List<List<Integer>> idempotents = idempotents(dfa);
        return idempotents.stream()
                .allMatch(e -> idempotents.stream().allMatch(f -> then(e, f).equals(then(f, e))));
    }

    /** Pin's conditions, and for one initial state the forbidden pattern of Holzer, Jakobi and Kutrib. */
    public static LanguageClass classOf(Dfa minimal) {
        if (!idempotentsCommute(minimal)) {
            return LanguageClass.REGULAR;
        }
        List<List<Integer>> monoid = monoid(minimal);
        for (List<Integer> e : idempotents(minimal)) {
            for (List<Integer> y : monoid) {
                if (minimal.states().anyMatch(s -> minimal.accepts(y.get(e.get(s))) && !minimal.accepts(y.get(s)))) {
                    return LanguageClass.ECOM;
                }
            }
        }
        Automaton partial = minimal.toAutomaton(Budget.batch());
        if (isReversible(partial)) {
            return partial.finalStates().size() <= 1 ? LanguageClass.BIDETERMINISTIC : LanguageClass.ONE_REVERSIBLE;
        }
        for (int letter = 0; letter < minimal.alphabet().size(); letter++) {
            for (int p = 0; p < minimal.size(); p++) {
                for (int q = 0; q < minimal.size(); q++) {
                    int merged = minimal.next(p, letter);
                    int source = q;
                    if (p != q
                            && merged == minimal.next(q, letter)
                            && merged != minimal.sink().orElse(-1)
                            && monoid.stream().anyMatch(m -> m.get(merged) == source)) {
                        return LanguageClass.PIN_REVERSIBLE;
                    }
                }
            }
        }
        return LanguageClass.ONE_REVERSIBLE;
    }
}
