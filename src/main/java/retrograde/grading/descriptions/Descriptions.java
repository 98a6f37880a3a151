package retrograde.grading.descriptions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import retrograde.automata.Alphabet;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.IntList;
import retrograde.formats.conditions.Clause;
import retrograde.formats.conditions.Condition;
import retrograde.formats.conditions.CountCondition;
import retrograde.formats.conditions.PatternCondition;
import retrograde.formats.conditions.RemainderCondition;

/** Finds the descriptions of a language. Each is checked exactly before it is returned. */
public final class Descriptions {
    private static final int MAX_PATTERN_LENGTH = 10;

    /** No two clauses together need more. */
    private static final int MAX_STATES = 256;

    /** A pair of clauses that takes more effort than this is no easier to read than the automaton. */
    private static final int MAX_EFFORT = 15;

    /** A clause that separates must rule out this share of the unwanted words. */
    private static final double MIN_SHARE_RULED_OUT = 0.3;

    /** Two clauses that together agree with a language on the sample, and so are worth an exact check. */
    private record Pair(Description description, Dfa one, Dfa other) {}

    private Descriptions() {}

    /** The easiest description of the language of a minimal DFA. */
    public static Optional<Description> easiest(Dfa language, Budget budget) {
        return of(language, 1, budget).stream().findFirst();
    }

    /** The one usual clause that describes the language, if there is one. This takes far less work than a search for two. */
    public static Optional<Clause> single(Dfa language, Budget budget) {
        if (language.alphabet().size() > Vocabulary.MAX_LETTERS) {
            return Optional.empty();
        }
        List<Vocabulary.Entry> entries = Vocabulary.of(language.alphabet()).entries();
        budget.spend(20L * entries.size());
        return entries.stream()
                .filter(entry ->
                        entry.dfa().size() == language.size() && entry.dfa().equals(language))
                .map(Vocabulary.Entry::clause)
                .findFirst();
    }

    /** At most so many, the easiest first. The empty language and the language of all words have none. */
    public static List<Description> of(Dfa language, int limit, Budget budget) {
        Alphabet alphabet = language.alphabet();
        if (language.size() == 1 || language.size() > MAX_STATES || alphabet.size() > Vocabulary.MAX_LETTERS) {
            return List.of();
        }
        Vocabulary vocabulary = Vocabulary.of(alphabet);
        List<Vocabulary.Entry> entries = new ArrayList<>(vocabulary.entries());
        for (boolean accepted : List.of(true, false)) {
            language.shortestWord(0, state -> language.accepts(state) == accepted)
                    .filter(word -> word.length() <= MAX_PATTERN_LENGTH)
                    .ifPresent(word -> entries.addAll(vocabulary.entriesAbout(word)));
        }
        budget.spend(20_000L + 20L * entries.size());
        long[] verdicts = vocabulary.verdicts(language);
        for (Vocabulary.Entry entry : entries) {
            if (Arrays.equals(entry.verdicts(), verdicts) && entry.dfa().equals(language)) {
                return List.of(new Description(alphabet, List.of(entry.clause()), false));
            }
        }
        List<Pair> pairs = new ArrayList<>(pairs(language, verdicts, entries, false, budget));
        pairs.addAll(pairs(language, verdicts, entries, true, budget));
        pairs.sort(Comparator.comparingInt(pair -> pair.description().effort()));
        return pairs.stream()
                .filter(pair -> combineTo(
                        pair.one(), pair.other(), language, pair.description().either(), budget))
                .limit(limit)
                .map(Pair::description)
                .toList();
    }

    /**
     * A plain clause that holds on all of one language, and fails on much of another. Of several, the one is taken that
     * rules out most short words for the effort of reading it.
     */
    public static Optional<Clause> separating(Dfa inside, Dfa outside, Budget budget) {
        if (inside.alphabet().size() > Vocabulary.MAX_LETTERS || inside.size() > MAX_STATES) {
            return Optional.empty();
        }
        Vocabulary vocabulary = Vocabulary.of(inside.alphabet());
        budget.spend(20_000L + 20L * vocabulary.entries().size());
        long[] kept = vocabulary.verdicts(inside);
        long[] unwanted = vocabulary.verdicts(outside);
        ToDoubleFunction<Vocabulary.Entry> ruledOut = entry -> Vocabulary.shareOutside(unwanted, entry.verdicts());
        return vocabulary.entries().stream()
                .filter(entry -> combineTo(kept, entry.verdicts(), kept, false) && isPlain(entry.clause()))
                .filter(entry -> ruledOut.applyAsDouble(entry) >= MIN_SHARE_RULED_OUT)
                .sorted(Comparator.comparingDouble(entry ->
                        -ruledOut.applyAsDouble(entry) / (2 + entry.clause().effort())))
                .filter(entry -> combineTo(inside, entry.dfa(), inside, false, budget))
                .map(Vocabulary.Entry::clause)
                .findFirst();
    }

    /** Positions, larger remainders and counts that are avoided fit many a language by chance. */
    private static boolean isPlain(Clause clause) {
        Condition condition = clause.condition();
        return (condition instanceof PatternCondition pattern
                        && pattern.place() != PatternCondition.Place.REPEATED
                        && pattern.place() != PatternCondition.Place.WHOLE)
                || (condition instanceof CountCondition count && !(count.exactly() && clause.negated()))
                || (condition instanceof RemainderCondition remainder && remainder.modulus() == 2);
    }

    /** Each half of a conjunction holds on the whole language, and each half of a disjunction holds nowhere else. */
    private static List<Pair> pairs(
            Dfa language, long[] verdicts, List<Vocabulary.Entry> entries, boolean either, Budget budget) {
        // Where the sample misses the language or its complement, this one word still rules out most halves.
        Word witness = language.shortestWord(0, state -> language.accepts(state) != either)
                .orElseThrow();
        List<Vocabulary.Entry> halves = entries.stream()
                .filter(entry -> combineTo(verdicts, entry.verdicts(), verdicts, either))
                .filter(entry -> entry.dfa().coefficient(witness).isZero() == either)
                .toList();
        budget.spend(2L * halves.size() * halves.size());
        List<Pair> found = new ArrayList<>();
        long[][] sampled = halves.stream().map(Vocabulary.Entry::verdicts).toArray(long[][]::new);
        for (int i = 0; i < sampled.length; i++) {
            for (int j = i + 1; j < sampled.length; j++) {
                if (!combineTo(sampled[i], sampled[j], verdicts, either)) {
                    continue;
                }
                Vocabulary.Entry one = halves.get(i);
                Vocabulary.Entry other = halves.get(j);
                if (one.clause().effort() + other.clause().effort() <= MAX_EFFORT) {
                    budget.storeObjects(1);
                    found.add(new Pair(
                            new Description(language.alphabet(), List.of(one.clause(), other.clause()), either),
                            one.dfa(),
                            other.dfa()));
                }
            }
        }
        return found;
    }

    private static boolean combineTo(long[] one, long[] other, long[] wanted, boolean either) {
        for (int i = 0; i < wanted.length; i++) {
            if ((either ? one[i] | other[i] : one[i] & other[i]) != wanted[i]) {
                return false;
            }
        }
        return true;
    }

    /** Whether the union, or the intersection, of two languages is the wanted one. */
    private static boolean combineTo(Dfa one, Dfa other, Dfa wanted, boolean either, Budget budget) {
        int width = one.size() * other.size();
        budget.spend(20L + (long) width * wanted.size() / 16);
        BitSet seen = new BitSet();
        IntList triples = new IntList();
        triples.add(0);
        seen.set(0);
        for (int i = 0; i < triples.size(); i++) {
            budget.spend(4L + 2L * wanted.alphabet().size());
            int r = triples.get(i) / width;
            int p = triples.get(i) % width / other.size();
            int q = triples.get(i) % other.size();
            if ((either ? one.accepts(p) || other.accepts(q) : one.accepts(p) && other.accepts(q))
                    != wanted.accepts(r)) {
                return false;
            }
            for (int letter = 0; letter < wanted.alphabet().size(); letter++) {
                int next = wanted.next(r, letter) * width + one.next(p, letter) * other.size() + other.next(q, letter);
                if (!seen.get(next)) {
                    seen.set(next);
                    triples.add(next);
                }
            }
        }
        return true;
    }
}
