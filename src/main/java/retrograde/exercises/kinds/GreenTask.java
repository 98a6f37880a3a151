package retrograde.exercises.kinds;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import retrograde.automata.Components;
import retrograde.automata.work.Budget;
import retrograde.exercises.fields.Guessing;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Key;
import retrograde.grading.Finding;
import retrograde.grading.Grade;
import retrograde.grading.Prose;
import retrograde.monoids.GreenRelation;

/** List the class of one element under one of Green's relations, or count the classes. */
final class GreenTask implements FieldTask {
    static final String LIST = "green-class";
    static final String COUNT = "green-count";
    static final Key RELATION = Key.optional(
                    "relation", "Green's relation", Key.Type.ONE_OF, "For green-class and green-count.")
            .among(List.of("J", "R", "L", "H", "D"));
    static final Key ELEMENT =
            Key.optional("element", "Element", Key.Type.LINE, "For green-class: the word whose class is asked for.");

    private final GivenMonoid given;
    private final String letter;
    private final GreenRelation relation;
    private final Components classes;
    private final Optional<String> word;
    private final int element;

    GreenTask(Entries entries, boolean lists) {
        given = GivenMonoid.read(entries, GivenMonoid.MAX_ELEMENTS);
        letter = entries.oneOf(RELATION);
        relation = letter.equals("D") ? GreenRelation.J : GreenRelation.valueOf(letter);
        classes = relation.classes(given.monoid(), entries.budget());
        word = lists ? Optional.of(entries.text(ELEMENT.name())) : Optional.empty();
        element = word.map(text -> entries.within(ELEMENT.name(), () -> given.element(text)))
                .orElse(0);
    }

    @Override
    public AnswerForm form() {
        String className = "$\\mathcal{" + letter + "}$-class";
        return AnswerForm.of(word.map(text -> AnswerForm.Field.text(
                        "class",
                        "A word for each element in the " + className + " of " + MarkdownText.code(text)
                                + ", with commas between"))
                .orElse(AnswerForm.Field.text(
                        "count", "The number of " + className + "es, that of the identity included")));
    }

    @Override
    public String givenMarkdown() {
        return given.markdown();
    }

    @Override
    public Grade grade(FieldValues values, Budget budget) {
        if (word.isEmpty()) {
            int count = values.parsed("count", GivenMonoid::wholeNumber);
            return count == classes.count()
                    ? Grade.right(List.of())
                    : Grade.wrong(Finding.of(
                            "wrong-size",
                            "There are " + (count < classes.count() ? "more. " : "fewer. ") + definition()));
        }
        // The word that was asked about belongs to its own class, and earns nothing.
        List<Integer> listed = values.parsed("class", given::elements).stream()
                .filter(other -> other != element)
                .toList();
        List<Integer> wrong = listed.stream()
                .filter(other -> !classes.together(element, other))
                .toList();
        int others = members().size() - 1;
        List<Finding> findings = new ArrayList<>();
        if (!wrong.isEmpty()) {
            findings.add(Finding.of(
                    "wrong-element",
                    "Not in the class: "
                            + Prose.listed(wrong.stream().map(given::name).toList()) + ". " + definition()));
        }
        if (listed.size() - wrong.size() < others) {
            findings.add(Finding.of(
                    "missing-element",
                    "At least one element is missing." + (wrong.isEmpty() ? " " + definition() : "")));
        }
        return Grade.byParts(listed.size() - wrong.size(), others + wrong.size(), findings);
    }

    private String definition() {
        return "Two elements are " + letter + "-related if each can be made from the other by adding letters "
                + switch (relation) {
                    case R -> "on the right.";
                    case L -> "on the left.";
                    case H -> "on the right, and also by adding letters on the left.";
                    case J -> "on either side, or on both.";
                };
    }

    private List<Integer> members() {
        return given.monoid()
                .elements()
                .filter(other -> classes.together(element, other))
                .boxed()
                .toList();
    }

    @Override
    public String modelAnswer(Budget budget) {
        return form().encode(
                        word.isEmpty()
                                ? String.valueOf(classes.count())
                                : members().stream().map(given::name).collect(Collectors.joining(", ")));
    }

    @Override
    public Optional<BigInteger> possibleAnswers(Budget budget) {
        return Optional.of(
                word.isEmpty()
                        ? Guessing.upTo(BigInteger.valueOf(classes.count()))
                        : BigInteger.TWO.pow(Math.min(
                                20,
                                Guessing.shortWords(given.monoid().alphabet()).intValue())));
    }
}
