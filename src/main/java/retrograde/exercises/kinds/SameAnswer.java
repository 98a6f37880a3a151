package retrograde.exercises.kinds;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.formats.TextDecoding;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Reading;

/** Tells whether a student has changed anything that a grader or a reader would see. Moving states changes nothing. */
public final class SameAnswer {
    private static final Pattern REMARK = Pattern.compile("(?m)^\\s*#(?!\\s*(?:layout|bends):).*$");

    private SameAnswer() {}

    /** False if either cannot be read. */
    public static boolean is(AnswerForm form, byte[] one, byte[] other) {
        try {
            return Arrays.equals(one, other) || gist(form, one).equals(gist(form, other));
        } catch (InputException | LimitExceededException unreadable) {
            return false;
        }
    }

    private static Object gist(AnswerForm form, byte[] answer) {
        String text = TextDecoding.decode(answer);
        if (form.isForFields(answer)) {
            return form.decode(text);
        }
        Reading reading = form.automaton().orElseThrow().read(answer, Budget.interactive());
        List<String> remarks = REMARK.matcher(text)
                .results()
                .map(found -> found.group().strip())
                .toList();
        return List.of(
                remarks,
                reading.expressionLine().<Object>map(written -> written).orElseGet(() -> parts(reading.automaton())));
    }

    private static Set<List<?>> parts(Automaton automaton) {
        Set<List<?>> parts = new HashSet<>();
        parts.add(List.of(automaton.semiring().name()));
        automaton
                .states()
                .forEach(state -> parts.add(
                        List.of(automaton.name(state), automaton.initialWeight(state), automaton.finalWeight(state))));
        automaton
                .transitions()
                .forEach(t -> parts.add(
                        List.of(automaton.name(t.from()), automaton.label(t), automaton.name(t.to()), t.weight())));
        return parts;
    }
}
