package retrograde.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import retrograde.cli.grading.GradeCommand;

@Timeout(180)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launcher is a Bash script. Windows uses java -jar.")
class LauncherIT {
    @TempDir
    Path folder;

    /** A copy of the script and the jar, with no sources, so that it never builds. */
    @BeforeEach
    void install() throws IOException {
        for (String part : List.of("scripts", "target", "src/main", "templates", "db", "exercises")) {
            Files.createDirectories(folder.resolve(part));
        }
        for (String file : List.of(
                "pom.xml",
                "scripts/common.sh",
                "scripts/retrograde",
                "scripts/two-cores.directives",
                "target/retrograde.jar")) {
            Files.copy(Path.of(file), folder.resolve(file));
        }
    }

    private Process launch(Map<String, String> environment, String... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of("bash", "scripts/retrograde"), Stream.of(arguments))
                                .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("RETROGRADE_"));
        builder.environment().putAll(environment);
        return builder.start();
    }

    private void assertGradesFromStandardInput() throws IOException, InterruptedException {
        Process grade = launch(
                Map.of("JAVA_OPTIONS", "-Xlog:class+load:file=loaded.txt"), "grade", "--json", "a-plus-over-f2", "-");
        try (var input = grade.outputWriter(UTF_8)) {
            input.write("initial: p\nfinal: p\np -a-> p\n");
        }
        assertThat(grade.inputReader(UTF_8).lines())
                .singleElement()
                .asString()
                .startsWith("{")
                .contains("\"correct\":false");
        assertThat(grade.waitFor()).isEqualTo(1);
    }

    @Test
    void aCommandUsesTheArchiveAndWorksAllTheSameWhenItIsDamaged() throws IOException, InterruptedException {
        assertGradesFromStandardInput();
        assertThat(folder.resolve("loaded.txt"))
                .content()
                .contains(GradeCommand.class.getName() + " source: shared objects file");

        Files.delete(folder.resolve("target/commands.jsa"));
        Files.writeString(folder.resolve("target/commands.jsa"), "not an archive");
        assertGradesFromStandardInput();
    }

    @Test
    void rehearsingTheServerLeavesTheRealSettingsAlone() throws IOException, InterruptedException {
        Map<String, String> unreachable = Map.of("RETROGRADE_DATABASE", "not a database", "RETROGRADE_DATA", "real");

        assertThat(launch(unreachable, "serve", "--version").waitFor()).isZero();

        assertThat(folder.resolve("target/serve.jsa")).isNotEmptyFile();
        assertThat(folder.resolve("real")).doesNotExist();
    }
}
