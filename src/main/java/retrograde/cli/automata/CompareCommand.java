package retrograde.cli.automata;

import java.util.ArrayList;
import java.util.List;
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
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.grading.Comparison;

@Command(name = "compare", description = "Decide whether automata behave like a reference.")
public final class CompareCommand implements Callable<Integer> {
    @Mixin
    private Output output;

    @Option(names = "--support", description = "Compare only which words have a nonzero coefficient.")
    private boolean support;

    @Parameters(index = "0", paramLabel = "REFERENCE")
    private String referenceFile;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE")
    private List<String> files;

    @Override
    public Integer call() {
        Supplier<Reading> reference = InputFiles.once(
                "Reference " + referenceFile,
                () -> InputFiles.automaton(referenceFile, ReadContext.none(), Budget.batch()));
        return output.each(files, file -> compare(reference.get(), file));
    }

    private Report compare(Reading reference, String file) {
        Budget budget = Budget.batch();
        Reading reading = InputFiles.automaton(
                file, ReadContext.against(reference.automaton().alphabet()), budget);
        Comparison comparison = Comparison.of(reference.automaton(), reading.automaton(), support, budget);
        List<String> notes = new ArrayList<>();
        reference.notes().forEach(note -> notes.add("In the reference: " + note));
        notes.addAll(reading.notes());
        comparison.note().ifPresent(notes::add);
        boolean equal = comparison.witness().isEmpty();
        return Report.of(equal, equal ? "equal" : "different. " + comparison.describe("the reference", "this file"))
                .with("equal", equal)
                .with(
                        "witness",
                        comparison.witness().map(Comparison.Witness::word).orElse(null))
                .notes(notes);
    }
}
