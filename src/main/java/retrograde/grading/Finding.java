package retrograde.grading;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Runs;
import retrograde.automata.Transition;
import retrograde.automata.Word;

/**
 * One thing that the grader saw. Beyond the kind and the message, a finding has only the fields that its kind needs.
 * States and letters go by name, so that a stored finding stands alone.
 *
 * @param word a word that can be played on the answer
 * @param coefficient what the answer gives that word
 * @param expected what it should give, where the exercise fixes that
 * @param runs the first few runs on the word, where weights matter
 * @param transitions the arrows to mark in the drawing
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Finding(
        String kind,
        String message,
        @Nullable List<String> word,
        @Nullable String coefficient,
        @Nullable String expected,
        @Nullable List<NamedRun> runs,
        @Nullable String letter,
        @Nullable List<String> states,
        @Nullable List<Arrow> transitions) {

    /** The one kind whose message is an author's Markdown. All others are plain text. */
    public static final String OPTION = "option";

    public record Arrow(String from, String letter, String to) {}

    public record NamedRun(List<String> states, String weight) {}

    public static Finding of(String kind, String message) {
        return new Finding(kind, message, null, null, null, null, null, null, null);
    }

    public Finding about(Word played) {
        return new Finding(kind, message, played.letters(), coefficient, expected, runs, letter, states, transitions);
    }

    Finding withRuns(Automaton answer, Runs found, @Nullable Weight wanted) {
        List<NamedRun> named = found.listed().stream()
                .map(run ->
                        new NamedRun(names(answer, run.states()), run.weight().toString()))
                .toList();
        String due = wanted == null ? null : wanted.toString();
        return new Finding(
                kind, message, word, found.coefficient().toString(), due, named, letter, states, transitions);
    }

    Finding atStates(Automaton answer, List<Integer> numbers) {
        return new Finding(
                kind, message, word, coefficient, expected, runs, letter, names(answer, numbers), transitions);
    }

    /** The transitions share one label. */
    Finding onTransitions(Automaton answer, List<Transition> marked) {
        List<Arrow> arrows = marked.stream()
                .map(t -> new Arrow(answer.name(t.from()), answer.label(t), answer.name(t.to())))
                .toList();
        return new Finding(
                kind, message, word, coefficient, expected, runs, arrows.get(0).letter(), states, arrows);
    }

    static List<String> names(Automaton automaton, List<Integer> states) {
        return states.stream().map(automaton::name).toList();
    }
}
