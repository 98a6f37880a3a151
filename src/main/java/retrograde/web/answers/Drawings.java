package retrograde.web.answers;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import retrograde.algebra.Tropical;
import retrograde.answers.Answer;
import retrograde.automata.Automaton;
import retrograde.automata.Transition;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.drawing.Figure;
import retrograde.drawing.Marks;
import retrograde.exercises.Exercise;
import retrograde.exercises.kinds.AnswerForm;
import retrograde.formats.AutomatonReader;
import retrograde.formats.OldNotation;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.formats.core.XmlText;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;

/** Draws automata that are given as text or as an answer. What cannot be drawn is shown as the text that it is. */
public final class Drawings {
    private static final int CHARACTERS_SHOWN = 4_000;
    private static final Set<FindingKind> ABOUT_A_STATE =
            Set.of(FindingKind.NOT_COMPLETE, FindingKind.AMBIGUOUS, FindingKind.WRONG_STEP, FindingKind.FAILED_STEP);

    private Drawings() {}

    /** What draws each kind of fenced block in Markdown. */
    public static Map<String, UnaryOperator<String>> blocks() {
        return Map.of("automaton", text -> block(text, true), "automaton still", text -> block(text, false));
    }

    /** Names the weights, unless there are none. */
    public static String caption(Automaton automaton) {
        return automaton.semiring().isBoolean()
                ? ""
                : "Weights in " + automaton.semiring().name()
                        + (automaton.semiring() instanceof Tropical ? ", where a weight that is not written is 0" : "");
    }

    private static String block(String text, boolean runnable) {
        try {
            Reading reading = OldNotation.inStoredText(
                    ReadContext.none(), rules -> AutomatonReader.read(text, rules, Budget.interactive()));
            Automaton automaton = reading.automaton();
            Marks marks = MarkLines.in(text, automaton);
            Figure figure = new Figure(automaton, reading.positions());
            return runnable ? figure.runnable(marks, caption(automaton)) : figure.html(marks, caption(automaton));
        } catch (InputException | LimitExceededException unreadable) {
            return verbatim(text + "\n" + unreadable.getMessage());
        }
    }

    /**
     * Empty if the answer cannot be read any more or is too large, and if it is an expression, since drawing that would
     * do the student's work.
     */
    static Optional<Reading> ofAutomaton(AnswerForm.AutomatonBox box, Answer answer) {
        try {
            return Optional.of(box.read(answer.bytes(), Budget.interactive()))
                    .filter(reading -> reading.expression().isEmpty());
        } catch (InputException | LimitExceededException unreadable) {
            return Optional.empty();
        }
    }

    /** The automaton that an answer in fields proves right, if it does. */
    static Optional<Reading> ofProof(Exercise exercise, Answer answer) {
        try {
            return exercise.formOf(answer.bytes()).subject().flatMap(AnswerForm.Subject::drawing);
        } catch (InputException | LimitExceededException unreadable) {
            return Optional.empty();
        }
    }

    /** An answer's automaton, with the arrows and states that the findings blame marked. */
    static String withFaults(Automaton answer, Illustrator.Picture picture, List<Finding> findings) {
        Marks marks = marks(answer, findings);
        return picture.html(marks, captionOfFaults(marks, findings));
    }

    private static String captionOfFaults(Marks marks, List<Finding> findings) {
        if (marks.states().isEmpty() && marks.transitions().isEmpty()) {
            return "";
        }
        String dashed =
                marks.states().isEmpty() ? "arrows" : marks.transitions().isEmpty() ? "states" : "states and arrows";
        // A proof can fail on an automaton that is right.
        return findings.stream().anyMatch(finding -> finding.hasKind(FindingKind.FAILED_STEP))
                ? "The proof fails at the dashed " + dashed + "."
                : "The dashed " + dashed + " are the ones at fault.";
    }

    public static String verbatim(String text) {
        String shown = text.length() > CHARACTERS_SHOWN ? text.substring(0, CHARACTERS_SHOWN) + "\n…" : text;
        return "<pre>" + XmlText.escape(shown) + "</pre>";
    }

    private static Marks marks(Automaton automaton, List<Finding> findings) {
        Set<Finding.Arrow> named = findings.stream()
                .flatMap(finding -> requireNonNullElse(finding.transitions(), List.<Finding.Arrow>of()).stream())
                .collect(Collectors.toSet());
        Set<Transition> marked = automaton.transitions().stream()
                .filter(t -> named.contains(
                        new Finding.Arrow(automaton.name(t.from()), automaton.label(t), automaton.name(t.to()))))
                .collect(Collectors.toSet());
        Set<String> blamed = findings.stream()
                .filter(finding -> ABOUT_A_STATE.stream().anyMatch(finding::hasKind))
                .flatMap(finding -> requireNonNullElse(finding.states(), List.<String>of()).stream())
                .collect(Collectors.toSet());
        Set<Integer> states = automaton
                .states()
                .boxed()
                .filter(state -> blamed.contains(automaton.name(state)))
                .collect(Collectors.toSet());
        return new Marks(Marks.Kind.FAULT, states, marked);
    }
}
