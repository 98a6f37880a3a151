package retrograde.courses.files;

import java.util.List;
import retrograde.exercises.Exercise;

/** What one variant of an assignment's file asks, for printing it without a site. */
public record AssignmentOutline(String title, String instructions, List<Question> questions) {
    /** The exercise that is asked is the whole, or one of its parts. */
    public record Question(Exercise whole, Exercise asked, double points) {}
}
