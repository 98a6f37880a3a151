package retrograde.exercises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import retrograde.automata.work.Budget;
import retrograde.exercises.kinds.Kind;
import retrograde.exercises.kinds.RubricLine;
import retrograde.grading.Grade;
import retrograde.testing.Invocation;

class PartsTest {
    private static final String FILE = """
            format: 2
            title: Even a
            statement: Let $L$ have the words with an even number of $a$.
            alphabet: [a, b]
            language: where count(a) = 0 mod 2
            parts:
              - statement: Draw a DFA.
                require: [deterministic]
                points: 3
              - kind: expression
                statement: Give an expression.
                after: a
              - kind: written
                statement: Justify it.
                points: 6
                rubric:
                  - {text: One inclusion, points: 1}
                  - {text: The other, points: 3}
                  - {text: No base case, points: -1}
            """;
    private static final String DFA = "initial: p\nfinal: p\np -a-> q\nq -a-> p\np -b-> p\nq -b-> q\n";

    private final Exercise whole = ExerciseFile.read("even", FILE);

    private Grade grade(String answer) {
        return whole.grade(answer.getBytes(StandardCharsets.UTF_8), Budget.interactive());
    }

    @Test
    void eachPartIsAnExerciseWithWhatTheWholeShares() {
        assertThat(whole.parts()).extracting(Exercise::title).containsExactly("Even a (a)", "Even a (b)", "Even a (c)");
        assertThat(whole.parts())
                .extracting(Exercise::kind)
                .containsExactly(Kind.CONSTRUCT, Kind.EXPRESSION, Kind.WRITTEN);
        assertThat(whole.parts())
                .extracting(Exercise::version)
                .doesNotHaveDuplicates()
                .doesNotContain(whole.version());
        assertThat(whole.parts().get(1).part().orElseThrow())
                .isEqualTo(new Part("b", whole.statement(), OptionalInt.of(1), Optional.of("a")));
        assertThat(whole.parts().get(2).rubric()).extracting(RubricLine::share).containsExactly(0.25, 0.75, -0.25);
    }

    @Test
    void oneTextAnswersAllTheAutomaticPartsByTheirPoints() {
        assertThat(grade("part a\n" + DFA + "Part (B):\n(b|ab*a)*\n").correct()).isTrue();
        Grade half = grade("# mine\npart a\n" + DFA);
        assertThat(half.score()).isEqualTo(0.75);
        assertThat(half.notes()).contains("Part (c) is graded by the staff, and is left out of this score.");
        assertThatThrownBy(() -> grade(DFA)).hasMessageContaining("Put a line such as “part a”");
        assertThatThrownBy(() -> grade("part d\nx")).hasMessageContaining("no part (d)");
        assertThatThrownBy(() -> grade("part b\na\npart b\nb")).hasMessageContaining("answered twice");
        assertThatThrownBy(() -> grade("part b\n(a")).hasMessageStartingWith("In part (b):");
    }

    @Test
    void theCheckProvesEveryAutomaticPartAndNamesTheOneThatFails() {
        ExerciseCheck check = ExerciseCheck.of(whole);
        assertThat(check.problems()).isEmpty();
        assertThat(grade(check.modelAnswer().orElseThrow()).correct()).isTrue();
        assertThat(ExerciseCheck.of(ExerciseFile.read("", FILE.replace("points: 3\n  -", "maxStates: 1\n  -")))
                        .problems())
                .singleElement()
                .asString()
                .contains("Part (a). ");
    }

    @Test
    void whatAPartStatesItselfComesBeforeTheLanguageOfTheWhole() {
        String file = """
                format: 2
                title: T
                statement: S
                alphabet: [a, b]
                language: a*
                parts:
                  - {statement: S, weights: Z, coefficient: length}
                  - {statement: S, kind: lower-bound, for: dfa, states: 3, given: (a|b)*ab}
                  - {statement: S, kind: expression, given: "initial: p\\nfinal: p\\np -b-> p"}
                """;
        Exercise exercise = ExerciseFile.read("", file);
        assertThat(ExerciseCheck.of(exercise).problems()).isEmpty();
        assertThat(exercise.parts().get(2).modelAnswer(Budget.interactive())).isEqualTo("regex: b*\n");
        assertThatThrownBy(() -> ExerciseFile.read("", file.replace("states: 3", "states: 3, language: a")))
                .hasMessageContaining("only one of them");
        assertThatThrownBy(() -> ExerciseFile.read("", file.replace("kind: expression", "kind: invariants, of: a")))
                .hasMessageContaining("Leave out one of the two");
    }

    @Test
    void aFaultNamesItsLineAndItsPart() {
        assertThatThrownBy(() -> ExerciseFile.read("", FILE.replace("after: a", "after: c")))
                .hasMessage("Line 12. Part (b). In “after”: Expected the letter of an earlier part.");
        assertThatThrownBy(() -> ExerciseFile.read("", FILE.replace("after: a", "colour: red")))
                .hasMessageStartingWith("Line 12. Part (b). In “colour”");
        assertThatThrownBy(() -> ExerciseFile.read(
                        "",
                        FILE.replace(
                                "kind: expression\n    statement: Give an expression.",
                                "kind: parts\n    statement: x")))
                .hasMessageContaining("cannot have parts");
        assertThatThrownBy(() -> ExerciseFile.read("", FILE.replace("points: -1", "points: many")))
                .hasMessageContaining("Part (c). In “points”");
        assertThatThrownBy(() -> ExerciseFile.read("", "title: t\nkind: parts\nstatement: s\n"))
                .hasMessageContaining("2 to 26 parts");
    }

    @Test
    void aPartThatAsksForTheSmallestGetsAParOfItsOwn() {
        String filled = StoredPar.refresh(FILE.replace("[deterministic]", "[reversible, smallest]"));
        assertThat(YamlEdit.parts(filled).get(0)).contains("par: 2");
        assertThat(StoredPar.refresh(filled)).isEqualTo(filled);
        assertThat(ExerciseCheck.of(ExerciseFile.read("", filled)).problems()).isEmpty();
    }

    @Test
    void theCommandGradesOnePartOrAll(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("even.yaml"), FILE);
        Path answer = Files.writeString(folder.resolve("answer.txt"), DFA);
        assertThat(Invocation.of("check", file).status()).isZero();
        assertThat(Invocation.of("grade", "--part", "a", file, answer).status()).isZero();
        assertThat(Invocation.of("grade", "--part", "c", file, answer).status()).isEqualTo(2);
        assertThat(Invocation.of("grade", file, Files.writeString(answer, "part a\n" + DFA))
                        .status())
                .isEqualTo(1);
    }
}
