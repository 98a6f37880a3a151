package retrograde.grading.causes;

import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.testing.Trials.forSeeds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import retrograde.algebra.Semirings;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Constructions;
import retrograde.automata.Reachability;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.grading.Goal;
import retrograde.grading.Grade;
import retrograde.grading.Requirement;
import retrograde.grading.credit.Shares;
import retrograde.grading.graders.AutomatonGrader;
import retrograde.testing.BruteForce;
import retrograde.testing.Examples;
import retrograde.testing.RandomAutomata;
import retrograde.testing.Slips;

/** Advice about the parts of a sum over F2, held against a search for the repair that it promises. */
class PartsAdviceTest {
    private static final Pattern BLAME = Pattern.compile("Only the part that starts in “(.*?)” needs to change");
    private static final Weight ONE = Semirings.F2.one();
    private static final List<Word> WORDS = BruteForce.words(RandomAutomata.AB, 5);
    private static final List<String> SUMS = List.of(
            "initial: u, p; final: u, p, q; u -a, b-> u; p -b-> p; p -a-> q; q -b-> q",
            "initial: u, p; final: u, p; u -a, b-> u; p -a-> q; q -b-> p",
            "initial: p, q, r; final: p, q, r; p -a-> p; q -b-> q",
            "initial: p, r; final: q, s; p -a-> q; q -b-> q; r -a-> s");

    private static Goal goal(Automaton reference, Set<Requirement> requirements, OptionalInt maxStates) {
        return new Goal(reference, Semirings.F2, requirements, maxStates, List.of());
    }

    private static Grade grade(Goal goal, Automaton answer) {
        return new AutomatonGrader(goal, Shares.USUAL).grade(answer, Budget.interactive());
    }

    private static Automaton overF2(String text) {
        return Examples.automaton(("alphabet: a, b; weights: F2; " + text).replace("; ", "\n"));
    }

    @Test
    void aPartIsBlamedOnlyIfARepairLeavesTheOthersAlone() {
        Set<String> blamed = new HashSet<>();
        forSeeds(120, random -> {
            Automaton solution = overF2(RandomAutomata.pick(random, SUMS));
            Automaton answer = Slips.made(solution, 1, random);
            Goal goal = goal(solution, Set.of(Requirement.REVERSIBLE), OptionalInt.empty());
            Grade grade = grade(goal, answer);
            grade.findings().stream()
                    .flatMap(finding -> BLAME.matcher(finding.message()).results())
                    .forEach(match -> {
                        blamed.add(match.group(1));
                        BitSet others = new BitSet();
                        answer.initialStates().stream()
                                .filter(start -> !answer.name(start).equals(match.group(1)))
                                .forEach(start -> others.or(
                                        Reachability.accessible(RightBranch.from(start, answer, Budget.batch()))));
                        assertThat(toggled(answer, others)
                                        .flatMap(once -> Stream.concat(Stream.of(once), toggled(once, others))))
                                .as("%s for %s", match.group(), answer)
                                .anyMatch(repair -> goal.firstDifference(repair, Budget.batch())
                                        .isEmpty());
                    });
        });
        assertThat(blamed).hasSizeGreaterThanOrEqualTo(3);
    }

    /** Each way to add or remove one mark or one outgoing transition at a state that is not kept. */
    private static Stream<Automaton> toggled(Automaton automaton, BitSet kept) {
        List<Consumer<Automaton.Builder>> edits = new ArrayList<>();
        automaton.states().filter(state -> !kept.get(state)).forEach(state -> {
            edits.add(copy -> copy.setFinal(state, Semirings.F2.plus(automaton.finalWeight(state), ONE)));
            edits.add(copy -> copy.setInitial(state, Semirings.F2.plus(automaton.initialWeight(state), ONE)));
            IntStream.range(0, 2 * automaton.size())
                    .forEach(cell -> edits.add(copy -> automaton.transitionsFrom(state).stream()
                            .filter(t -> t.letter() == cell % 2 && t.to() == cell / 2)
                            .findFirst()
                            .ifPresentOrElse(
                                    copy::removeTransition, () -> copy.addTransition(state, cell % 2, cell / 2, ONE))));
        });
        return edits.stream().map(edit -> {
            Automaton.Builder copy = automaton.toBuilder();
            edit.accept(copy);
            return copy.build();
        });
    }

    @Test
    void cancellingIsAdvisedOnlyIfTheDrawingIsPartOfASolution() {
        Set<Boolean> outcomes = new HashSet<>();
        forSeeds(60, random -> {
            Automaton answer = overF2(RandomAutomata.pick(
                    random,
                    List.of(
                            "initial: p; final: q; p -a-> q; q -b-> q",
                            "initial: p; final: p; p -a-> q; q -b-> p",
                            "initial: p; final: q; p -a-> q; q -a-> q")));
            Word surplus = RandomAutomata.pick(
                    random,
                    WORDS.stream()
                            .filter(word -> !word.isEmpty() && BruteForce.accepts(answer, word))
                            .toList());
            Automaton solution = Constructions.disjointUnion(
                    answer,
                    overF2("initial: w0; final: w" + surplus.length() + "; w0"
                            + IntStream.range(0, surplus.length())
                                    .mapToObj(read -> " -%s-> w%d"
                                            .formatted(surplus.letters().get(read), read + 1))
                                    .collect(Collectors.joining())));
            Goal goal = goal(
                    solution,
                    random.nextInt(3) > 0
                            ? Set.of(Requirement.REVERSIBLE)
                            : Set.of(Requirement.REVERSIBLE, Requirement.ONE_INITIAL),
                    OptionalInt.of(solution.size() - random.nextInt(2)));

            boolean advised = grade(goal, answer).findings().stream()
                    .anyMatch(finding -> finding.message().contains("What you have drawn can stay"));

            assertThat(advised)
                    .as("%s for %s", goal, answer)
                    .isEqualTo(grade(goal, solution).correct());
            outcomes.add(advised);
        });
        assertThat(outcomes).hasSize(2);
    }
}
