package retrograde.study;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * An answer that has not been handed in.
 *
 * @param question names the exercise, or the question of a quiz or an assignment
 * @param tab names the browser tab that wrote it
 * @param basis a fingerprint of the answer that the page held when the draft was begun; empty if it held none
 */
public record Draft(String question, String tab, String basis, Content content, Instant savedAt) {
    /** The values of the answer form, by the names of its fields. */
    public record Content(Map<String, List<String>> fields) {
        /** Roughly the bytes that it takes. */
        long size() {
            return fields.entrySet().stream()
                    .flatMap(field -> field.getValue().stream().map(value -> field.getKey() + value))
                    .mapToLong(text -> text.getBytes(StandardCharsets.UTF_8).length + 8L)
                    .sum();
        }
    }
}
