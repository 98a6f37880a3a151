package retrograde.grading.causes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Reachability;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Prose;

/**
 * Reads a deterministic drawing as its author would: each state stands for the first word that leads there. The marks
 * and arrows that do not fit that reading are the slips, however many changes a repair would take.
 */
final class StateMeanings {
    private static final int MAX_NAMED = 3;

    /** The word is handled wrongly, or begins one that is. */
    private record Slip(int state, Word word, String sentence) {}

    private final WrongAnswer wrong;
    private final Automaton answer;
    private final Dfa language;
    private final Budget budget;
    private final BitSet alive;
    private final Map<Integer, Word> meanings = new HashMap<>();
    private final Deque<Integer> pending = new ArrayDeque<>();
    private final List<Slip> slips = new ArrayList<>();

    private StateMeanings(WrongAnswer wrong, Budget budget) {
        this.wrong = wrong;
        this.answer = wrong.answer();
        this.language = wrong.wanted();
        this.budget = budget;
        this.alive = Reachability.coaccessible(answer);
    }

    /** Empty if so much is amiss that the reading itself is in doubt. */
    static Optional<Finding> find(WrongAnswer wrong, Budget budget) {
        Automaton answer = wrong.answer();
        return wrong.drawn()
                        && Nearness.isDeterministic(answer)
                        && Stream.concat(
                                        answer.transitions().stream().map(Transition::weight),
                                        answer.initialStates().stream().map(answer::initialWeight))
                                .allMatch(answer.semiring().one()::equals)
                        && mayStayDeterministic(wrong)
                ? new StateMeanings(wrong, budget).read()
                : Optional.empty();
    }

    /** Where a solution needs several initial states, mending the arrows one by one leads away from it. */
    private static boolean mayStayDeterministic(WrongAnswer wrong) {
        return !wrong.goal().needsReversible()
                || wrong.guidance().offersImpossible
                || wrong.guidance().solutions().stream()
                        .anyMatch(solution -> solution.initialStates().size() == 1);
    }

    private Optional<Finding> read() {
        meanings.put(answer.initialStates().get(0), Word.EMPTY);
        pending.add(answer.initialStates().get(0));
        while (!pending.isEmpty()) {
            int state = pending.remove();
            Word word = Objects.requireNonNull(meanings.get(state));
            budget.storeObjects((1L + word.length()) * answer.alphabet().size());
            Weight due = language.coefficient(word);
            if (!wrong.goal().isMetBy(answer.finalWeight(state), due)) {
                String mismatch = !wrong.isAboutWordsAlone()
                        ? "whose final weight is " + answer.finalWeight(state) + ", yet it should get " + due
                        : answer.isFinal(state)
                                ? "which is final, yet it is not in the language"
                                : "which is not final, yet it is in the language";
                slips.add(
                        new Slip(state, word, Prose.quoted(word) + " ends in " + name(state) + ", " + mismatch + "."));
            }
            IntStream.range(0, answer.alphabet().size()).forEach(letter -> follow(state, word, letter));
        }
        int marksAndArrows = meanings.size() * (1 + answer.alphabet().size());
        if (slips.isEmpty() || slips.size() > Math.max(MAX_NAMED, marksAndArrows / 3)) {
            return Optional.empty();
        }
        List<Slip> named = slips.stream().limit(MAX_NAMED).toList();
        int more = slips.size() - named.size();
        return Optional.of(Finding.builder(
                        FindingKind.SEVERAL_SLIPS,
                        named.stream().map(Slip::sentence).collect(Collectors.joining(" "))
                                + (more == 0 ? "" : " Check the other states in the same way: which words lead there?"))
                .word(named.get(0).word())
                .states(answer, named.stream().map(Slip::state).distinct().toList())
                .build());
    }

    private void follow(int state, Word word, int letter) {
        String label = Prose.quoted(answer.alphabet().letter(letter));
        Word longer = word.then(Word.of(answer.alphabet().letter(letter)));
        int due = language.next(0, longer);
        boolean isHopeless = language.sink().equals(OptionalInt.of(due));
        Optional<Integer> target = answer.transitionsFrom(state).stream()
                .filter(t -> t.letter() == letter)
                .map(Transition::to)
                .findFirst();
        String arrow = "From %s, %s ".formatted(name(state), label)
                + target.map(to -> to == state ? "keeps you there" : "leads to " + name(to))
                        .orElse("has no arrow");
        if (target.filter(alive::get).isEmpty()) {
            if (!isHopeless) {
                Word lost = Languages.completed(longer, language, true);
                slips.add(new Slip(
                        state,
                        longer,
                        arrow + (target.isPresent() ? ", where nothing is accepted any more" : "") + ", so "
                                + Prose.quoted(lost) + " is wrongly rejected."));
            }
        } else if (isHopeless) {
            Word gained = Languages.completed(longer, wrong.accepted(), true);
            slips.add(new Slip(
                    state,
                    longer,
                    "%s, yet no word of the language starts with %s, and so %s is wrongly accepted."
                            .formatted(arrow, Prose.quoted(longer), Prose.quoted(gained))));
        } else {
            Word known = meanings.putIfAbsent(target.get(), longer);
            if (known == null) {
                pending.add(target.get());
            } else if (language.next(0, known) != due) {
                confuse(state, arrow, longer, known);
            }
        }
    }

    private void confuse(int state, String arrow, Word word, Word other) {
        Word suffix = Languages.shortestPrefix(
                        language,
                        language.next(0, word),
                        language,
                        language.next(0, other),
                        (one, two) -> !language.output(one).equals(language.output(two)),
                        budget)
                .orElseThrow();
        Word mine = word.then(suffix);
        Word theirs = other.then(suffix);
        boolean isInside = !language.coefficient(mine).isZero();
        String difference = wrong.isAboutWordsAlone()
                ? "%s is in the language and %s is not"
                        .formatted(Prose.quoted(isInside ? mine : theirs), Prose.quoted(isInside ? theirs : mine))
                : "%s should get %s and %s should get %s"
                        .formatted(
                                Prose.quoted(mine),
                                language.coefficient(mine),
                                Prose.quoted(theirs),
                                language.coefficient(theirs));
        slips.add(new Slip(
                state,
                wrong.given().coefficient(mine).equals(language.coefficient(mine)) ? theirs : mine,
                "%s, so %s is treated like %s, yet %s."
                        .formatted(arrow, Prose.quoted(word), Prose.quoted(other), difference)));
    }

    private String name(int state) {
        return Prose.quoted(answer.name(state));
    }
}
