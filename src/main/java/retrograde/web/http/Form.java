package retrograde.web.http;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import retrograde.accounts.RefusedException;

/** The fields and files of a posted form. It is empty for a GET, so a template can ask it what to put in a field. */
public final class Form {

    public static final String CSRF_FIELD = "_csrf";
    /** A random value that each form is given when its page is made. */
    public static final String ONCE_FIELD = "_once";

    public static final int MAX_FIELDS = 5_000;
    public static final Form EMPTY = new Form(Map.of(), Map.of());

    /** A browser cannot be given a file to send again, so a file comes back in a hidden field with this prefix. */
    private static final String CARRIED_FILE = "carried-file.";

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Upload(String name, byte[] bytes) {}

    public record Field(String name, String value) {}

    private final Map<String, List<String>> fields;
    private final Map<String, List<Upload>> uploads;

    private Form(Map<String, List<String>> fields, Map<String, List<Upload>> uploads) {
        this.fields = fields;
        this.uploads = uploads;
    }

    /** A posted form with no fields yet, which the parser then fills. */
    static Form blank() {
        return new Form(new LinkedHashMap<>(), new LinkedHashMap<>());
    }

    /** A file that is chosen now wins over one that was carried. */
    void addField(String name, String value) {
        if (name.startsWith(CARRIED_FILE)) {
            uploads.putIfAbsent(name.substring(CARRIED_FILE.length()), List.of(uncarry(value)));
        } else {
            fields.computeIfAbsent(name, first -> new ArrayList<>()).add(clean(value));
        }
    }

    void addUpload(String name, Upload upload) {
        if (!upload.name().isEmpty()) {
            uploads.put(
                    name,
                    Stream.concat(uploads(name).stream(), Stream.of(new Upload(clean(upload.name()), upload.bytes())))
                            .toList());
        }
    }

    void replace(String name, String value) {
        fields.put(name, List.of(value));
    }

    // Browsers send every line break as CRLF, and PostgreSQL cannot store a NUL.
    private static String clean(String text) {
        return text.replace("\r\n", "\n").replace("\0", "");
    }

    public boolean wasSent() {
        return this != EMPTY;
    }

    /** True if a file is a ZIP archive, as a workbook also is, and so may unpack to far more than its size. */
    public boolean holdsArchive() {
        return uploads.values().stream()
                .flatMap(List::stream)
                .map(Upload::bytes)
                .anyMatch(bytes -> bytes.length > 1 && bytes[0] == 'P' && bytes[1] == 'K');
    }

    /** Roughly the bytes of the fields and files, once decoded. */
    long size() {
        return fields.values().stream()
                        .flatMap(List::stream)
                        .mapToLong(String::length)
                        .sum()
                + uploads.values().stream()
                        .flatMap(List::stream)
                        .mapToLong(upload -> upload.bytes().length)
                        .sum();
    }

    public boolean has(String name) {
        return fields.containsKey(name);
    }

    /** Empty if the field was not sent. */
    public String text(String name) {
        return value(name, "");
    }

    public List<String> all(String name) {
        return fields.getOrDefault(name, List.of());
    }

    /** Those values of the field that are whole numbers, as from the checkboxes of a list. */
    public Set<Long> ids(String name) {
        return all(name).stream()
                .filter(value -> value.matches("\\d{1,18}"))
                .map(Long::valueOf)
                .collect(Collectors.toSet());
    }

    /** What to show in a field: what was sent, or else its initial value. */
    public String value(String name, @Nullable Object initial) {
        return all(name).stream().findFirst().orElse(Objects.toString(initial, ""));
    }

    /** Whether to tick a box: as it was sent, or else as it starts. */
    public boolean ticked(String name, Object value, boolean initially) {
        return wasSent() ? all(name).contains(value.toString()) : initially;
    }

    /** Empty if the field is blank. The label names the field in a refusal. */
    public Optional<Integer> integer(String name, String label, int min, int max) {
        return decimal(name, label, min, max).map(number -> {
            if (number != Math.rint(number)) {
                throw new RefusedException(label + " must be a whole number.");
            }
            return number.intValue();
        });
    }

    /** Takes a decimal point or a decimal comma. */
    public Optional<Double> decimal(String name, String label, int min, int max) {
        String text = text(name).strip().replace(',', '.');
        if (text.isEmpty()) {
            return Optional.empty();
        }
        if (!text.matches("-?(\\d{1,9}|\\d{0,9}\\.\\d{1,2})")
                || Double.parseDouble(text) < min
                || Double.parseDouble(text) > max) {
            throw new RefusedException(
                    label + " must be a number from " + min + " to " + max + ", with at most two decimals.");
        }
        return Optional.of(Double.parseDouble(text));
    }

    public <E extends Enum<E>> E choice(String name, Class<E> options) {
        return Arrays.stream(options.getEnumConstants())
                .filter(option -> option.name().equals(text(name)))
                .findFirst()
                .orElseThrow(() -> new RefusedException("Choose one of the options for “" + name + "”."));
    }

    public Optional<Upload> upload(String name) {
        return uploads(name).stream().reduce((earlier, later) -> later);
    }

    /** All the files of a field that takes several. */
    public List<Upload> uploads(String name) {
        return uploads.getOrDefault(name, List.of());
    }

    /** The fields and files whose names start with this, without it. */
    public Form under(String prefix) {
        return new Form(under(prefix, fields), under(prefix, uploads));
    }

    private static <T> Map<String, T> under(String prefix, Map<String, T> all) {
        return all.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(prefix))
                .collect(Collectors.toMap(entry -> entry.getKey().substring(prefix.length()), Map.Entry::getValue));
    }

    /** Hidden fields that send the files again, as from a preview to its confirmation. */
    public List<Field> carriedFiles() {
        return uploads.entrySet().stream()
                .map(entry -> new Field(
                        CARRIED_FILE + entry.getKey(),
                        carry(upload(entry.getKey()).orElseThrow())))
                .toList();
    }

    /**
     * The fields worth keeping when a request is interrupted: all but passwords and those that the server itself adds
     * to forms.
     */
    public List<Field> keptFields() {
        return fieldsNamed(name -> !name.contains("password"));
    }

    /** The fields to send again from a page that asks for confirmation, without this one and the server's own. */
    public List<Field> fieldsOtherThan(String name) {
        return fieldsNamed(other -> !other.equals(name));
    }

    private List<Field> fieldsNamed(Predicate<String> wanted) {
        return fields.entrySet().stream()
                .filter(entry -> wanted.test(entry.getKey()) && !entry.getKey().startsWith("_"))
                .flatMap(entry -> entry.getValue().stream().map(value -> new Field(entry.getKey(), value)))
                .toList();
    }

    private static String carry(Upload upload) {
        return Base64.getUrlEncoder().encodeToString(upload.bytes()) + ":" + upload.name();
    }

    private static Upload uncarry(String carried) {
        int colon = carried.indexOf(':');
        return new Upload(
                clean(carried.substring(colon + 1)), Base64.getUrlDecoder().decode(carried.substring(0, colon)));
    }
}
