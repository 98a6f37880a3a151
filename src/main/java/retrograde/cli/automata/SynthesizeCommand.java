package retrograde.cli.automata;

import static retrograde.algebra.Semirings.F2;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.work.Budget;
import retrograde.cli.io.InputFiles;
import retrograde.cli.io.Output;
import retrograde.cli.io.Report;
import retrograde.exercises.par.SizeWording;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.formats.text.TextWriter;
import retrograde.grading.Explanations;
import retrograde.reversibility.synthesis.Effort;
import retrograde.reversibility.synthesis.Synthesis;

@Command(name = "synthesize", description = "Build a reversible automaton, or show why there is none.")
public final class SynthesizeCommand implements Callable<Integer> {
    @Mixin
    private Output output;

    @Option(
            names = "--weights",
            paramLabel = "R",
            description =
                    "The weights to build a language over (default: F2; B for Pin's sense). A weighted input keeps its own.")
    private @Nullable String weights;

    @Option(names = "--one-initial", description = "Allow one initial state only.")
    private boolean oneInitial;

    @Option(
            names = "--smallest",
            description = "Search for the fewest states, and say whether they are proved to be the fewest.")
    private boolean smallest;

    @Option(
            names = "--support",
            description =
                    "Let the words of a language have any coefficients other than 0, which may save states. Implies --smallest.")
    private boolean supportOnly;

    @Option(names = "--out", paramLabel = "DIR", description = "Write each result to DIR/<file name>.")
    private @Nullable Path folder;

    @Parameters(arity = "1..*", paramLabel = "FILE")
    private List<String> files;

    private final Set<Path> written = new HashSet<>();

    @Override
    public Integer call() {
        // Standard output holds automata alone, so that it can be redirected into a file.
        files.forEach(file -> output.print(file, Report.attempt(() -> synthesize(file)), output.err()));
        return output.status();
    }

    private Report synthesize(String file) {
        Budget budget = Budget.batch();
        Semiring target = weights == null ? F2 : Semirings.named(weights);
        Reading reading = InputFiles.automaton(file, ReadContext.none(), budget);
        Semiring own = reading.automaton().semiring();
        List<String> notes = new ArrayList<>(reading.notes());
        if (weights != null && !own.isBoolean() && !own.equals(target)) {
            notes.add("This is a series over " + own.name() + ", so it keeps those weights.");
        }
        if (supportOnly && !own.isBoolean()) {
            notes.add("This is a series, so it keeps its coefficients and --support was not used.");
        }
        boolean searches = smallest || supportOnly;
        Synthesis synthesis = Synthesis.of(
                reading.automaton(), target, oneInitial, supportOnly, searches ? Effort.FULL : Effort.QUICK, budget);
        Optional<String> about = SizeWording.coefficients(own, target, supportOnly)
                .map(sentence -> sentence
                        + (supportOnly
                                ? ""
                                : " With --support, any coefficient other than " + target.zero() + " will do."));
        if (synthesis instanceof Synthesis.Impossible impossible) {
            about.ifPresent(notes::add);
            return Report.of(false, "no such automaton exists")
                    .with("exists", false)
                    .with("witness", WitnessFields.of(impossible.obstacle(), !own.isBoolean()))
                    .detail(Explanations.of(impossible.obstacle(), !own.isBoolean()))
                    .notes(notes);
        }
        Synthesis.Built built = (Synthesis.Built) synthesis;
        String text = TextWriter.write(built.automaton());
        if (folder != null) {
            save(folder, file, text);
        } else if (!output.isJson()) {
            output.out().print((files.size() > 1 ? "# " + file.replaceAll("\\R", " ") + "\n" : "") + text);
            output.out().flush();
        }
        int states = built.automaton().size();
        Report report =
                Report.of(true, SizeWording.states(states)).with("exists", true).with("states", states);
        if (searches) {
            about.ifPresent(notes::add);
            report.with("lowerBound", built.lowerBound().states())
                    .with("smallest", built.isSmallest())
                    .with("coefficients", !own.isBoolean() ? "given" : supportOnly ? "nonzero" : "one")
                    .detail(SizeWording.of(built));
        }
        return report.with("automaton", text).notes(notes);
    }

    private void save(Path into, String file, String text) {
        Path destination = into.resolve(InputFiles.path(file).getFileName());
        try {
            Files.createDirectories(into);
            for (String input : Files.exists(destination) ? files : List.<String>of()) {
                if (Files.exists(InputFiles.path(input)) && Files.isSameFile(destination, InputFiles.path(input))) {
                    throw new InputException(
                            "The result would replace the input " + input + ". Choose another folder for --out.");
                }
            }
            if (!written.add(destination)) {
                throw new InputException(
                        "Another input has the same name, and its result is already in " + destination + ".");
            }
            Files.writeString(destination, text);
        } catch (IOException failure) {
            throw InputFiles.failed("write", failure);
        }
    }
}
