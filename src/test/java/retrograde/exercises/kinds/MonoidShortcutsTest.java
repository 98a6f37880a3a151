package retrograde.exercises.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseCheck;
import retrograde.exercises.ExerciseFile;
import retrograde.testing.Exercises;

/** What an author is told of monoid questions in which a wrong method pays, and a student of the method that they took. */
class MonoidShortcutsTest {
    private static Exercise exercise(String language, String keys) {
        return ExerciseFile.read(
                "t",
                "format: 2\ntitle: T\nkind: monoid\nstatement: S\ngiven: 'regex: %s'\n%s\n"
                        .formatted(language, keys.replace("; ", "\n")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            aaaa* ! ask: size ! count the states
            (ab)* ! ask: size !
            a*b* ! ask: idempotents ! list every element
            (ab)* ! ask: idempotents !
            (ab)* ! ask: table; products: [a.a, b.b, ab.ba, a.b] ! multiply in the other order
            (ab)* ! ask: table; products: [a.b, b.a, ab.a] !
            a*b* ! ask: green-count; relation: J ! count the elements
            (ab)* ! ask: green-count; relation: J !
            a*b* ! ask: green-class; relation: R; element: a ! list only the word
            (ab)* ! ask: green-class; relation: R; element: a !
            """)
    void checkWarnsWhereAWrongMethodScoresWell(String language, String keys, @Nullable String method) {
        List<String> warnings = ExerciseCheck.of(exercise(language, keys)).warnings();

        assertThat(warnings)
                .hasSize(method == null ? 0 : 1)
                .allMatch(warning -> warning.startsWith("Students can " + method));
    }

    @Test
    void aStudentWhoMixesUpRAndLIsToldSo() {
        Exercise exercise = exercise("(ab)*", "ask: green-class; relation: R; element: a");

        assertThat(Exercises.grade(exercise, "a, ba").findings().get(0).message())
                .contains("take the relation L for R");
    }
}
