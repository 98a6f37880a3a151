package retrograde.grading;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Runs;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.reversibility.classes.Obstacle;

/** Puts what the grader saw in an automaton into words. */
final class Findings {
    private static final int RUNS_SHOWN = 6;
    private static final int NAMES_SHOWN = 8;

    private Findings() {}

    static Finding wrongWord(Goal goal, Automaton answer, Word word, Budget budget) {
        Weight wanted = Runs.coefficient(goal.reference(), word, budget);
        String named = word.isEmpty() ? "the empty word ε" : "the word " + word;
        String verdict = wanted.isZero() ? "not in the language" : "in the language";
        if (answer.semiring().isBoolean()) {
            String does = wanted.isZero() ? "accepts" : "rejects";
            return Finding.of("wrong-word", "Your answer %s %s, which is %s.".formatted(does, named, verdict))
                    .about(word);
        }
        Optional<Runs> runs = budget.attempt(budget.remaining() / 8, part -> Runs.of(answer, word, RUNS_SHOWN, part));
        Weight given = Runs.coefficient(answer, word, budget);
        String due = goal.isSeries() ? "it should be " + wanted : "that word is " + verdict;
        Finding finding = Finding.of(
                        "wrong-word",
                        "Your answer gives %s the coefficient %s, but %s.%s"
                                .formatted(
                                        named,
                                        given,
                                        due,
                                        runs.map(Findings::sumOf).orElse("")))
                .about(word);
        return runs.map(found -> finding.withRuns(answer, found, goal.isSeries() ? wanted : null))
                .orElse(finding);
    }

    private static String sumOf(Runs runs) {
        if (runs.listed().isEmpty()) {
            return " It has no run from an initial to a final state.";
        }
        if (runs.count().equals(BigInteger.ONE)) {
            return " It has one run, of weight " + runs.coefficient() + ".";
        }
        String terms = runs.listed().stream()
                .map(run -> run.weight().toString())
                .map(weight -> weight.contains("+") ? "(" + weight + ")" : weight)
                .collect(joining(" + ", "", runs.isComplete() ? "" : " + …"));
        return " Its %s runs add up: %s = %s.".formatted(runs.count(), terms, runs.coefficient());
    }

    static Finding clash(String kind, Automaton answer, Clash clash) {
        String shared = answer.name(clash.sharedState());
        String letter = answer.alphabet().letter(clash.letter());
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
        return Finding.of(kind, message).atStates(answer, states).onTransitions(answer, clash.transitions());
    }

    static Finding epsilonTransition(String kind, Automaton answer, Transition t) {
        String message = "The ε-transition from %s to %s is not allowed: every step must read a letter."
                .formatted(answer.name(t.from()), answer.name(t.to()));
        return Finding.of(kind, message)
                .atStates(answer, Stream.of(t.from(), t.to()).distinct().toList())
                .onTransitions(answer, List.of(t));
    }

    static Finding severalStates(String role, Automaton answer, List<Integer> states) {
        String message = "Only one state may be %s, and %s are.".formatted(role, listed(Finding.names(answer, states)));
        return Finding.of("several-" + role, message).atStates(answer, states);
    }

    static Finding notMinimal() {
        return Finding.of(
                "not-minimal",
                "A deterministic automaton with fewer states does the same. Look for states that cannot be reached, or"
                        + " that no word tells apart.");
    }

    static Finding tooManyStates(int states, int limit) {
        return Finding.of(
                "too-many-states", "Your answer has %d states, and the limit is %d.".formatted(states, limit));
    }

    static Finding wrongWeights(Semiring given, Semiring wanted) {
        return Finding.of(
                "wrong-weights",
                "Your answer is over %s, and this exercise is over %s. Change or remove its “weights:” line."
                        .formatted(given.name(), wanted.name()));
    }

    static Finding needsAutomaton() {
        return Finding.of("needs-automaton", "This exercise asks for an automaton, and your answer is an expression.");
    }

    static Finding rightBehaviour(Goal goal) {
        return Finding.of(
                "right-behaviour",
                "The " + (goal.isSeries() ? "series" : "language")
                        + " is right. Only the shape of the automaton is not.");
    }

    static Finding trapState(Automaton answer, List<Integer> traps) {
        String message =
                ("No accepting run passes through %s. A reversible automaton needs no trap state: delete it, and"
                                + " a missing transition rejects the word.")
                        .formatted(listed(Finding.names(answer, traps)));
        return Finding.of("trap-state", message).atStates(answer, traps);
    }

    static Finding hopeless(Obstacle obstacle, boolean series) {
        String subject = series ? "series" : "language";
        String lacks = switch (obstacle.rulesOut()) {
            case ECOM, REGULAR -> "no reversible automaton at all";
            case PIN_REVERSIBLE -> "no reversible automaton over B";
            case ONE_REVERSIBLE -> "no reversible automaton with one initial state";
            case BIDETERMINISTIC -> "no bideterministic automaton";
        };
        return Finding.of(
                "no-reversible-automaton",
                "The %s of your answer has %s, so no redrawing will fix it. %s"
                        .formatted(subject, lacks, Explanations.of(obstacle, series)));
    }

    static Finding onlyEpsilon() {
        return Finding.of(
                "only-epsilon",
                "Every word but the empty word is handled rightly. Look at the states that are both initial and final.");
    }

    static Finding complement() {
        return Finding.of(
                "complement", "Your answer accepts exactly the words that it should reject: it is the complement.");
    }

    static Finding mirrorImage() {
        return Finding.of(
                "mirror-image", "Your answer is right for words read from right to left: it is the mirror image.");
    }

    static Finding runsCancel(Semiring weights) {
        return Finding.of(
                "runs-cancel",
                "As an ordinary automaton over B your drawing has the right language. Over %s the weights of a word's runs are"
                                .formatted(weights.name())
                        + " added, and here they can come to 0.");
    }

    static Finding rightSupport() {
        return Finding.of("right-support", "The right words have nonzero coefficients. Only the values are wrong.");
    }

    static Finding oneSlip(SingleEdits.Kind slip) {
        String change = switch (slip) {
            case FINAL -> "changing or moving one final mark or weight";
            case INITIAL -> "changing or moving one initial mark or weight";
            case TRANSITION -> "adding, removing or changing one transition";
        };
        return Finding.of("one-slip", "You are close: " + change + " makes this answer correct.");
    }

    private static String listed(List<String> names) {
        if (names.size() > NAMES_SHOWN) {
            return String.join(", ", names.subList(0, NAMES_SHOWN)) + " and " + (names.size() - NAMES_SHOWN) + " more";
        }
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
