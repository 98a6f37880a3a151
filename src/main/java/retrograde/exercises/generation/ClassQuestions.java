package retrograde.exercises.generation;

import static retrograde.algebra.Semirings.B;
import static retrograde.algebra.Semirings.F2;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import retrograde.algebra.Ring;
import retrograde.algebra.Semiring;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Dfa;
import retrograde.automata.Reachability;
import retrograde.automata.Word;
import retrograde.automata.equality.Equality;
import retrograde.exercises.kinds.MarkdownText;
import retrograde.formats.text.TextWriter;
import retrograde.grading.Comparison;
import retrograde.grading.Explanations;
import retrograde.grading.graders.WitnessGrader;
import retrograde.reversibility.classes.Classification;
import retrograde.reversibility.classes.LanguageClass;
import retrograde.reversibility.synthesis.Synthesis;

/** Questions about classes and their witnesses. The answer is drawn first, and then a language that has it. */
final class ClassQuestions {
    private ClassQuestions() {}

    /** The three smaller classes can be told apart before monoids have been taught. */
    static Question classify(Sampler sampler, LanguageClass largest) {
        LanguageClass wanted = sampler.pick(Stream.of(LanguageClass.values())
                .filter(each -> each.isInside(largest))
                .toList());
        Dfa language = sampler.language(minimal -> sampler.classOf(minimal) == wanted);
        Semiring weights = wanted == LanguageClass.ECOM ? F2 : B;
        Synthesis synthesis = wanted.isInside(LanguageClass.ONE_REVERSIBLE)
                ? Synthesis.withOneInitialState(language, sampler.budget)
                : Synthesis.of(language.characteristic(weights), sampler.budget);
        return new Question("This automaton is minimal"
                        + (largest == LanguageClass.REGULAR ? "" : ", and its language is in Pin's class")
                        + ". Find the smallest of the four classes that holds its language.")
                .with("given", language.toAutomaton(sampler.budget))
                .hint("With no clash, count the final states. Otherwise ask whether a clashing arrow lies on a cycle.")
                .solution(
                        Clash.isReversible(language.toAutomaton(sampler.budget))
                                ? "The minimal automaton has no clash, so the number of its final states decides."
                                : "The minimal automaton has a clash, so the language is not bideterministic."
                                        + proof(synthesis));
    }

    /** The properties are read off a language, which is then the proof that there is an example. */
    static Question example(Sampler sampler) {
        List<String> classes = List.of("in bideterministic", "in one-reversible", "in pin", "in ecom");
        int place = 1 + sampler.below(classes.size());
        LanguageClass wanted = List.of(LanguageClass.values()).get(place);
        Dfa language = sampler.language(minimal -> sampler.classOf(minimal) == wanted);
        List<String> properties = new ArrayList<>(classes.subList(place, Math.min(place + 1, classes.size())));
        properties.add("not " + classes.get(place - 1));
        properties.add("minimal-states <= " + (sampler.states() + 1));
        properties.add((language.accepts(0) ? "accepts" : "rejects") + " ε");
        for (Dfa side : List.of(language, language.complement())) {
            sampler.shuffled(side.firstWords(4 + sampler.level(), sampler.budget)).stream()
                    .filter(word -> !word.isEmpty())
                    .limit(sampler.level() == 3 ? 2 : 1)
                    .forEach(word -> properties.add((side.equals(language) ? "accepts " : "rejects ") + word));
        }
        return new Question("Give an example of a language.")
                .with("alphabet", language.alphabet().letters())
                .with("properties", properties)
                .with("model", language.toAutomaton(sampler.budget))
                .hint(
                        "Start from the simplest language that you know in just this class, and then fit the listed words in.")
                .solution("Many languages will do. Here is why the one below lies in no smaller class. "
                        + reason(sampler, language));
    }

    static Question series(Sampler sampler) {
        boolean reversible = sampler.below(2) == 0;
        Ring ring = sampler.ring();
        Dfa series = sampler.until(
                () -> Dfa.minimal(sampler.deterministic(ring, sampler.states()), sampler.budget), minimal -> {
                    Automaton drawn = minimal.toAutomaton(sampler.budget);
                    return drawn.size() == sampler.states()
                            && drawn.finalStates().stream()
                                            .map(drawn::finalWeight)
                                            .distinct()
                                            .count()
                                    > 1
                            && !Clash.isReversible(drawn)
                            && Classification.ofSeries(minimal, sampler.budget).isEmpty() == reversible;
                });
        return new Question("This automaton has a clash. Does its series have a reversible automaton?")
                .with("given", series.toAutomaton(sampler.budget))
                .hint(
                        "Look for two words that can each be repeated without end, and whose order changes a coefficient.")
                .solution("A series is reversible exactly if all its level sets are in ECom."
                        + proof(Synthesis.of(series, sampler.budget)));
    }

    /** Students first try two single letters as the witness, so above level 1 those are never a correct answer. */
    static Question nonCommuting(Sampler sampler) {
        boolean lettersWork = sampler.level() == 1 && sampler.below(2) == 0;
        Dfa language = sampler.language(minimal -> Classification.ofSeries(minimal, sampler.budget)
                .map(pair -> pair.u().length() + pair.v().length())
                .filter(length -> lettersWork ? length == 2 : length > 2 && length <= 5)
                .isPresent());
        return witness(
                        sampler,
                        language,
                        "ecom",
                        "Give words $u$ and $v$ for which $u^\\omega$ and $v^\\omega$ do not commute in the syntactic monoid of this language.")
                .hint("Choose words that label cycles of the automaton, and follow both orders from each state.");
    }

    static Question pumping(Sampler sampler) {
        Dfa language = sampler.language(minimal -> sampler.classOf(minimal) == LanguageClass.ECOM
                && minimal.alphabet().letters().stream()
                        .noneMatch(letter -> WitnessGrader.pumping(
                                        minimal, Word.EMPTY, Word.of(letter), Word.EMPTY, sampler.budget)
                                .correct()));
        return witness(
                        sampler,
                        language,
                        "pin",
                        "Give words with $x u^+ y \\subseteq L$ and $xy \\notin L$, for the language $L$ of this automaton.")
                .hint(
                        "Find a word $u$ that takes one state to another and then keeps it there. Let $x$ lead to the first.");
    }

    static Question separate(Sampler sampler) {
        List<Automaton> pair = sampler.until(
                () -> {
                    Automaton first = sampler.language(minimal -> true).toAutomaton(sampler.budget);
                    return List.of(first, sampler.redirected(first));
                },
                both -> Reachability.trim(both.get(1)).size() == sampler.states()
                        && Equality.seriesDifference(both.get(0), both.get(1), sampler.budget)
                                .filter(word -> word.length() >= sampler.states())
                                .isPresent());
        return new Question("Find a word that exactly one of these automata accepts.")
                .with("witness", "separating")
                .with("given", pair.get(0))
                .with("other", pair.get(1))
                .hint("They differ in one arrow. Lead a run through it, and then tell the two end states apart.")
                .solution(Comparison.of(pair.get(0), pair.get(1), true, sampler.budget)
                                .describe("the first", "the second")
                        + " No shorter word tells them apart.");
    }

    private static Question witness(Sampler sampler, Dfa language, String sort, String statement) {
        return new Question(statement)
                .with("witness", sort)
                .with("given", language.toAutomaton(sampler.budget))
                .solution(
                        sort.equals("pin")
                                ? "The word $u$ leads into a cycle that it cannot lead out of, and $y$ tells the two ends of that step apart."
                                : "Follow both idempotents from each state, in both orders, until the two orders end in different states.");
    }

    static String reason(Sampler sampler, Dfa language) {
        return Classification.of(language, sampler.budget)
                .obstacle()
                .map(obstacle -> "The language is not " + Explanations.name(obstacle.rulesOut()) + ". "
                        + Explanations.of(obstacle, false))
                .orElse("The minimal automaton has no clash, and one final state.");
    }

    private static String proof(Synthesis synthesis) {
        return synthesis
                .result()
                .map(automaton -> "\n\nHere is a reversible automaton for it:\n\n"
                        + MarkdownText.automaton(TextWriter.write(automaton)))
                .orElse("");
    }
}
