package retrograde.exercises.kinds;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.automata.Components;
import retrograde.automata.work.Budget;
import retrograde.exercises.fields.Guessing;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Key;
import retrograde.grading.Finding;
import retrograde.grading.Grade;
import retrograde.grading.Prose;
import retrograde.grading.causes.WrongMethod;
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
                            "There are " + (count < classes.count() ? "more." : "fewer.")
                                    + WrongMethod.behind(count, wrongCounts(budget)) + " " + definition()));
        }
        return gradeList(values.parsed("class", given::elements), budget);
    }

    private Grade gradeList(List<Integer> elements, Budget budget) {
        // The word that was asked about belongs to its own class, and earns nothing.
        List<Integer> listed =
                elements.stream().filter(other -> other != element).toList();
        List<Integer> wrong = listed.stream()
                .filter(other -> !classes.together(element, other))
                .toList();
        int others = members(classes).size() - 1;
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
        String behind = findings.isEmpty() || listed.isEmpty()
                ? ""
                : WrongMethod.behind(
                        Stream.concat(Stream.of(element), listed.stream())
                                .distinct()
                                .sorted()
                                .toList(),
                        wrongClasses(budget));
        if (!behind.isEmpty()) {
            findings.set(0, findings.get(0).after("That is not the class." + behind + " "));
        }
        return Grade.byParts(listed.size() - wrong.size(), others + wrong.size(), findings);
    }

    private <T> List<WrongMethod<T>> byOtherRelations(Function<Components, T> answer, Budget budget) {
        return Stream.of(GreenRelation.values())
                .filter(other -> other != relation)
                .map(other -> new WrongMethod<>(
                        "take the relation " + other + " for " + letter,
                        answer.apply(other.classes(given.monoid(), budget))))
                .toList();
    }

    private List<WrongMethod<Integer>> wrongCounts(Budget budget) {
        return Stream.concat(
                        Stream.of(new WrongMethod<>(
                                "count the elements", given.monoid().size())),
                        byOtherRelations(Components::count, budget).stream())
                .toList();
    }

    private List<WrongMethod<List<Integer>>> wrongClasses(Budget budget) {
        return byOtherRelations(this::members, budget);
    }

    /** Relations often agree, so only the usual mix-up, of R and L in a list, counts as a wrong method here. */
    @Override
    public List<String> warnings(Budget budget) {
        if (word.isEmpty()) {
            return MonoidSlips.warnings(
                    Stream.of("count the elements")
                            .filter(unused -> classes.count() == given.monoid().size()),
                    "Choose a language in which some class has several.");
        }
        Stream<WrongMethod<List<Integer>>> lists = Stream.of(
                new WrongMethod<>("list only the word that is asked about", List.of(element)),
                new WrongMethod<>(
                        "list every element", given.monoid().elements().boxed().toList()));
        GreenRelation opposite = relation == GreenRelation.R ? GreenRelation.L : GreenRelation.R;
        if (relation == GreenRelation.R || relation == GreenRelation.L) {
            lists = Stream.concat(
                    lists,
                    Stream.of(new WrongMethod<>("mix up R and L", members(opposite.classes(given.monoid(), budget)))));
        }
        return MonoidSlips.warnings(
                lists.filter(method -> MonoidSlips.scoresWell(gradeList(method.result(), budget)))
                        .map(WrongMethod::doing),
                "Choose an element for which that goes wrong.");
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

    private List<Integer> members(Components partition) {
        return given.monoid()
                .elements()
                .filter(other -> partition.together(element, other))
                .boxed()
                .toList();
    }

    @Override
    public String modelAnswer(Budget budget) {
        return form().encode(
                        word.isEmpty()
                                ? String.valueOf(classes.count())
                                : members(classes).stream().map(given::name).collect(Collectors.joining(", ")));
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
