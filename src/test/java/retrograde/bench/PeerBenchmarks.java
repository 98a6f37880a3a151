package retrograde.bench;

import dk.brics.automaton.BasicOperations;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.automaton.fsa.impl.CompactNFA;
import net.automatalib.util.automaton.Automata;
import net.automatalib.util.automaton.fsa.NFAs;
import net.automatalib.util.automaton.minimizer.HopcroftMinimizer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.testing.Examples;
import retrograde.testing.Peers;

/** Retrograde beside AutomataLib and dk.brics.automaton. Each gets the same automata, already in its own form. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class PeerBenchmarks {
    private static final net.automatalib.alphabet.Alphabet<Integer> LETTERS = Alphabets.integers(0, 1);

    @State(Scope.Thread)
    public static class Pairs {
        @Param({"equal", "unequal", "sixteenth"})
        public String input = "";

        final List<Automaton> ours = new ArrayList<>();
        final List<CompactNFA<Integer>> automataLib = new ArrayList<>();
        final List<dk.brics.automaton.Automaton> brics = new ArrayList<>();
        private int next;

        @Setup
        public void draw() {
            Random random = new Random(1);
            while (ours.size() < (input.equals("sixteenth") ? 2 : 512)) {
                Automaton left = input.equals("sixteenth") ? Inputs.letterFromTheEnd(16) : Inputs.nfa(random, 10);
                Automaton right = input.equals("unequal") ? Inputs.nfa(random, 10) : Examples.renamed(left, random);
                if (Equality.seriesDifference(left, right, Budget.batch()).isPresent() == input.equals("unequal")) {
                    ours.addAll(List.of(left, right));
                }
            }
            ours.forEach(automaton -> automataLib.add(Peers.automataLib(automaton)));
            ours.forEach(automaton -> brics.add(Peers.brics(automaton)));
        }

        int advance() {
            next = (next + 2) % ours.size();
            return next;
        }
    }

    @State(Scope.Thread)
    public static class LargeDfa {
        final Dfa ours = Inputs.randomDfa(new Random(1), 125_500);
        final Automaton drawn = ours.toCompleteAutomaton(Budget.batch());
        final CompactDFA<Integer> automataLib = NFAs.determinize(Peers.automataLib(drawn), false, false);
        final dk.brics.automaton.Automaton brics = Peers.brics(drawn);
    }

    @Benchmark
    public Object equalityRetrograde(Pairs pairs) {
        int at = pairs.advance();
        return Equality.seriesDifference(pairs.ours.get(at), pairs.ours.get(at + 1), Budget.batch());
    }

    /** Its quickest route: determinise without minimising, then its near-linear test. */
    @Benchmark
    public boolean equalityAutomataLib(Pairs pairs) {
        int at = pairs.advance();
        return Automata.testEquivalence(
                NFAs.determinize(pairs.automataLib.get(at), false, false),
                NFAs.determinize(pairs.automataLib.get(at + 1), false, false),
                LETTERS);
    }

    /** It determinises in place, so it is given copies. */
    @Benchmark
    public boolean equalityBrics(Pairs pairs) {
        int at = pairs.advance();
        dk.brics.automaton.Automaton left = pairs.brics.get(at).clone();
        dk.brics.automaton.Automaton right = pairs.brics.get(at + 1).clone();
        return BasicOperations.subsetOf(left, right) && BasicOperations.subsetOf(right, left);
    }

    @Benchmark
    public Object minimiseRetrograde(LargeDfa dfa) {
        return dfa.ours.minimize(Budget.batch());
    }

    @Benchmark
    public Object minimiseAutomataLib(LargeDfa dfa) {
        return HopcroftMinimizer.minimizeDFA(dfa.automataLib);
    }

    @Benchmark
    @BenchmarkMode(Mode.SingleShotTime)
    @Warmup(iterations = 1)
    @Measurement(iterations = 2)
    public Object minimiseBrics(LargeDfa dfa) {
        return dk.brics.automaton.Automaton.minimize(dfa.brics.clone());
    }
}
