package retrograde.cli.grading;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import retrograde.automata.work.Budget;
import retrograde.cli.io.InputFiles;
import retrograde.cli.io.Output;
import retrograde.courses.files.CourseFolder;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseVariants;
import retrograde.formats.core.InputException;
import retrograde.web.paper.LatexSheet;
import retrograde.web.paper.Paper;

@Command(name = "sheet", description = "Print exercises as a LaTeX problem sheet.")
public final class SheetCommand implements Callable<Integer> {
    @Mixin
    private Output output;

    @Option(names = "--solutions", description = "Put a solution under each problem.")
    private boolean solutions;

    @Option(names = "--title", paramLabel = "TEXT", description = "The sheet's heading.")
    private String title = "Problem sheet";

    @Option(
            names = "--variant",
            paramLabel = "N",
            description = "Which variant of each exercise with parameters, from 1.")
    private int variant = 1;

    @Parameters(
            arity = "1..*",
            paramLabel = "EXERCISE",
            description = "YAML files, folders of them, bundled ids, or assignments in a course's folder.")
    private List<String> arguments;

    /** A file that cannot be read is reported, and no sheet is printed without it. */
    @Override
    public Integer call() {
        List<List<Paper.Problem>> exercises = new ArrayList<>();
        List<Paper> papers = new ArrayList<>();
        for (String argument : arguments) {
            if (isAssignment(argument)) {
                output.attempt(
                        argument,
                        () -> papers.add(
                                paperOf(Path.of(argument).toAbsolutePath().normalize())));
                continue;
            }
            List<String> files = new ArrayList<>();
            output.attempt(argument, () -> files.addAll(CheckCommand.filesOf(argument)));
            files.forEach(file -> output.attempt(
                    file,
                    () -> exercises.add(Paper.problemsOf(
                            exercises.size() + 1,
                            ExerciseVariants.numbered(InputFiles.exercise(file), variant - 1L),
                            this::solutionOf))));
        }
        if (output.status() == 0) {
            if (!exercises.isEmpty()) {
                papers.add(new Paper(
                        title, "", "", exercises.stream().flatMap(List::stream).toList()));
            }
            String latex = LatexSheet.of(papers);
            output.out().print(output.isJson() ? Output.toJson(Map.of("output", latex)) + "\n" : latex);
        }
        return output.status();
    }

    private String solutionOf(Exercise question) {
        return solutions ? question.solution(Budget.interactive()) : "";
    }

    private static boolean isAssignment(String argument) {
        File folder = new File(argument).getAbsoluteFile().getParentFile();
        return folder != null && folder.getName().equals("assignments") && CheckCommand.isCourse(folder.getParent());
    }

    private Paper paperOf(Path assignment) {
        Path root = assignment.resolve("../..").normalize();
        CourseFolder course = CheckCommand.readCourse(root);
        return course.files().stream()
                .filter(file -> root.resolve(file.path()).equals(assignment))
                .findFirst()
                .map(file -> Paper.of(course.outlineOf(file, variant - 1L), this::solutionOf))
                .orElseThrow(() -> new InputException("The course has no such assignment."));
    }
}
