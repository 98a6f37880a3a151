package retrograde.grading.proofs;

import static retrograde.algebra.Semirings.B;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Runs;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.VectorTable;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Prose;

/** For a DFA. A state's meaning holds every word that leads to it, and may hold more as long as all steps go through. */
final class PrefixInduction implements Induction {
    private final Automaton automaton;
    private final Automaton reference;
    private final int start;

    PrefixInduction(Automaton automaton, Automaton reference) {
        this.automaton = automaton;
        this.reference = reference;
        this.start = automaton.initialStates().get(0);
    }

    @Override
    public Automaton automaton() {
        return automaton;
    }

    @Override
    public boolean isAboutPrefixes() {
        return true;
    }

    @Override
    public Automaton exactMeaning(int state) {
        return automaton.endingIn(each -> each == state);
    }

    @Override
    public List<Finding> failedSteps(Map<Integer, Meaning> meanings, Budget budget) {
        Dfa language = Dfa.minimal(reference, budget);
        Map<Integer, Dfa> fitting = new TreeMap<>();
        meanings.forEach((state, meaning) -> fitting.put(state, Dfa.minimal(meaning.value(), budget)));
        List<Finding> failed = new ArrayList<>();
        Dfa atStart = fitting.get(start);
        if (atStart != null && !atStart.accepts(0)) {
            failed.add(atState(
                    start,
                    Word.EMPTY,
                    "The base case fails. The empty word “ε” leads to the start state %s, but does not fit your description of it."
                            .formatted(name(start))));
        }
        fitting.forEach((state, words) -> automaton.transitionsFrom(state).forEach(arrow -> {
            Dfa target = fitting.get(arrow.to());
            if (target != null) {
                firstWord(words, target, at -> !target.accepts(target.next(at, arrow.letter())), budget)
                        .ifPresent(word -> failed.add(failedArrow(arrow, word, budget)));
            }
        }));
        fitting.forEach((state, words) -> failed.addAll(failedConclusions(state, words, language, budget)));
        return failed;
    }

    private Finding failedArrow(Transition arrow, Word word, Budget budget) {
        Word longer = word.then(Word.of(automaton.label(arrow)));
        String advice = leadsTo(word, arrow.from(), budget)
                ? "The word %s does lead to %s, so widen your description of %2$s."
                        .formatted(Prose.quoted(longer), name(arrow.to()))
                : narrowing(word, arrow.from());
        return Finding.builder(
                        FindingKind.FAILED_STEP,
                        "%s fits your description of %s, and its %s-arrow leads to %s, but %s does not fit %4$s. "
                                        .formatted(
                                                Prose.quoted(word),
                                                name(arrow.from()),
                                                Prose.quoted(automaton.label(arrow)),
                                                name(arrow.to()),
                                                Prose.quoted(longer))
                                + advice)
                .word(longer)
                .transitions(automaton, List.of(arrow))
                .build();
    }

    private List<Finding> failedConclusions(int state, Dfa words, Dfa language, Budget budget) {
        List<Finding> failed = new ArrayList<>();
        boolean isFinal = automaton.isFinal(state);
        firstWord(words, language, at -> language.accepts(at) != isFinal, budget)
                .ifPresent(word -> failed.add(atState(
                        state,
                        word,
                        "The conclusion fails. %s fits your description of %s, which is %s, but it is %s the language. %s"
                                .formatted(
                                        Prose.quoted(word),
                                        name(state),
                                        isFinal ? "final" : "not final",
                                        isFinal ? "not in" : "in",
                                        blame(word, state, budget)))));
        int sink = language.sink().orElse(-1);
        for (int letter : automaton.missingLetters(state)) {
            firstWord(words, language, at -> language.next(at, letter) != sink, budget)
                    .ifPresent(word -> {
                        Word stuck = word.then(Word.of(automaton.alphabet().letter(letter)));
                        Word lost = stuck.then(language.shortestWord(language.next(0, stuck), language::accepts)
                                .orElseThrow());
                        failed.add(atState(
                                state,
                                lost,
                                "The conclusion fails. %s fits your description of %s, which has no %s-arrow, but %s is in the language. %s"
                                        .formatted(
                                                Prose.quoted(word),
                                                name(state),
                                                Prose.quoted(
                                                        automaton.alphabet().letter(letter)),
                                                Prose.quoted(lost),
                                                blame(word, state, budget))));
                    });
        }
        return failed;
    }

    private String blame(Word word, int state, Budget budget) {
        return leadsTo(word, state, budget)
                ? "The word %s does lead to %s, so the automaton itself is wrong."
                        .formatted(Prose.quoted(word), name(state))
                : narrowing(word, state);
    }

    private String narrowing(Word word, int state) {
        return "The word %s does not lead to %s, so you can narrow your description of %2$s."
                .formatted(Prose.quoted(word), name(state));
    }

    private boolean leadsTo(Word word, int state, Budget budget) {
        budget.storeObjects(automaton.transitions().size());
        return !Runs.coefficient(exactMeaning(state), word, budget).isZero();
    }

    /** The first of the words that takes the other machine to a wanted state. */
    private static Optional<Word> firstWord(Dfa words, Dfa other, IntPredicate wanted, Budget budget) {
        budget.store((long) other.size() * other.alphabet().size());
        Dfa marked = Dfa.explore(B, other.alphabet(), 0, other::next, at -> wanted.test(at) ? B.one() : B.zero());
        Dfa both = words.product(marked, B, B::times, budget);
        return both.shortestWord(0, both::accepts);
    }

    /** It holds the words that lead to the state, and beyond them only words that no suffix tells from one of those. */
    @Override
    public boolean isApt(int state, Automaton meaning, Budget budget) {
        Dfa language = Dfa.minimal(reference, budget);
        Dfa exact = Dfa.minimal(exactMeaning(state), budget);
        Dfa claimed = Dfa.minimal(meaning, budget);
        return firstWord(exact, claimed, at -> !claimed.accepts(at), budget).isEmpty()
                && reached(claimed, language, budget).equals(reached(exact, language, budget));
    }

    /**
     * A share for each state of the minimal DFA, earned by the states that stand for it. It is lost if one of them
     * stands for another too, or lacks an arrow that the language needs, since then no meaning says enough.
     */
    @Override
    public List<List<Integer>> shares(Budget budget) {
        Dfa language = Dfa.minimal(reference, budget);
        int sink = language.sink().orElse(-1);
        List<BitSet> standsFor = automaton
                .states()
                .mapToObj(state -> reached(Dfa.minimal(exactMeaning(state), budget), language, budget))
                .toList();
        List<List<Integer>> shares = new ArrayList<>();
        IntStream.range(0, language.size()).forEach(needed -> {
            List<Integer> states = automaton
                    .states()
                    .filter(state -> standsFor.get(state).get(needed))
                    .boxed()
                    .toList();
            boolean sound = states.stream()
                    .allMatch(state -> standsFor.get(state).cardinality() == 1
                            && automaton.missingLetters(state).stream()
                                    .allMatch(letter -> language.next(needed, letter) == sink));
            if (needed != sink || !states.isEmpty()) {
                shares.add(sound ? states : List.of());
            }
        });
        return shares;
    }

    /** The states of the other machine to which the words lead. */
    private static BitSet reached(Dfa words, Dfa other, Budget budget) {
        BitSet reached = new BitSet();
        VectorTable pairs = new VectorTable(budget);
        pairs.intern(0, 0);
        for (int pair = 0; pair < pairs.size(); pair++) {
            int own = pairs.entry(pair, 0);
            int theirs = pairs.entry(pair, 1);
            if (words.accepts(own)) {
                reached.set(theirs);
            }
            for (int letter = 0; letter < words.alphabet().size(); letter++) {
                pairs.intern(words.next(own, letter), other.next(theirs, letter));
            }
        }
        return reached;
    }

    @Override
    public List<String> writtenOut(Map<Integer, Meaning> meanings) {
        IntFunction<String> text = state ->
                Prose.quoted(Objects.requireNonNull(meanings.get(state)).text());
        List<String> steps = new ArrayList<>();
        steps.add("Claim. A word that leads to a state fits that state’s description. We use induction on its length.");
        steps.add("Base case. “ε” leads to %s, and fits %s.".formatted(name(start), text.apply(start)));
        automaton
                .states()
                .filter(state -> !automaton.transitionsFrom(state).isEmpty())
                .forEach(state -> steps.add(automaton.transitionsFrom(state).stream()
                        .map(arrow -> "with %s appended it leads to %s and fits %s"
                                .formatted(
                                        Prose.quoted(automaton.label(arrow)), name(arrow.to()), text.apply(arrow.to())))
                        .collect(Collectors.joining(
                                "; ",
                                "Step. If a word leads to %s and fits %s, then "
                                        .formatted(name(state), text.apply(state)),
                                "."))));
        steps.add(
                "Conclusion. Every word that fits a final state is in the language, and no word that fits another state is."
                        + (automaton.hasEveryLetterEverywhere()
                                ? ""
                                : " Where an arrow is missing, no word of the language goes on with that letter.")
                        + " So the automaton accepts exactly the language.");
        return steps;
    }

    private Finding atState(int state, Word word, String message) {
        return Finding.builder(FindingKind.FAILED_STEP, message)
                .word(word)
                .states(automaton, List.of(state))
                .build();
    }

    private String name(int state) {
        return Prose.quoted(automaton.name(state));
    }
}
