package retrograde.web.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import retrograde.courses.assignments.Points;
import retrograde.courses.files.AssignmentOutline;
import retrograde.exercises.Exercise;
import retrograde.exercises.Part;
import retrograde.exercises.kinds.AnswerForm;
import retrograde.web.answers.AnswerBox;
import retrograde.web.answers.FieldGroup;
import retrograde.web.view.Wording;

/**
 * What one reader gets on paper: a problem sheet, or one student's exam.
 *
 * @param facts a plain line under the title, such as the course and the due time
 * @param instructions Markdown
 */
public record Paper(String title, String facts, String instructions, List<Problem> problems) {
    /**
     * An exercise, or one part of it.
     *
     * @param heading with the number and title of the exercise; empty for every part but the first
     * @param points in words; empty if it has none
     * @param solution Markdown; empty if it is left out
     */
    public record Problem(String heading, Exercise exercise, String points, String solution) {
        /** Markdown that comes once, under the heading. */
        public String introduction() {
            return heading.isEmpty() ? "" : exercise.introduction();
        }

        /** As in (a), and empty unless it is a part. */
        public String label() {
            return exercise.part().map(Part::label).orElse("");
        }

        /** Markdown for what the page's form would show: the conditions, and each field with its options or a gap. */
        public String asked() {
            AnswerForm form = exercise.form();
            List<String> blocks = new ArrayList<>();
            if (!exercise.conditions().isEmpty()) {
                blocks.add(exercise.conditions().stream()
                        .map(Problem::plain)
                        .collect(Collectors.joining("; ", "*Conditions:* ", ".")));
            }
            if (form.automaton().isEmpty()) {
                AnswerBox.blank(form).groups().forEach(group -> blocks.add(field(group)));
            } else if (form.asksForWitness()) {
                blocks.add("If no such automaton exists, say so and give words that prove it.");
            } else if (!form.fields().isEmpty()) {
                blocks.add("If no such automaton exists, say so.");
                AnswerBox.blank(form).groups().forEach(group -> blocks.add(field(group)));
            }
            return String.join("\n\n", blocks);
        }

        private static String field(FieldGroup group) {
            String label = (group.number() == null ? "" : plain(group.number()) + " ") + group.label();
            if (group.isTable()) {
                return label + "\n\n"
                        + group.columns().stream()
                                .map(Problem::plain)
                                .collect(Collectors.joining(" | ", "| · | ", " |\n"))
                        + "|---".repeat(group.columns().size() + 1) + "|\n"
                        + group.rows().stream()
                                .map(row -> "| " + plain(row.heading()) + " |"
                                        + " \\_\\_\\_\\_ |"
                                                .repeat(group.columns().size()))
                                .collect(Collectors.joining("\n"));
            }
            if (group.field().look().isOrdered()) {
                return group.field().options().stream()
                                .map(option -> "**" + option.value() + "** " + option.label() + "\n\n")
                                .collect(Collectors.joining())
                        + "The letters of your proof, in order: " + "\\_".repeat(20);
            }
            return group.isPicked()
                    ? group.field().options().stream()
                            .map(option -> "☐ " + option.label().replace('\n', ' '))
                            .collect(Collectors.joining("\\\n", label + "\\\n", ""))
                    : label + " " + "\\_".repeat(20);
        }

        private static String plain(String text) {
            return text.replaceAll("\\p{Punct}", "\\\\$0").replace('\n', ' ');
        }
    }

    /** An assignment from a course's folder. Parts that it lists one after the other share a heading. */
    public static Paper of(AssignmentOutline assignment, Function<Exercise, String> solutionOf) {
        Wording say = new Wording();
        List<Problem> problems = new ArrayList<>();
        String previous = "";
        int number = 0;
        for (AssignmentOutline.Question question : assignment.questions()) {
            String heading = "";
            if (question.asked().part().isEmpty() || !question.whole().version().equals(previous)) {
                number++;
                heading = number + ". " + question.whole().title();
            }
            problems.add(new Problem(
                    heading,
                    question.asked(),
                    say.count(question.points(), "point"),
                    solutionOf.apply(question.asked())));
            previous = question.whole().version();
        }
        return new Paper(
                assignment.title(),
                say.count(
                        Points.round(assignment.questions().stream()
                                .mapToDouble(AssignmentOutline.Question::points)
                                .sum()),
                        "point"),
                assignment.instructions(),
                problems);
    }

    /** The problems of an exercise from a file, where only parts have points. */
    public static List<Problem> problemsOf(int number, Exercise whole, Function<Exercise, String> solutionOf) {
        return whole.questions().stream()
                .map(question -> new Problem(
                        whole.questions().indexOf(question) == 0 ? number + ". " + whole.title() : "",
                        question,
                        question.part()
                                .map(Part::points)
                                .filter(OptionalInt::isPresent)
                                .map(points -> new Wording().count(points.getAsInt(), "point"))
                                .orElse(""),
                        solutionOf.apply(question)))
                .toList();
    }
}
