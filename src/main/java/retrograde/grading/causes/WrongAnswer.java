package retrograde.grading.causes;

import java.util.stream.Stream;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.grading.Goal;

/**
 * What the diagnoses know of an answer that handles some word wrongly. All the DFAs are minimal.
 *
 * @param drawn false for an expression, whose states the student has never seen
 * @param given the answer's behaviour, as far as it matters to the goal
 * @param accepted the answer's support
 * @param language the reference's support
 * @param missing the words of the language that are not accepted
 * @param extra the accepted words that are not in the language
 */
public record WrongAnswer(
        Goal goal,
        Automaton answer,
        boolean drawn,
        Dfa given,
        Dfa wanted,
        Dfa accepted,
        Dfa language,
        Dfa missing,
        Dfa extra,
        Guidance guidance) {
    private static final int MAX_WORDS_IN_A_LIST = 30;

    public static WrongAnswer of(
            Goal goal, Automaton answer, boolean drawn, Dfa given, Dfa wanted, Guidance guidance, Budget budget) {
        Dfa accepted = given.semiring().isBoolean() ? given : given.support().minimize(budget);
        Dfa language = wanted.semiring().isBoolean() ? wanted : wanted.support().minimize(budget);
        return new WrongAnswer(
                goal,
                answer,
                drawn,
                given,
                wanted,
                accepted,
                language,
                Languages.minus(language, accepted, budget),
                Languages.minus(accepted, language, budget),
                guidance);
    }

    Misreadings misreadings() {
        return guidance.misreadings;
    }

    /** True of a lone arrow, unless the language itself is as small. */
    boolean acceptsOnlySingleLetters() {
        return Languages.hasOnlySingleLetters(accepted) && !Languages.hasOnlySingleLetters(language);
    }

    /** Whether its words take three states or more, and at least half as many as those of the language. */
    boolean isSubstantial() {
        int states = Languages.liveStates(accepted);
        return states > 2 && 2 * states >= Languages.liveStates(language);
    }

    boolean hasRightSupport() {
        return accepted.equals(language);
    }

    /** True if the two behaviours are no more than languages: every coefficient is 0 or 1. */
    boolean isAboutWordsAlone() {
        return Stream.concat(given.values().stream(), wanted.values().stream())
                .allMatch(value ->
                        value.isZero() || value.equals(wanted.semiring().one()));
    }

    /** Whether all words are treated alike. */
    boolean isBlanket() {
        return given.size() == 1;
    }

    /** No state of this copy counts as useless, so it follows a word wherever the arrows lead. */
    Automaton withAllStatesFinal() {
        Automaton.Builder copy = answer.toBuilder();
        answer.states().forEach(state -> copy.setFinal(state, answer.semiring().one()));
        return copy.build();
    }

    /** True if the language is a list of words, which feedback must not spell out. */
    boolean hasShortReference() {
        return Languages.words(language, MAX_WORDS_IN_A_LIST).isPresent();
    }
}
