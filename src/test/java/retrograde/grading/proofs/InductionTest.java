package retrograde.grading.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static retrograde.testing.RandomAutomata.AB;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.SeriesOperations;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.formats.AutomatonReader;
import retrograde.formats.core.ReadContext;
import retrograde.grading.Finding;
import retrograde.grading.Grade;
import retrograde.testing.BruteForce;
import retrograde.testing.RandomAutomata;

/** Holds both checkers against the conditions of a proof, tried word by word. */
class InductionTest {
    private static final List<Word> SHORT = BruteForce.words(AB, 3);

    private static Function<Word, Weight> remembered(Automaton automaton) {
        Map<Word, Weight> known = new HashMap<>();
        return word -> known.computeIfAbsent(word, unseen -> BruteForce.coefficient(automaton, word));
    }

    private static Grade grade(Induction induction, List<Automaton> meanings) {
        Map<Integer, Induction.Meaning> byState = new TreeMap<>();
        meanings.forEach(meaning -> byState.put(
                byState.size(), new Induction.Meaning("m", Constructions.withoutEpsilon(meaning, Budget.batch()))));
        return induction.grade(byState, Integer.MAX_VALUE, Budget.interactive());
    }

    @Test
    void meaningsOfADfaPassExactlyIfTheBaseEachArrowAndTheConclusionHold() {
        Random random = new Random(1);
        List<Word> words = BruteForce.words(AB, 6);
        int valid = 0;
        int wider = 0;
        for (int trial = 0; trial < 600; trial++) {
            Automaton complete = RandomAutomata.deterministic(random, 3);
            Automaton.Builder partial = complete.toBuilder();
            if (random.nextBoolean()) {
                partial.removeTransition(RandomAutomata.pick(random, complete.transitions()));
            }
            Automaton dfa = partial.build();
            Automaton language = random.nextInt(4) == 0 ? complete : dfa;
            Induction induction = Induction.of(dfa, language);
            List<Automaton> meanings = dfa.states()
                    .mapToObj(state -> switch (random.nextInt(6)) {
                        case 0 -> RandomAutomata.deterministic(random, 3);
                        case 1 ->
                            Constructions.disjointUnion(
                                    induction.exactMeaning(state), induction.exactMeaning(random.nextInt(dfa.size())));
                        default -> induction.exactMeaning(state);
                    })
                    .toList();
            List<Function<Word, Weight>> values =
                    meanings.stream().map(InductionTest::remembered).toList();
            BiPredicate<Integer, Word> fits =
                    (state, word) -> !values.get(state).apply(word).isZero();
            Function<Word, Weight> inLanguage = remembered(language);
            List<Transition> failing = dfa.transitions().stream()
                    .filter(t -> words.stream()
                            .anyMatch(word ->
                                    fits.test(t.from(), word) && !fits.test(t.to(), word.then(Word.of(dfa.label(t))))))
                    .toList();
            boolean concludes = dfa.states()
                    .allMatch(state -> words.stream()
                            .filter(word -> fits.test(state, word))
                            .allMatch(word -> inLanguage.apply(word).isZero() != dfa.isFinal(state)
                                    && dfa.missingLetters(state).stream()
                                            .allMatch(letter -> SHORT.stream()
                                                    .allMatch(rest -> inLanguage
                                                            .apply(word.then(Word.of(AB.letter(letter)))
                                                                    .then(rest))
                                                            .isZero()))));
            boolean isProof = fits.test(dfa.initialStates().get(0), Word.EMPTY) && failing.isEmpty() && concludes;

            Grade grade = grade(induction, meanings);
            assertThat(grade.correct()).as("%s with %s", dfa, meanings).isEqualTo(isProof);
            assertThat(grade.findings().stream()
                            .flatMap(finding -> Stream.ofNullable(finding.transitions()))
                            .flatMap(List::stream))
                    .containsExactlyElementsOf(failing.stream()
                            .map(t -> new Finding.Arrow(dfa.name(t.from()), dfa.label(t), dfa.name(t.to())))
                            .toList());
            valid += isProof ? 1 : 0;
            wider += isProof
                            && dfa.states()
                                    .anyMatch(state -> SHORT.stream()
                                            .anyMatch(word -> fits.test(state, word)
                                                    != BruteForce.accepts(induction.exactMeaning(state), word)))
                    ? 1
                    : 0;
        }
        assertThat(valid).isBetween(150, 500);
        assertThat(wider).isGreaterThan(10);
    }

    private static Automaton read(String text) {
        return AutomatonReader.read(text, ReadContext.ofExercise(AB, Semirings.named("B")), Budget.batch())
                .automaton();
    }

    /** The score of the true meanings, with those of the named states left out. */
    private static double score(String drawing, String... leftOut) {
        Automaton automaton = read(drawing);
        Induction induction = Induction.of(automaton, read("where count(a) = 1 mod 2"));
        Map<Integer, Induction.Meaning> meanings = new TreeMap<>();
        automaton
                .states()
                .filter(state -> !List.of(leftOut).contains(automaton.name(state)))
                .forEach(state -> meanings.put(state, new Induction.Meaning("m", induction.exactMeaning(state))));
        return induction
                .grade(meanings, Integer.MAX_VALUE, Budget.interactive())
                .score();
    }

    @Test
    void trueMeaningsOfATrivialWrongDrawingEarnNothing() {
        assertThat(score("initial: p\nfinal: p\np -a,b-> p")).isZero();
        assertThat(score("initial: p\nfinal: q\np -a-> q\nq -a-> r")).isZero();
        assertThat(score("initial: p\nfinal: q\np -a-> q\nq -a,b-> r\np -b-> r\nr -a,b-> r"))
                .isZero();
        assertThat(score("initial: p, q, r\nfinal: p, q, r")).isZero();
    }

    @Test
    void paddingARightNfaWithEasyStatesEarnsNothing() {
        Automaton padded = read(IntStream.range(0, 20)
                .mapToObj(i -> "p -a-> x" + i + "\nx" + i + " -ε-> end\n")
                .collect(Collectors.joining(
                        "", "initial: p\nfinal: q, end\np -a-> q\nq -a-> p\np -b-> p\nq -b-> q\n", "")));
        Induction induction = Induction.of(padded, read("where count(a) = 1 mod 2"));
        Map<Integer, Induction.Meaning> easy = new TreeMap<>();
        padded.states()
                .filter(state -> !padded.name(state).matches("[pq]"))
                .forEach(state -> easy.put(state, new Induction.Meaning("ε", read("regex: ε"))));
        assertThat(induction
                        .grade(easy, Integer.MAX_VALUE, Budget.interactive())
                        .score())
                .isGreaterThan(0.8);
        assertThat(induction.grade(easy, 2, Budget.interactive()).score()).isZero();
    }

    @Test
    void spareStatesEarnNothingAndWrongFinalStatesCostOneShare() {
        String arrows = "\np -a-> q\nq -a-> p\np -b-> p\nq -b-> q\n";
        String right = "initial: p\nfinal: q" + arrows;
        assertThat(score(right, "q")).isCloseTo(1 / 3.0, within(0.01));
        assertThat(score(right + "x -a,b-> y\ny -a,b-> x", "p", "q")).isZero();
        assertThat(score(right + "x -a-> x\nx -a-> y", "p", "q")).isZero();
        assertThat(score("initial: s\nfinal: q, t" + arrows + "s -a-> t\ns -b-> p\nt -a-> p\nt -b-> q", "p", "q"))
                .isZero();
        assertThat(score("initial: p\nfinal: p" + arrows)).isCloseTo(2 / 3.0, within(0.01));
    }

    /** The equations have one solution, so the valid meanings are the true ones. */
    @ParameterizedTest
    @ValueSource(strings = {"B", "F2", "Z/6", "Z", "M2(F2)"})
    void contributionsPassExactlyIfTheyAreTheTrueOnesAndAddUpToTheGoal(String name) {
        Semiring weights = Semirings.named(name);
        Random random = new Random(2);
        List<Word> words = BruteForce.words(AB, 5);
        BiPredicate<Automaton, Automaton> alike = (one, other) -> words.stream()
                .allMatch(word -> BruteForce.coefficient(one, word).equals(BruteForce.coefficient(other, word)));
        int valid = 0;
        for (int trial = 0; trial < 120; trial++) {
            Automaton automaton = RandomAutomata.any(random, weights, 3);
            Automaton goal = random.nextInt(5) == 0 ? RandomAutomata.any(random, weights, 3) : automaton;
            Induction induction = new SuffixInduction(automaton, goal);
            List<Automaton> truths = automaton
                    .states()
                    .mapToObj(state -> {
                        Automaton.Builder from = automaton.toBuilder();
                        automaton
                                .states()
                                .forEach(each -> from.setInitial(each, each == state ? weights.one() : weights.zero()));
                        return from.build();
                    })
                    .toList();
            List<Automaton> meanings = truths.stream()
                    .map(truth -> switch (random.nextInt(8)) {
                        case 0 -> RandomAutomata.any(random, weights, 2);
                        case 1 ->
                            Constructions.disjointUnion(truth, SeriesOperations.letters(weights, AB, List.of("b")));
                        default -> truth;
                    })
                    .toList();
            boolean isProof = alike.test(automaton, goal)
                    && automaton.states().allMatch(state -> alike.test(truths.get(state), meanings.get(state)));
            assertThat(grade(induction, meanings).correct())
                    .as("%s with %s", automaton, meanings)
                    .isEqualTo(isProof);
            valid += isProof ? 1 : 0;
        }
        assertThat(valid).isBetween(30, 110);
    }
}
