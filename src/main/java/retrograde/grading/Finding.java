package retrograde.grading;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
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
 * @param message written as {@link Prose} describes
 * @param word a word that can be played on the answer
 * @param coefficient what the answer gives that word
 * @param expected what it should give, where the exercise fixes that
 * @param runs the first few runs on the word, where weights matter
 * @param transitions the arrows to mark in the drawing
 * @param expression a regular expression for the words that the message describes
 * @param first one of two prefixes that the answer confuses, which {@code suffix} tells from {@code second}
 * @param example a word that the answer gets wrong because of this, of which {@code word} may be a prefix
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
        @Nullable List<Arrow> transitions,
        @Nullable String expression,
        @Nullable List<String> first,
        @Nullable List<String> second,
        @Nullable List<String> suffix,
        @Nullable List<String> example) {
    /** The one kind whose message is an author's Markdown. All others are plain text. */
    public static final String OPTION = "option";

    /** About one question of a short-answer exercise. */
    public static final String WRONG_FIELD = "wrong-field";

    private static final Set<String> VERDICTS_ON_FIELDS = Set.of(
            OPTION,
            WRONG_FIELD,
            "missing-option",
            "wrong-coefficient",
            "wrong-cell",
            "not-idempotent",
            "missing-idempotent",
            "wrong-size",
            "wrong-class",
            "wrong-element",
            "missing-element",
            "wrong-property");

    public record Arrow(String from, String letter, String to) {}

    /** The factors are the weights along the run, written as a product. They are left out if all are 1. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record NamedRun(
            List<String> states, String weight, @Nullable String factors) {}

    public static Finding of(String kind, String message) {
        return new Builder(kind, message).build();
    }

    public static Finding of(FindingKind kind, String message) {
        return of(kind.id(), message);
    }

    public static Builder builder(FindingKind kind, String message) {
        return new Builder(kind.id(), message);
    }

    public static Builder builder(String kind, String message) {
        return new Builder(kind, message);
    }

    /** Its word, or the two words that two confused prefixes make with their suffix. */
    public List<Word> words() {
        Word ending = new Word(Objects.requireNonNullElse(suffix, List.of()));
        return Stream.of(word, first, second)
                .flatMap(Stream::ofNullable)
                .map(letters -> new Word(letters).then(ending))
                .toList();
    }

    /** The sentence is added to the message. */
    public Finding withExample(Word wrong, String sentence) {
        return reworded(message + sentence, wrong.letters());
    }

    /** The same finding, whose message starts with this text. */
    public Finding after(String opening) {
        return reworded(opening + message, example);
    }

    /** This finding with the other's message after its own. If it points at no word, it takes the other's word and states. */
    public Finding followedBy(Finding other) {
        Finding pointing = words().isEmpty() ? other : this;
        return new Finding(
                kind,
                message + " " + other.message,
                pointing.word,
                coefficient,
                expected,
                runs,
                letter,
                states == null ? other.states : states,
                transitions,
                expression,
                first,
                second,
                suffix,
                pointing.example);
    }

    private Finding reworded(String text, @Nullable List<String> wrong) {
        return new Finding(
                kind,
                text,
                word,
                coefficient,
                expected,
                runs,
                letter,
                states,
                transitions,
                expression,
                first,
                second,
                suffix,
                wrong);
    }

    public boolean hasKind(FindingKind other) {
        return FindingKind.withId(kind).equals(Optional.of(other));
    }

    /** True if it says which option, cell or field is wrong, or in which direction, and so would guide a guesser. */
    public boolean guidesGuessing() {
        return VERDICTS_ON_FIELDS.contains(kind);
    }

    public FindingKind.Role role() {
        return FindingKind.withId(kind).map(FindingKind::role).orElse(FindingKind.Role.REMARK);
    }

    public static List<String> names(Automaton automaton, List<Integer> states) {
        return states.stream().map(automaton::name).toList();
    }

    /** Collects the fields that one kind of finding needs. */
    public static final class Builder {
        private final String kind;
        private final String message;
        private @Nullable List<String> word;
        private @Nullable String coefficient;
        private @Nullable String expected;
        private @Nullable List<NamedRun> runs;
        private @Nullable String letter;
        private @Nullable List<String> states;
        private @Nullable List<Arrow> transitions;
        private @Nullable String expression;
        private @Nullable List<String> first;
        private @Nullable List<String> second;
        private @Nullable List<String> suffix;

        private Builder(String kind, String message) {
            this.kind = kind;
            this.message = message;
        }

        public Builder word(Word played) {
            word = played.letters();
            return this;
        }

        Builder runs(Automaton answer, Runs found, @Nullable Weight wanted) {
            runs = found.listed().stream()
                    .map(run -> new NamedRun(
                            names(answer, run.states()),
                            run.weight().toString(),
                            Findings.factors(answer, run).orElse(null)))
                    .toList();
            coefficient = found.coefficient().toString();
            expected = wanted == null ? null : wanted.toString();
            return this;
        }

        public Builder states(Automaton answer, List<Integer> numbers) {
            states = names(answer, numbers);
            return this;
        }

        /** The transitions share one label. */
        public Builder transitions(Automaton answer, List<Transition> marked) {
            transitions = marked.stream()
                    .map(t -> new Arrow(answer.name(t.from()), answer.label(t), answer.name(t.to())))
                    .toList();
            letter = answer.label(marked.get(0));
            return this;
        }

        public Builder expression(String text) {
            expression = text;
            return this;
        }

        public Builder prefixes(Word one, Word other, Word separating) {
            first = one.letters();
            second = other.letters();
            suffix = separating.letters();
            return this;
        }

        public Finding build() {
            return new Finding(
                    kind,
                    message,
                    word,
                    coefficient,
                    expected,
                    runs,
                    letter,
                    states,
                    transitions,
                    expression,
                    first,
                    second,
                    suffix,
                    null);
        }
    }
}
