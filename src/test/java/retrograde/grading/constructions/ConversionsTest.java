package retrograde.grading.constructions;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.algebra.Semirings.B;
import static retrograde.testing.Trials.forSeeds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Reachability;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.formats.AutomatonReader;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.formats.regex.ExpressionOutline;
import retrograde.testing.BruteForce;
import retrograde.testing.Examples;
import retrograde.testing.RandomAutomata;

/** Holds the constructions and their checks against the definitions, on random inputs. */
class ConversionsTest {
    private static final List<Word> WORDS = BruteForce.words(RandomAutomata.AB, 5);

    private static Conversion apply(ConversionMethod method, Automaton first, Automaton second, String operation) {
        return method.apply(
                new ConversionMethod.Operands(first, Optional.empty(), () -> second, operation, List.of(), false),
                Budget.batch());
    }

    private static AutomatonConversion apply(ConversionMethod method, Automaton given) {
        return (AutomatonConversion) apply(method, given, given, "");
    }

    private static boolean passes(AutomatonConversion conversion, Automaton answer) {
        return conversion.check(answer, Budget.batch()).firstFault().isEmpty();
    }

    private static boolean hasLanguage(Automaton automaton, Predicate<Word> language) {
        return WORDS.stream().allMatch(word -> BruteForce.accepts(automaton, word) == language.test(word));
    }

    /** The automaton with these states alone initial, and those alone final. */
    private static Automaton between(Automaton automaton, IntPredicate initial, IntPredicate accepting) {
        Automaton.Builder marked = automaton.toBuilder();
        automaton.states().forEach(state -> {
            marked.setInitial(state, initial.test(state) ? B.one() : B.zero());
            marked.setFinal(state, accepting.test(state) ? B.one() : B.zero());
        });
        return marked.build();
    }

    private static List<String> reachedBy(Automaton automaton, Word word) {
        return automaton
                .states()
                .filter(state ->
                        BruteForce.accepts(between(automaton, automaton::isInitial, other -> other == state), word))
                .mapToObj(automaton::name)
                .toList();
    }

    /** One arrow or mark is added or removed. */
    private static Automaton slipped(Automaton automaton, Random random) {
        Automaton.Builder changed = automaton.toBuilder();
        int state = random.nextInt(automaton.size());
        int sort = random.nextInt(6);
        Transition arrow = sort < 2 && !automaton.transitions().isEmpty()
                ? RandomAutomata.pick(random, automaton.transitions())
                : new Transition(state, random.nextInt(3) - 1, random.nextInt(automaton.size()), B.one());
        if (sort == 5) {
            changed.setInitial(state, automaton.isInitial(state) ? B.zero() : B.one());
        } else if (sort == 4) {
            changed.setFinal(state, automaton.isFinal(state) ? B.zero() : B.one());
        } else if (automaton.transitions().contains(arrow)) {
            changed.removeTransition(arrow);
        } else {
            changed.addTransition(arrow.from(), arrow.letter(), arrow.to(), B.one());
        }
        return changed.build();
    }

    /** The result passes, and whatever passes near it has the language too. */
    private static void assertSound(AutomatonConversion conversion, Predicate<Word> language, Random random) {
        Automaton result = conversion.result();
        assertThat(hasLanguage(result, language)).as("%s", result).isTrue();
        assertThat(passes(conversion, result)).as("%s", result).isTrue();
        List<Conversion.Stage> stages = conversion.stages(Budget.batch());
        assertThat(stages.get(stages.size() - 1).automaton()).isEqualTo(result);
        for (int i = 0; i < 8; i++) {
            Automaton near = i < 6 ? slipped(result, random) : slipped(slipped(result, random), random);
            assertThat(!passes(conversion, near) || hasLanguage(near, language))
                    .as("%s for %s", near, result)
                    .isTrue();
        }
    }

    @Test
    void aWordLeadsToTheSetOfTheStatesThatItLeadsTo() {
        forSeeds(100, random -> {
            Automaton given = RandomAutomata.any(random, B, 4);
            AutomatonConversion subsets = apply(ConversionMethod.SUBSETS, given);
            assertSound(subsets, word -> BruteForce.accepts(given, word), random);
            for (Word word : BruteForce.words(RandomAutomata.AB, 3)) {
                List<String> set = reachedBy(given, word);
                assertThat(reachedBy(subsets.result(), word))
                        .isEqualTo(set.isEmpty() ? List.of() : List.of("{" + String.join(",", set) + "}"));
            }
            assertThat(passes(subsets, slipped(subsets.result(), random))).isFalse();
        });
    }

    @Test
    void everyVariantOfFollowingEpsilonKeepsTheLanguageAndPasses() {
        forSeeds(60, random -> {
            Automaton.Builder drawn = RandomAutomata.any(random, B, 4).toBuilder();
            IntStream.range(0, 2)
                    .forEach(i -> drawn.addTransition(
                            random.nextInt(drawn.size()), Transition.EPSILON, random.nextInt(drawn.size()), B.one()));
            Automaton given = drawn.build();
            assertSound(apply(ConversionMethod.REMOVE_EPSILON, given), word -> BruteForce.accepts(given, word), random);
            for (EpsilonVariant variant : EpsilonVariant.values()) {
                EpsilonMoves moves = new EpsilonMoves(given, variant, Budget.batch());
                for (StateRule rule : List.of(new SubsetRule(moves), new EpsilonFreeRule(moves))) {
                    Automaton result = new NamedStates(List.of(rule), given, false, Budget.batch()).result();
                    assertThat(result.hasEpsilonTransitions()).isFalse();
                    assertThat(hasLanguage(result, word -> BruteForce.accepts(given, word)))
                            .as("%s on %s", variant, given)
                            .isTrue();
                    assertThat(passes(
                                    apply(
                                            rule.keepsTheStates()
                                                    ? ConversionMethod.REMOVE_EPSILON
                                                    : ConversionMethod.SUBSETS,
                                            given),
                                    result))
                            .isTrue();
                }
            }
        });
    }

    @Test
    void aProductCombinesTheTwoLanguages() {
        Map<String, BinaryOperator<Boolean>> operations = Map.of(
                "intersection",
                Boolean::logicalAnd,
                "union",
                Boolean::logicalOr,
                "symmetric-difference",
                Boolean::logicalXor,
                "difference",
                (p, q) -> p && !q);
        forSeeds(80, random -> {
            String operation = RandomAutomata.pick(random, ConversionMethod.OPERATIONS);
            Automaton first = operation.equals("intersection")
                    ? Constructions.withoutEpsilon(RandomAutomata.any(random, B, 3), Budget.batch())
                    : RandomAutomata.deterministic(random, 3);
            Automaton second = RandomAutomata.deterministic(random, 3);
            assertSound(
                    (AutomatonConversion) apply(ConversionMethod.PRODUCT, first, second, operation),
                    word -> operations
                            .get(operation)
                            .apply(BruteForce.accepts(first, word), BruteForce.accepts(second, word)),
                    random);
        });
    }

    @Test
    void theClassesAreThoseOfTheStatesThatNoWordTellsApart() {
        forSeeds(100, random -> {
            Automaton.Builder drawn = RandomAutomata.deterministic(random, 5).toBuilder();
            drawn.removeTransition(RandomAutomata.pick(random, drawn.build().transitions()));
            Automaton given = drawn.build();
            AutomatonConversion minimise = apply(ConversionMethod.MINIMISE, given);
            assertSound(minimise, word -> BruteForce.accepts(given, word), random);
            Map<List<Word>, String> classes = given.states()
                    .boxed()
                    .filter(state -> WORDS.stream()
                            .anyMatch(word -> reachedBy(given, word).contains(given.name(state))))
                    .collect(Collectors.groupingBy(
                            state -> WORDS.stream()
                                    .filter(word ->
                                            BruteForce.accepts(between(given, state::equals, given::isFinal), word))
                                    .toList(),
                            Collectors.mapping(given::name, Collectors.joining(",", "{", "}"))));
            classes.keySet().removeIf(words -> words.isEmpty() && classes.size() > 1);
            assertThat(minimise.result().stateNames()).containsExactlyInAnyOrderElementsOf(classes.values());
        });
    }

    @Test
    void aDiagramMustBeTheTableExactly() {
        forSeeds(60, random -> {
            Automaton given = RandomAutomata.any(random, B, 4);
            AutomatonConversion copy = apply(ConversionMethod.TABLE_TO_DIAGRAM, given);
            assertThat(copy.result()).isEqualTo(given);
            assertThat(passes(copy, given)).isTrue();
            assertThat(passes(copy, slipped(given, random))).isFalse();
        });
    }

    private static boolean splits(Word word, int least, Predicate<Word> first, Predicate<Word> rest) {
        return IntStream.rangeClosed(least, word.length())
                .anyMatch(cut -> first.test(new Word(word.letters().subList(0, cut)))
                        && rest.test(new Word(word.letters().subList(cut, word.length()))));
    }

    private static boolean isInStar(Word word, Predicate<Word> inner) {
        return word.isEmpty() || splits(word, 1, inner, rest -> isInStar(rest, inner));
    }

    @Test
    void everyStyleOfUnionConcatenationAndStarHasTheLanguageOfTheDefinition() {
        forSeeds(40, random -> {
            Automaton first = RandomAutomata.any(random, B, 3);
            Automaton second = RandomAutomata.any(random, B, 3);
            Predicate<Word> left = WORDS.stream()
                    .filter(word -> BruteForce.accepts(first, word))
                    .collect(Collectors.toSet())::contains;
            Predicate<Word> right = WORDS.stream()
                    .filter(word -> BruteForce.accepts(second, word))
                    .collect(Collectors.toSet())::contains;
            assertStyles((AssembledNfa) apply(ConversionMethod.UNION, first, second, ""), left.or(right), random);
            assertStyles(
                    (AssembledNfa) apply(ConversionMethod.CONCATENATION, first, second, ""),
                    word -> splits(word, 0, left, right),
                    random);
            assertStyles((AssembledNfa) apply(ConversionMethod.STAR, first), word -> isInStar(word, left), random);
        });
    }

    private static void assertStyles(AssembledNfa conversion, Predicate<Word> language, Random random) {
        assertSound(conversion, language, random);
        for (int i = 0; i < 4; i++) {
            Automaton style = RandomAutomata.pick(random, conversion.results());
            assertThat(hasLanguage(style, language)).as("%s", style).isTrue();
            assertThat(passes(conversion, Examples.renamed(style, random)))
                    .as("%s", style)
                    .isTrue();
        }
    }

    private static String expression(Random random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(6)) {
            case 0 -> RandomAutomata.pick(random, List.of("a", "a", "b", "b", "ab", "ε", "∅", "Σ"));
            case 1 ->
                "(" + expression(random, depth - 1) + ")" + RandomAutomata.pick(random, List.of("*", "*", "⁺", "?"));
            case 2 -> "(a|" + expression(random, depth - 1) + "|bb)";
            case 3 -> "(" + expression(random, depth - 1) + "|" + expression(random, depth - 1) + ")";
            default -> expression(random, depth - 1) + expression(random, depth - 1);
        };
    }

    private static AssembledNfa ofExpression(String text) {
        return AssembledNfa.ofExpression(
                ExpressionOutline.of(text, RandomAutomata.AB, Budget.batch()), RandomAutomata.AB, Budget.batch());
    }

    @Test
    void everyStyleOfAnExpressionHasItsLanguage() {
        forSeeds(40, random -> {
            String text = expression(random, 3);
            Pattern pattern = Pattern.compile(
                    text.replace("ε", "()").replace("∅", "x").replace("Σ", ".").replace("⁺", "+"));
            assertStyles(
                    ofExpression(text),
                    word -> pattern.matcher(String.join("", word.letters())).matches(),
                    random);
        });
    }

    @Test
    void oneSlipInAnNfaCountsAsOneWhateverTheStatesAreCalled() {
        forSeeds(200, random -> {
            AssembledNfa conversion = ofExpression(expression(random, 2));
            Automaton answer = slipped(RandomAutomata.pick(random, conversion.results()), random);
            Progress progress = conversion.check(answer, Budget.interactive());
            assertThat(progress.wrong()).as("%s", answer).hasSizeLessThanOrEqualTo(1);
            assertThat(conversion
                            .check(Examples.renamed(answer, random), Budget.interactive())
                            .share())
                    .isEqualTo(progress.share());
        });
    }

    @Test
    void aFewSlipsInALargeNfaCountAsNoMoreThanTheyAre() {
        forSeeds(Integer.getInteger("retrograde.slips", 60), random -> {
            AssembledNfa conversion = ofExpression(expression(random, 3));
            Automaton answer = RandomAutomata.pick(random, conversion.results());
            int slips = 1 + random.nextInt(3);
            for (int slip = 0; slip < slips; slip++) {
                answer = slipped(answer, random);
            }
            assertThat(conversion.check(answer, Budget.interactive()).wrong())
                    .as("%s", answer)
                    .hasSizeLessThanOrEqualTo(slips);
        });
    }

    @Test
    void twoDrawingsAreIsomorphicExactlyIfSomeRenumberingMakesThemEqual() {
        Set<Boolean> outcomes = new HashSet<>();
        forSeeds(300, random -> {
            Automaton one = RandomAutomata.any(random, B, 4);
            Automaton other =
                    Examples.renamed(random.nextBoolean() ? one : slipped(slipped(one, random), random), random);
            int size = one.size();
            boolean expected = IntStream.range(0, 256).anyMatch(code -> {
                IntUnaryOperator image = state -> (code >> (2 * state)) & 3;
                return one.states()
                                        .map(image)
                                        .filter(state -> state < size)
                                        .distinct()
                                        .count()
                                == size
                        && one.states()
                                .allMatch(state -> one.isInitial(state) == other.isInitial(image.applyAsInt(state))
                                        && one.isFinal(state) == other.isFinal(image.applyAsInt(state)))
                        && one.transitions().stream()
                                .map(t -> new Transition(
                                        image.applyAsInt(t.from()), t.letter(), image.applyAsInt(t.to()), t.weight()))
                                .collect(Collectors.toSet())
                                .equals(Set.copyOf(other.transitions()));
            });
            assertThat(StateMatching.areIsomorphic(
                            new StateMatching.Graph(one, Budget.batch()),
                            new StateMatching.Graph(other, Budget.batch()),
                            Budget.batch()))
                    .isEqualTo(expected);
            outcomes.add(expected);
        });
        assertThat(outcomes).hasSize(2);
    }

    @Test
    void theLabelsOfAnEliminationAreThePathsThroughTheRemovedStates() {
        forSeeds(60, random -> {
            Automaton given = RandomAutomata.any(random, B, 4);
            if (Reachability.useful(given).isEmpty()) {
                return;
            }
            List<String> order = new ArrayList<>(given.stateNames());
            Collections.shuffle(order, random);
            StateElimination elimination = new StateElimination(given, order, Budget.batch());
            List<Optional<Reading>> answers = new ArrayList<>();
            Automaton whole = null;
            for (StateElimination.Label label : elimination.labels()) {
                Reading model = AutomatonReader.readExpression(
                        label.model(), ReadContext.ofExercise(RandomAutomata.AB, B), Budget.batch());
                assertThat(hasLanguage(model.automaton(), word -> BruteForce.accepts(label.language(), word)))
                        .isTrue();
                answers.add(Optional.of(model));
                whole = label.from().equals("start") && label.to().equals("end") ? model.automaton() : whole;
            }
            assertThat(hasLanguage(requireNonNull(whole), word -> BruteForce.accepts(given, word)))
                    .isTrue();
            assertThat(elimination.check(answers, Budget.batch()).firstFault()).isEmpty();
        });
    }
}
