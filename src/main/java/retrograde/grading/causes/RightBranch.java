package retrograde.grading.causes;

import static retrograde.grading.Prose.quoted;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import retrograde.automata.Automaton;
import retrograde.automata.Components;
import retrograde.automata.Dfa;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.WordPaths;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;

/** The language is a union, and one branch of the answer is exactly one of its pieces. */
final class RightBranch {
    private static final int MAX_BRANCHES = 8;

    private RightBranch() {}

    /** The state in which such a branch starts, before any letter is read. */
    static Optional<Integer> start(WrongAnswer wrong, Budget budget) {
        List<Integer> starts = WordPaths.of(wrong.answer(), Word.EMPTY).end();
        if (!wrong.drawn() || starts.size() > MAX_BRANCHES || !wrong.isAboutWordsAlone()) {
            return Optional.empty();
        }
        List<Dfa> pieces = wrong.guidance().pieces(wrong.language());
        return starts.stream()
                .filter(start -> !pieces.isEmpty()
                        && pieces.contains(Dfa.minimalOfSupport(from(start, wrong.answer(), budget), budget)))
                .findFirst();
    }

    /** The same for an answer that branches on its first letter, where the language's branches are not all alike. */
    static boolean isRightAfterALetter(WrongAnswer wrong) {
        Dfa wanted = wrong.wanted();
        Components components = Components.of(wanted, Budget.interactive());
        return IntStream.range(0, wanted.alphabet().size())
                        .allMatch(letter -> !components.together(0, wanted.next(0, letter)))
                && IntStream.range(0, wanted.alphabet().size())
                                .mapToObj(letter -> wanted.next(0, letter))
                                .filter(state -> state != wanted.sink().orElse(-1))
                                .distinct()
                                .count()
                        > 1
                && IntStream.range(0, wanted.alphabet().size())
                        .anyMatch(letter -> Languages.liveStates(Languages.after(letter, wanted)) > 1
                                && Languages.after(letter, wanted).equals(Languages.after(letter, wrong.given())));
    }

    static Automaton from(int start, Automaton answer, Budget budget) {
        budget.storeObjects(answer.size() + answer.transitions().size());
        Automaton.Builder branch = answer.toBuilder();
        answer.states()
                .forEach(state -> branch.setInitial(
                        state,
                        state == start
                                ? answer.semiring().one()
                                : answer.semiring().zero()));
        return branch.build();
    }

    /** Names the branch that accepts a wrong word. Over a ring no branch is to blame by itself. */
    static Optional<Finding> find(WrongAnswer wrong, Budget budget) {
        Automaton answer = wrong.answer();
        if (!answer.semiring().isBoolean() || Languages.isEmpty(wrong.extra())) {
            return Optional.empty();
        }
        Word word = Languages.shortest(wrong.extra());
        List<Integer> guilty = WordPaths.of(answer, Word.EMPTY).end().stream()
                .limit(MAX_BRANCHES)
                .filter(start -> answer.transitionsFrom(start).stream().anyMatch(t -> !t.isEpsilon())
                        && !Runs.coefficient(from(start, answer, budget), word, budget)
                                .isZero())
                .toList();
        return start(wrong, budget)
                .filter(right -> !guilty.isEmpty())
                .map(right -> Finding.builder(
                                FindingKind.WRONG_BRANCH,
                                "Your branch from %s is entirely right. But from %s you accept %s, which is not in the language, and one accepting run is enough."
                                        .formatted(
                                                quoted(answer.name(right)),
                                                quoted(answer.name(guilty.get(0))),
                                                quoted(word)))
                        .word(word)
                        .states(answer, guilty.subList(0, 1))
                        .build());
    }
}
