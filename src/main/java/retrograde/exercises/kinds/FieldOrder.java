package retrograde.exercises.kinds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import retrograde.formats.core.InputException;
import retrograde.formats.text.TextWriter;

/**
 * What the places in an answer's fields stand for. An answer names an option by its letter and a word by its number, so
 * it means something only together with the form in which it was given.
 */
public final class FieldOrder {
    private FieldOrder() {}

    /** Equal for forms in which every answer means the same. Empty if no field goes by a place. */
    public static String of(AnswerForm form) {
        String places = form.fields().stream()
                        .filter(field -> !field.options().isEmpty() || isNumbered(field))
                        .map(field -> List.of(field.name(), field.subject(), field.options())
                                .toString())
                        .collect(joining())
                + form.subject()
                        .flatMap(AnswerForm.Subject::drawing)
                        .filter(drawing -> form.subject().get().isOwn())
                        .map(drawing -> TextWriter.write(drawing.automaton()))
                        .orElse("");
        return places.isEmpty()
                ? ""
                : UUID.nameUUIDFromBytes(places.getBytes(UTF_8)).toString().replace("-", "");
    }

    private static boolean isNumbered(AnswerForm.Field field) {
        return !field.subject().equals(field.name());
    }

    /**
     * Writes an answer again so that it means in another form what it meant in its own. Empty if that form lacks a
     * chosen option, or asks something that the student was not asked.
     */
    public static Optional<byte[]> carry(byte[] answer, AnswerForm from, AnswerForm to) {
        // Meanings go by the names of states, and so have no places.
        boolean areMeanings = from.subject().isPresent() && to.subject().isPresent();
        if (areMeanings
                || !from.isForFields(answer)
                || (of(from).equals(of(to)) && names(to).containsAll(names(from)))) {
            return Optional.of(answer);
        }
        try {
            FieldValues given = new FieldValues(from, answer);
            if (from.fields().stream()
                    .anyMatch(old -> !isNumbered(old)
                            && !given.isBlank(old.name())
                            && !names(to).contains(old.name()))) {
                return Optional.empty();
            }
            Map<String, List<String>> carried = new HashMap<>();
            for (AnswerForm.Field field : to.fields()) {
                Optional<List<String>> values = from.fields().stream()
                        .filter(old -> old.subject().equals(field.subject()))
                        .findFirst()
                        .flatMap(old -> valuesFor(field, old, given));
                if (values.isEmpty() && (isNumbered(field) || !field.options().isEmpty())) {
                    return Optional.empty();
                }
                carried.put(field.name(), values.orElse(List.of()));
            }
            return Optional.of(to.encode(carried).getBytes(UTF_8));
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    private static List<String> names(AnswerForm form) {
        return form.fields().stream().map(AnswerForm.Field::name).toList();
    }

    private static Optional<List<String>> valuesFor(AnswerForm.Field field, AnswerForm.Field old, FieldValues given) {
        if (field.options().isEmpty() || field.options().equals(old.options())) {
            return Optional.of(List.of(given.text(old.name())));
        }
        List<String> labels = labels(old);
        List<String> chosen = old.look().isOrdered() ? given.inOrder(old) : given.chosen(old);
        List<String> meant = chosen.stream()
                .flatMap(value ->
                        old.options().stream().filter(option -> option.value().equals(value)))
                .map(AnswerForm.Option::label)
                .toList();
        // Leaving a box unticked is an answer too, which nobody gave for a box that they never saw.
        boolean hasUnseenBoxes = field.multiple() && !labels.containsAll(labels(field));
        boolean isPlain = meant.stream()
                .allMatch(label ->
                        Collections.frequency(labels, label) == 1 && Collections.frequency(labels(field), label) == 1);
        return hasUnseenBoxes || !isPlain
                ? Optional.empty()
                : Optional.of(field.options().stream()
                        .filter(option -> meant.contains(option.label()))
                        .sorted(Comparator.comparingInt(
                                option -> field.look().isOrdered() ? meant.indexOf(option.label()) : 0))
                        .map(AnswerForm.Option::value)
                        .toList());
    }

    private static List<String> labels(AnswerForm.Field field) {
        return field.options().stream().map(AnswerForm.Option::label).toList();
    }
}
