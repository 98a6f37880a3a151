package retrograde.grading.causes;

import java.util.List;

/**
 * What a common wrong way of working gives. A way that leaves the student a choice is listed once for each outcome.
 *
 * @param doing completes the sentence "That is what you get if you …"
 */
public record WrongMethod<T>(String doing, T result) {
    /** A sentence about the first method that gives this answer, with a space before it, or else nothing. */
    public static <T> String behind(T answer, List<WrongMethod<T>> methods) {
        return methods.stream()
                .filter(method -> method.result.equals(answer))
                .findFirst()
                .map(method -> " That is what you get if you " + method.doing + ".")
                .orElse("");
    }
}
