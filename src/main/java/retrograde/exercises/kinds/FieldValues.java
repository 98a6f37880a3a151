package retrograde.exercises.kinds;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import retrograde.algebra.NotationException;
import retrograde.automata.Alphabet;
import retrograde.automata.Word;
import retrograde.formats.TextDecoding;
import retrograde.formats.WordReader;
import retrograde.formats.core.InputException;

/** What a student entered in a form's fields. Each way to read a value names the field if it fails. */
final class FieldValues {

    private final AnswerForm form;
    private final Map<String, String> values;

    FieldValues(AnswerForm form, byte[] answer) {
        this.form = form;
        this.values = form.decode(TextDecoding.decode(answer));
    }

    boolean isBlank(String name) {
        return text(name).isEmpty();
    }

    String text(String name) {
        return values.getOrDefault(name, "");
    }

    String required(String name) {
        if (isBlank(name)) {
            throw new InputException(form.fields().size() == 1 ? "The answer is empty." : called(name) + " is empty.");
        }
        return text(name);
    }

    <T> T parsed(String name, Function<String, T> parser) {
        String text = required(name);
        try {
            return parser.apply(text);
        } catch (InputException | NotationException unreadable) {
            throw new InputException((form.fields().size() == 1
                            ? ""
                            : "In " + Character.toLowerCase(called(name).charAt(0))
                                    + called(name).substring(1).replaceAll("[?:.]$", "") + ": ")
                    + unreadable.getMessage());
        }
    }

    /** A numbered field is called by its label. */
    private String called(String name) {
        return form.fields().stream()
                .filter(field -> field.name().equals(name) && name.matches(".*\\d"))
                .map(field -> field.label().replaceAll("[`$]+ ?(.*?) ?[`$]+", "“$1”"))
                .findFirst()
                .orElse("The field “" + name + "”");
    }

    Word word(String name, Alphabet alphabet) {
        return parsed(name, text -> WordReader.readBounded(text, alphabet));
    }

    Word wordOrEmpty(String name, Alphabet alphabet) {
        return isBlank(name) ? Word.EMPTY : word(name, alphabet);
    }

    /** The values of the options, which are single letters, in the order in which they were given. */
    List<String> inOrder(AnswerForm.Field field) {
        List<String> listed = required(field.name())
                .toUpperCase(Locale.ROOT)
                .replaceAll("[,;.>→\\s-]+", "")
                .codePoints()
                .mapToObj(Character::toString)
                .toList();
        for (String value : listed) {
            if (field.options().stream().noneMatch(option -> option.value().equals(value))) {
                throw new InputException("There is no step “" + value + "”. Expected letters from A to "
                        + field.options().get(field.options().size() - 1).value() + ".");
            }
            if (Collections.frequency(listed, value) > 1) {
                throw new InputException("The step " + value + " is listed twice.");
            }
        }
        if (listed.isEmpty()) {
            throw new InputException("The answer is empty.");
        }
        return listed;
    }

    /** The values of the chosen options, in the order of the form. */
    List<String> chosen(AnswerForm.Field field) {
        List<String> allowed =
                field.options().stream().map(AnswerForm.Option::value).toList();
        String text = required(field.name());
        Set<String> picked = new HashSet<>();
        for (String entry : field.multiple() ? List.of(text.split("[,;\\s]+", -1)) : List.of(text)) {
            if (!entry.isEmpty()) {
                picked.add(allowed.stream()
                        .filter(entry::equals)
                        .findFirst()
                        .or(() ->
                                allowed.stream().filter(entry::equalsIgnoreCase).findFirst())
                        .orElseThrow(() -> new InputException("“" + entry + "” is not an option. Expected one of "
                                + String.join(", ", allowed) + ".")));
            }
        }
        return allowed.stream().filter(picked::contains).toList();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
