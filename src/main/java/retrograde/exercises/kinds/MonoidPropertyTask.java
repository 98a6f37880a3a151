package retrograde.exercises.kinds;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.exercises.fields.Guessing;
import retrograde.exercises.keys.Entries;
import retrograde.grading.Finding;
import retrograde.grading.Grade;
import retrograde.grading.MonoidWording;
import retrograde.grading.Prose;
import retrograde.monoids.Monoid;
import retrograde.monoids.MonoidProperty;

/** Say whether a syntactic monoid is aperiodic, J-trivial, commutative or a group. A no needs words that show it. */
final class MonoidPropertyTask implements FieldTask {
    private final GivenMonoid given;
    private final MonoidProperty property;
    private final Optional<List<Word>> counterexample;
    private final AnswerForm.Field verdict;

    MonoidPropertyTask(Entries entries, MonoidProperty property) {
        this.given = GivenMonoid.read(entries, GivenMonoid.MAX_ELEMENTS);
        this.property = property;
        this.counterexample = property.counterexample(given.monoid(), entries.budget());
        this.verdict = new AnswerForm.Field(
                "answer",
                "Is the syntactic monoid " + MonoidWording.name(property) + "?",
                List.of(new AnswerForm.Option("yes", "Yes"), new AnswerForm.Option("no", "No")),
                false);
    }

    @Override
    public AnswerForm form() {
        AnswerForm.Field u = AnswerForm.Field.text(
                "u",
                "If not, a word $u$"
                        + switch (property) {
                            case APERIODIC -> " whose powers go round a cycle";
                            case GROUP -> " that no word undoes";
                            case J_TRIVIAL, COMMUTATIVE -> "";
                        });
        String second = property == MonoidProperty.COMMUTATIVE
                ? "and a word $v$ such that $uv$ and $vu$ act differently"
                : "and a word $v$ for another element of the same $\\mathcal{J}$-class";
        return property.witnesses() == 1
                ? AnswerForm.of(verdict, u)
                : AnswerForm.of(verdict, u, AnswerForm.Field.text("v", second));
    }

    @Override
    public String givenMarkdown() {
        return given.markdown();
    }

    @Override
    public Grade grade(FieldValues values, Budget budget) {
        if (values.chosen(verdict).contains("yes")) {
            return counterexample.isEmpty()
                    ? explained(counterexample)
                    : Grade.wrong(Finding.of(
                            "wrong-property",
                            "It is not " + MonoidWording.name(property) + ". Look for the words that show it."));
        }
        List<Integer> elements = Stream.of("u", "v")
                .limit(property.witnesses())
                .map(field -> values.parsed(field, given::element))
                .toList();
        return property.isRefutedBy(given.monoid(), elements, budget)
                ? explained(
                        Optional.of(elements.stream().map(given.monoid()::name).toList()))
                : Grade.wrong(
                        Finding.of("wrong-witness", whyNoWitness(elements.get(0), elements.get(elements.size() - 1))));
    }

    private Grade explained(Optional<List<Word>> words) {
        return Grade.right(List.of(Finding.of("explanation", MonoidWording.of(property, words, given.isOfSeries()))));
    }

    private String whyNoWitness(int u, int v) {
        Monoid monoid = given.monoid();
        return switch (property) {
            case APERIODIC ->
                "The powers of your word come to rest at " + Prose.quoted(given.name(monoid.omega(u))) + ".";
            case GROUP -> "Some power of your word acts like the empty word, so it can be undone.";
            case COMMUTATIVE ->
                "In either order, your words make the element " + Prose.quoted(given.name(monoid.times(u, v))) + ".";
            case J_TRIVIAL ->
                u == v
                        ? "Your words are the same element, since they move every state alike."
                        : "Your words are in different J-classes: one of the two elements is no factor of the other.";
        };
    }

    @Override
    public String modelAnswer(Budget budget) {
        return form().encode(counterexample
                .map(words -> Stream.concat(Stream.of("no"), words.stream().map(Word::toString)))
                .orElse(Stream.of("yes"))
                .toArray(String[]::new));
    }

    @Override
    public Optional<BigInteger> possibleAnswers(Budget budget) {
        return Optional.of(Guessing.shortWords(given.monoid().alphabet()).add(BigInteger.ONE));
    }
}
