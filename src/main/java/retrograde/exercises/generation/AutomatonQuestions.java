package retrograde.exercises.generation;

import static retrograde.algebra.Semirings.B;

import java.util.List;
import java.util.function.Function;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Dfa;
import retrograde.exercises.kinds.MarkdownText;
import retrograde.formats.regex.ExpressionWriter;
import retrograde.formats.text.TextWriter;
import retrograde.grading.Requirement;
import retrograde.reversibility.classes.LanguageClass;
import retrograde.reversibility.smallest.LowerBound;
import retrograde.reversibility.smallest.Target;
import retrograde.reversibility.synthesis.Effort;
import retrograde.reversibility.synthesis.Synthesis;

/** Questions that are answered with an automaton or an expression. */
final class AutomatonQuestions {
    private static final List<String> REVERSIBLE = List.of(Requirement.REVERSIBLE.id());

    private AutomatonQuestions() {}

    static Question determinise(Sampler sampler) {
        int states = sampler.level() == 3 ? 4 : 3;
        Automaton given = sampler.until(() -> sampler.nondeterministic(B, states, 1), automaton -> {
            Dfa subsets = Dfa.determinize(automaton, sampler.budget);
            return !Clash.allIn(automaton, Clash.Direction.FORWARD).isEmpty()
                    && subsets.toAutomaton(sampler.budget).size() == sampler.states()
                    && subsets.minimize(sampler.budget).size() == subsets.size();
        });
        return new Question("Make this automaton deterministic, and keep its language.")
                .with("given", given)
                .with("require", List.of(Requirement.DETERMINISTIC.id()))
                .hint(
                        "Start from the set of initial states. For each set and letter, collect every state that can come next.")
                .solution("The subset construction reaches " + sampler.states()
                        + " nonempty sets of states. Those that hold a final state are final.\n\n```steps\nshow: subsets\n---\n"
                        + TextWriter.write(given) + "```");
    }

    static Question expression(Sampler sampler) {
        Dfa language = sampler.language(minimal -> isReadable(sampler, minimal));
        return new Question("Write a regular expression for the language of this automaton.")
                .with("given", language.toAutomaton(sampler.budget))
                .with("allow", List.of("complement", "intersection"))
                .hint("Find the cycles. Each becomes a star, at the state where the path meets it.")
                .solution(
                        "Use state elimination. Remove the states one by one, and write each path through a removed state as: the way in, its loops starred, the way out.");
    }

    static Question construct(Sampler sampler) {
        Dfa language = sampler.language(minimal -> isReadable(sampler, minimal) && needsRepair(sampler, minimal, B));
        return aboutLanguage(
                        sampler,
                        language,
                        "Build a reversible automaton for the language "
                                + MarkdownText.code(expressionFor(sampler, language)) + ".")
                .hint(
                        "Draw a deterministic automaton first. Then remove its clashes by copying states, or with more initial states.")
                .solution(advice(sampler, language, B));
    }

    static Question repair(Sampler sampler, Semiring weights) {
        Dfa language = sampler.language(minimal -> needsRepair(sampler, minimal, weights));
        return new Question("Build a reversible automaton" + over(weights) + " with the same language as this one.")
                .with("weights", weights.name())
                .with("given", language.characteristic(weights).toAutomaton(sampler.budget))
                .hint(
                        weights.isBoolean()
                                ? "Give clashing arrows separate copies of what follows. An arrow into a cycle of its own letter needs another initial state."
                                : "Let the run start inside the cycle that the clashing arrow enters. Then cancel the words that this adds.")
                .solution(advice(sampler, language, weights));
    }

    /**
     * Half of these questions have a reversible automaton. The minimal automaton always has a clash, so it gives no
     * hint.
     */
    static Question buildOrRefute(Sampler sampler, Semiring weights) {
        boolean possible = sampler.below(2) == 0;
        LanguageClass beyond = weights.isBoolean()
                ? sampler.pick(List.of(LanguageClass.ECOM, LanguageClass.REGULAR))
                : LanguageClass.REGULAR;
        Dfa language = sampler.language(
                minimal -> possible ? needsRepair(sampler, minimal, weights) : sampler.classOf(minimal) == beyond);
        String drawn = MarkdownText.automaton(TextWriter.write(language.toAutomaton(sampler.budget)));
        return aboutLanguage(
                        sampler,
                        language,
                        "Build a reversible automaton" + over(weights)
                                + " for the language of this one, or show that there is none.\n\n" + drawn)
                .with("weights", weights.name())
                .with("allowImpossible", true)
                .hint("Look at each clash. Does a word lead from one of its states to the other, and then stay there?")
                .solution(possible ? advice(sampler, language, weights) : ClassQuestions.reason(sampler, language));
    }

    /** The par is proved here and stored with the question. */
    static Question smallest(Sampler sampler) {
        Semiring weights = sampler.pick(List.of(B, Semirings.F2));
        Function<Dfa, Synthesis.Built> search =
                minimal -> (Synthesis.Built) Synthesis.of(minimal.characteristic(weights), sampler.budget);
        Dfa language = sampler.language(minimal ->
                needsRepair(sampler, minimal, weights) && search.apply(minimal).isSmallest());
        Synthesis.Built smallest = search.apply(language);
        return new Question("Build a reversible automaton" + over(weights)
                        + " with the same language as this one, and with as few states as possible.")
                .with("weights", weights.name())
                .with("given", language.characteristic(weights).toAutomaton(sampler.budget))
                .with("require", List.of("smallest"))
                .with("par", smallest.automaton().size())
                .hint("Try a further initial state before you copy anything.")
                .solution("The par is " + smallest.automaton().size() + ". " + whyNoFewer(smallest.lowerBound()));
    }

    /** In the words of the lesson. */
    private static String whyNoFewer(LowerBound bound) {
        return switch (bound.proof()) {
            case FOOLING_SET -> "There are that many cut words of which every two exclude each other.";
            case RANK -> "That is the rank of the series: so many residuals are no sums of multiples of each other.";
            default -> "A search has found that no smaller automaton will do.";
        };
    }

    private static Question aboutLanguage(Sampler sampler, Dfa language, String statement) {
        return new Question(statement)
                .with("reference", "weights: B\n" + TextWriter.write(language.toAutomaton(sampler.budget)))
                .with("require", REVERSIBLE);
    }

    /**
     * True if the minimal automaton has a clash, the weights are really needed, and the repaired automaton is small
     * enough to draw by hand.
     */
    private static boolean needsRepair(Sampler sampler, Dfa minimal, Semiring weights) {
        LanguageClass actual = sampler.classOf(minimal);
        boolean inClass =
                weights.isBoolean() ? actual.isInside(LanguageClass.PIN_REVERSIBLE) : actual == LanguageClass.ECOM;
        return inClass
                && !Clash.isReversible(minimal.toAutomaton(sampler.budget))
                && Synthesis.of(Target.series(minimal.characteristic(weights), false), Effort.NONE, sampler.budget)
                                .result()
                                .orElseThrow()
                                .size()
                        <= sampler.states() + 2;
    }

    static boolean isReadable(Sampler sampler, Dfa minimal) {
        String expression = expressionFor(sampler, minimal);
        return expression.contains("*") && expression.length() <= 6 * sampler.states();
    }

    static String expressionFor(Sampler sampler, Dfa minimal) {
        return ExpressionWriter.write(minimal.toAutomaton(sampler.budget), sampler.budget);
    }

    private static String over(Semiring weights) {
        return weights.isBoolean() ? "" : " over " + weights.name();
    }

    private static String advice(Sampler sampler, Dfa language, Semiring weights) {
        if (sampler.classOf(language).isInside(LanguageClass.ONE_REVERSIBLE)) {
            return "No clashing arrow lies on a cycle, so it is enough to give each its own copy of what follows. Further initial states can save some copies.";
        }
        return "A clashing arrow lies on a cycle, and a copy of the cycle would have the same clash."
                + (weights.isBoolean()
                        ? " So start a second run that guesses ahead, and drop the arrow that enters the cycle."
                        : " So start a second run that guesses ahead, and let another cancel it on the words where the guess is wrong.");
    }
}
