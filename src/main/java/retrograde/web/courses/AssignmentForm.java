package retrograde.web.courses;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import retrograde.accounts.RefusedException;
import retrograde.courses.assignments.Assignment;
import retrograde.courses.assignments.AttemptRules;
import retrograde.courses.assignments.Disclosure;
import retrograde.courses.assignments.Exam;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.LatePenalty;
import retrograde.courses.assignments.Points;
import retrograde.courses.assignments.Rules;
import retrograde.courses.assignments.Schedule;
import retrograde.courses.assignments.SectionDates;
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
                form.text("title"),
                form.text("instructions"),
                form.has("publish"),
                rules(existing.filter(old -> old.rules().attempts().guessingCosts())
                        .isPresent()),
                exam(existing.map(Assignment::exam).orElse(Exam.NONE)),
                sectionDates(existing.map(Assignment::sectionDates).orElse(List.of())),
                questions);
    }

    // A form without these fields, as a script written for an earlier release sends it, leaves them as they are.
    private Exam exam(Exam existing) {
        if (!form.has("exam-minutes")) {
            return existing;
        }
        String code = RefusedException.limitText(form.text("access-code"), "The access code", 100);
        Optional<Integer> minutes = form.integer("exam-minutes", "The time limit", 1, Exam.MAX_MINUTES);
        if (minutes.isEmpty() && (!code.isEmpty() || form.has("close-site"))) {
            throw new RefusedException("Give the exam a time limit, or clear its other settings.");
        }
        return minutes.map(limit -> new Exam(limit, code, form.has("close-site")))
                .orElse(Exam.NONE);
    }

    // A section with no time of its own follows the class. Late work lasts as long as the class's unless it is given.
    private List<SectionDates> sectionDates(List<SectionDates> existing) {
        Rules ofClass = rules(false);
        Map<String, SectionDates> dates = new TreeMap<>();
        existing.forEach(old -> dates.put(old.section(), old));
        for (String section : form.all("section")) {
            Optional<Instant> opens =
                    TimeFields.instant(form, "opens." + section, "The opening time of " + section, course);
            Optional<Instant> due = TimeFields.instant(form, "due." + section, "The due time of " + section, course);
            Optional<Instant> closes =
                    TimeFields.instant(form, "closes." + section, "The end of late work of " + section, course);
            dates.remove(section);
            if (opens.isPresent() || due.isPresent() || closes.isPresent()) {
                Instant dueAt = due.orElse(ofClass.dueAt());
                dates.put(
                        section,
                        new SectionDates(
                                section,
                                opens.orElse(ofClass.opensAt()),
                                dueAt,
                                closes.orElse(dueAt.plus(Duration.between(ofClass.dueAt(), ofClass.closesAt())))));
            }
        }
        return List.copyOf(dates.values());
    }

    /** A form without the field for guessing, as a script for an earlier release sends it, leaves that as it is. */
    private Rules rules(boolean guessingCosts) {
        Instant opens = requiredTime("opens", "The opening time");
        Instant due = requiredTime("due", "The due time");
        return new Rules(
                new Schedule(
                        opens,
                        due,
                        TimeFields.instant(form, "closes", "The end of late work", course)
                                .orElse(due)),
                new LatePenalty(
                        form.integer("late-percent", "The late penalty", 0, 100).orElse(0),
                        form.text("late-period").equals("DAILY")),
                new AttemptRules(
                        form.integer("max-attempts", "The limit on attempts", 1, 1000)
                                .orElse(0),
                        form.choice("counting", AttemptRules.Counting.class),
                        form.has("guessing-costs") ? form.text("guessing-costs").equals("on") : guessingCosts),
                new Disclosure(
                        form.choice("feedback", Disclosure.Feedback.class),
                        form.has("hints"),
                        form.choice("solutions", Disclosure.Solutions.class)));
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
