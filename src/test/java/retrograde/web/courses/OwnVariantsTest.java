package retrograde.web.courses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import retrograde.answers.Answer;
import retrograde.courses.grades.AnswerGrader;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseCheck;
import retrograde.exercises.ExerciseFile;
import retrograde.exercises.ExerciseVariants;
import retrograde.exercises.StoredPar;
import retrograde.exercises.keys.Parameters;
import retrograde.testing.Client.Response;
import retrograde.testing.Invocation;
import retrograde.testing.TestCourse;
import retrograde.testing.TestCourse.Attendee;
import retrograde.testing.TestSite;

public class OwnVariantsTest {
    private static final String FILE = """
            format: 2
            title: Cycles
            statement: The letter is <<x>>, and the length is a multiple of <<m>>.
            parameters:
              m: 2..4
              x y: [a b, b a]
            alphabet: [a, b]
            language: (<<x>>^<<m>>)*
            scoring: all-or-nothing
            """;

    @RegisterExtension
    static final TestSite site = new TestSite();

    /** The cycle that the statement asks for, in either of the two letters. */
    private static String answer(TestCourse course, Attendee student, boolean inTheOtherLetter) {
        Matcher asked = Pattern.compile("letter is (.), .* of (\\d)")
                .matcher(student.client().get(course.question()).text(".statement"));
        assertThat(asked.find()).isTrue();
        String letter = asked.group(1).equals("a") == inTheOtherLetter ? "b" : "a";
        int length = Integer.parseInt(asked.group(2));
        return IntStream.range(0, length)
                .mapToObj(i -> "q" + i + " -" + letter + "-> q" + (i + 1) % length + "\n")
                .collect(Collectors.joining("", "initial: q0\nfinal: q0\n", ""));
    }

    private static List<String> problems(String source) {
        return ExerciseCheck.of(ExerciseFile.read("", source)).problems();
    }

    @Test
    void theCheckProvesEveryVariantAndSaysHowTheirSizesSpread() {
        assertThat(ExerciseCheck.of(ExerciseFile.read("", FILE)).spread())
                .containsExactly(
                        "All 6 variants can be solved.",
                        "States in the solution: 2 in 2 variants, 3 in 2 variants, 4 in 2 variants.");
        assertThat(problems(FILE + "require: [deterministic]\nmaxStates: 3\n"))
                .hasSize(2)
                .allMatch(problem -> problem.startsWith("With m = 4, x = "));
        assertThat(problems(FILE.replace("The letter is <<x>>, and", "Here")))
                .anyMatch(problem -> problem.contains("look the same to a student"));
        assertThat(ExerciseVariants.all(
                        ExerciseFile.read("", StoredPar.refresh(FILE + "require: [reversible, smallest]\n"))))
                .extracting(variant -> ExerciseFile.tree(variant.source()).get("par"))
                .containsExactly("2", "2", "3", "3", "4", "4");
    }

    @Test
    void theCommandGradesTheVariantThatItIsToldAndNeverGuessesOne(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("cycles.yaml"), FILE);
        Path answer = Files.writeString(folder.resolve("answer.txt"), "initial: p\nfinal: p\np -b-> q\nq -b-> p");
        assertThat(Invocation.of("grade", "--with", "m=2", "--with", "x=b", file, answer)
                        .status())
                .isZero();
        assertThat(Invocation.of("grade", "--with", "m=3", "--with", "x=b", file, answer)
                        .status())
                .isEqualTo(1);
        assertThat(Invocation.of("grade", "--json", file, answer)
                        .json()
                        .at("/error/message")
                        .asText())
                .contains("6 variants", "--with m=2 --with x=a");
        assertThat(Invocation.of("grade", "--with", "m=9", file, answer).status())
                .isEqualTo(2);
    }

    @Test
    void anAnswerIsNeverRegradedByAnotherStudentsVariant() {
        List<Exercise> variants = ExerciseVariants.all(ExerciseFile.read("", FILE));
        variants.forEach(site.services().versions::keep);
        AnswerGrader grader = new AnswerGrader(site.services().teaching.questions, site.services().versions);
        Answer answer = Answer.typed("initial: p");
        assertThat(variants)
                .filteredOn(target -> grader.again(0, false, variants.get(1).version(), target.version(), answer)
                        .isPresent())
                .containsExactly(variants.get(1));
    }

    @Test
    void aGraderReadsTheSolutionOfTheStudentsVariantAndOneRubricServesThemAll() {
        String proof =
                "title: Proof\nkind: written\nstatement: Here n is <<n>>.\nparameters: {n: 10..99}\nsolution: KEY <<n>>\n";
        TestCourse course = new TestCourse(site, "Automata", proof, List.of());
        for (Attendee student : List.of(course.enrol("Ann"), course.enrol("Bob"))) {
            String value = course.handIn(student, "So.").text(".statement").replaceAll("\\D", "");
            assertThat(course.instructor
                            .client()
                            .get(course.reviewOf(student) + "/grading")
                            .text())
                    .contains("KEY " + value);
        }
        assertThat(problems(proof + "rubric:\n  - {text: Reaches <<n>>, points: 1}\n"))
                .anyMatch(problem -> problem.contains("the rubric differs"));
    }

    @Test
    void badParametersAreRefusedWithTheirLine() {
        Map.of(
                        "2..4",
                        "2..400",
                        "a b, b a",
                        "a b, b",
                        "of <<m>>",
                        "of <<n>>",
                        "Cycles",
                        "Cycles of <<m>>",
                        "x y",
                        "x m")
                .forEach((from, to) -> assertThatThrownBy(() -> ExerciseFile.read("", FILE.replace(from, to)))
                        .as(to)
                        .hasMessageStartingWith("Line "));
    }

    @Test
    void theLinesOfTheFormMeanWhatTheMapDoes() {
        Map<String, List<String>> map = new TreeMap<>(Map.of("m", List.of("2..3"), "x", List.of("{a,b}")));
        Function<Object, List<String>> labels = value -> ExerciseVariants.all(ExerciseFile.read(
                        "",
                        ExerciseFile.write(Map.of(
                                "title", "t", "kind", "written", "statement", "<<m>> <<x>>", "parameters", value))))
                .stream()
                .map(Exercise::prompt)
                .toList();
        assertThat(labels.apply(Parameters.asLines(map)))
                .isEqualTo(labels.apply(map))
                .containsExactly("2 {a,b}", "3 {a,b}");
    }

    @Test
    void eachStudentKeepsTheirValuesThroughACorrectionAndItsRegrade() {
        TestCourse course = new TestCourse(site, "Automata", FILE.replace("(<<x>>^", "(<<y>>^"), List.of());
        List<Attendee> students = IntStream.range(0, 5)
                .mapToObj(i -> course.enrol("Student " + i))
                .toList();
        List<String> answers =
                students.stream().map(student -> answer(course, student, false)).toList();
        assertThat(Set.copyOf(answers)).hasSizeGreaterThan(1);
        students.forEach(student -> course.handIn(student, answer(course, student, false)));
        assertThat(students)
                .allMatch(student -> course.standing(student).points().equals(Optional.of(0.0)));

        Response preview = course.revise(FILE.replace("m: 2..4", "m: [5, 4, 3, 2]"));
        course.instructor.client().save(preview, "main form");
        assertThat(students)
                .allMatch(student -> course.standing(student).points().equals(Optional.of(10.0)));
        assertThat(students.stream().map(student -> answer(course, student, false)))
                .isEqualTo(answers);

        assertThat(course.revise(FILE.replace("2..4", "7..8")).html().select("#changes"))
                .isEmpty();
        assertThat(students.stream().map(student -> answer(course, student, false)))
                .isEqualTo(answers);
        assertThatThrownBy(() -> course.revise(TestCourse.EXERCISE)).hasMessageContaining("one with parameters");
    }

    @Test
    void allThePartsComeFromOneVariantAndEachPaperIsTheStudentsOwn() {
        TestCourse course = new TestCourse(site, "Automata", """
                title: Twice
                statement: Here n is <<n>>.
                parameters: {n: 10..49}
                parts:
                  - {kind: written, statement: First <<n>>., solution: KEY <<n>>.}
                  - {kind: written, statement: Second <<n>>.}
                """, List.of());
        List<Attendee> students = List.of(course.enrol("Ann"), course.enrol("Bob"), course.enrol("Cem"));
        students.get(0).client().get(course.question());
        List<String> keys = course.instructor
                .client()
                .get(course.assignmentPage() + "/print?each=on&solutions=on")
                .html()
                .select(".paper")
                .eachText();
        for (int i = 0; i < students.size(); i++) {
            String page = students.get(i).client().get(course.question()).text(".statement");
            assertThat(page).matches("Here n is (\\d+)\\. First \\1\\. Second \\1\\.");
            assertThat(keys.get(i)).contains(students.get(i).member().name(), "KEY " + page.substring(10, 12));
        }
    }
}
