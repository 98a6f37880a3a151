package retrograde.exercises.kinds;

import java.math.BigInteger;
import java.util.ArrayList;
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

    private static final int MAX_OPTIONS = 10;

    private record Choice(String letter, String text, boolean correct, String why) {
        Finding explained() {
            return Finding.of(Finding.OPTION, "**" + text + "** — " + (correct ? "Right. " : "No. ") + why);
        }
    }

    private final List<Choice> choices = new ArrayList<>();

    ChoiceTask(Entries entries) {
        for (Entries option : entries.maps("options", List.of("text", "correct", "why"))) {
            choices.add(new Choice(
                    Character.toString('a' + choices.size()),
                    option.text("text"),
                    option.flag("correct"),
                    option.text("why")));
        }
        if (choices.size() < 2
                || choices.size() > MAX_OPTIONS
                || correctLetters().isEmpty()) {
            throw entries.problem(
                    "options", "Expected 2 to " + MAX_OPTIONS + " options, at least one of them with “correct: true”.");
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
                choices.stream()
                        .map(choice -> new AnswerForm.Option(choice.letter(), choice.text()))
                        .toList(),
                several));
    }

    @Override
    public String givenMarkdown() {
        return "";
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
