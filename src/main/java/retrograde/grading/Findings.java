package retrograde.grading;

import static retrograde.grading.Prose.listed;
import static retrograde.grading.Prose.quoted;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.algebra.Semiring;
import retrograde.algebra.Tropical;
import retrograde.algebra.Weight;
import retrograde.automata.Ambiguity;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Run;
import retrograde.automata.Runs;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;

/** Puts the verdict into words: the counterexamples, and the requirements that are not met. */
public final class Findings {
    private static final int RUNS_SHOWN = 6;
    private static final int FACTORS_SHOWN = 16;

    private Findings() {}

    /** The runs are shown only if the answer is drawn, since the writer of an expression has never seen its states. */
    public static Finding wrongWord(Goal goal, Automaton answer, boolean drawn, Word word, Budget budget) {
        Weight wanted = Runs.coefficient(goal.reference(), word, budget);
        String named = (word.isEmpty() ? "the empty word " : "the word ") + quoted(word);
        String verdict = wanted.isZero() ? "not in the language" : "in the language";
        if (answer.semiring().isBoolean()) {
            String does = wanted.isZero() ? "accepts" : "rejects";
            return Finding.builder(
                            FindingKind.WRONG_WORD, "Your answer %s %s, which is %s.".formatted(does, named, verdict))
                    .word(word)
                    .build();
        }
        Optional<Runs> runs =
                budget.attempt(budget.remaining() / 8, part -> Runs.of(answer, word, drawn ? RUNS_SHOWN : 0, part));
        Weight given = Runs.coefficient(answer, word, budget);
        String due = goal.isSeries() ? "it should be " + wanted : "that word is " + verdict;
        String sum =
                runs.filter(found -> drawn).map(found -> sumOf(found, answer)).orElse("");
        Finding.Builder finding = Finding.builder(
                        FindingKind.WRONG_WORD,
                        "Your answer gives %s the coefficient %s, but %s.%s".formatted(named, given, due, sum))
                .word(word);
        return runs.map(found -> finding.runs(answer, found, goal.isSeries() ? wanted : null))
                .orElse(finding)
                .build();
    }

    /** The weights that a run picks up, as a product. Empty if they are all 1, or too many to read. */
    static Optional<String> factors(Automaton answer, Run run) {
        Semiring weights = answer.semiring();
        List<Weight> all = Stream.of(
                        Stream.of(answer.initialWeight(run.start())),
                        run.transitions().stream().map(Transition::weight),
                        Stream.of(answer.finalWeight(
                                run.states().get(run.transitions().size()))))
                .flatMap(some -> some)
                .toList();
        return all.size() > FACTORS_SHOWN || all.stream().allMatch(weights.one()::equals)
                ? Optional.empty()
                : Optional.of(all.stream()
                        .map(Weight::asOperand)
                        .collect(Collectors.joining(weights instanceof Tropical ? " + " : "·")));
    }

    private static String sumOf(Runs runs, Automaton answer) {
        Semiring weights = answer.semiring();
        if (runs.listed().isEmpty()) {
            return " It has no run from an initial to a final state.";
        }
        if (runs.count().equals(BigInteger.ONE)) {
            return " It has one run, of weight "
                    + factors(answer, runs.listed().get(0))
                            .map(product -> product + " = ")
                            .orElse("") + runs.coefficient() + ".";
        }
        boolean choosesOne = weights instanceof Tropical;
        List<String> terms = Stream.concat(
                        runs.listed().stream()
                                .map(run -> choosesOne
                                        ? run.weight().toString()
                                        : run.weight().asOperand()),
                        runs.isComplete() ? Stream.empty() : Stream.of("…"))
                .toList();
        return (choosesOne ? " The best of its %s runs counts: %s = %s." : " Its %s runs add up: %s = %s.")
                .formatted(runs.count(), weights.writeSum(terms), runs.coefficient());
    }

    /** For an answer whose shape keeps it from being compared. */
    public static Finding notCompared(String reason) {
        return Finding.of(
                "not-compared", "Whether every word is handled rightly is not known, because " + reason + ".");
    }

    static Finding clash(FindingKind kind, Automaton answer, Clash clash) {
        String shared = quoted(answer.name(clash.sharedState()));
        String letter = quoted(answer.alphabet().letter(clash.letter()));
        String others = listed(Finding.names(answer, clash.otherStates()));
        boolean two = clash.transitions().size() == 2;
        String message = clash.direction() == Clash.Direction.FORWARD
                ? "On %s, %s goes to %s%s, so the next state is not determined."
                        .formatted(letter, shared, two ? "both " : "", others)
                : "%s %s go to %s on %s, so the step cannot be undone."
                        .formatted(others, two ? "both" : "all", shared, letter);
        List<Integer> states = Stream.concat(clash.otherStates().stream(), Stream.of(clash.sharedState()))
                .distinct()
                .toList();
        return Finding.builder(kind, message)
                .states(answer, states)
                .transitions(answer, clash.transitions())
                .build();
    }

    static Finding epsilonTransition(FindingKind kind, Automaton answer, Transition t) {
        String message = "The ε-transition from %s to %s is not allowed: every step must read a letter."
                .formatted(quoted(answer.name(t.from())), quoted(answer.name(t.to())));
        return Finding.builder(kind, message)
                .states(answer, Stream.of(t.from(), t.to()).distinct().toList())
                .transitions(answer, List.of(t))
                .build();
    }

    static Finding severalStates(FindingKind kind, Automaton answer, List<Integer> states) {
        String message = "Only one state may be %s, and %s are."
                .formatted(
                        kind == FindingKind.SEVERAL_INITIAL ? "initial" : "final",
                        listed(Finding.names(answer, states)));
        return Finding.builder(kind, message).states(answer, states).build();
    }

    static Finding notComplete(Automaton answer, int state, List<Integer> letters) {
        String message = "%s has no transition on %s. In a complete automaton, every state has one on every letter."
                .formatted(
                        quoted(answer.name(state)),
                        listed(letters.stream().map(answer.alphabet()::letter).toList()));
        return Finding.builder(FindingKind.NOT_COMPLETE, message)
                .states(answer, List.of(state))
                .build();
    }

    static Finding ambiguous(Automaton answer, Ambiguity found) {
        String message = "The word %s has two accepting runs, which %s %s. Only one is allowed."
                .formatted(
                        quoted(found.word()),
                        found.states().size() == 1 ? "part at" : "start in",
                        listed(Finding.names(answer, found.states())));
        return Finding.builder(FindingKind.AMBIGUOUS, message)
                .word(found.word())
                .states(answer, found.states())
                .build();
    }

    static Finding notMinimal() {
        return Finding.of(
                FindingKind.NOT_MINIMAL,
                "A deterministic automaton with fewer states does the same. Look for states that cannot be reached, or"
                        + " that no word tells apart.");
    }

    static Finding tooManyStates(int states, int limit) {
        return Finding.of(
                FindingKind.TOO_MANY_STATES,
                "Your answer has %d states, and the limit is %d.".formatted(states, limit));
    }

    public static Finding wrongWeights(Semiring given, Semiring wanted) {
        return Finding.of(
                FindingKind.WRONG_WEIGHTS,
                "Your answer is over %s, and this exercise is over %s. Change or remove the line that names its weights."
                        .formatted(given.name(), wanted.name()));
    }

    public static Finding needsAutomaton() {
        return Finding.of(
                FindingKind.NEEDS_AUTOMATON, "This exercise asks for an automaton, and your answer is an expression.");
    }

    public static Finding rightBehaviour(Goal goal) {
        return Finding.of(
                FindingKind.RIGHT_BEHAVIOUR,
                "The " + (goal.isSeries() ? "series" : "language") + " is right, but a requirement is not met.");
    }
}
