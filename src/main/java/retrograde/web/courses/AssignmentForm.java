package retrograde.web.courses;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import retrograde.accounts.RefusedException;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Points;
import retrograde.courses.assignments.Rules;
import retrograde.courses.assignments.Variants;
import retrograde.courses.editing.AssignmentDraft;
import retrograde.courses.editing.AssignmentDraft.Question;
import retrograde.courses.people.Course;
import retrograde.exercises.Catalogue;
import retrograde.web.http.Form;

/** Reads the form in which an instructor writes an assignment. */
record AssignmentForm(Form form, Course course, Catalogue catalogue) {

    AssignmentDraft draft(Optional<Assignment> existing) {
        List<Question> questions =
                new ArrayList<>(kept(existing.map(Assignment::items).orElse(List.of())));
        double points = form.decimal("points", "The points for each added exercise", 0, Points.MAX_PER_QUESTION)
                .orElse(10.0);
        form.all("add").stream().distinct().forEach(choice -> questions.add(new Question(source(choice), points)));
        return new AssignmentDraft(
                form.text("title"), form.text("instructions"), form.has("publish"), rules(), questions);
    }

    private Rules rules() {
        Instant opens = requiredTime("opens", "The opening time");
        Instant due = requiredTime("due", "The due time");
        return new Rules(
                opens,
                due,
                TimeFields.instant(form, "closes", "The end of late work", course)
                        .orElse(due),
                form.integer("late-percent", "The late penalty", 0, 100).orElse(0),
                form.text("late-period").equals("DAILY"),
                form.integer("max-attempts", "The limit on attempts", 1, 1000).orElse(0),
                form.choice("counting", Rules.Counting.class),
                form.choice("feedback", Rules.Feedback.class),
                form.has("hints"),
                form.choice("solutions", Rules.Solutions.class));
    }

    private Instant requiredTime(String name, String label) {
        return TimeFields.instant(form, name, label, course)
                .orElseThrow(() -> new RefusedException(label + " is missing."));
    }

    // A question that a colleague added while this form was open has no fields in it, and stays as it is, at the end.
    private List<Question> kept(List<Item> items) {
        return items.stream()
                .filter(item -> !form.all("remove").contains(Long.toString(item.id())))
                .sorted(Comparator.comparing(item -> form.integer("order." + item.id(), "A question's place", 0, 1000)
                        .orElse(Integer.MAX_VALUE)))
                .map(item -> new Question(
                        new AssignmentDraft.Kept(item.id()),
                        form.decimal("points." + item.id(), "A question's points", 0, Points.MAX_PER_QUESTION)
                                .orElse(item.points())))
                .toList();
    }

    private AssignmentDraft.Source source(String choice) {
        String id = choice.substring(choice.indexOf(':') + 1);
        Optional<AssignmentDraft.Source> source = Optional.empty();
        if (choice.matches("course:\\d{1,18}")) {
            source = Optional.of(new AssignmentDraft.OfCourse(Long.parseLong(id)));
        } else if (choice.startsWith("bundled:")) {
            source = catalogue.exercise(id).map(AssignmentDraft.Bundled::new);
        } else if (choice.startsWith("generated:")) {
            source = Variants.withId(id + "-" + form.text("level")).map(AssignmentDraft.Generated::new);
        }
        return source.orElseThrow(() -> new RefusedException("One of the chosen exercises does not exist."));
    }
}
