package retrograde.grading.causes;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.algebra.NumberRing;
import retrograde.algebra.Numbers;
import retrograde.algebra.Rational;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.algebra.Weight;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Reachability;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Prose;

/** What a weighted automaton computes, in words that complete "you …". Each description is checked exactly. */
final class SeriesInWords {
    private static final int MAX_LETTERS = 4;
    private static final long STEPS_FOR_A_MACHINE = 600_000;

    private final Ring ring;
    private final Automaton series;
    private final Budget budget;

    private SeriesInWords(Ring ring, Automaton series, Budget budget) {
        this.ring = ring;
        this.series = series;
        this.budget = budget;
    }

    /** For a series with one start, which {@link Contributions} does not describe. */
    static Optional<Finding> find(Examined examined, Budget budget) {
        Automaton answer = examined.answer();
        if (!examined.goal().isSeries()
                || (examined.drawn() && answer.initialStates().size() != 1)
                || examined.machines().filter(WrongAnswer::isAboutWordsAlone).isPresent()) {
            return Optional.empty();
        }

        return byFormula(answer, budget)
                .or(() -> examined.isUnboundedSeries() ? byItsWords(answer, budget) : Optional.empty())
                .map(doing -> Finding.of(FindingKind.DESCRIBED_SERIES, "In effect, you " + doing + "."));
    }

    /** For a part of a sum. */
    static Optional<String> of(Automaton part, Budget budget) {
        return byItsWords(part, budget).or(() -> byFormula(part, budget));
    }

    private static Optional<String> byItsWords(Automaton automaton, Budget budget) {
        return budget.attempt(STEPS_FOR_A_MACHINE, own -> described(Dfa.minimal(automaton, own), own))
                .flatMap(found -> found);
    }

    private static Optional<String> described(Dfa part, Budget budget) {
        Semiring weights = part.semiring();
        List<Weight> values =
                part.values().stream().filter(value -> !value.isZero()).toList();
        Dfa support = part.support().minimize(budget);
        return LanguageInWords.of(support, budget)
                .or(() -> LanguageInWords.asExpression(support, budget))
                .map(language -> {
                    String words = language.phrase("the words", false);
                    if (values.size() > 1) {
                        return "count " + words + ", but not all alike: "
                                + values.stream()
                                        .limit(2)
                                        .map(value -> Prose.quoted(part.shortestWord(
                                                                0,
                                                                state -> part.output(state)
                                                                        .equals(value))
                                                        .orElseThrow())
                                                + " gets " + value)
                                        .collect(Collectors.joining(" and "));
                    }
                    if (values.isEmpty() || weights.isBoolean() || weights.equals(Semirings.F2)) {
                        return "count " + words;
                    }
                    return "give " + values.get(0)
                            + (weights.plus(values.get(0), weights.one()).isZero() && !(weights instanceof Numbers)
                                    ? ", which is −1,"
                                    : "")
                            + " to " + words;
                });
    }

    private static Optional<String> byFormula(Automaton automaton, Budget budget) {
        Semiring weights = automaton.semiring() instanceof Numbers ? NumberRing.Q : automaton.semiring();
        if (!(weights instanceof Ring ring)
                || !ring.isCommutative()
                || automaton.alphabet().size() > MAX_LETTERS) {
            return Optional.empty();
        }
        SeriesInWords words = new SeriesInWords(ring, Equality.asSeriesOver(ring, automaton, budget), budget);
        return words.asSum().or(words::asProduct).or(words::asOccurrences).or(words::asNumeral);
    }

    private Optional<String> asSum() {
        Weight start = at(Word.EMPTY);
        Function<String, Weight> step = letter -> ring.plus(at(Word.of(letter)), ring.negate(start));
        return ifEqual(
                tally(ring, series.alphabet(), start, step, ring.one()),
                (start.isZero() ? "" : "start with " + start + ", and ") + "add " + forEachLetter(step));
    }

    private Optional<String> asProduct() {
        Automaton useful = Reachability.trim(series);
        if (useful.size() != 1) {
            return Optional.empty();
        }
        return Optional.of("start with " + at(Word.EMPTY) + ", and multiply by "
                + Stream.concat(
                                useful.transitions().stream()
                                        .map(t -> t.weight() + " for each " + Prose.quoted(useful.label(t))),
                                useful.missingLetters(0).stream()
                                        .map(letter -> "0 for "
                                                + Prose.quoted(useful.alphabet().letter(letter))
                                                + ", which has no arrow"))
                        .collect(Collectors.joining(" and by ")));
    }

    private Optional<String> asOccurrences() {
        return firstWord()
                .filter(word -> word.length() > 1 && at(word).equals(ring.one()))
                .flatMap(word -> ifEqual(occurrences(word, false), "count how often " + Prose.quoted(word) + " occurs")
                        .or(() -> ifEqual(
                                occurrences(word, true),
                                "count the ways to pick the letters of " + Prose.quoted(word)
                                        + " in this order, with any letters between them")));
    }

    private Optional<String> asNumeral() {
        return firstWord()
                .filter(word -> word.length() == 1 && ring instanceof Numbers)
                .flatMap(digit -> {
                    Rational base = ((Rational) at(digit.then(digit)))
                            .dividedBy((Rational) at(digit))
                            .minus(Rational.ONE);
                    Function<String, Weight> value = letter -> at(Word.of(letter));
                    boolean areDigits = series.alphabet().letters().stream()
                            .allMatch(letter -> value.apply(letter).toString().equals(letter));
                    Automaton numeral = tally(ring, series.alphabet(), ring.zero(), value, base);
                    String digits = areDigits ? "" : ", and count " + forEachLetter(value);
                    UnaryOperator<String> reading = end -> base.isZero()
                            ? "look only at the " + end + " letter" + digits
                            : "read a numeral in base " + base + " with the units " + end + digits;
                    return ifEqual(numeral, reading.apply("last"))
                            .or(() -> ifEqual(numeral.transpose(), reading.apply("first")));
                });
    }

    /** Starts with a constant. Each letter multiplies what the earlier ones have added by the base, and adds its step. */
    static Automaton tally(
            Semiring weights, Alphabet alphabet, Weight start, Function<String, Weight> step, Weight base) {
        Automaton.Builder tally = Automaton.builder(weights, alphabet);
        tally.addState("before", weights.one(), start);
        tally.addState("after", weights.zero(), weights.one());
        for (int letter = 0; letter < alphabet.size(); letter++) {
            tally.addTransition(0, letter, 0, weights.one());
            tally.addTransition(0, letter, 1, step.apply(alphabet.letter(letter)));
            tally.addTransition(1, letter, 1, base);
        }
        return tally.build();
    }

    private Automaton occurrences(Word word, boolean scattered) {
        Alphabet alphabet = series.alphabet();
        Automaton.Builder chain = Automaton.builder(ring, alphabet);
        for (int read = 0; read <= word.length(); read++) {
            chain.addState(
                    String.valueOf(read),
                    read == 0 ? ring.one() : ring.zero(),
                    read == word.length() ? ring.one() : ring.zero());
            if (read > 0) {
                chain.addTransition(read - 1, alphabet.indexOf(word.letters().get(read - 1)), read, ring.one());
            }
            for (int letter = 0; letter < alphabet.size() && (scattered || read % word.length() == 0); letter++) {
                chain.addTransition(read, letter, read, ring.one());
            }
        }
        return chain.build();
    }

    private String forEachLetter(Function<String, Weight> value) {
        return series.alphabet().letters().stream()
                .map(letter -> value.apply(letter) + " for each " + Prose.quoted(letter))
                .collect(Collectors.joining(" and "));
    }

    private Optional<Word> firstWord() {
        return Equality.seriesDifference(
                series, Automaton.builder(ring, series.alphabet()).build(), budget);
    }

    private Weight at(Word word) {
        return Runs.coefficient(series, word, budget);
    }

    private Optional<String> ifEqual(Automaton other, String description) {
        return Equality.seriesDifference(series, other, budget).isEmpty() ? Optional.of(description) : Optional.empty();
    }
}
