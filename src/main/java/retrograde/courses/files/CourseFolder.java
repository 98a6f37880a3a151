package retrograde.courses.files;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.accounts.RefusedException;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.courses.assignments.Points;
import retrograde.courses.editing.AssignmentDraft;
import retrograde.courses.people.Course;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseCheck;
import retrograde.exercises.ExerciseFile;
import retrograde.exercises.ExerciseVariants;
import retrograde.exercises.StoredPar;
import retrograde.exercises.YamlEdit;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.YamlText;
import retrograde.formats.TextDecoding;
import retrograde.formats.core.InputException;

/**
 * The files of a course, sorted by what they are. Without {@code course.yaml}, they are loose exercises.
 *
 * @param checksums by key, what the site held when this folder was exported
 */
public record CourseFolder(Optional<LocalDate> termStart, List<CourseFile> files, Map<String, String> checksums) {
    public static final String COURSE_FILE = "course.yaml";
    static final String CHECKSUMS = "exported.txt";
    private static final String YAML = "(?i).*\\.ya?ml";

    /** Whether a file with this path could be part of a course. Others, such as pictures, are passed over. */
    public static boolean reads(String path) {
        return !path.matches("(?s)(.*/)?(\\.|__MACOSX).*")
                && (path.matches(YAML) || path.matches("(.*/)?(lessons/.*\\.md|" + CHECKSUMS + ")"));
    }

    public static String text(String path, byte[] bytes) {
        return blaming(path, () -> TextDecoding.decode(bytes));
    }

    /** Names the file in whatever goes wrong. */
    static <T> T blaming(String path, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException | LimitExceededException | RefusedException refusal) {
            throw new InputException(path + ": " + refusal.getMessage());
        }
    }

    /** The texts are by path. The course may lie in a folder of its own among them, as when that was zipped. */
    public static CourseFolder of(SortedMap<String, String> texts) {
        Optional<String> courseFile = texts.keySet().stream()
                .filter(path -> ("/" + path).endsWith("/" + COURSE_FILE)
                        && !texts.getOrDefault(path, "").matches("(?sm).*^statement:.*"))
                .min(Comparator.comparingInt(String::length));
        if (courseFile.isEmpty()) {
            return new CourseFolder(Optional.empty(), loose(texts), Map.of());
        }
        String root = courseFile.get().substring(0, courseFile.get().length() - COURSE_FILE.length());
        LocalDate start = blaming(COURSE_FILE, () -> termStart(texts.getOrDefault(courseFile.get(), "")));
        Map<String, CourseFile> files = new LinkedHashMap<>();
        texts.forEach((path, text) -> {
            if (path.startsWith(root)) {
                add(files, path.substring(root.length()), text, start);
            }
        });
        Map<String, String> checksums = new HashMap<>();
        texts.getOrDefault(root + CHECKSUMS, "")
                .lines()
                .map(line -> line.split(" ", 2))
                .filter(halves -> halves.length == 2)
                .forEach(halves -> checksums.put(halves[1].strip(), halves[0]));
        return new CourseFolder(
                Optional.of(start),
                files.values().stream()
                        .sorted(Comparator.comparing(CourseFile::sort).thenComparing(CourseFile::id))
                        .toList(),
                checksums);
    }

    private static LocalDate termStart(String text) {
        Entries keys = new Entries(YamlText.parse(text), Budget.interactive());
        keys.allowOnly(List.of("termStarts"));
        try {
            if (keys.text("termStarts").matches("2[01]\\d\\d-.*")) {
                return LocalDate.parse(keys.text("termStarts")).with(DayOfWeek.MONDAY);
            }
        } catch (DateTimeParseException unreadable) {
            // It is refused below.
        }
        throw keys.problem("termStarts", "Expected a date such as 2027-09-20.");
    }

    private static void add(Map<String, CourseFile> files, String path, String text, LocalDate start) {
        boolean isDraft = path.startsWith(CourseFile.DRAFTS);
        Stream.of(CourseFile.Sort.values())
                .filter(sort -> isDraft ? sort == CourseFile.Sort.EXERCISE : path.startsWith(sort.folder + "/"))
                .filter(sort -> path.matches(YAML) == (sort != CourseFile.Sort.LESSON) && !path.endsWith(CHECKSUMS))
                .forEach(sort -> {
                    CourseFile file = new CourseFile(
                            sort,
                            idOf(path),
                            path,
                            isDraft ? "" : text,
                            isDraft ? text : "",
                            sort == CourseFile.Sort.EXERCISE ? "" : start.toString());
                    if (text.isBlank() && !isDraft) {
                        throw new InputException(path + ": The file is empty.");
                    }
                    files.merge(file.key(), file, (draft, published) -> {
                        if (!draft.text().isEmpty() || isDraft) {
                            throw new InputException(
                                    path + ": " + draft.path() + " has the same name, and a file's name is its id.");
                        }
                        return new CourseFile(sort, file.id(), path, text, draft.draft(), "");
                    });
                });
    }

    private static List<CourseFile> loose(SortedMap<String, String> texts) {
        List<CourseFile> files = new ArrayList<>();
        texts.forEach((path, text) -> {
            if (path.matches(YAML) || texts.size() == 1) {
                boolean isDraft = ("/" + path).contains("/" + CourseFile.DRAFTS);
                if (text.isBlank() && !isDraft) {
                    throw new InputException(path + ": The file is empty.");
                }
                files.add(new CourseFile(
                        CourseFile.Sort.EXERCISE, idOf(path), path, isDraft ? "" : text, isDraft ? text : "", ""));
            }
        });
        if (files.isEmpty()) {
            throw new InputException("The ZIP file holds no file that ends in .yaml.");
        }
        return files;
    }

    private static String idOf(String path) {
        String name = path.replaceFirst("(?s).*/", "").replaceFirst("\\.\\w+$", "");
        return name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]{0,99}") ? name : CourseFile.idFor(name);
    }

    /** Reads an assignment and its exercises. Throws an {@link InputException} if any of them is bad. */
    public AssignmentOutline outlineOf(CourseFile assignment, long variant) {
        checkAlone(assignment);
        AssignmentFile read = AssignmentFile.read(assignment.text(), termAlone());
        List<AssignmentOutline.Question> questions = new ArrayList<>();
        Random seeds = new Random(variant);
        for (AssignmentFile.Asked asked : read.questions()) {
            Exercise whole = asked.generator()
                    .map(generator -> generator.sample(seeds.nextLong()))
                    .orElseGet(() -> variantOf(exercise(asked.exercise()).orElseThrow(), variant));
            if (asked.part().isEmpty()) {
                whole.questions()
                        .forEach(each -> questions.add(new AssignmentOutline.Question(
                                whole, each, Points.ofPart(each, whole, asked.points()))));
            } else {
                questions.add(new AssignmentOutline.Question(
                        whole, whole.question(asked.part()).orElseThrow(), asked.points()));
            }
        }
        return new AssignmentOutline(read.settings().title(), read.settings().instructions(), questions);
    }

    private static Exercise variantOf(CourseFile file, long number) {
        return blaming(
                file.path(),
                () -> ExerciseVariants.numbered(ExerciseFile.read(file.id(), StoredPar.fillIn(file.text())), number));
    }

    private TermCalendar termAlone() {
        return new TermCalendar(termStart.orElseThrow(), new Course(0, "", ZoneOffset.UTC, null, false));
    }

    private Optional<CourseFile> exercise(String id) {
        return files.stream()
                .filter(each ->
                        each.sort() == CourseFile.Sort.EXERCISE && each.id().equals(id))
                .findFirst();
    }

    /** Reads a lesson or an assignment with only this folder to go by. Throws an {@link InputException} if it is bad. */
    public void checkAlone(CourseFile file) {
        TermCalendar term = termAlone();
        try {
            if (file.sort() == CourseFile.Sort.LESSON) {
                ExerciseCheck.unreadableFigures(LessonFile.read(
                                        file.text(), term, id -> exercise(id).map(found -> 0L))
                                .text())
                        .forEach(problem -> {
                            throw new InputException(problem);
                        });
                return;
            }
            AssignmentFile.read(file.text(), term)
                    .draft(
                            asked -> {
                                if (asked.generator().isEmpty()) {
                                    String source = exercise(asked.exercise())
                                            .map(CourseFile::text)
                                            .filter(text -> !text.isEmpty())
                                            .orElseThrow(() -> asked.entries()
                                                    .problem(
                                                            "exercise",
                                                            "There is no file exercises/" + asked.exercise()
                                                                    + ".yaml."));
                                    if (!asked.part().isEmpty()
                                            && IntStream.range(
                                                            0,
                                                            YamlEdit.parts(source)
                                                                    .size())
                                                    .noneMatch(place -> ExerciseFile.letter(place)
                                                            .equals(asked.part()))) {
                                        throw asked.entries().problem("part", "The exercise has no such part.");
                                    }
                                }
                                return new AssignmentDraft.Kept(0);
                            },
                            "")
                    .checked();
        } catch (RefusedException refusal) {
            throw new InputException(String.valueOf(refusal.getMessage()));
        }
    }
}
