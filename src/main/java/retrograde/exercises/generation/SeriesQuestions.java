package retrograde.exercises.generation;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.algebra.NumberRing;
import retrograde.algebra.Rational;
import retrograde.algebra.Semirings;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.LinearMinimization;
import retrograde.automata.Transition;
import retrograde.formats.text.TextWriter;
import retrograde.reversibility.classes.LanguageClass;

/** Questions with numbers or matrices as weights. */
final class SeriesQuestions {
    private static final List<String> LETTERS = List.of("a", "b");
    private static final List<Integer> SMALL = List.of(-3, -2, -1, 2, 3, 4, 5);

    private SeriesQuestions() {}

    /** A multiple of the occurrences of one word, then at higher levels a constant and a count of letters. */
    static Question count(Sampler sampler) {
        String word = Stream.generate(() -> sampler.pick(LETTERS))
                .limit(sampler.level() == 1 ? 1 + sampler.below(2) : 2 + sampler.below(2))
                .collect(Collectors.joining());
        int each = sampler.pick(SMALL);
        int start = sampler.pick(SMALL);
        String letter = sampler.pick(LETTERS);
        int further = sampler.level() == 3 ? sampler.pick(SMALL) : 0;
        String forLetters = further == 0 ? "" : ", and $%d$ for each letter $%s$".formatted(further, letter);
        return new Question(
                        ("Build an automaton over $\\mathbb{Z}$ that gives each word a score. It starts at $%d$, and gains $%d$ for each"
                                        + " occurrence of $%s$%s.%s")
                                .formatted(
                                        start,
                                        each,
                                        word,
                                        forLetters,
                                        word.length() > 1 ? " Occurrences may overlap." : ""))
                .with("alphabet", LETTERS)
                .with("weights", "Z")
                .with(
                        "coefficient",
                        "%d + %d * count(%s) + %d * count(%s)".formatted(start, each, word, further, letter))
                .with(
                        "model",
                        "initial: wait, sum:%d\nfinal: sum\nwait -a, b-> wait\nsum -a, b-> sum\n".formatted(start)
                                + path(word, each)
                                + (further == 0 ? "" : "wait -%s:%d-> sum\n".formatted(letter, further)))
                .hint("Make one run for each occurrence, and give it the gain as its weight.")
                .solution(
                        "One state always holds 1, and another holds the score. Each occurrence is a path from the first to the second.");
    }

    private static String path(String word, int weight) {
        IntFunction<String> state =
                read -> read == 0 ? "wait" : read == word.length() ? "sum" : word.substring(0, read);
        return IntStream.range(0, word.length())
                .mapToObj(read -> "%s -%c:%d-> %s\n"
                        .formatted(state.apply(read), word.charAt(read), read == 0 ? weight : 1, state.apply(read + 1)))
                .collect(Collectors.joining());
    }

    /** An automaton whose rank is one less than its size, since one state is a multiple of another in disguise. */
    static Question fewestStates(Sampler sampler) {
        int rank = sampler.level() == 3 ? 3 : 2;
        Automaton small = sampler.until(
                () -> sampler.nondeterministic(NumberRing.Q, rank, 1),
                drawn -> LinearMinimization.of(drawn, sampler.budget)
                                        .orElseThrow()
                                        .rank()
                                == rank
                        && drawn.transitions().stream().anyMatch(t -> t.to() == 1 && t.from() != 1));
        Rational factor = Rational.of(sampler.pick(SMALL));
        Automaton.Builder padded = small.toBuilder();
        int copy = padded.addState("q" + rank, Rational.ZERO, NumberRing.Q.times(factor, small.finalWeight(1)));
        small.transitionsFrom(1)
                .forEach(t -> padded.addTransition(copy, t.letter(), t.to(), NumberRing.Q.times(factor, t.weight())));
        Transition entering = sampler.pick(small.transitions().stream()
                .filter(t -> t.to() == 1 && t.from() != 1)
                .toList());
        padded.addTransition(entering.from(), entering.letter(), copy, Rational.ONE);
        padded.addTransition(entering.from(), entering.letter(), 1, factor.negate());
        return new Question(
                        "Give an automaton over $\\mathbb{Q}$ that has the same series, and as few states as possible.")
                .with("given", padded.build())
                .with("require", List.of("fewest-states"))
                .hint(
                        "Compare the arrows that leave two states, and their final weights. Is one state a multiple of the other?")
                .solution(
                        "Whatever `q1` goes on to give, `q%d` gives %s times as much. So the arrow into `q%d` can go to `q1`, with %s times its weight."
                                .formatted(rank, factor, rank, factor));
    }

    /** Two powers that cancel only along a line of counts, so that the support is not regular. */
    static Question irregularSupport(Sampler sampler) {
        int base = 2 + sampler.below(2);
        int ofA = 1 + sampler.below(sampler.level() + 1);
        int ofB = 1 + sampler.below(sampler.level() + 1);
        int extra = sampler.below(4)
                * BigInteger.valueOf(ofA).gcd(BigInteger.valueOf(ofB)).intValue();
        List<String> letters = sampler.shuffled(LETTERS);
        String left = (ofA == 1 ? "" : ofA) + "|w|_" + letters.get(0);
        String right = (ofB == 1 ? "" : ofB) + "|w|_" + letters.get(1) + (extra == 0 ? "" : " + " + extra);
        return new Question(
                        ("The words $w$ with $%s \\ne %s$ form no regular language. Make them the support of a reversible automaton over"
                                        + " $\\mathbb{Z}$, by giving each word the coefficient $%d^{%s} - %d^{%s}$.")
                                .formatted(left, right, base, left, base, right))
                .with("alphabet", LETTERS)
                .with("weights", "Z")
                .with(
                        "coefficient",
                        "%d^(%d * count(%s)) - %d^(%d * count(%s) + %d)"
                                .formatted(base, ofA, letters.get(0), base, ofB, letters.get(1), extra))
                .with("require", List.of("reversible"))
                .hint("Use one state with loops for each of the two powers.")
                .solution(
                        "Each letter multiplies each power by a fixed number, which is the weight of its loop. What is left is an initial weight.");
    }

    /** A DFA whose idempotents do not commute, to be hidden in the weights of one state. */
    static Question oneState(Sampler sampler) {
        int states = sampler.level() == 1 ? 2 : 3;
        Dfa language = sampler.until(
                () -> Dfa.minimal(sampler.deterministic(Semirings.B, states), sampler.budget),
                minimal -> minimal.toAutomaton(sampler.budget).size() == states
                        && sampler.classOf(minimal) == LanguageClass.REGULAR);
        return new Question(
                        ("The idempotents of this language do not commute. Give it a single state all the same, with $%d \\times %d$"
                                        + " matrices over $\\mathbb{F}_2$ as weights.")
                                .formatted(states, states))
                .with("weights", "M" + states + "(F2)")
                .with("given", "weights: B\n" + TextWriter.write(language.toAutomaton(sampler.budget)))
                .with("maxStates", 1)
                .hint(
                        "Put a 1 in row $i$ and column $j$ of a letter's matrix if that letter leads from the $i$th state to the $j$th.")
                .solution(
                        "The loops hold the arrows. The initial weight keeps the paths from the initial state, and the final weight those to a final state.");
    }
}
