package retrograde.exercises.kinds;

import java.util.List;
import java.util.Optional;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.formats.AutomatonReader;
import retrograde.formats.TextDecoding;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;

/**
 * Prove that one's own automaton from an earlier part is right. The answer holds that automaton, and so a grade depends on
 * the answer's bytes alone. Pages put it there, and never take it from a posted form.
 */
record OwnInvariantsTask(String part, Automaton reference) implements Task {
    @Override
    public AnswerForm form() {
        return new AnswerForm(
                Optional.empty(),
                List.of(AnswerForm.Field.text("meanings", "What each state of your automaton means")),
                Optional.of(new AnswerForm.Subject(Optional.empty(), true)));
    }

    @Override
    public AnswerForm formOf(byte[] answer) {
        return taskOf(answer, Budget.interactive()).form();
    }

    @Override
    public String givenMarkdown() {
        return "This part is about your own automaton from part (" + part + ").";
    }

    @Override
    public Optional<String> provedPart() {
        return Optional.of(part);
    }

    @Override
    public Optional<Task> proofAbout(Reading drawing) {
        return Optional.of(new InvariantsTask(drawing, reference, true, Optional.empty()));
    }

    @Override
    public Assessment assess(byte[] answer, Budget budget) {
        return taskOf(answer, budget).assess(answer, budget);
    }

    private Task taskOf(byte[] answer, Budget budget) {
        String text = MeaningLines.read(TextDecoding.decode(answer))
                .automaton()
                .orElseThrow(() -> new InputException("This part is about your automaton from part (" + part
                        + "), and there is none. In a file, it follows the meanings, below a line “automaton”."));
        return proofAbout(AutomatonReader.read(
                        text, new ReadContext(reference.alphabet(), false, reference.semiring()), budget))
                .orElseThrow();
    }

    @Override
    public String modelAnswer(Budget budget) {
        throw new InputException("Part (" + part
                + ") must have an automaton as its solution, with the same weights and at most 60 states.");
    }
}
