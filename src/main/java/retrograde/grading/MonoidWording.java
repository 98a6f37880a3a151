package retrograde.grading;

import java.util.List;
import java.util.Optional;
import retrograde.automata.Word;
import retrograde.monoids.MonoidProperty;

/** What a syntactic monoid says, in plain words, for feedback, the workbench and the command line alike. */
public final class MonoidWording {
    private MonoidWording() {}

    /** What follows "The monoid is". */
    public static String name(MonoidProperty property) {
        return switch (property) {
            case APERIODIC -> "aperiodic";
            case J_TRIVIAL -> "J-trivial";
            case COMMUTATIVE -> "commutative";
            case GROUP -> "a group";
        };
    }

    /** The verdict with its witness or its meaning.
     *
     * @param series whether the monoid is that of a series, so that the language in question is each level set */
    public static String of(MonoidProperty property, Optional<List<Word>> counterexample, boolean series) {
        return counterexample
                .map(words -> "The monoid is not " + name(property) + ". " + refutation(property, words, series))
                .orElse("The monoid is " + name(property) + ". "
                        + meaning(property, series ? "each level set" : "the language"));
    }

    private static String meaning(MonoidProperty property, String language) {
        return switch (property) {
            case APERIODIC -> "The powers of every word come to rest, so " + language + " is star-free.";
            case J_TRIVIAL -> "No two elements are factors of each other, so " + language + " is piecewise testable.";
            case COMMUTATIVE -> "The order of a word's letters never matters.";
            case GROUP -> "Every letter permutes the states of the minimal automaton, so it can be undone.";
        };
    }

    private static String refutation(MonoidProperty property, List<Word> words, boolean series) {
        Word u = words.get(0);
        Word v = words.get(words.size() - 1);
        return switch (property) {
            case APERIODIC ->
                "The powers of %s go round a cycle, so %s is not star-free."
                        .formatted(Prose.quoted(u), series ? "some level set" : "the language");
            case J_TRIVIAL ->
                "The elements %s and %s differ, and each is a factor of the other."
                        .formatted(Prose.quoted(u), Prose.quoted(v));
            case COMMUTATIVE ->
                "The words %s and %s act differently.".formatted(Prose.quoted(u.then(v)), Prose.quoted(v.then(u)));
            case GROUP ->
                "The word %s sends two states of the complete minimal automaton to one, so nothing undoes it."
                        .formatted(Prose.quoted(u));
        };
    }
}
