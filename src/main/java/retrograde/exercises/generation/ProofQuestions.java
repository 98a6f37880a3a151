package retrograde.exercises.generation;

import static retrograde.algebra.Semirings.B;
import static retrograde.algebra.Semirings.F2;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.LinearMinimization;
import retrograde.exercises.kinds.MarkdownText;
import retrograde.formats.AutomatonReader;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.formats.regex.ExpressionReader;
import retrograde.formats.regex.ExpressionWriter;
import retrograde.reversibility.smallest.FoolingSet;

/** Questions that ask why an automaton is right, or why none is smaller. */
final class ProofQuestions {
    /** A condition on words, with its complete minimal DFA. */
    private record Described(String condition, String phrase, Dfa minimal) {}

    private ProofQuestions() {}

    static Question meanings(Sampler sampler) {
        Described language = described(sampler);
        return new Question("Prove that this DFA accepts exactly the words that " + language.phrase() + ".")
                .with("alphabet", sampler.alphabet().letters())
                .with("given", language.minimal().toCompleteAutomaton(sampler.budget))
                .with("language", language.condition())
                .hint("List a few short words that lead to each state. What do they have in common?")
                .solution(
                        "Any descriptions will do for which each arrow keeps its promise. The expressions below hold exactly the words that lead to each state, and a condition is often shorter.");
    }

    static Question contributions(Sampler sampler) {
        Automaton given = sampler.until(
                () -> sampler.nondeterministic(B, sampler.level() == 3 ? 4 : 3, 2),
                automaton -> ExpressionWriter.write(automaton, sampler.budget).length() <= 8 * sampler.states());
        String language = ExpressionWriter.write(given, sampler.budget);
        return new Question("Prove that this NFA accepts exactly the language " + MarkdownText.code(language) + ".")
                .with("given", given)
                .with("language", language)
                .hint(
                        "Begin with the states that are nearest to the end of a run, and work backwards along the arrows.")
                .solution(
                        "From each state, the accepted words are each arrow's letter followed by a word accepted from its target, and ε if the state is final.");
    }

    static Question separatedWords(Sampler sampler) {
        Described language = described(sampler);
        return new Question("Prove that every complete DFA for the words that " + language.phrase() + " has at least "
                        + sampler.states() + " states.")
                .with("for", "dfa")
                .with("states", sampler.states())
                .with("alphabet", sampler.alphabet().letters())
                .with("language", language.condition())
                .hint("Draw the smallest DFA that you can, and take one word that leads to each of its states.")
                .solution("One word for each state of the minimal DFA will do, with the trap if there is one.");
    }

    static Question foolingSet(Sampler sampler) {
        Dfa language = sampler.language(minimal -> AutomatonQuestions.isReadable(sampler, minimal)
                && FoolingSet.greedy(minimal, sampler.budget).size() == sampler.states());
        return aboutExpression(sampler, language, "nfa", "NFA")
                .hint(
                        "For each state of a small automaton, look for an accepted word that you can cut there and nowhere else.")
                .solution(
                        "Each pair below makes a word of the language. For any two, exchanging the suffixes makes at least one word outside it.");
    }

    static Question fullRank(Sampler sampler) {
        Dfa language = sampler.language(minimal -> AutomatonQuestions.isReadable(sampler, minimal)
                && LinearMinimization.of(minimal.characteristic(F2).toAutomaton(sampler.budget), sampler.budget)
                                .orElseThrow()
                                .rank()
                        == sampler.states());
        return aboutExpression(sampler, language, "weighted", "automaton over F2 (the numbers 0 and 1, with 1 + 1 = 0)")
                .with("weights", F2.name())
                .hint(
                        "Take a prefix for each state of the minimal DFA but the trap. Add suffixes until no row is a sum of others.")
                .solution("No row of the table of these words is a sum of other rows.");
    }

    private static Question aboutExpression(Sampler sampler, Dfa language, String sort, String automata) {
        String expression = AutomatonQuestions.expressionFor(sampler, language);
        return new Question("Prove that every " + automata + " for the language " + MarkdownText.code(expression)
                        + " has at least " + sampler.states() + " states.")
                .with("for", sort)
                .with("states", sampler.states())
                .with("alphabet", sampler.alphabet().letters())
                .with("language", expression);
    }

    private static Described described(Sampler sampler) {
        return sampler.until(
                () -> {
                    String first = test(sampler);
                    String second = sampler.below(2) == 0
                            ? ""
                            : sampler.pick(List.of(" and ", " or "))
                                    + sampler.until(() -> test(sampler), other -> !other.equals(first));
                    String condition = "where " + first + second;
                    Reading words = AutomatonReader.readExpression(
                            condition, ReadContext.ofExercise(sampler.alphabet(), B), sampler.budget);
                    String phrase = ExpressionReader.condition(
                                    words.expression().orElseThrow(), sampler.alphabet(), sampler.budget)
                            .orElseThrow()
                            .phrase();
                    return new Described(
                            condition, MarkdownText.prose(phrase), Dfa.minimal(words.automaton(), sampler.budget));
                },
                language -> language.minimal().size() == sampler.states());
    }

    private static String test(Sampler sampler) {
        Supplier<String> letter = () -> sampler.pick(sampler.alphabet().letters());
        String word = Stream.generate(letter)
                .limit(1 + sampler.below(sampler.states() - 1))
                .collect(Collectors.joining());
        int modulus = 2 + sampler.below(sampler.states() - 1);
        return switch (sampler.below(5)) {
            case 0 -> "count(" + letter.get() + ") = " + sampler.below(modulus) + " mod " + modulus;
            case 1 -> "count(" + letter.get() + ") >= " + (modulus - 1);
            default ->
                sampler.pick(List.of("", "", "not ")) + sampler.pick(List.of("starts", "ends", "contains")) + "(" + word
                        + ")";
        };
    }
}
