package retrograde.cli.grading;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import retrograde.cli.io.InputFiles;
import retrograde.cli.io.Output;
import retrograde.cli.io.Report;
import retrograde.courses.files.CourseFile;
import retrograde.courses.files.CourseFolder;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseCheck;
import retrograde.exercises.par.SizeWording;
import retrograde.formats.core.InputException;
import retrograde.reversibility.synthesis.Synthesis;

@Command(name = "check", description = "Validate exercises, and prove that each can be solved as stated.")
public final class CheckCommand implements Callable<Integer> {
    @Mixin
    private Output output;

    @Option(names = "--solutions", description = "Print the solution that was found. JSON always has it.")
    private boolean solutions;

    @Parameters(
            arity = "1..*",
            paramLabel = "EXERCISE",
            description = "YAML files, folders of them, a course's folder, or bundled ids.")
    private List<String> arguments;

    @Override
    public Integer call() {
        for (String argument : arguments) {
            if (isCourse(argument)) {
                checkCourse(argument);
                continue;
            }
            List<String> files = new ArrayList<>();
            output.attempt(argument, () -> files.addAll(filesOf(argument)));
            output.each(files, this::check);
        }
        return output.status();
    }

    static boolean isCourse(String argument) {
        return new File(argument, CourseFolder.COURSE_FILE).isFile();
    }

    static CourseFolder readCourse(Path root) {
        SortedMap<String, String> files = new TreeMap<>();
        for (Path file : InputFiles.below(root)) {
            String path = root.relativize(file).toString().replace(File.separatorChar, '/');
            if (CourseFolder.reads(path)) {
                files.put(path, CourseFolder.text(path, InputFiles.bytes(file.toString())));
            }
        }
        return CourseFolder.of(files);
    }

    /** Drafts are left out, since they may be unfinished. */
    private void checkCourse(String argument) {
        Path root = Path.of(argument);
        List<CourseFolder> read = new ArrayList<>();
        output.print(root.resolve(CourseFolder.COURSE_FILE).toString(), Report.attempt(() -> {
            read.add(readCourse(root));
            return Report.of(true, "ok").with("ok", true);
        }));
        read.forEach(folder -> folder.files().stream()
                .filter(file -> !file.text().isEmpty())
                .forEach(file -> {
                    String path = root.resolve(file.path()).toString();
                    output.print(path, Report.attempt(() -> {
                        if (file.sort() == CourseFile.Sort.EXERCISE) {
                            return check(path);
                        }
                        folder.checkAlone(file);
                        return Report.of(true, "ok").with("ok", true);
                    }));
                }));
    }

    /** Of a course's folder, those are its published exercises. */
    static List<String> filesOf(String argument) {
        Path path = isCourse(argument) ? Path.of(argument, "exercises") : InputFiles.path(argument);
        if (!Files.isDirectory(path)) {
            return List.of(argument);
        }
        List<String> files = InputFiles.below(path).stream()
                .map(Path::toString)
                .filter(name -> name.matches("(?i).*\\.ya?ml"))
                .toList();
        if (files.isEmpty()) {
            throw new InputException("This folder holds no .yaml files.");
        }
        return files;
    }

    private Report check(String file) {
        Exercise exercise = InputFiles.exercise(file);
        ExerciseCheck check = ExerciseCheck.of(exercise);
        Optional<Synthesis.Built> smallest = exercise.smallestAnswer();
        Report report = Report.of(check.passed(), check.passed() ? "ok" : "refused")
                .with("ok", check.passed())
                .with("problems", check.problems())
                .with("warnings", check.warnings())
                .with(
                        "par",
                        smallest.filter(Synthesis.Built::isSmallest)
                                .map(built -> built.automaton().size())
                                .orElse(null))
                .with("solution", check.modelAnswer().orElse(null));
        check.problems().forEach(report::detail);
        if (!check.spread().isEmpty()) {
            report.with("variants", check.spread());
            check.spread().forEach(report::detail);
        }
        check.warnings().forEach(warning -> report.detail("Warning: " + warning));
        if (solutions) {
            smallest.map(SizeWording::of).ifPresent(report::detail);
            check.modelAnswer().stream().flatMap(String::lines).forEach(report::detail);
        }
        return report;
    }
}
