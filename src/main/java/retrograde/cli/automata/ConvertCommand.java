package retrograde.cli.automata;

import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import retrograde.automata.work.Budget;
import retrograde.cli.io.InputFiles;
import retrograde.cli.io.Output;
import retrograde.cli.io.Report;
import retrograde.drawing.Export;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;

@Command(name = "convert", description = "Write the same automaton in another format.")
public final class ConvertCommand implements Callable<Integer> {
    @Mixin
    private Output output;

    @Option(names = "--to", required = true, paramLabel = "FORMAT", description = "text, jff, dot, tikz or svg.")
    private Export format;

    @Parameters(paramLabel = "FILE")
    private String file;

    @Override
    public Integer call() {
        Report report = Report.attempt(this::convert);
        if (output.isJson() || report.isError() || !report.details().isEmpty()) {
            output.print(file, report, output.err());
        }
        return report.status();
    }

    private Report convert() {
        Reading reading = InputFiles.automaton(file, ReadContext.none(), Budget.batch());
        String text = format.write(reading.automaton(), reading.positions());
        if (!output.isJson()) {
            output.out().print(text);
        }
        return Report.of(true, "converted")
                .with("output", text)
                .notes(Stream.concat(reading.notes().stream(), format.caveats(reading.automaton()).stream())
                        .toList());
    }
}
