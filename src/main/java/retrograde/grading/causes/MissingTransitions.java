package retrograde.grading.causes;

import static retrograde.grading.Prose.quoted;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import retrograde.algebra.Semirings;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.WordPaths;
import retrograde.automata.work.Budget;
import retrograde.automata.work.VectorTable;
import retrograde.formats.conditions.Condition;
import retrograde.formats.conditions.CountCondition;
import retrograde.formats.conditions.PatternCondition;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Prose;

/**
 * Every word that is wrongly rejected gets stuck before its end.
 */
final class MissingTransitions {
    private static final int MAX_GAPS_NAMED = 3;

    private MissingTransitions() {}

    static Optional<Finding> find(WrongAnswer wrong, Budget budget) {

        Automaton answer = wrong.answer();
        if (!wrong.drawn()
                || Languages.isEmpty(wrong.missing())
                || answer.initialStates().isEmpty()) {
            return Optional.empty();
        }
        Dfa readable =
                Dfa.minimal(wrong.withAllStatesFinal().mapWeights(Semirings.B, weight -> Semirings.B.one()), budget);
        if (!Languages.minus(wrong.missing(), readable, budget).equals(wrong.missing())) {
            return Optional.empty();
        }
        Dfa language = wrong.language();
        Word stuck = Languages.shortestPrefix(
                        readable,
                        0,
                        language,
                        0,
                        (mine, due) ->
                                !readable.accepts(mine) && !language.sink().equals(OptionalInt.of(due)),
                        budget)
                .orElseThrow();
        Word before = new Word(stuck.letters().subList(0, stuck.length() - 1));
        String letter = stuck.letters().get(stuck.length() - 1);
        List<Integer> states = WordPaths.of(answer, before).end();
        String place = "The first to get stuck is %s, at %s."
                        .formatted(quoted(stuck), Prose.listed(Finding.names(answer, states)))
                + otherGaps(wrong, budget);
        String surplus = isSurplus(letter, before, wrong)
                ? "Your run gets stuck on a further %s once it has had enough of them. *At least* allows more. "
                        .formatted(quoted(letter))
                : "";
        return Optional.of(Finding.builder(
                        FindingKind.MISSING_TRANSITIONS,
                        surplus + "Every word that you lose runs into a transition that is not drawn. " + place)
                .word(stuck)
                .states(answer, states)
                .build());
    }

    /** In a deterministic drawing, the other arrows that some word of the language would need. */
    private static String otherGaps(WrongAnswer wrong, Budget budget) {
        Automaton answer = wrong.answer();
        Dfa language = wrong.language();
        if (!Nearness.isDeterministic(answer)) {
            return "";
        }
        Set<String> gaps = new LinkedHashSet<>();
        VectorTable pairs = new VectorTable(budget);
        for (int pair = pairs.intern(answer.initialStates().get(0), 0); pair < pairs.size(); pair++) {
            int state = pairs.entry(pair, 0);
            int due = pairs.entry(pair, 1);
            answer.transitionsFrom(state).forEach(t -> pairs.intern(t.to(), language.next(due, t.letter())));
            answer.missingLetters(state).stream()
                    .filter(letter ->
                            language.next(due, letter) != language.sink().orElse(-1))
                    .forEach(letter -> gaps.add("at " + quoted(answer.name(state)) + " on "
                            + quoted(answer.alphabet().letter(letter))));
        }
        return gaps.size() < 2
                ? ""
                : gaps.size() > MAX_GAPS_NAMED
                        ? " In all, words get stuck in " + gaps.size() + " places."
                        : " In all, words get stuck " + String.join(", and ", gaps) + ".";
    }

    /** True if the language asks for at least so many of the letter, and after this prefix another makes no difference. */
    private static boolean isSurplus(String letter, Word prefix, WrongAnswer wrong) {
        Dfa language = wrong.language();
        int state = language.next(0, prefix);
        return prefix.letters().contains(letter)
                && language.next(state, Word.of(letter)) == state
                && wrong.misreadings().descriptions(language).stream()
                        .flatMap(description -> description.clauses().stream())
                        .anyMatch(clause -> !clause.negated() && asksForAtLeast(letter, clause.condition()));
    }

    private static boolean asksForAtLeast(String letter, Condition condition) {
        return condition.equals(new PatternCondition(PatternCondition.Place.ANYWHERE, Word.of(letter)))
                || (condition instanceof CountCondition count
                        && !count.exactly()
                        && letter.equals(count.counted().letter()));
    }
}
