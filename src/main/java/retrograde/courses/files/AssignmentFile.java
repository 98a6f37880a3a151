package retrograde.courses.files;

import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import retrograde.automata.work.Budget;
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
import retrograde.courses.people.Courses;
import retrograde.courses.written.RubricItem;
import retrograde.exercises.ExerciseFile;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Key;
import retrograde.exercises.keys.YamlText;
import retrograde.exercises.kinds.RubricLine;

/**
 * An assignment as a YAML file.
 *
 * @param settings all but the questions. An exam that needs an access code has a new one, since no file holds a code.
 */
record AssignmentFile(AssignmentDraft settings, List<Asked> questions) {
    /**
     * It names an exercise, perhaps with one of its parts, or else a generator.
     *
     * @param rubric takes the place of the exercise's
     */
    record Asked(
            String exercise,
            String part,
            Optional<Variants> generator,
            double points,
            Optional<List<RubricLine>> rubric,
            Entries entries) {}

    private static final List<String> KEYS = List.of(
            "title",
            "published",
            "opens",
            "due",
            "lateUntil",
            "latePercent",
            "lateDaily",
            "attempts",
            "counting",
            "guessingCosts",
            "feedback",
            "hints",
            "solutions",
            "examMinutes",
            "accessCode",
            "closesSite",
            "instructions",
            "sections",
            "questions");

    /** {@code ownRubric} is empty for a question that has its exercise's rubric. */
    static String write(
            Assignment assignment,
            TermCalendar term,
            Map<Long, String> exerciseIds,
            Function<Item, Optional<List<RubricLine>>> ownRubric) {
        Rules rules = assignment.rules();
        Map<String, Object> file = new LinkedHashMap<>();
        file.put("title", assignment.title());
        file.put("published", assignment.published());
        file.putAll(dates(rules.schedule(), term));
        file.put("latePercent", rules.latePenalty().latePercent());
        file.put("lateDaily", rules.latePenalty().lateDaily());
        if (rules.limitsAttempts()) {
            file.put("attempts", rules.maxAttempts());
        }
        file.put("counting", word(rules.attempts().counting()));
        file.put("guessingCosts", rules.attempts().guessingCosts());
        file.put("feedback", word(rules.feedback()));
        file.put("hints", rules.disclosure().hints());
        file.put("solutions", word(rules.disclosure().solutions()));
        if (assignment.exam().isSet()) {
            file.put("examMinutes", assignment.exam().minutes());
            file.put("accessCode", assignment.exam().needsCode());
            file.put("closesSite", assignment.exam().closesSite());
        }
        if (!assignment.instructions().isBlank()) {
            file.put("instructions", assignment.instructions().strip() + "\n");
        }
        if (!assignment.sectionDates().isEmpty()) {
            file.put(
                    "sections",
                    assignment.sectionDates().stream()
                            .sorted(Comparator.comparing(SectionDates::section))
                            .map(dates -> {
                                Map<String, Object> section = new LinkedHashMap<>(Map.of("section", dates.section()));
                                section.putAll(dates(
                                        assignment.rulesOf(dates.section()).schedule(), term));
                                return section;
                            })
                            .toList());
        }
        file.put(
                "questions",
                assignment.items().stream()
                        .map(item -> question(item, exerciseIds, ownRubric.apply(item)))
                        .toList());
        return ExerciseFile.write(file);
    }

    private static Map<String, Object> dates(Schedule schedule, TermCalendar term) {
        Map<String, Object> dates = new LinkedHashMap<>();
        dates.put("opens", term.write(schedule.opensAt()));
        dates.put("due", term.write(schedule.dueAt()));
        if (schedule.acceptsLateWork()) {
            dates.put("lateUntil", term.write(schedule.closesAt()));
        }
        return dates;
    }

    private static Map<String, Object> question(
            Item item, Map<Long, String> exerciseIds, Optional<List<RubricLine>> rubric) {
        Map<String, Object> question = new LinkedHashMap<>();
        if (item.generator() != null) {
            question.put("generator", item.generator());
        } else {
            question.put("exercise", Objects.requireNonNull(exerciseIds.get(item.exerciseId())));
        }
        if (item.part() != null) {
            question.put("part", item.part());
        }
        question.put("points", Points.text(item.points()));
        rubric.ifPresent(lines -> question.put("rubric", written(lines, item)));
        return question;
    }

    /** With the points as the graders see them, by which two rubrics are also compared. */
    static List<Map<String, String>> written(List<RubricLine> rubric, Item item) {
        return rubric.stream()
                .map(line -> {
                    Map<String, String> entry = new LinkedHashMap<>();
                    entry.put("text", line.text());
                    entry.put("points", Points.text(Points.round(line.share() * RubricItem.scale(item.points()))));
                    return entry;
                })
                .toList();
    }

    private static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A key that is left out has the value that the form starts with. */
    static AssignmentFile read(String text, TermCalendar term) {
        Entries file = new Entries(YamlText.parse(text), Budget.interactive());
        file.allowOnly(KEYS);
        Schedule schedule = schedule(file, term);
        Rules usual = Rules.lenient(schedule.opensAt(), schedule.dueAt());
        Rules rules = new Rules(
                schedule,
                new LatePenalty(
                        file.number("latePercent", 0, 100)
                                .orElse(usual.latePenalty().latePercent()),
                        flag(file, "lateDaily", usual.latePenalty().lateDaily())),
                new AttemptRules(
                        file.number("attempts", 1, 1000).orElse(0),
                        choice(file, "counting", usual.attempts().counting()),
                        flag(file, "guessingCosts", usual.attempts().guessingCosts())),
                new Disclosure(
                        choice(file, "feedback", usual.feedback()),
                        flag(file, "hints", usual.disclosure().hints()),
                        choice(file, "solutions", usual.disclosure().solutions())));
        int minutes = file.number("examMinutes", 1, Exam.MAX_MINUTES).orElse(0);
        if (minutes == 0 && (file.flag("accessCode") || file.flag("closesSite"))) {
            throw file.missing("examMinutes");
        }
        Map<String, SectionDates> sections = new TreeMap<>();
        for (Entries section : file.maps("sections", List.of("section", "opens", "due", "lateUntil"))) {
            Schedule own = schedule(section, term);
            if (sections.put(
                            section.text("section"),
                            new SectionDates(section.text("section"), own.opensAt(), own.dueAt(), own.closesAt()))
                    != null) {
                throw section.problem("section", "This section is listed twice.");
            }
        }
        List<Asked> questions =
                file.maps("questions", List.of("exercise", "part", "generator", "points", "rubric")).stream()
                        .map(AssignmentFile::asked)
                        .toList();
        for (Asked asked : questions) {
            if (questions.stream()
                    .takeWhile(other -> !other.equals(asked))
                    .anyMatch(other -> other.exercise.equals(asked.exercise)
                            && !(other.part + asked.part).isEmpty()
                            && (other.part.equals(asked.part) || other.part.isEmpty() || asked.part.isEmpty()))) {
                throw asked.entries.problem("exercise", "This part is listed twice.");
            }
        }
        return new AssignmentFile(
                new AssignmentDraft(
                        file.text("title"),
                        file.optionalText("instructions").orElse(""),
                        file.flag("published"),
                        rules,
                        new Exam(minutes, file.flag("accessCode") ? Courses.freshCode() : "", file.flag("closesSite")),
                        List.copyOf(sections.values()),
                        List.of()),
                questions);
    }

    /** The draft with a source for each question. An exam that has a code keeps it. */
    AssignmentDraft draft(Function<Asked, AssignmentDraft.Source> sourceOf, String presentCode) {
        Exam exam = settings.exam().needsCode() && !presentCode.isEmpty()
                ? new Exam(
                        settings.exam().minutes(), presentCode, settings.exam().closesSite())
                : settings.exam();
        return new AssignmentDraft(
                settings.title(),
                settings.instructions(),
                settings.published(),
                settings.rules(),
                exam,
                settings.sectionDates(),
                questions.stream()
                        .map(asked -> new AssignmentDraft.Question(sourceOf.apply(asked), asked.points))
                        .toList());
    }

    private static Schedule schedule(Entries entries, TermCalendar term) {
        Instant opens = term.required(entries, "opens");
        Instant due = term.required(entries, "due");
        Instant closes = term.read(entries, "lateUntil").orElse(due);
        if (!due.isAfter(opens) || closes.isBefore(due)) {
            throw closes.isBefore(due)
                    ? entries.problem("lateUntil", "Late work cannot end before the assignment is due.")
                    : entries.problem("due", "The assignment must open before it is due.");
        }
        return new Schedule(opens, due, closes);
    }

    private static Asked asked(Entries question) {
        String points = question.optionalText("points").orElse("10");
        if (!points.matches("\\d{1,5}(\\.\\d{1,2})?") || Double.parseDouble(points) > Points.MAX_PER_QUESTION) {
            throw question.problem(
                    "points",
                    "Expected a number from 0 to " + Points.MAX_PER_QUESTION + ", with at most two decimals.");
        }
        if (question.has("exercise") == question.has("generator")) {
            throw question.problem(
                    question.has("exercise") ? "generator" : "points",
                    "A question names either an exercise or a generator.");
        }
        return new Asked(
                question.optionalText("exercise").orElse(""),
                question.optionalText("part").orElse(""),
                question.optionalText("generator")
                        .map(id -> Variants.withId(id)
                                .orElseThrow(() -> question.problem(
                                        "generator", "Expected a generator and a level, such as construct-2."))),
                Double.parseDouble(points),
                question.has("rubric")
                        ? Optional.of(RubricLine.outOf(RubricItem.scale(Double.parseDouble(points)), question))
                        : Optional.empty(),
                question);
    }

    private static boolean flag(Entries file, String key, boolean usual) {
        return file.has(key) ? file.flag(key) : usual;
    }

    private static <E extends Enum<E>> E choice(Entries file, String key, E usual) {
        List<E> all = List.of(usual.getDeclaringClass().getEnumConstants());
        List<String> words = all.stream().map(AssignmentFile::word).toList();
        return file.has(key)
                ? all.get(words.indexOf(
                        file.oneOf(Key.required(key, key, Key.Type.ONE_OF, "").among(words))))
                : usual;
    }
}
