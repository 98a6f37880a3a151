package retrograde.cli.io;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.StdDelegatingSerializer;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.databind.util.StdConverter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import retrograde.algebra.Weight;
import retrograde.automata.Word;

/** The {@code --json} option, and the printing of reports in either form. Remembers the highest status. */
public final class Output {
    /** A word is an array of letters, and a weight is written as in the text form. */
    private static final ObjectMapper JSON = new ObjectMapper()
            .registerModule(new SimpleModule()
                    .addSerializer(Weight.class, ToStringSerializer.instance)
                    .addSerializer(Word.class, new StdDelegatingSerializer(new StdConverter<Word, List<String>>() {
                        @Override
                        public List<String> convert(Word word) {
                            return word.letters();
                        }
                    })));

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--json", description = "Print one JSON object a line, one for each file.")
    private boolean json;

    private int status;

    public boolean isJson() {
        return json;
    }

    /** Reports the file only if the work fails. */
    public void attempt(String file, Runnable work) {
        Report report = Report.attempt(() -> {
            work.run();
            return Report.of(true, "");
        });
        if (report.isError()) {
            print(file, report);
        }
    }

    public int status() {
        return status;
    }

    public PrintWriter out() {
        return spec.commandLine().getOut();
    }

    public PrintWriter err() {
        return spec.commandLine().getErr();
    }

    /** Reports on each file. One that fails does not stop the others. */
    public int each(List<String> files, Function<String, Report> work) {
        files.forEach(file -> print(file, Report.attempt(() -> work.apply(file))));
        return status;
    }

    public void print(String file, Report report) {
        print(file, report, report.isError() ? err() : out());
    }

    /** JSON goes to standard output whatever the writer for people is. */
    public void print(String file, Report report, PrintWriter forPeople) {
        count(report);
        if (json) {
            Map<String, @Nullable Object> object = new LinkedHashMap<>();
            object.put("file", file);
            object.putAll(report.fields());
            out().println(toJson(object));
            return;
        }
        forPeople.println(printable(file + ": " + report.headline()));
        report.details().forEach(line -> forPeople.println("  " + printable(line)));
    }

    public static String toJson(Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    public void count(Report report) {
        status = Math.max(status, report.status());
    }

    /**
     * Replaces control characters. Names come from students' files, and a terminal would obey such characters in them.
     */
    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
