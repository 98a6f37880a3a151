package retrograde.exercises;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import retrograde.exercises.kinds.AnswerForm;
import retrograde.exercises.kinds.MarkdownText;

/** Writes an answer as Markdown: an automaton drawn, or the fields with their values. */
final class AnswerDisplay {
    private AnswerDisplay() {}

    static String of(Exercise exercise, String answer, String heading) {
        byte[] bytes = answer.getBytes(UTF_8);
        if (!exercise.form().isForFields(bytes)) {
            return MarkdownText.automaton(answer);
        }
        AnswerForm form = exercise.formOf(bytes);
        boolean isClaim = exercise.form().automaton().isPresent();
        Map<String, String> values = form.decode(answer);
        boolean single = form.fields().size() == 1;
        List<String> lines = new ArrayList<>();
        for (AnswerForm.Field field : form.fields()) {
            String value = values.getOrDefault(field.name(), "");
            if (field.look().isOrdered()) {
                return "**" + heading + ":**\n\n" + steps(field, value);
            }
            if (!value.isEmpty()) {
                String label = isClaim ? "$" + field.name() + "$" : field.label();
                lines.add((single ? "" : "- " + label + (label.endsWith("?") ? " " : ": ")) + shown(field, value));
            }
        }
        String claim = !isClaim
                ? ""
                : exercise.form().asksForWitness()
                        ? " no such automaton exists, with this witness."
                        : " no such automaton exists.";
        return "**" + heading + ":**" + claim + (single ? " " : "\n\n") + String.join("\n", lines);
    }

    private static String steps(AnswerForm.Field field, String letters) {
        return letters.toUpperCase(Locale.ROOT)
                .codePoints()
                .mapToObj(Character::toString)
                .flatMap(letter ->
                        field.options().stream().filter(option -> option.value().equals(letter)))
                .map(option -> "1. " + option.label() + " *(" + option.value() + ")*")
                .collect(joining("\n"));
    }

    /** The labels of the options that were picked, or else what was typed. */
    private static String shown(AnswerForm.Field field, String value) {
        List<String> picked = field.multiple() ? List.of(value.split(", ", -1)) : List.of(value);
        String labels = field.options().stream()
                .filter(option -> picked.contains(option.value()))
                .map(AnswerForm.Option::label)
                .collect(joining("; "));
        return labels.isEmpty() ? MarkdownText.code(value) : labels;
    }
}
