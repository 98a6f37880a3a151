package retrograde.grading.causes;

import static retrograde.grading.Prose.quoted;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Orbit;
import retrograde.automata.SearchTree;
import retrograde.automata.Word;
import retrograde.automata.WordPaths;
import retrograde.automata.work.Budget;
import retrograde.automata.work.VectorTable;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Prose;

/**
 * Two prefixes lead the answer to the same states, with the same weights, although the language tells them apart.
 *
 * @param first no longer than the second
 */
record MergedPrefixes(Word first, Word second, Word suffix) {
    static Optional<Finding> find(WrongAnswer wrong, Budget budget) {
        return shortest(wrong, budget).map(merged -> merged.toFinding(wrong));
    }

    /** The pair whose second prefix is shortest. Prefixes that get stuck are left to {@link SettledPrefix}. */
    static Optional<MergedPrefixes> shortest(WrongAnswer wrong, Budget budget) {
        if (!wrong.drawn()) {
            return Optional.empty();
        }
        Dfa language = wrong.language();
        Orbit orbit = Orbit.of(wrong.withAllStatesFinal(), budget);
        SearchTree tree = new SearchTree(language.alphabet());
        VectorTable pairs = new VectorTable(budget);
        Map<Integer, Integer> firstVisit = new HashMap<>();
        for (int pair = pairs.intern(0, 0); pair < pairs.size(); pair++) {
            int mine = pairs.entry(pair, 0);
            int due = pairs.entry(pair, 1);
            budget.storeObjects(1);
            Integer earlier = firstVisit.putIfAbsent(mine, pair);
            if (earlier != null) {
                if (WordPaths.of(wrong.answer(), tree.wordTo(pair)).end().isEmpty()) {
                    continue;
                }
                Word suffix = Languages.shortestPrefix(
                                language,
                                pairs.entry(earlier, 1),
                                language,
                                due,
                                (p, q) -> language.accepts(p) != language.accepts(q),
                                budget)
                        .orElseThrow();
                return Optional.of(new MergedPrefixes(tree.wordTo(earlier), tree.wordTo(pair), suffix));
            }
            for (int letter = 0; letter < language.alphabet().size(); letter++) {
                if (pairs.intern(orbit.next(mine, letter), language.next(due, letter)) == tree.size()) {
                    tree.add(pair, letter);
                }
            }
        }
        return Optional.empty();
    }

    private Finding toFinding(WrongAnswer wrong) {
        Automaton answer = wrong.answer();
        List<Integer> one = WordPaths.of(answer, first).end();
        boolean sameStates =
                !one.isEmpty() && one.equals(WordPaths.of(answer, second).end());
        boolean firstIsIn = !wrong.language().coefficient(first.then(suffix)).isZero();
        Word inside = (firstIsIn ? first : second).then(suffix);
        Word outside = (firstIsIn ? second : first).then(suffix);
        String message =
                "%s and %s both lead to %s, yet %s is in the language and %s is not. The automaton must remember what tells them apart."
                        .formatted(
                                quoted(first),
                                quoted(second),
                                sameStates
                                        ? Prose.listed(Finding.names(answer, one))
                                        : "the same weights in every state",
                                quoted(inside),
                                quoted(outside));
        return Finding.builder(FindingKind.MERGED_PREFIXES, message)
                .prefixes(first, second, suffix)
                .states(answer, sameStates ? one : List.of())
                .build();
    }
}
