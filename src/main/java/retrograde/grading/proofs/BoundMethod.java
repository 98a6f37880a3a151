package retrograde.grading.proofs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import retrograde.algebra.Division;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.Grade;

/** One way to prove that every automaton of some sort needs many states. Safe to share between threads. */
public sealed interface BoundMethod permits SeparatedWords, FoolingPairs, FullRank {
    /**
     * What a certificate proves.
     *
     * @param faults why some of its words add nothing to the bound
     * @param argument the proof in words
     */
    record Proved(int states, List<Finding> faults, String argument) {}

    static BoundMethod forDfas(Automaton language, Budget budget) {
        return new SeparatedWords(Dfa.minimalOfSupport(language, budget));
    }

    static BoundMethod forNfas(Automaton language, Budget budget) {
        return new FoolingPairs(Dfa.minimalOfSupport(language, budget));
    }

    /** Empty unless the weights are a field, N or Z. */
    static Optional<BoundMethod> forSeries(Automaton series) {
        return Division.inFieldOf(series.semiring()).map(field -> new FullRank(series, field.ring()));
    }

    /** A certificate for this many states, or else the best that is found. It has one prefix for each state. */
    Certificate find(int states, Budget budget);

    /** Throws an {@link InputException} if the lists do not make a certificate of this sort. */
    Proved check(Certificate certificate, Budget budget);

    /** Also takes lists that are still being written. */
    WordTable table(Certificate certificate, Budget budget);

    /** The first state is free, since any word proves that one is needed. */
    default Grade grade(Certificate certificate, int wanted, Budget budget) {
        Proved proved = check(certificate, budget);
        if (proved.states() >= wanted) {
            return Grade.right(Stream.concat(
                            Stream.of(Finding.of("proof", proved.argument())),
                            proved.faults().stream().limit(1))
                    .toList());
        }
        List<Finding> findings = proved.faults().isEmpty()
                ? List.of(Finding.of(
                        "too-few-words",
                        "What you have is sound, but each state needs a word of its own. Add "
                                + (wanted - proved.states()) + " more."))
                : proved.faults().stream().limit(3).toList();
        return Grade.wrong(
                (proved.states() - 1.0) / Math.max(1, wanted - 1),
                "This proves a bound of %d, and %d is asked for. Each state after the first earns an equal share."
                        .formatted(proved.states(), wanted),
                findings);
    }
}
