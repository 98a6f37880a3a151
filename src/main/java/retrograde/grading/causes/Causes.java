package retrograde.grading.causes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import retrograde.algebra.Semirings;
import retrograde.automata.Clash;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.distance.Distance;

/**
 * Puts the causes into words, those that explain most first. Each gets a fixed number of steps, and is left out if they
 * do not suffice.
 */
public final class Causes {
    private static final long STEPS_FOR_A_DIAGNOSIS = 3_000_000;

    /** A longer word is hard to follow, so a cause that needs one is left out, unless every wrong word is long. */
    private static final int READABLE_LETTERS = 20;

    private final Examined answer;
    private final Set<Mistake> mistakes;
    private final Budget budget;
    private final List<Finding> findings = new ArrayList<>();

    /** Diagnoses that have several possible ranks, and are worked out once. */
    private final Map<Class<?>, Optional<Finding>> diagnosed = new HashMap<>();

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
            causes.ofLastResort(causes.ofTheBehaviour(), hasNearerCause);
        }
        return causes.findings;
    }

    private void ofTheShape() {
        say(TrapStates::find);
        budget.attempt(STEPS_FOR_A_DIAGNOSIS, part -> ClashesAndCopies.findings(answer, part))
                .ifPresent(findings::addAll);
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
        say(WrongArithmetic::addsAlongRuns);
        say(Mistake.RIGHT_OVER_F2, OtherWeights::overF2);
        say(Mistake.RIGHT_OVER_B, OtherWeights::overB);
        say(Mistake.ONE_BRANCH_RIGHT, onMachines(RightBranch::find));
        say(Mistake.ONLY_EMPTY_WORD, OnlyEmptyWord::find);
        if (Nearness.changesOneArrowOfADfa(answer)
                && answer.machines().filter(WrongAnswer::isBlanket).isPresent()) {
            add(place());
        }
        say(onMachines(AllOrNothing::find));
        say(Mistake.COMPLEMENT, (unused, part) -> Optional.of(ComplementOrMirrorImage.COMPLEMENT));
        say(Mistake.MIRROR_IMAGE, (unused, part) -> Optional.of(ComplementOrMirrorImage.MIRROR_IMAGE));
        say(WrongArithmetic::zeroProduct);
        say(
                Mistake.MISREAD_STATEMENT,
                onMachines(
                        (wrong, part) -> MisreadStatement.find(wrong, true, mistakes.contains(Mistake.FINAL_STATES))));
        // In a sum of parts, a final mark over F2 or a few wrong words are symptoms. The idea lies in what each part
        // counts.
        if (answer.goal().weights().equals(Semirings.F2)
                || (!answer.goal().weights().isBoolean() && mistakes.contains(Mistake.FEW_WORDS))) {
            add(contributions());
        }
        if (Nearness.changesFinalWeights(answer) && answer.goal().isSeries()) {
            add(place());
        }
        say(Mistake.FINAL_STATES, OnlyFinalStates::find);
        say(Mistake.FEW_WORDS, onMachines(FewWrongWords::find));
        say(Mistake.FORGOTTEN_LOOP, onMachines(ForgottenLoop::find));

        say(onMachines(ForgottenOverlap::find));
    }

    /** These say what the answer does. A description of the words that it loses, or gains, may explain only a part. Returns those that explain too little to come first. */
    private List<Optional<Finding>> ofTheBehaviour() {
        Optional<Distance> single = answer.distance().filter(distance -> distance.changes() == 1);
        double lost = answer.machines()
                .flatMap(wrong -> budget.attempt(STEPS_FOR_A_DIAGNOSIS, wrong::shareOfMissingWords))
                .orElse(0.5);
        Optional<Finding> place = place();

        add(place.filter(finding -> single.isPresent()
                && answer.goal().weights().isBoolean()
                && answer.answer().initialStates().size() > 1));
        add(contributions());
        Optional<Finding> stuck = found(onMachines(MissingTransitions::find));
        List<Optional<Finding>> ofLostWords = List.of(stuck, found(onMachines(DescribedDifference::missing)));
        List<Optional<Finding>> ofGainedWords = List.of(found(onMachines(DescribedDifference::extra)));
        List<Optional<Finding>> ofMostWords = lost >= 0.5 ? ofLostWords : ofGainedWords;
        add(stuck.filter(finding -> lost >= 1));
        add(place.filter(finding -> single.isPresent()));
        say(SeriesCauses::noRun);
        add(place.filter(finding -> finding.word() != null && answer.isUnboundedSeries()));
        say(SeriesCauses::tooFewStates);
        say(Mistake.RIGHT_SUPPORT, WrongArithmetic::rightSupport);
        ofMostWords.forEach(found -> add(found.filter(finding -> lost >= 1 || lost <= 0)));
        say(onMachines(DescribedLanguage::inWords));
        add(place.filter(finding -> finding.word() != null
                && answer.distance().filter(Causes::isTelling).isPresent()));
        ofMostWords.forEach(this::add);
        return Stream.concat(Stream.of(place), (lost >= 0.5 ? ofGainedWords : ofLostWords).stream())
                .toList();
    }

    /**
     * Three changes, or two of which one moves the start, turn many a drawing into a right one by chance, in places that
     * have nothing to do with the mistake.
     */
    private static boolean isTelling(Distance distance) {
        return distance.changes() < Distance.MAX_CHANGES && !distance.parts().contains(Distance.Part.INITIAL);
    }

    private void ofLastResort(List<Optional<Finding>> putOff, boolean hasNearerCause) {
        if (!answer.meetsRequirements()
                && !answer.guidance().offersImpossible
                && answer.distance().filter(found -> found.changes() == 1).isEmpty()) {
            say(onMachines((wrong, part) -> NoReversibleAutomaton.find(wrong, hasNearerCause, part)));
        }
        say(TrapStates::find);
        if (!hasNearerCause && findings.isEmpty()) {
            say(onMachines(Unrelated::find));
        }
        // With several runs, two prefixes that reach one set of states point at no place in the drawing.
        if (answer.answer().hasEpsilonTransitions()
                || !Clash.allIn(answer.answer(), Clash.Direction.FORWARD).isEmpty()) {
            say(onMachines(DescribedLanguage::asExpression));
        }
        say(onMachines(MergedPrefixes::find));
        say(onMachines(SettledPrefix::doomed));
        say(onMachines(SettledPrefix::hopeless));
        say(onMachines(SettledPrefix::acceptedTooEarly));
        putOff.forEach(this::add);
        say(
                Mistake.MISREAD_STATEMENT,
                onMachines(
                        (wrong, part) -> MisreadStatement.find(wrong, false, mistakes.contains(Mistake.FINAL_STATES))));
        say(onMachines(DescribedLanguage::asExpression));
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

    private Optional<Finding> place() {
        return diagnosed.computeIfAbsent(Nearness.class, unused -> found(Nearness::find));
    }

    private Optional<Finding> contributions() {
        return diagnosed.computeIfAbsent(Contributions.class, unused -> found(Contributions::find));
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
