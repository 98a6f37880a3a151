package retrograde.exercises.kinds;

import static retrograde.algebra.Semirings.B;
import static retrograde.grading.Prose.quoted;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.automata.Automaton;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Limits;
import retrograde.formats.core.Notes;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.grading.constructions.MemberNames;
import retrograde.grading.constructions.Progress;
import retrograde.grading.constructions.StateElimination;

/** Eliminate the states in an order of the student's choice. Each removal has a field for its state and one for its labels. */
final class FreeEliminationTask implements Task {
    private static final Pattern ARROW = Pattern.compile("([^:]+?)(?:->|→)([^:]+):(.+)");

    private record Ends(int removed, String from, String to) {}

    private final StateElimination suggested;
    private final Automaton given;
    private final MemberNames names;
    private final AnswerForm form;
    private final String givenMarkdown;

    FreeEliminationTask(StateElimination suggested, GivenAutomata givens) {
        this.suggested = suggested;
        this.given = givens.automaton("given");
        this.names = new MemberNames(given);
        if (given.stateNames().stream().anyMatch(name -> name.matches(".*([:;→]|->).*"))) {
            throw new InputException(
                    "Students write these states on arrows, so leave “:”, “;” and “->” out of their names, or give an “order”.");
        }
        List<AnswerForm.Field> fields = new ArrayList<>();
        for (int round = 1; round <= given.size(); round++) {
            fields.add(AnswerForm.Field.text("remove-" + round, "Step " + round + ": the state that you remove"));
            fields.add(AnswerForm.Field.text("labels-" + round, "Step " + round + ": the labels that change")
                    .looking(new AnswerForm.Look(
                            "One on each line, as in p -> q: ab*", true, Optional.empty(), Optional.empty())));
        }
        this.form = new AnswerForm(Optional.empty(), List.copyOf(fields));
        this.givenMarkdown = EliminationTask.shown(
                suggested,
                givens,
                "Then remove the old states in any order. After each, give every label that changes as a regular expression.");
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
        List<String> order = new ArrayList<>();
        Map<Ends, Reading> written = new LinkedHashMap<>();
        int rounds = IntStream.rangeClosed(1, given.size())
                .filter(round -> !values.isBlank("remove-" + round) || !values.isBlank("labels-" + round))
                .max()
                .orElseThrow(() -> new InputException("The answer is empty."));
        for (int round = 1; round <= rounds; round++) {
            String state = values.parsed("remove-" + round, this::state);
            if (order.contains(state) || !given.stateNames().contains(state)) {
                throw new InputException("Step " + round + " must remove one of the old states that is still there.");
            }
            order.add(state);
            if (!values.isBlank("labels-" + round)) {
                written.putAll(values.parsed("labels-" + round, text -> labels(text, order.size(), budget)));
            }
        }
        List<String> notes = written.values().stream()
                .flatMap(label -> label.notes().stream())
                .distinct()
                .toList();
        StateElimination elimination = suggested.startingWith(order, budget);
        List<Optional<Reading>> due = elimination.labels().stream()
                .map(label -> Optional.ofNullable(
                        written.remove(new Ends(label.removed().size(), label.from(), label.to()))))
                .toList();
        Progress progress = elimination.check(due, budget);
        // A label that the removal leaves as it was may be written down too.
        for (Map.Entry<Ends, Reading> other : written.entrySet()) {
            Ends ends = other.getKey();
            Optional<Automaton> language = elimination.language(ends.removed(), ends.from(), ends.to(), budget);
            if (language.isEmpty()
                    || Equality.supportDifference(
                                    language.get(), other.getValue().automaton(), budget)
                            .isPresent()) {
                progress = progress.withWrongStep("Once %s is removed, %s from %s to %s."
                        .formatted(
                                quoted(order.get(ends.removed() - 1)),
                                language.isEmpty() ? "there can be no arrow" : "nothing changes on the way",
                                quoted(ends.from()),
                                quoted(ends.to())));
            }
        }
        return Assessment.of(progress.grade(List.of()).withNotes(notes), values);
    }

    private Map<Ends, Reading> labels(String text, int removed, Budget budget) {
        Map<Ends, Reading> labels = new LinkedHashMap<>();
        Limits.EXPRESSION.check(text.length());
        for (String line :
                Stream.of(text.split(";", -1)).filter(part -> !part.isBlank()).toList()) {
            budget.spend((long) line.length()
                    * Math.min(line.length(), line.indexOf(':') < 0 ? line.length() : line.indexOf(':')));
            Matcher arrow = ARROW.matcher(line);
            if (!arrow.matches()) {
                throw new InputException("Expected two states and a label, as in “p -> q: ab*”, but found "
                        + Notes.cite(line.strip()) + ".");
            }
            Ends ends = new Ends(removed, state(arrow.group(1)), state(arrow.group(2)));
            if (labels.put(
                            ends,
                            EliminationTask.read(arrow.group(3), ReadContext.ofExercise(given.alphabet(), B), budget))
                    != null) {
                throw new InputException("The label from “" + ends.from() + "” to “" + ends.to() + "” is given twice.");
            }
        }
        return labels;
    }

    private String state(String text) {
        return names.one(text.strip())
                .map(given::name)
                .or(() -> Stream.of(suggested.newInitial(), suggested.newFinal())
                        .filter(text.strip()::equalsIgnoreCase)
                        .findFirst())
                .orElseThrow(() -> new InputException(Notes.cite(text.strip()) + " is not a state."));
    }

    @Override
    public String modelAnswer(Budget budget) {
        return form.encode(IntStream.range(0, given.size())
                .boxed()
                .flatMap(round -> Stream.of(
                        suggested.order().get(round),
                        suggested.labels().stream()
                                .filter(label -> label.removed().size() == round + 1)
                                .map(label -> label.from() + " -> " + label.to() + ": " + label.model())
                                .collect(Collectors.joining("; "))))
                .toArray(String[]::new));
    }
}
