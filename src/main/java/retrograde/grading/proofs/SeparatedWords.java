package retrograde.grading.proofs;

import static retrograde.algebra.Semirings.B;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.Prose;

/** Myhill and Nerode's bound: words that some suffix tells apart lead to different states of every complete DFA. */
record SeparatedWords(Dfa minimal) implements BoundMethod {
    @Override
    public Certificate find(int states, Budget budget) {
        return new Certificate(
                minimal.states()
                        .limit(states)
                        .mapToObj(wanted -> {
                            budget.spend(
                                    4L * minimal.size() * minimal.alphabet().size());
                            return minimal.shortestWord(0, state -> state == wanted)
                                    .orElseThrow();
                        })
                        .toList(),
                List.of());
    }

    @Override
    public Proved check(Certificate certificate, Budget budget) {
        Map<Integer, Word> firstInState = new HashMap<>();
        List<Finding> faults = new ArrayList<>();
        for (Word word : certificate.prefixes()) {
            int state = minimal.next(0, word);
            Word earlier = firstInState.putIfAbsent(state, word);
            if (earlier != null) {
                faults.add(Finding.of(
                        "not-separated",
                        earlier.equals(word)
                                ? Prose.quoted(word) + " is listed twice, and counts once."
                                : "No suffix tells %s from %s: whatever you append to both, %s. So a DFA may lead them to one state, and only one of them counts."
                                        .formatted(
                                                Prose.quoted(earlier),
                                                Prose.quoted(word),
                                                minimal.sink().equals(OptionalInt.of(state))
                                                        ? "neither is in the language"
                                                        : "both are in the language or neither is")));
            }
        }
        return new Proved(
                firstInState.size(),
                faults,
                ("Of your words, %d can be told apart two by two: a suffix puts one in the language and the other outside."
                                + " From one state that suffix could not both accept and reject, so a complete DFA has a state for each of them.")
                        .formatted(firstInState.size()));
    }

    @Override
    public WordTable table(Certificate certificate, Budget budget) {
        List<Word> words = certificate.prefixes();
        List<Dfa> after = words.stream()
                .map(word -> {
                    budget.store((long) minimal.size() * minimal.alphabet().size());
                    return Dfa.explore(B, minimal.alphabet(), minimal.next(0, word), minimal::next, minimal::output);
                })
                .toList();
        return WordTable.of(
                words,
                words,
                (row, column) -> column <= row ? "" : separating(after.get(row), after.get(column), budget),
                "Each cell holds a shortest suffix that tells the word of its row from the word of its column.");
    }

    private static String separating(Dfa one, Dfa other, Budget budget) {
        Dfa differing = one.product(other, B, (left, right) -> left.equals(right) ? B.zero() : B.one(), budget);
        return differing.shortestWord(0, differing::accepts).map(Word::toString).orElse("✗ none");
    }
}
