package retrograde.exercises.kinds;

import static java.util.stream.Collectors.joining;
import static retrograde.algebra.Semirings.B;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.formats.AutomatonReader;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.formats.regex.ExpressionOutline;
import retrograde.grading.constructions.StateElimination;

/** Eliminate the states in a given order. There is a field for each label that changes. */
final class EliminationTask implements Task {
    private static final int MAX_LABELS = 40;

    private final StateElimination elimination;
    private final ReadContext context;
    private final AnswerForm form;
    private final String givenMarkdown;

    EliminationTask(StateElimination elimination, GivenAutomata givens) {
        if (elimination.labels().size() > MAX_LABELS) {
            throw new LimitExceededException(
                    "in this order the elimination changes more than " + MAX_LABELS + " labels");
        }
        this.elimination = elimination;
        this.context = ReadContext.ofExercise(givens.alphabet(), B);
        List<AnswerForm.Field> fields = new ArrayList<>();
        for (StateElimination.Label label : elimination.labels()) {
            String text = "The label from %s to %s, once %s is removed"
                    .formatted(
                            MarkdownText.code(label.from()),
                            MarkdownText.code(label.to()),
                            MarkdownText.code(
                                    label.removed().get(label.removed().size() - 1)));
            fields.add(AnswerForm.Field.text(String.valueOf(fields.size() + 1), text)
                    .about(List.of(label.removed(), label.from(), label.to())));
        }
        this.form = new AnswerForm(Optional.empty(), List.copyOf(fields));
        this.givenMarkdown = shown(
                elimination,
                givens,
                "Then remove the states in this order: %s. Give each label that changes as a regular expression, such as `(a|b)*a`."
                        .formatted(elimination.order().stream()
                                .map(MarkdownText::code)
                                .collect(joining(", "))));
    }

    /** The automaton, how the elimination starts, and then how it goes on. */
    static String shown(StateElimination elimination, GivenAutomata givens, String goingOn) {
        return MarkdownText.paragraphs(
                givens.markdown("given", ""),
                "Add a new initial state %s and a new final state %s, joined to the old ones by ε-transitions. %s"
                        .formatted(
                                MarkdownText.code(elimination.newInitial()),
                                MarkdownText.code(elimination.newFinal()),
                                goingOn));
    }

    @Override
    public AnswerForm form() {
        return form;
    }

    @Override
    public String givenMarkdown() {
        return givenMarkdown;
    }

    @Override
    public Assessment assess(byte[] answer, Budget budget) {
        FieldValues values = new FieldValues(form, answer);
        List<Optional<Reading>> labels = form.fields().stream()
                .map(field -> Optional.of(field.name())
                        .filter(name -> !values.isBlank(name))
                        .map(name -> values.parsed(name, text -> read(text, context, budget))))
                .toList();
        if (labels.stream().allMatch(Optional::isEmpty)) {
            throw new InputException("The answer is empty.");
        }
        List<String> notes = labels.stream()
                .flatMap(Optional::stream)
                .flatMap(label -> label.notes().stream())
                .distinct()
                .toList();
        return Assessment.of(elimination.check(labels, budget).grade(List.of()).withNotes(notes), values);
    }

    static Reading read(String text, ReadContext context, Budget budget) {
        Reading reading = AutomatonReader.readExpression(text, context, budget);
        if (!ExpressionOutline.of(reading.expression().orElseThrow(), context.alphabet(), budget)
                .operators()
                .isEmpty()) {
            throw new InputException("State elimination uses only union, concatenation and star.");
        }
        return reading;
    }

    @Override
    public String modelAnswer(Budget budget) {
        return form.encode(
                elimination.labels().stream().map(StateElimination.Label::model).toArray(String[]::new));
    }
}
