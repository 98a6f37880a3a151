package retrograde.grading.descriptions;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import retrograde.automata.Alphabet;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.Pacing;
import retrograde.formats.conditions.Clause;
import retrograde.formats.conditions.Condition;
import retrograde.formats.conditions.CountCondition;
import retrograde.formats.conditions.Counted;
import retrograde.formats.conditions.PatternCondition;
import retrograde.formats.conditions.PositionCondition;
import retrograde.formats.conditions.RemainderCondition;

/**
 * The clauses that descriptions over one alphabet are made of, the easiest first. Each comes with its verdicts on a
 * fixed sample of words, so that nearly all candidates are ruled out by comparing a few {@code long}s.
 */
final class Vocabulary {
    /** With more letters there are too many clauses for any of them to be telling. */
    static final int MAX_LETTERS = 16;

    private static final int MAX_PATTERNS = 45;
    private static final int MAX_PATTERN_LENGTH = 4;
    private static final int MAX_POSITION = 4;
    private static final int MAX_NUMBER = 6;
    private static final int SAMPLE_WORDS = 256;
    private static final int MAX_SAMPLE_LENGTH = 16;
    private static final LoadingCache<Alphabet, Vocabulary> KNOWN =
            Caffeine.newBuilder().maximumSize(64).build(Vocabulary::new);

    /** A clause with its DFA and its verdicts on the sample. */
    @SuppressWarnings("ArrayRecordComponent") // Read in the innermost loop, and never compared.
    record Entry(Clause clause, Dfa dfa, long[] verdicts) {}

    private final Alphabet alphabet;
    private final List<int[]> sample = new ArrayList<>();
    private final List<Entry> entries;
    private final int longestPattern;

    private Vocabulary(Alphabet alphabet) {
        this.alphabet = alphabet;
        List<Word> shortWords = shortestWords(SAMPLE_WORDS / 2);
        shortWords.forEach(word ->
                sample.add(word.letters().stream().mapToInt(alphabet::indexOf).toArray()));
        Random fixed = new Random(1);
        while (sample.size() < SAMPLE_WORDS) {
            sample.add(fixed.ints(4 + fixed.nextInt(MAX_SAMPLE_LENGTH - 3), 0, alphabet.size())
                    .toArray());
        }
        longestPattern =
                Math.min(MAX_PATTERN_LENGTH, shortWords.get(MAX_PATTERNS).length() - 1);
        Stream<Condition> patterns = shortWords.stream()
                .filter(word -> !word.isEmpty() && word.length() <= longestPattern)
                .flatMap(Vocabulary::about);
        entries = Pacing.without(() -> distinctEntries(Stream.concat(patterns, numeric())));
    }

    static Vocabulary of(Alphabet alphabet) {
        return KNOWN.get(alphabet);
    }

    List<Entry> entries() {
        return entries;
    }

    /** The clauses about a pattern that is too long to be among the usual ones. */
    List<Entry> entriesAbout(Word pattern) {
        return pattern.length() <= longestPattern ? List.of() : distinctEntries(about(pattern));
    }

    long[] verdicts(Dfa dfa) {
        long[] bits = new long[SAMPLE_WORDS / Long.SIZE];
        for (int i = 0; i < SAMPLE_WORDS; i++) {
            int state = 0;
            for (int letter : sample.get(i)) {
                state = dfa.next(state, letter);
            }
            bits[i / Long.SIZE] |= dfa.accepts(state) ? 1L << (i % Long.SIZE) : 0;
        }
        return bits;
    }

    /** The share of the sample's words in the first set that are not in the second. The shortest words count most. */
    static double shareOutside(long[] words, long[] others) {
        double outside = 0;
        double all = 0;
        for (int i = 0; i < words.length; i++) {
            outside += weight(words[i] & ~others[i], i == 0);
            all += weight(words[i], i == 0);
        }
        return all == 0 ? 0 : outside / all;
    }

    private static int weight(long words, boolean areShortest) {
        return areShortest ? 12 * Long.bitCount(words & 0xFFFF) + 4 * Long.bitCount(words) : Long.bitCount(words);
    }

    private List<Word> shortestWords(int count) {
        List<Word> words = new ArrayList<>(List.of(Word.EMPTY));
        for (int stem = 0; words.size() < count; stem++) {
            for (String letter : alphabet.letters()) {
                words.add(words.get(stem).then(Word.of(letter)));
            }
        }
        return words.subList(0, count);
    }

    private static Stream<Condition> about(Word pattern) {
        return Stream.of(PatternCondition.Place.values()).map(place -> new PatternCondition(place, pattern));
    }

    private Stream<Condition> numeric() {
        List<Condition> conditions = new ArrayList<>();
        for (Counted counted : Counted.allOver(alphabet).toList()) {
            for (int number = 1; number <= MAX_NUMBER; number++) {
                conditions.add(new CountCondition(counted, true, number));
                conditions.add(new CountCondition(counted, false, number));
                for (int remainder = 0; number > 1 && remainder < number; remainder++) {
                    conditions.add(new RemainderCondition(counted, number, remainder));
                }
            }
        }
        for (String letter : alphabet.letters()) {
            for (int position = 2; position <= MAX_POSITION; position++) {
                conditions.add(new PositionCondition(letter, position, false));
                conditions.add(new PositionCondition(letter, position, true));
            }
        }
        return conditions.stream();
    }

    /** Each condition and its negation. Of clauses that mean the same, the easiest is kept. */
    private List<Entry> distinctEntries(Stream<Condition> conditions) {
        Map<Dfa, Entry> byLanguage = new LinkedHashMap<>();
        conditions
                .flatMap(condition -> Stream.of(new Clause(condition, false), new Clause(condition, true)))
                .sorted(Comparator.comparingInt(Clause::effort))
                .forEach(clause -> byLanguage.computeIfAbsent(
                        clause.dfa(alphabet).minimize(Budget.interactive()),
                        dfa -> new Entry(clause, dfa, verdicts(dfa))));
        return List.copyOf(byLanguage.values());
    }
}
