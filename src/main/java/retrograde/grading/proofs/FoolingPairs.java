package retrograde.grading.proofs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.Cliques;
import retrograde.formats.core.InputException;
import retrograde.grading.Finding;
import retrograde.grading.Prose;
import retrograde.reversibility.smallest.FoolingSet;

/** The bound for NFAs. It is the size of the largest fooling set among the pairs that are given. */
record FoolingPairs(Dfa minimal) implements BoundMethod {
    @Override
    public Certificate find(int states, Budget budget) {
        FoolingSet greedy = FoolingSet.greedy(minimal, budget);
        FoolingSet best = greedy.size() >= states
                ? greedy
                : budget.attempt(budget.remaining() / 4, part -> FoolingSet.search(minimal, states, part))
                        .orElse(greedy);
        int size = Math.min(states, best.size());
        return new Certificate(best.prefixes().subList(0, size), best.suffixes().subList(0, size));
    }

    @Override
    public Proved check(Certificate certificate, Budget budget) {
        List<Word> prefixes = certificate.prefixes();
        List<Word> suffixes = certificate.suffixes();
        if (prefixes.size() != suffixes.size()) {
            throw new InputException(
                    "Prefixes and suffixes are paired in order, but the lists have %d and %d words. Write ε for the empty word."
                            .formatted(prefixes.size(), suffixes.size()));
        }
        boolean[][] accepted = accepted(certificate, budget);
        IntFunction<String> pair = i -> Prose.quoted("(" + prefixes.get(i) + ", " + suffixes.get(i) + ")");
        BiFunction<Integer, Integer, String> joined =
                (i, j) -> Prose.quoted(prefixes.get(i).then(suffixes.get(j)));
        List<Finding> faults = new ArrayList<>();
        List<Integer> usable = new ArrayList<>();
        for (int i = 0; i < prefixes.size(); i++) {
            int own = i;
            if (!accepted[i][i]) {
                faults.add(Finding.of(
                        "pair-outside",
                        "The pair %s makes %s, which is not in the language. Each prefix with its own suffix must be."
                                .formatted(pair.apply(i), joined.apply(i, i))));
                continue;
            }
            usable.stream()
                    .filter(other -> accepted[own][other] && accepted[other][own])
                    .findFirst()
                    .ifPresent(other -> faults.add(Finding.of(
                            "pairs-combine",
                            "The pairs %s and %s could share a state: with their suffixes exchanged they make %s and %s, which are both in the language. At least one must be outside."
                                    .formatted(
                                            pair.apply(other),
                                            pair.apply(own),
                                            joined.apply(other, own),
                                            joined.apply(own, other)))));
            usable.add(i);
        }
        int size = Cliques.largest(
                        usable.size(),
                        (i, j) -> !accepted[usable.get(i)][usable.get(j)] || !accepted[usable.get(j)][usable.get(i)],
                        usable.size(),
                        budget)
                .size();
        return new Proved(
                size,
                faults,
                ("Of your pairs, %d make a fooling set. Take an accepting run on the word of each pair, and its state after the prefix."
                                + " If two of these states were one, the runs could exchange their suffixes there and accept a word outside the language. So they all differ.")
                        .formatted(size));
    }

    @Override
    public WordTable table(Certificate certificate, Budget budget) {
        boolean[][] accepted = accepted(certificate, budget);
        return WordTable.of(
                certificate.prefixes(),
                certificate.suffixes(),
                (row, column) -> accepted[row][column] ? "1" : "0",
                "A 1 says that the row’s prefix with the column’s suffix is in the language. A fooling set has 1 all along the diagonal, and no two other 1s that mirror each other in it.");
    }

    private boolean[][] accepted(Certificate certificate, Budget budget) {
        boolean[][] accepted = new boolean[certificate.prefixes().size()]
                [certificate.suffixes().size()];
        for (int row = 0; row < accepted.length; row++) {
            int state = minimal.next(0, certificate.prefixes().get(row));
            for (int column = 0; column < accepted[row].length; column++) {
                Word suffix = certificate.suffixes().get(column);
                budget.spend(4L * suffix.length());
                accepted[row][column] = minimal.accepts(minimal.next(state, suffix));
            }
        }
        return accepted;
    }
}
