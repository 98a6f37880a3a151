package retrograde.grading.causes;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import retrograde.algebra.Semirings;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.distance.Distance;

/**
 * Puts the causes into words, the one that explains most first. Each gets a fixed number of steps, and is left out if
 * they do not suffice. Once a cause leads, the searches for a description, which could only follow it, are not made.
 */
public final class Causes {
    private static final long STEPS_FOR_A_DIAGNOSIS = 3_000_000;

    /** A longer word is hard to follow, so a cause that needs one is left out, unless every wrong word is long. */
    private static final int READABLE_LETTERS = 20;

    /** An expression of this length is taken in at a glance. */
    private static final int SHORT_EXPRESSION = 14;

    private final Examined answer;
    private final Set<Mistake> mistakes;
    private final Budget budget;
    private final List<Finding> findings = new ArrayList<>();

    /** The diagnoses that have several possible ranks, and are worked out once. */
    private enum Shared {
        PLACES(Nearness::places),
        CONTRIBUTIONS(Contributions::find),
        MEANINGS(onMachines(StateMeanings::find)),
        STUCK(onMachines(MissingTransitions::find)),
        LOST(onMachines(DescribedDifference::missing)),
        GAINED(onMachines(DescribedDifference::extra)),
        RULES(onMachines(BrokenRules::find)),
        MERGED(onMachines(MergedPrefixes::find)),
        EXPRESSION(onMachines(DescribedLanguage::asExpression));

        @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
        private final BiFunction<Examined, Budget, Optional<Finding>> diagnosis;

        Shared(BiFunction<Examined, Budget, Optional<Finding>> diagnosis) {
            this.diagnosis = diagnosis;
        }
    }

    private final Map<Shared, Optional<Finding>> diagnosed = new EnumMap<>(Shared.class);

    /** Those that have been said as the second half of another finding. */
    private final Set<Shared> appended = EnumSet.noneOf(Shared.class);

    private Causes(Examined answer, Set<Mistake> mistakes, Budget budget) {
        this.answer = answer;
        this.mistakes = mistakes;
        this.budget = budget;
    }

    public static List<Finding> of(Examined answer, Set<Mistake> mistakes, Budget budget) {
        Causes causes = new Causes(answer, mistakes, budget);
        if (answer.wrongWords().isEmpty()) {
            causes.ofTheShape();
        } else {
            causes.ofTheIdea();
            boolean hasNearerCause = answer.distance().isPresent() || !causes.findings.isEmpty();
            causes.ofTheWeights();
            causes.ofTheWords();
            causes.ofLastResort(hasNearerCause);
            if (!hasNearerCause) {
                causes.remindOfImpossible();
            }
        }
        return causes.findings;
    }

    private void ofTheShape() {
        say(TrapStates::find);
        say(ClashesAndCopies::find);
        add(place());
    }

    /** Undoing any one of these mends every word. Those that say why come before those that only say what. */
    private void ofTheIdea() {
        say(AllOrNothing::noPath);
        if (Nearness.startsAnIdlePart(answer)) {
            add(place());
        }
        say(Mistake.WEIGHT_AT_BOTH_ENDS, MisplacedWeight::bothEnds);
        say(Mistake.WEIGHT_ON_ARROWS, MisplacedWeight::arrows);
        say(Mistake.OTHER_METHOD, OtherMethod::find);
        say(Mistake.WRONG_SIGN, WrongArithmetic::wrongSign);
        say(Mistake.CONSTANT_FACTOR, WrongArithmetic::constantFactor);
        say(Mistake.RIGHT_OVER_F2, OtherWeights::overF2);
        say(Mistake.RIGHT_OVER_B, OtherWeights::overB);
        say(Mistake.ONE_BRANCH_RIGHT, onMachines(RightBranch::find));
        say(Mistake.ONLY_EMPTY_WORD, OnlyEmptyWord::find);
        say(onMachines(CyclesThatMeet::find));
        if (Nearness.changesOneArrowOfADfa(answer)
                && answer.machines().filter(WrongAnswer::isBlanket).isPresent()) {
            add(place());
        }
        add(found(onMachines(AllOrNothing::find)).map(this::withItsParts));
        say(Mistake.COMPLEMENT, (unused, part) -> Optional.of(ComplementOrMirrorImage.COMPLEMENT));
        say(Mistake.MIRROR_IMAGE, (unused, part) -> Optional.of(ComplementOrMirrorImage.MIRROR_IMAGE));
        say(WrongArithmetic::zeroProduct);
        add(misreading(true));
        say(Mistake.MISSING_LOOPS, MissingLoops::find);
        say(Mistake.ONE_OF_TWO_CASES, OneOfTwoCases::find);
        // In a sum of parts, a final mark over F2 or a few wrong words are symptoms. The idea lies in what each part
        // counts.
        if (answer.goal().weights().equals(Semirings.F2)
                || (!answer.goal().weights().isBoolean() && mistakes.contains(Mistake.FEW_WORDS))) {
            add(fewParts());
        }
        if (Nearness.changesFinalWeights(answer) && answer.goal().isSeries()) {
            add(place());
        }
        say(Mistake.FINAL_STATES, OnlyFinalStates::find);
        if (mistakes.contains(Mistake.FEW_WORDS)) {
            // Over a ring the drawing may be right as it stands, and only lack a part that cancels those words.
            add(found(onMachines(FewWrongWords::find))
                    .map(found -> answer.goal().weights().isBoolean() ? withItsPlace(found) : found));
        }
        say(Mistake.FORGOTTEN_LOOP, onMachines(ForgottenLoop::find));

        say(onMachines(ForgottenOverlap::find));
    }

    /** These say what a weighted answer, or a sum of parts, computes. */
    private void ofTheWeights() {
        if (isOneSlip()
                && answer.goal().weights().isBoolean()
                && answer.answer().initialStates().size() > 1) {
            add(place());
        }
        add(fewParts());
        lead(() -> found(SeriesInWords::find).map(this::withItsPlace));
        if (answer.isUnboundedSeries()) {
            lead(() -> isOneSlip() ? place() : Optional.empty());
            say(SeriesCauses::noRun);
            lead(() -> shared(Shared.PLACES).flatMap(unused -> place()));
            say(SeriesCauses::tooFewStates);
        }
    }

    /** These say which words the answer accepts, loses or gains, and where. */
    private void ofTheWords() {
        Optional<WrongAnswer> wrong = answer.machines();
        boolean onlyLoses =
                wrong.filter(machines -> Languages.isEmpty(machines.extra())).isPresent();
        boolean onlyGains =
                wrong.filter(machines -> Languages.isEmpty(machines.missing())).isPresent();
        if (onlyLoses && answer.distance().isPresent()) {
            lead(() -> shared(Shared.STUCK));
        }
        lead(() -> isOneSlip() ? place() : Optional.empty());
        if (mistakes.contains(Mistake.RIGHT_SUPPORT)) {
            add(found(WrongArithmetic::rightSupport).map(this::withItsPlace));
        }
        Shared difference = onlyLoses ? Shared.LOST : Shared.GAINED;
        lead(() -> found(onMachines(DescribedLanguage::inWords))
                .map(found -> onlyLoses || onlyGains ? with(found, difference) : found));
        lead(() -> tellingPlaces().flatMap(unused -> place()));
        lead(() -> shared(Shared.MEANINGS));
        lead(() -> onlyLoses || onlyGains ? shared(difference) : Optional.empty());
        add(shared(Shared.CONTRIBUTIONS));
        lead(() -> shared(Shared.EXPRESSION)
                .filter(found -> Objects.requireNonNull(found.expression()).length() <= SHORT_EXPRESSION)
                .map(found -> with(found, Shared.RULES)));
        if (answer.distance().isEmpty()) {
            lead(() -> found(onMachines(Unrelated::find)).map(found -> with(found, Shared.RULES)));
        }
        // With several runs, two prefixes that reach one set of states point at no place in the drawing.
        boolean hasSingleRuns = Nearness.isDeterministic(answer.answer());
        lead(() -> shared(Shared.RULES)
                .map(found -> with(
                        found,
                        shared(Shared.STUCK).isPresent()
                                ? Shared.STUCK
                                : hasSingleRuns ? Shared.MERGED : Shared.EXPRESSION)));
        Stream.of(Shared.STUCK, Shared.LOST, Shared.GAINED).forEach(description -> lead(() -> shared(description)));
        lead(() -> hasSingleRuns ? Optional.empty() : shared(Shared.EXPRESSION));
    }

    private void ofLastResort(boolean hasNearerCause) {
        if (!answer.meetsRequirements()
                && !answer.guidance().offersImpossible
                && answer.distance().filter(found -> found.changes() == 1).isEmpty()) {
            say(onMachines((wrong, part) -> NoReversibleAutomaton.find(wrong, hasNearerCause, part)));
        }
        say(TrapStates::find);
        add(shared(Shared.MERGED));
        say(onMachines(SettledPrefix::doomed));
        say(onMachines(SettledPrefix::hopeless));
        say(onMachines(SettledPrefix::acceptedTooEarly));
        add(place());
        add(misreading(false));
    }

    /** Wrong words may be the price of avoiding a clash. This is said whether or not there is a solution. */
    private void remindOfImpossible() {
        if (answer.guidance().offersImpossible
                && answer.meetsRequirements()
                && answer.answer().initialStates().size() == 1
                && !findings.isEmpty()) {
            Finding lead = findings.get(0);
            findings.set(
                    0,
                    lead.followedBy(
                            Finding.of(
                                    lead.kind(),
                                    "If every way to mend the words brings a clash, test whether any such automaton can exist.")));
        }
    }

    /** One slip can make an answer right for another statement, so the slip is shown too. */
    private Optional<Finding> misreading(boolean telling) {
        if (!mistakes.contains(Mistake.MISREAD_STATEMENT)) {
            return Optional.empty();
        }
        boolean finalStatesSuffice = mistakes.contains(Mistake.FINAL_STATES);
        boolean isSum = !answer.goal().weights().isBoolean()
                && answer.answer().initialStates().size() > 1;
        return found(onMachines((wrong, part) -> MisreadStatement.find(wrong, telling, finalStatesSuffice)))
                .map(found -> isOneSlip() && !isSum ? with(found, Shared.PLACES) : withItsParts(found));
    }

    private boolean isOneSlip() {
        return answer.distance().filter(distance -> distance.changes() == 1).isPresent()
                && (answer.distance().filter(Distance::abandonsAState).isEmpty()
                        || shared(Shared.MEANINGS).isEmpty());
    }

    /**
     * Three changes, or two that move the start or abandon a state, turn many a drawing into a right one by chance, in
     * places that have nothing to do with the mistake.
     */
    private Optional<Finding> tellingPlaces() {
        return isOneSlip()
                        || answer.distance()
                                .filter(distance -> (distance.changes() < Distance.MAX_CHANGES || distance.oneSource())
                                        && !distance.parts().contains(Distance.Part.INITIAL)
                                        && !distance.abandonsAState())
                                .isPresent()
                ? shared(Shared.PLACES)
                : Optional.empty();
    }

    private Finding withItsPlace(Finding idea) {
        return with(idea, tellingPlaces().isPresent() ? Shared.PLACES : Shared.MEANINGS);
    }

    private Finding withItsParts(Finding idea) {
        return answer.goal().weights().isBoolean() || fewParts().isEmpty() ? idea : with(idea, Shared.CONTRIBUTIONS);
    }

    /** Only the finding that leads is lengthened. */
    private Finding with(Finding finding, Shared more) {
        Optional<Finding> second = findings.isEmpty() ? shared(more) : Optional.empty();
        second.ifPresent(unused -> appended.add(more));
        return second.map(finding::followedBy).orElse(finding);
    }

    private static BiFunction<Examined, Budget, Optional<Finding>> onMachines(
            BiFunction<WrongAnswer, Budget, Optional<Finding>> diagnosis) {
        return (answer, budget) -> answer.machines().flatMap(wrong -> diagnosis.apply(wrong, budget));
    }

    private void say(Mistake mistake, BiFunction<Examined, Budget, Optional<Finding>> wording) {
        if (mistakes.contains(mistake)) {
            say(wording);
        }
    }

    private void say(BiFunction<Examined, Budget, Optional<Finding>> diagnosis) {
        add(found(diagnosis));
    }

    private void lead(Supplier<Optional<Finding>> search) {
        if (findings.isEmpty()) {
            add(search.get());
        }
    }

    private Optional<Finding> place() {
        return Nearness.find(answer, shared(Shared.PLACES));
    }

    private Optional<Finding> fewParts() {
        return answer.answer().initialStates().size() <= Contributions.MAX_PARTS_DESCRIBED
                ? shared(Shared.CONTRIBUTIONS)
                : Optional.empty();
    }

    /** Empty once it has been said as part of another finding. */
    private Optional<Finding> shared(Shared which) {
        return appended.contains(which)
                ? Optional.empty()
                : diagnosed.computeIfAbsent(which, unused -> found(which.diagnosis));
    }

    private Optional<Finding> found(BiFunction<Examined, Budget, Optional<Finding>> diagnosis) {
        return budget.attempt(
                        STEPS_FOR_A_DIAGNOSIS,
                        part -> diagnosis.apply(answer, part).map(found -> Counterexamples.addTo(found, answer, part)))
                .flatMap(found -> found)
                .filter(this::isReadable);
    }

    private void add(Optional<Finding> finding) {
        finding.filter(found ->
                        findings.stream().noneMatch(known -> known.kind().equals(found.kind())))
                .ifPresent(findings::add);
    }

    private boolean isReadable(Finding finding) {
        int longest = Math.max(
                READABLE_LETTERS,
                answer.wrongWords().isEmpty()
                        ? 0
                        : 2 * answer.wrongWords().get(0).length());
        return Stream.of(finding.word(), finding.example(), finding.suffix())
                .flatMap(Stream::ofNullable)
                .allMatch(word -> word.size() <= longest);
    }
}
