package retrograde.cli.grading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import retrograde.automata.work.Budget;
import retrograde.cli.io.InputFiles;
import retrograde.cli.io.Output;
import retrograde.cli.io.Report;
import retrograde.cli.io.Terminal;
import retrograde.courses.reports.Spreadsheet;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseVariants;
import retrograde.exercises.Part;
import retrograde.formats.core.InputException;
import retrograde.grading.Grade;

@Command(name = "grade", description = "Grade answers to an exercise.")
public final class GradeCommand implements Callable<Integer> {
    @Mixin
    private Output output;

    @Option(names = "--csv", description = "Write a table. This is the default for a folder or a ZIP.")
    private boolean csv;

    @Option(names = "--part", paramLabel = "LETTER", description = "Each file answers only this part of the exercise.")
    private String part = "";

    @Option(
            names = "--with",
            paramLabel = "NAME=VALUE",
            description = "A parameter's value in the variant that the files answer.")
    private Map<String, String> values = new LinkedHashMap<>();

    @Parameters(index = "0", paramLabel = "EXERCISE", description = "A YAML file, or the id of a bundled exercise.")
    private String exerciseArgument;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Answers, folders of them, or ZIP files from a learning platform.")
    private List<String> files;

    @Override
    public Integer call() {
        Supplier<Exercise> exercise = InputFiles.once(
                "Exercise " + exerciseArgument,
                () -> chosenPart(ExerciseVariants.chosen(InputFiles.exercise(exerciseArgument), values)));
        csv = !output.isJson() && (csv || files.stream().anyMatch(AnswerFile::isCollection));
        if (csv) {
            row("file", "student", "result", "score", "feedback", "student id");
        }
        for (String file : files) {
            output.attempt(file, () -> AnswerFile.of(file, answers -> gradeAll(exercise, answers)));
        }
        return output.status();
    }

    private Exercise chosenPart(Exercise exercise) {
        return part.isEmpty()
                ? exercise
                : exercise.question(part.toLowerCase(Locale.ROOT))
                        .orElseThrow(() -> new InputException("It has no part " + Part.label(part) + "."));
    }

    private void gradeAll(Supplier<Exercise> exercise, List<AnswerFile> answers) {
        for (int i = 0; i < answers.size(); i++) {
            AnswerFile answer = answers.get(i);
            showProgress(answers.size() > 1 ? "Grading " + (i + 1) + " of " + answers.size() : "");
            Report report = Report.attempt(
                    () -> report(exercise.get().grade(answer.content().get(), Budget.interactive())));
            showProgress("");
            if (csv) {
                output.count(report);
                row(
                        answer.name(),
                        answer.student(),
                        List.of("correct", "wrong", "unreadable", "too large").get(report.status()),
                        Objects.toString(report.fields().get("score"), ""),
                        report.isError() ? report.headline() : String.join(" ", report.details()),
                        answer.studentId());
            } else {
                if (!answer.student().isEmpty() || !answer.studentId().isEmpty()) {
                    report.with("student", answer.student()).with("studentId", answer.studentId());
                }
                output.print(answer.name(), report);
            }
        }
    }

    private static Report report(Grade grade) {
        Report report = Report.of(
                        grade.correct(),
                        grade.correct() ? "correct" : "wrong, " + Math.round(100 * grade.score()) + "%")
                .with("correct", grade.correct())
                .with("score", grade.score())
                .with("distance", grade.distance())
                .with("explanation", grade.explanation())
                .with("findings", grade.findings());
        grade.findings().forEach(finding -> report.detail(finding.message()));
        if (!grade.correct()) {
            report.detail(grade.explanation());
        }
        return report.notes(grade.notes());
    }

    private void row(String... cells) {
        Spreadsheet line = new Spreadsheet();
        line.row(List.of(cells));
        output.out().print(line);
        output.out().flush();
    }

    private void showProgress(String text) {
        if (csv && Terminal.showsErrors()) {
            output.err().print("\r\u001b[K" + text);
            output.err().flush();
        }
    }
}
