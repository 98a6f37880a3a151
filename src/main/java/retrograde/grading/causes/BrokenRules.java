package retrograde.grading.causes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.formats.conditions.Clause;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Prose;
import retrograde.grading.descriptions.Descriptions;

/** A plain rule that all the answer's words keep and the language does not, or the other way round. It needs no place in the drawing. */
final class BrokenRules {
    private record Broken(String sentence, Word word) {}

    private BrokenRules() {}

    static Optional<Finding> find(WrongAnswer wrong, Budget budget) {
        List<Broken> rules = Stream.of(added(wrong, budget), unchecked(wrong, budget))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingInt(rule -> rule.word().length()))
                .toList();
        return rules.stream()
                .findFirst()
                .map(first -> Finding.builder(
                                FindingKind.BROKEN_RULE,
                                rules.stream().map(Broken::sentence).collect(Collectors.joining(" ")))
                        .word(first.word())
                        .build());
    }

    private static Optional<Broken> added(WrongAnswer wrong, Budget budget) {
        return separating(wrong.accepted(), wrong.missing(), budget).map(clause -> {
            Word word = breaking(clause, wrong.missing(), budget);
            return new Broken(
                    "You accept %s, yet %s is in the language."
                            .formatted(
                                    clause.negated()
                                            ? "no words that "
                                                    + clause.opposite().phrase()
                                            : "only words that " + clause.phrase(),
                                    Prose.quoted(word)),
                    word);
        });
    }

    /** It is held back where it is the whole language, and an expression for it might be an answer. */
    private static Optional<Broken> unchecked(WrongAnswer wrong, Budget budget) {
        return separating(wrong.language(), wrong.extra(), budget)
                .filter(clause -> wrong.drawn()
                        && (wrong.goal().constrainsShape()
                                || !clause.dfa(wrong.language().alphabet())
                                        .minimize(budget)
                                        .equals(wrong.language())))
                .map(clause -> {
                    Word word = breaking(clause, wrong.extra(), budget);
                    return new Broken(
                            "%s, yet you accept %s."
                                    .formatted(
                                            clause.negated()
                                                    ? "The language has no words that "
                                                            + clause.opposite().phrase()
                                                    : "The language has only words that " + clause.phrase(),
                                            Prose.quoted(word)),
                            word);
                });
    }

    private static Optional<Clause> separating(Dfa inside, Dfa outside, Budget budget) {
        return Languages.isEmpty(inside) || Languages.isEmpty(outside)
                ? Optional.empty()
                : Descriptions.separating(inside, outside, budget);
    }

    private static Word breaking(Clause clause, Dfa words, Budget budget) {
        Dfa rule = clause.dfa(words.alphabet());
        return Languages.shortestPrefix(
                        words, 0, rule, 0, (word, kept) -> words.accepts(word) && !rule.accepts(kept), budget)
                .orElseThrow();
    }
}
