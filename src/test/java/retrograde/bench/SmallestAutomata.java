package retrograde.bench;

import static retrograde.algebra.Semirings.B;
import static retrograde.algebra.Semirings.F2;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import retrograde.algebra.Semiring;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Dfa;
import retrograde.automata.Reachability;
import retrograde.automata.work.Budget;
import retrograde.reversibility.smallest.Target;
import retrograde.reversibility.synthesis.Effort;
import retrograde.reversibility.synthesis.Synthesis;
import retrograde.testing.RandomAutomata;

/** Times the search for the smallest reversible automaton once on each case, and counts how often it succeeds. */
public final class SmallestAutomata {
    private static final int PLANTED_STATES = 12;

    private record Outcome(Synthesis.Built built, double milliseconds) {}

    private SmallestAutomata() {}

    public static void main(String[] arguments) {
        Random random = new Random(1);
        for (Semiring weights : List.of(F2, B)) {
            report(
                    "Languages with minimal DFAs of 3 to 9 states, over " + weights,
                    Stream.generate(() -> Dfa.minimal(RandomAutomata.deterministic(random, 9), Budget.batch())
                                    .characteristic(weights))
                            .filter(minimal ->
                                    minimal.size() >= 3 && !Clash.isReversible(minimal.toAutomaton(Budget.batch())))
                            .filter(minimal -> Synthesis.of(Target.series(minimal, false), Effort.NONE, Budget.batch())
                                    .result()
                                    .isPresent())
                            .limit(100));
        }
        for (double density : List.of(0.75, 0.9)) {
            List<Outcome> outcomes = report(
                    "Planted over F2, each arrow kept with probability " + density,
                    Stream.generate(() -> planted(random, density))
                            .filter(automaton -> Reachability.trim(automaton).size() == PLANTED_STATES)
                            .map(automaton -> Dfa.minimal(automaton, Budget.batch()))
                            .limit(50));
            System.out.printf(
                    "  back at %d states or fewer within 2 s: %d%n",
                    PLANTED_STATES,
                    outcomes.stream()
                            .filter(outcome -> outcome.built().automaton().size() <= PLANTED_STATES
                                    && outcome.milliseconds() < 2000)
                            .count());
        }
    }

    private static Automaton planted(Random random, double density) {
        Automaton.Builder result = Automaton.builder(F2, RandomAutomata.AB);
        List<Integer> targets = new ArrayList<>();
        while (targets.size() < PLANTED_STATES) {
            targets.add(result.addState("q", F2.fromInteger(random.nextInt(2)), F2.fromInteger(random.nextInt(2))));
        }
        for (int letter = 0; letter < 2; letter++) {
            Collections.shuffle(targets, random);
            for (int from = 0; from < PLANTED_STATES; from++) {
                if (random.nextDouble() < density) {
                    result.addTransition(from, letter, targets.get(from), F2.one());
                }
            }
        }
        return result.build();
    }

    private static List<Outcome> report(String title, Stream<Dfa> cases) {
        List<Outcome> outcomes = cases.map(SmallestAutomata::search)
                .sorted(Comparator.comparingDouble(Outcome::milliseconds))
                .toList();
        System.out.printf(
                "%s: %d of %d proved, median %.1f ms, slowest %.0f ms%n",
                title,
                outcomes.stream()
                        .filter(outcome -> outcome.built().isSmallest())
                        .count(),
                outcomes.size(),
                outcomes.get(outcomes.size() / 2).milliseconds(),
                outcomes.get(outcomes.size() - 1).milliseconds());
        return outcomes;
    }

    private static Outcome search(Dfa minimal) {
        long start = System.nanoTime();
        Synthesis synthesis = Synthesis.of(Target.series(minimal, false), Effort.FULL, Budget.batch());
        return new Outcome((Synthesis.Built) synthesis, (System.nanoTime() - start) / 1e6);
    }
}
