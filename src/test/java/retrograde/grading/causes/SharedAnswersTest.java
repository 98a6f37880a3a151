package retrograde.grading.causes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retrograde.automata.work.Budget;
import retrograde.exercises.Catalogue;
import retrograde.exercises.Exercise;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Grade;
import retrograde.testing.Exercises;
import retrograde.testing.RealAnswers;
import retrograde.testing.Shared;

/** Real wrong answers, and model-written ones with what a tutor would say. */
class SharedAnswersTest {
    private static boolean namesACause(Finding finding) {
        return finding.role() == FindingKind.Role.CAUSE || finding.role() == FindingKind.Role.PLACE;
    }

    @Test
    void nearlyEveryRealWrongAnswerGetsACause() throws IOException {
        List<Grade> grades = new ArrayList<>();
        for (RealAnswers question : RealAnswers.read(Shared.resolve("cases/wrong-answers.jsonl"))) {
            Exercise exercise = question.exercise();
            question.answers()
                    .forEach(answer -> grades.add(exercise.grade(answer.getBytes(UTF_8), Budget.interactive())));
        }

        assertThat(grades).noneMatch(Grade::correct);
        assertThat(grades.stream()
                                .filter(grade -> grade.findings().stream().anyMatch(SharedAnswersTest::namesACause))
                                .count()
                        * 100.0
                        / grades.size())
                .isGreaterThanOrEqualTo(98);
        assertThat(grades.stream()
                                .filter(grade -> grade.findings().stream()
                                        .anyMatch(finding ->
                                                namesACause(finding) && !finding.hasKind(FindingKind.MERGED_PREFIXES)))
                                .count()
                        * 100.0
                        / grades.size())
                .isGreaterThanOrEqualTo(90);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            dropped-condition       ! do not contain “aa”. You do not check that they start with “b”
            exactly-for-at-least    ! *At least* allows more
            factor-for-whole-word   ! Only the word “bb” itself
            finite-difference       ! “a” and “b”. They are too short
            missing-transitions     ! stuck is “bb”, at “q”
            nothing-after-the-match ! *end with* “aba”
            off-by-one              ! exactly *three times*. Count again
            or-for-and              ! both must. Your transitions track the right things
            phases-merged           ! “bc” is treated like “ε”, yet “ac” is in the language and “bcac” is not
            prefix-for-factor       ! *start with* “bba”
            two-slips               ! both leave the same state
            wrong-fallback          ! “aaa” ends with “aa”, but your answer treats it like “ε”
            """)
    void aCommonMistakeIsMetFirstWithWhatATutorWouldSay(String name, String says) throws IOException {
        String text = Files.readString(Shared.resolve("cases/mistakes/" + name + ".txt"));
        UnaryOperator<String> header = key -> text.lines()
                .filter(line -> line.startsWith("# " + key + ": "))
                .findFirst()
                .orElseThrow()
                .substring(key.length() + 4);
        String keys = "alphabet: [%s]; require: [%s]"
                .formatted(header.apply("alphabet"), header.apply("require").replace("nothing", ""));

        Grade grade =
                Exercises.construct(header.apply("language"), keys).grade(text.getBytes(UTF_8), Budget.interactive());

        assertThat(grade.cause().orElseThrow().message()).contains(says);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
        copying-said-useless    ! copied as a whole
        expression-read-over-b  ! without its weights
        f2-trick-buried         ! 1 + 1 = 1
        forgotten-final-weight  ! “u”, and picks up its final weight
        identity-already-listed ! every state to the trap
        monoid-size-identity    ! forget the empty word
        product-called-a-sum    ! 2·2 = 0
        sent-after-impossible   ! test whether any such automaton can exist
        sign-on-the-loop        ! on the loop for “b” at “r” is picked up again
        statement-plus-junk     ! from “z” do that by themselves
        two-minus-signs         ! at both ends
        wrong-sign-buried       ! the wrong sign
        """)
    void anAttemptIsMetFirstWithWhatItsTutorSaysAndWithNearlyTheirCredit(String name, String says) throws IOException {
        String text = Files.readString(Shared.resolve("cases/attempts/" + name + ".txt"));
        UnaryOperator<String> header = pattern -> Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        Exercise exercise =
                Catalogue.bundled().exercise(header.apply("# exercise: (.*)")).orElseThrow();
        Grade grade = exercise.grade(text.replaceAll("(?m)^#.*\n", "").getBytes(UTF_8), Budget.interactive());

        assertThat(grade.cause().orElse(grade.findings().get(0)).message()).contains(says);
        assertThat(Math.abs(Math.round(100 * grade.score()) - Integer.parseInt(header.apply("labelled\\): (\\d+)%"))))
                .isLessThanOrEqualTo(25);
    }
}
