package retrograde.cli.grading;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import retrograde.cli.io.InputFiles;
import retrograde.cli.io.Output;
import retrograde.cli.io.Report;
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

    @Parameters(arity = "1..*", paramLabel = "EXERCISE", description = "YAML files, folders of them, or bundled ids.")
    private List<String> arguments;

    @Override
    public Integer call() {
        for (String argument : arguments) {
            List<String> files = new ArrayList<>();
            Report listing = Report.attempt(() -> {
                files.addAll(filesOf(argument));
                return Report.of(true, "");
            });
            if (listing.isError()) {
                output.print(argument, listing);
            }
            output.each(files, this::check);
        }
        return output.status();
    }

    private static List<String> filesOf(String argument) {
        Path path = InputFiles.path(argument);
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
        check.warnings().forEach(warning -> report.detail("Warning: " + warning));
        if (solutions) {
            smallest.map(SizeWording::of).ifPresent(report::detail);
            check.modelAnswer().stream().flatMap(String::lines).forEach(report::detail);
        }
        return report;
    }
}
