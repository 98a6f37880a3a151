package retrograde.cli.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retrograde.accounts.Person;
import retrograde.courses.files.CourseZip;
import retrograde.courses.people.Course;
import retrograde.testing.Browser;
import retrograde.testing.Client;
import retrograde.testing.Client.Response;
import retrograde.testing.Invocation;
import retrograde.testing.TestCourse;
import retrograde.testing.TestSite;

/** Takes the demo course out to files and back. */
public class CourseFolderTest {
    private static final String HOMEWORK = "assignments/homework-1.yaml";

    @RegisterExtension
    static final TestSite site = new TestSite();

    private static Client staff;
    private static String demo;

    @BeforeAll
    static void fillTheDemo() {
        new DemoCourse(site.services()).fill();
        Person instructor = site.services().accounts.named("instructor").orElseThrow();
        staff = site.signedIn(instructor);
        Course course =
                site.services().teaching.people.members.of(instructor).get(0).course();
        demo = "/courses/" + course.id();
        site.services().teaching.editing.exercises.create(course, "title: Unfinished\nstatement: [");
    }

    private static SortedMap<String, String> export(String course) {
        return CourseZip.unpack("", staff.download(course + "/export"));
    }

    private static Response preview(String course, SortedMap<String, String> files) {
        return staff.upload(
                course + "/exercises/import", "file", "course.zip", CourseZip.pack(files), "confirm-first", "true");
    }

    private static Response confirm(Response preview) {
        return staff.save(preview, "main form");
    }

    private static List<String> statuses(Response preview) {
        return preview.html().select(".file-change label").eachText();
    }

    private static String emptyCourse() {
        return "/courses/"
                + site.services()
                        .teaching
                        .people
                        .courses
                        .create(
                                site.services().accounts.named("instructor").orElseThrow(),
                                "Next term",
                                ZoneId.of("America/Chicago"))
                        .course()
                        .id();
    }

    private static String copyOfTheDemo() {
        String course = emptyCourse();
        confirm(preview(course, export(demo)));
        return course;
    }

    private static void edit(SortedMap<String, String> files, String path, String from, String to) {
        assertThat(files.get(path)).contains(from);
        files.put(path, files.get(path).replaceFirst(Pattern.quote(from), to));
    }

    private static String grades() {
        return staff.get(demo + "/gradebook/export").body();
    }

    @Test
    void exportingImportingAndExportingGivesTheSameBytesInAnyCourse() {
        byte[] exported = staff.download(demo + "/export");
        assertThat(export(demo).keySet())
                .contains("course.yaml", HOMEWORK, "drafts/untitled.yaml", "lessons/finite-automata.md");
        assertThat(String.join("", export(demo).values())).doesNotContain("Alpha", "example.edu", "accessCode: demo");
        assertThat(statuses(preview(demo, export(demo)))).isEmpty();
        assertThat(staff.download(demo + "/export")).isEqualTo(exported);
        assertThat(staff.download(copyOfTheDemo() + "/export")).isEqualTo(exported);
    }

    @Test
    void anEditInTheFilesMakesASecondVersionAndLeavesEveryGrade() {
        String before = grades();
        SortedMap<String, String> files = export(demo);
        String exercise = "exercises/" + files.get(HOMEWORK).replaceFirst("(?s).*?exercise: (\\S+).*", "$1") + ".yaml";
        edit(files, exercise, "statement:", "# Reworded.\nstatement:");
        edit(files, HOMEWORK, "questions:", "instructions: Work alone.\nquestions:");
        files.remove("assignments/homework-2.yaml");

        Response preview = preview(demo, files);
        assertThat(statuses(preview)).containsExactly(exercise + " Changed", HOMEWORK + " Changed");
        assertThat(preview.text()).contains("+ # Reworded.", "change 0 grades", "assignments/homework-2.yaml");
        assertThat(export(demo).get(exercise)).doesNotContain("Reworded");

        assertThat(confirm(preview).text()).contains("Imported and published: 1.", "Version 2", "Regrade");
        assertThat(grades()).isEqualTo(before);
        assertThat(export(demo))
                .containsKey("assignments/homework-2.yaml")
                .containsEntry(exercise, files.get(exercise));
        assertThat(statuses(preview(demo, files))).isEmpty();
    }

    @Test
    void aChangeThatMovesGradesShowsThemFirstAndCannotRemoveAnAnsweredQuestion() {
        String before = grades();
        SortedMap<String, String> files = export(demo);
        edit(files, HOMEWORK, "points: 10", "points: 20");
        assertThat(preview(demo, files).html().select("#changes tbody tr")).isNotEmpty();

        files.put(
                HOMEWORK,
                files.get(HOMEWORK).replaceFirst("(?s)questions:.*", "questions: [{generator: construct-1}]\n"));
        files.put("exercises/added.yaml", TestCourse.EXERCISE);
        assertThat(staff.upload(demo + "/exercises/import", "file", "c.zip", CourseZip.pack(files))
                        .text())
                .contains("Nothing was imported. " + HOMEWORK, "has answers or grades");
        assertThat(export(demo)).doesNotContainKey("exercises/added.yaml");
        assertThat(grades()).isEqualTo(before);
    }

    @Test
    void anEditOnTheSiteIsReplacedOnlyIfItsFileIsTicked() {
        String course = copyOfTheDemo();
        SortedMap<String, String> files = export(course);
        String lesson = "lessons/finite-automata.md";
        String page =
                staff.get(course + "/lessons").html().expectFirst("#lessons a").attr("href") + "/edit";
        staff.save(staff.get(page), "form[data-preview]", "text", "Written on the site.");
        // A colleague's backup must not make the older folder look up to date.
        export(course);
        assertThat(statuses(preview(course, files))).singleElement().asString().contains("Edited on the site only");

        files.put(lesson, files.get(lesson) + "\nWritten in the file.\n");
        Response conflict = preview(course, files);
        assertThat(statuses(conflict)).singleElement().asString().contains("In conflict");
        assertThat(confirm(conflict).text()).contains("Left as they are on the site: 1.");

        Response stale = preview(course, files);
        staff.save(staff.get(page), "form[data-preview]", "text", "Written on the site again.");
        Response again = staff.save(stale, "main form", "take", "lessons/finite-automata");
        assertThat(again.text()).contains("Nothing is imported yet");
        assertThat(export(course).get(lesson)).contains("on the site again");
        staff.save(again, "main form", "take", "lessons/finite-automata");
        assertThat(export(course).get(lesson)).contains("in the file");
    }

    @Test
    void aNewFirstDayMovesEveryDateAndKeepsItsHour() {
        String course = copyOfTheDemo();
        SortedMap<String, String> files = export(course);
        files.put("course.yaml", "termStarts: 2031-09-17\n");
        files.put(
                "assignments/extra.yaml",
                "title: Extra\nopens: week 1 Mon 08:00\ndue: week 10 friday 18:00\nquestions:\n  - exercise: four-views-of-one-language\n");
        confirm(preview(course, files));
        assertThat(staff.get(course).text())
                .contains("Fri 21 Nov 2031, 18:00 CST")
                .doesNotContain("2027");
        assertThat(export(course).get(HOMEWORK)).isEqualTo(files.get(HOMEWORK));

        edit(files, "assignments/extra.yaml", "Extra", "Renamed");
        assertThat(confirm(preview(course, files)).text()).contains("Lessons and assignments: 1.");
        assertThat(export(course).get("assignments/extra.yaml")).contains("Renamed", "part: d");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            assignments/homework-1.yaml|due: week|due: wek|Line 4. In “due”
            assignments/homework-1.yaml|exercise: r|exercise: x|In “exercise”: There is no
            assignments/homework-3.yaml|part: b|part: a|listed twice
            lessons/finite-automata.md|generated: automata|generated: x|Line 5. In “generated”
            exercises/a-remainder-of-your-own.yaml|require|requires|Line 12. In “requires”
            course.yaml|termStarts: 2|termStarts: x|Line 2. In “termStarts”""")
    void aBadFileIsNamedWithItsLineByTheImportAndByCheck(
            String path, String from, String to, String message, @TempDir Path folder) throws IOException {
        SortedMap<String, String> files = export(demo);
        edit(files, path, from, to);
        String course = emptyCourse();
        assertThat(staff.upload(course + "/exercises/import", "file", "c.zip", CourseZip.pack(files))
                        .text())
                .contains("Nothing was imported. " + path + ": ", message);
        assertThat(export(course).keySet()).containsExactly("course.yaml", "exported.txt");

        Invocation check = Invocation.of("check", write(folder, files));
        assertThat(check.status()).isEqualTo(2);
        assertThat(check.err()).contains(path, message);
    }

    private static Path write(Path folder, SortedMap<String, String> files) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.writeString(folder.resolve(file.getKey()), file.getValue().replace("\n", "\r\n"));
        }
        return folder;
    }

    @Test
    void aFolderWithOtherLineBreaksPassesItsCheckAndIsNoChange(@TempDir Path folder) throws IOException {
        Invocation check = Invocation.of("check", write(folder, export(demo)));
        assertThat(check.status()).as(check.err()).isZero();
        assertThat(check.out()).contains("homework-3.yaml: ok", "All 18 variants can be solved.");

        SortedMap<String, String> zipped =
                new TreeMap<>(Map.of("mine/.github/ci.yml", "on: push", "mine/notes.yaml", "a: b"));
        export(demo).forEach((path, text) -> zipped.put("mine/" + path, text.replace("\n", "\r\n")));
        assertThat(preview(demo, zipped).text("#summary")).contains("and 0 differ");
    }

    @Test
    void aLooseFileKeepsItsNameAndReplacesOnlyItsOwnEarlierVersion() {
        String course = emptyCourse();
        Consumer<String> send = source -> staff.upload(
                course + "/exercises/import", "file", "div5.yaml", source.getBytes(StandardCharsets.UTF_8));
        send.accept(TestCourse.EXERCISE);
        send.accept(TestCourse.EXERCISE.replace("Two states", "Just two states"));
        send.accept("title: Another\nstatement: Something else.\nlanguage: a*\n");
        assertThat(staff.get(course + "/exercises").html().select("tbody .tag").eachText())
                .containsExactly("Version 2", "Version 1");

        byte[] flat = staff.download(course + "/exercises/export");
        assertThat(CourseZip.unpack("", flat).keySet()).containsExactly("div5-2.yaml", "div5.yaml");
        assertThat(staff.upload(
                                emptyCourse() + "/exercises/import",
                                "file",
                                "all.zip",
                                staff.download(demo + "/exercises/export"))
                        .text())
                .contains("Kept as drafts", "Untitled");
        assertThat(staff.upload(course + "/exercises/import", "file", "cut.zip", Arrays.copyOf(flat, flat.length / 2))
                        .text())
                .contains("damaged");
    }

    @Test
    void thePreviewFitsAPhone(@TempDir Path folder) throws IOException {
        SortedMap<String, String> files = export(demo);
        edit(files, "assignments/homework-2.yaml", "points: 10", "points: 12");
        files.put("exercises/added.yaml", TestCourse.EXERCISE);
        Browser browser = site.browser()
                .as(site.services().accounts.named("instructor").orElseThrow())
                .open(demo + "/exercises");
        browser.find("[name=file]")
                .sendKeys(Files.write(folder.resolve("course.zip"), CourseZip.pack(files))
                        .toString());
        assertThat(browser.follow("Import").inspect("import-preview").text())
                .contains("exercises/added.yaml New", "+     points: 12");
    }
}
