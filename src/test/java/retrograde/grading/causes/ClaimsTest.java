package retrograde.grading.causes;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.algebra.Semirings.B;
import static retrograde.testing.Trials.forSeeds;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Runs;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.WordPaths;
import retrograde.automata.work.Budget;
import retrograde.formats.AutomatonReader;
import retrograde.formats.core.ReadContext;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Goal;
import retrograde.grading.Prose;
import retrograde.grading.Requirement;
import retrograde.grading.credit.Shares;
import retrograde.grading.descriptions.Description;
import retrograde.grading.descriptions.Descriptions;
import retrograde.grading.graders.AutomatonGrader;
import retrograde.testing.BruteForce;
import retrograde.testing.Examples;
import retrograde.testing.RandomAutomata;

/** Holds what each finding claims against all short words, run through the automata by definition. */
class ClaimsTest {
    private static final List<Word> WORDS = BruteForce.words(RandomAutomata.AB, 7);
    private static final List<String> LANGUAGES = List.of(
            "Σ*abΣ*",
            "Σ*ab",
            "aΣ*b",
            "(ab)*",
            "b*ab*",
            "a*b*",
            "(ΣΣ)*",
            "~(Σ*aaΣ*)",
            "a|bb",
            "Σ*aΣ*&Σ*bΣ*",
            "aa*",
            "Σ*aab",
            "a*|b*");

    private record Case(Goal goal, Automaton answer, Set<Word> language, Set<Word> accepted) {
        boolean accepts(Word word) {
            return !Runs.coefficient(answer, word, Budget.batch()).isZero();
        }

        boolean wants(Word word) {
            return !Runs.coefficient(goal.reference(), word, Budget.batch()).isZero();
        }

        Set<Word> missing() {
            return where(word -> language.contains(word) && !accepted.contains(word));
        }

        Set<Word> extra() {
            return where(word -> accepted.contains(word) && !language.contains(word));
        }
    }

    private static Set<Word> where(Predicate<Word> test) {
        return WORDS.stream().filter(test).collect(Collectors.toSet());
    }

    private static Set<Word> wordsOf(Automaton automaton) {
        Dfa dfa = Dfa.determinize(automaton, Budget.batch());
        WORDS.stream()
                .limit(31)
                .forEach(word -> assertThat(dfa.coefficient(word)).isEqualTo(BruteForce.coefficient(automaton, word)));
        return where(word -> !dfa.coefficient(word).isZero());
    }

    private static Set<Word> wordsOf(String expression) {
        return wordsOf(
                AutomatonReader.readExpression(expression, ReadContext.ofExercise(RandomAutomata.AB, B), Budget.batch())
                        .automaton());
    }

    private static Stream<Word> startingWith(Word prefix) {
        return WORDS.stream().limit(63).map(prefix::then);
    }

    private static Automaton slipped(Automaton automaton, Random random) {
        Automaton.Builder copy = automaton.toBuilder();
        Weight one = automaton.semiring().one();
        int size = automaton.size();
        if (random.nextInt(10) == 0) {
            automaton.transitions().stream().filter(t -> t.from() == t.to()).forEach(copy::removeTransition);
            return copy.build();
        }
        for (int slips = random.nextInt(3); slips >= 0; slips--) {
            switch (random.nextInt(automaton.transitions().isEmpty() ? 3 : 5)) {
                case 0 ->
                    copy.setFinal(
                            random.nextInt(size),
                            random.nextBoolean() ? one : automaton.semiring().zero());
                case 1 -> copy.setInitial(random.nextInt(size), one);
                case 2 -> copy.addTransition(random.nextInt(size), random.nextInt(2), random.nextInt(size), one);
                default -> copy.removeTransition(RandomAutomata.pick(random, automaton.transitions()));
            }
        }
        return copy.build();
    }

    @Test
    void everyClaimHolds() {
        Set<FindingKind> checked = EnumSet.noneOf(FindingKind.class);
        forSeeds(900, random -> {
            Semiring weights = RandomAutomata.pick(random, List.of(B, B, B, Semirings.F2, Semirings.named("Z/3")));
            Automaton reference =
                    Examples.language(RandomAutomata.pick(random, LANGUAGES)).withAlphabet(RandomAutomata.AB);
            Automaton start = random.nextInt(3) > 0
                    ? reference
                    : Examples.language(RandomAutomata.pick(random, LANGUAGES)).withAlphabet(RandomAutomata.AB);
            Automaton answer = random.nextInt(4) == 0
                    ? RandomAutomata.any(random, weights, 3)
                    : slipped(
                            Dfa.minimal(start, Budget.batch())
                                    .characteristic(weights)
                                    .toAutomaton(Budget.batch()),
                            random);
            Goal goal = new Goal(
                    reference,
                    weights,
                    random.nextBoolean() ? Set.of() : Set.of(Requirement.REVERSIBLE),
                    OptionalInt.empty(),
                    List.of());
            Case tried = new Case(goal, answer, wordsOf(reference), wordsOf(answer));

            for (Finding finding : new AutomatonGrader(goal, Shares.USUAL)
                    .grade(answer, Budget.interactive())
                    .findings()) {
                FindingKind kind = FindingKind.withId(finding.kind()).orElseThrow();
                claim(kind, finding, tried).ifPresent(holds -> {
                    assertThat(holds).as("%s for %s", finding, answer).isTrue();
                    checked.add(kind);
                });
            }
        });
        assertThat(checked)
                .as("kinds that occurred")
                .hasSizeGreaterThanOrEqualTo(19)
                .contains(
                        FindingKind.SEVERAL_SLIPS,
                        FindingKind.BROKEN_RULE,
                        FindingKind.CANNOT_WAIT,
                        FindingKind.CYCLES_MEET);
    }

    private static Optional<Boolean> claim(FindingKind kind, Finding finding, Case tried) {
        Word word = finding.word() == null ? Word.EMPTY : new Word(finding.word());
        Automaton answer = tried.answer();
        return Optional.ofNullable(
                switch (kind) {
                    case ACCEPTS_NOTHING -> tried.accepted().isEmpty();
                    case ACCEPTS_EVERYTHING -> tried.accepted().size() == WORDS.size();
                    case ONLY_EPSILON ->
                        Stream.concat(tried.missing().stream(), tried.extra().stream())
                                .toList()
                                .equals(List.of(Word.EMPTY));
                    case COMPLEMENT -> tried.missing().size() + tried.extra().size() == WORDS.size();
                    case MIRROR_IMAGE ->
                        tried.accepted().equals(where(other -> tried.language().contains(other.reversed())));
                    case FEW_WRONG_WORDS ->
                        tried.missing().size() + tried.extra().size() <= 6
                                && (!finding.message().contains(":")
                                        || Stream.concat(tried.missing().stream(), tried.extra().stream())
                                                .allMatch(wrong ->
                                                        finding.message().contains(Prose.quoted(wrong))));
                    case DESCRIBED_LANGUAGE -> wordsOf(finding.expression()).equals(tried.accepted());
                    case MISSING_WORDS ->
                        finding.expression() == null
                                ? null
                                : wordsOf(finding.expression()).equals(tried.missing());
                    case EXTRA_WORDS ->
                        finding.expression() == null
                                ? null
                                : wordsOf(finding.expression()).equals(tried.extra());
                    case MISSING_TRANSITIONS ->
                        WordPaths.of(answer, word).end().isEmpty()
                                && tried.missing().stream()
                                        .allMatch(lost ->
                                                WordPaths.of(answer, lost).end().isEmpty());
                    case DOOMED_PREFIX ->
                        startingWith(word).noneMatch(tried::accepts)
                                && startingWith(word).anyMatch(tried::wants);
                    case HOPELESS_PREFIX ->
                        startingWith(word).anyMatch(tried::accepts)
                                && startingWith(word).noneMatch(tried::wants);
                    case ACCEPTS_TOO_EARLY ->
                        startingWith(word).allMatch(tried::accepts)
                                && !startingWith(word).allMatch(tried::wants);
                    case MERGED_PREFIXES ->
                        areMerged(
                                new Word(finding.first()),
                                new Word(finding.second()),
                                new Word(finding.suffix()),
                                tried);
                    case ONLY_FINAL_STATES ->
                        IntStream.range(0, 1 << answer.size())
                                .anyMatch(finals ->
                                        wordsOf(withFinals(answer, finals)).equals(tried.language()));
                    case FORGOTTEN_LOOP ->
                        tried.extra().isEmpty()
                                && tried.missing().stream().allMatch(lost -> hasFactorAmong(lost, tried.accepted()));
                    case RUNS_CANCEL ->
                        wordsOf(answer.mapWeights(B, weight -> B.one())).equals(tried.language());
                    case OTHER_RING ->
                        wordsOf(answer.mapWeights(Semirings.F2, weight -> Semirings.F2.one()))
                                .equals(tried.language());
                    case SEVERAL_SLIPS -> holdsOfEachSlip(finding.message(), tried);
                    case BROKEN_RULE -> holdsOfEachRule(finding.message(), tried);
                    case CYCLES_MEET ->
                        tried.language()
                                .equals(answer
                                        .transitionsFrom(answer.initialStates().get(0))
                                        .stream()
                                        .flatMap(kept -> wordsOf(leavingTheStartBy(kept, answer)).stream())
                                        .collect(Collectors.toSet()));
                    case CANNOT_WAIT -> tried.accepts(word) != tried.wants(word) && isMendedByLoops(answer, 0, tried);
                    case CLASH_ON_CYCLE ->
                        finding.transitions().stream().anyMatch(arrow -> leadsTo(answer, arrow.to(), arrow.from()));
                    case CLASH_OFF_CYCLE ->
                        finding.transitions().stream().noneMatch(arrow -> leadsTo(answer, arrow.to(), arrow.from()));
                    default -> null;
                });
    }

    private static Word word(String text) {
        return new Word(
                text.equals("ε")
                        ? List.of()
                        : text.chars().mapToObj(Character::toString).toList());
    }

    private static boolean eachMatch(String pattern, String message, Predicate<MatchResult> holds) {
        return Pattern.compile(pattern).matcher(message).results().allMatch(holds);
    }

    private static boolean holdsOfEachSlip(String message, Case tried) {
        Automaton answer = tried.answer();
        return eachMatch(
                        "“(\\w+|ε)” is wrongly (accepted|rejected)",
                        message,
                        found -> (found.group(2).equals("accepted")
                                        ? tried.accepts(word(found.group(1)))
                                        : tried.wants(word(found.group(1))))
                                && tried.accepts(word(found.group(1))) != tried.wants(word(found.group(1))))
                && eachMatch(
                        "“(\\w+|ε)” ends in “(\\w+)”, which is (not )?final",
                        message,
                        found -> Finding.names(
                                                answer,
                                                WordPaths.of(answer, word(found.group(1)))
                                                        .end())
                                        .equals(List.of(found.group(2)))
                                && tried.wants(word(found.group(1))) == (found.group(3) != null)
                                && tried.accepts(word(found.group(1))) == (found.group(3) == null))
                && eachMatch(
                        "“(\\w+)” is treated like “(\\w+|ε)”, yet “(\\w+|ε)” is in the language and “(\\w+|ε)” is not",
                        message,
                        found -> WordPaths.of(answer, word(found.group(1)))
                                        .end()
                                        .equals(WordPaths.of(answer, word(found.group(2)))
                                                .end())
                                && tried.wants(word(found.group(3)))
                                && !tried.wants(word(found.group(4))))
                && eachMatch(
                        "no word of the language starts with “(\\w+)”",
                        message,
                        found -> startingWith(word(found.group(1))).noneMatch(tried::wants));
    }

    /** The rules about patterns are read back from the message. {@code DescriptionsTest} holds the others. */
    private static boolean holdsOfEachRule(String message, Case tried) {
        return eachMatch(
                "(You accept|The language has) (no|only) words that (start with|end with|contain) “(\\w+)”, yet[^“]*“(\\w+|ε)”",
                message,
                found -> {
                    String pattern = (found.group(3).startsWith("start") ? "" : ".*")
                            + found.group(4)
                            + (found.group(3).startsWith("end") ? "" : ".*");
                    Predicate<Word> keeps =
                            word -> String.join("", word.letters()).matches(pattern)
                                    == found.group(2).equals("only");
                    boolean isAdded = found.group(1).startsWith("You");
                    Word example = word(found.group(5));
                    return (isAdded ? tried.accepted() : tried.language())
                                    .stream().allMatch(keeps)
                            && !keeps.test(example)
                            && (isAdded ? tried.wants(example) : tried.accepts(example));
                });
    }

    private static Automaton leavingTheStartBy(Transition kept, Automaton answer) {
        Automaton.Builder copy = answer.toBuilder();
        answer.transitionsFrom(kept.from()).stream()
                .filter(t -> !t.equals(kept))
                .forEach(copy::removeTransition);
        return copy.build().mapWeights(B, weight -> B.one());
    }

    /** Tries every set of further loops, from the numbered one on. */
    private static boolean isMendedByLoops(Automaton answer, int loop, Case tried) {
        if (loop == 2 * answer.size()) {
            return tried.goal().isMetBy(answer, Budget.batch());
        }
        Automaton.Builder more = answer.toBuilder();
        more.addTransition(loop / 2, loop % 2, loop / 2, answer.semiring().one());
        return isMendedByLoops(answer, loop + 1, tried) || isMendedByLoops(more.build(), loop + 1, tried);
    }

    private static boolean areMerged(Word first, Word second, Word suffix, Case tried) {
        Automaton answer = tried.answer();
        Automaton reference = tried.goal().reference();
        return answer.states()
                        .allMatch(state -> BruteForce.coefficient(withFinals(answer, 1 << state), first)
                                .equals(BruteForce.coefficient(withFinals(answer, 1 << state), second)))
                && BruteForce.accepts(reference, first.then(suffix))
                        != BruteForce.accepts(reference, second.then(suffix));
    }

    private static Automaton withFinals(Automaton automaton, int finals) {
        Automaton.Builder copy = automaton.toBuilder();
        automaton
                .states()
                .forEach(state -> copy.setFinal(
                        state,
                        ((finals >> state) & 1) == 1
                                ? automaton.semiring().one()
                                : automaton.semiring().zero()));
        return copy.build();
    }

    private static boolean hasFactorAmong(Word word, Set<Word> factors) {
        return factors.stream().anyMatch(factor -> Collections.indexOfSubList(word.letters(), factor.letters()) >= 0);
    }

    private static boolean leadsTo(Automaton automaton, String from, String to) {
        Automaton.Builder copy = automaton.mapWeights(B, weight -> B.one()).toBuilder();
        automaton
                .states()
                .forEach(state -> copy.setInitial(state, automaton.name(state).equals(from) ? B.one() : B.zero()));
        return !wordsOf(withFinals(copy.build(), 1 << automaton.stateNames().indexOf(to)))
                .isEmpty();
    }

    @Test
    void aMisreadingSaysWhatItsLanguageIs() {
        forSeeds(60, random -> {
            Dfa language = Dfa.minimal(
                    Examples.language(RandomAutomata.pick(random, LANGUAGES)).withAlphabet(RandomAutomata.AB),
                    Budget.batch());
            for (Description stated : Descriptions.of(language, 1, Budget.batch())) {
                Description misread =
                        RandomAutomata.pick(random, stated.misreadings()).reading();

                assertThat(wordsOf(misread.dfa(Budget.batch()).toAutomaton(Budget.batch())))
                        .isEqualTo(wordsOf(misread.expression()));
            }
        });
    }
}
