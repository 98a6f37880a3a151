package retrograde.grading.causes;

import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.automata.work.Budget;

/**
 * The facts about a wrong answer on which partial credit rests. Each is decided here, apart from any message, so that
 * rewording, reordering or withholding a finding cannot move a mark.
 */
public enum Mistake {
    ONLY_EMPTY_WORD(OnlyEmptyWord::holds),
    /** All but a few words are handled rightly. */
    FEW_WORDS(onMachines((wrong, budget) -> FewWrongWords.words(wrong, budget).isPresent())),
    COMPLEMENT(onMachines(
            (wrong, budget) -> wrong.accepted().equals(wrong.language().complement()))),
    MIRROR_IMAGE(ComplementOrMirrorImage::isMirrorImage),
    MISREAD_STATEMENT(
            onMachines((wrong, budget) -> MisreadStatement.match(wrong).isPresent())),
    FORGOTTEN_LOOP(
            onMachines((wrong, budget) -> ForgottenLoop.gap(wrong, budget).isPresent())),
    MISSING_LOOPS((answer, budget) -> MissingLoops.of(answer, budget).isPresent()),
    ONE_OF_TWO_CASES(OneOfTwoCases::holds),
    /** It is a sound automaton for another plain condition. */
    OTHER_CONDITION(onMachines(DescribedLanguage::isOneCondition)),
    /** It accepts infinitely many words, all of them rightly, and takes some work to draw. */
    RIGHT_AS_FAR_AS_IT_GOES(onMachines((wrong, budget) -> wrong.isSubstantial()
            && wrong.isAboutWordsAlone()
            && Languages.isEmpty(wrong.extra())
            && Languages.isInfinite(wrong.accepted(), budget))),
    FINAL_STATES(OnlyFinalStates::holds),
    /** It is what one of the task's usual wrong methods gives. */
    OTHER_METHOD((answer, budget) -> OtherMethod.of(answer, budget).isPresent()),
    RIGHT_OVER_B(onMachines(OtherWeights::isRightOverB)),
    RIGHT_OVER_F2(onMachines(OtherWeights::isRightOverF2)),
    WEIGHT_AT_BOTH_ENDS(
            (answer, budget) -> MisplacedWeight.atBothEnds(answer, budget).isPresent()),
    WEIGHT_ON_ARROWS(
            (answer, budget) -> MisplacedWeight.onArrows(answer, budget).isPresent()),
    WRONG_SIGN(WrongArithmetic::hasWrongSign),
    CONSTANT_FACTOR((answer, budget) -> WrongArithmetic.factor(answer, budget).isPresent()),
    RIGHT_SUPPORT(WrongArithmetic::hasRightSupport),
    ONE_END_WEIGHT(Nearness::changesAWrittenWeight),
    /** One branch is entirely right, and the rest is not. */
    ONE_BRANCH_RIGHT(onMachines(
            (wrong, budget) -> RightBranch.start(wrong, budget).isPresent() || RightBranch.isRightAfterALetter(wrong)));

    private static final long STEPS_FOR_ONE = 3_000_000;

    @SuppressWarnings("ImmutableEnumChecker")
    private final BiPredicate<Examined, Budget> test;

    Mistake(BiPredicate<Examined, Budget> test) {
        this.test = test;
    }

    private static BiPredicate<Examined, Budget> onMachines(BiPredicate<WrongAnswer, Budget> test) {
        return (answer, budget) ->
                answer.machines().filter(wrong -> test.test(wrong, budget)).isPresent();
    }

    /** Leaves out any that would take too many steps to decide. */
    public static Set<Mistake> allOf(Examined answer, Budget budget) {
        return Stream.of(values())
                .filter(mistake -> !answer.wrongWords().isEmpty()
                        && budget.attempt(STEPS_FOR_ONE, part -> mistake.test.test(answer, part))
                                .orElse(false))
                .collect(Collectors.toUnmodifiableSet());
    }
}
