package retrograde.exercises.kinds;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import retrograde.automata.work.Budget;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Key;
import retrograde.grading.Finding;
import retrograde.grading.Grade;

/** Multiple choice. With several correct options, the student must tick exactly those. */
final class ChoiceTask implements FieldTask {
    static final List<Key> KEYS =
            List.of(Key.required("options", "Options", Key.Type.OPTIONS, "Two to ten, each with an explanation."));

    private final List<Choice> choices;

    ChoiceTask(Entries entries) {
        choices = Choice.allIn(entries);
        if (choices.size() < 2
                || choices.size() > Choice.MAX_OPTIONS
                || correctLetters().isEmpty()) {
            throw entries.problem(
                    "options",
                    "Expected 2 to " + Choice.MAX_OPTIONS + " options, at least one of them with “correct: true”.");
        }
    }

    private List<String> correctLetters() {
        return choices.stream().filter(Choice::correct).map(Choice::letter).toList();
    }

    @Override
    public AnswerForm form() {
        boolean several = correctLetters().size() > 1;
        return AnswerForm.of(new AnswerForm.Field(
                "choice",
                several ? "Tick all that apply" : "Choose one",
                choices.stream().map(Choice::shown).toList(),
                several));
    }

    @Override
    public Optional<BigInteger> possibleAnswers(Budget budget) {
        return Optional.of(
                BigInteger.valueOf(correctLetters().size() > 1 ? (1L << choices.size()) - 1 : choices.size()));
    }

    /** Explains every option once the answer is right, and until then only those that were wrongly chosen. */
    @Override
    public Grade grade(FieldValues values, Budget budget) {
        List<String> chosen = values.chosen(form().fields().get(0));
        if (chosen.equals(correctLetters())) {
            return Grade.right(choices.stream().map(Choice::explained).toList());
        }
        List<Finding> findings = choices.stream()
                .filter(choice -> chosen.contains(choice.letter()) && !choice.correct())
                .map(Choice::explained)
                .toList();
        return findings.isEmpty()
                ? Grade.wrong(Finding.of("missing-option", "What you ticked is right, and there is more to tick."))
                : Grade.wrong(0, "This question has no partial credit.", findings);
    }

    @Override
    public String modelAnswer(Budget budget) {
        return form().encode(String.join(", ", correctLetters()));
    }
}
