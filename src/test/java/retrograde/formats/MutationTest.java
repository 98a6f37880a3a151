package retrograde.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.testing.RandomAutomata.pick;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.FieldSource;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.formats.core.Format;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.text.TextWriter;
import retrograde.testing.Trials;

/** Damaged files are refused with the readers' own errors, and whatever is still read can be written and read back. */
class MutationTest {
    private static final int TRIALS = Integer.getInteger("retrograde.mutations", 2_000);
    private static final List<String> INSERTIONS = List.of(
            "\"",
            "\\",
            "{",
            "}",
            "(",
            ")",
            "[",
            "]",
            "<",
            ">",
            ",",
            ";",
            ":",
            "-",
            "->",
            "→",
            "*",
            "+",
            "^",
            "|",
            "#",
            "=",
            "!",
            " ",
            "\t",
            "\n",
            "ε",
            "Σ",
            "∅",
            "𝔸",
            "0",
            "99999999999",
            "&#0;",
            "&#xD800;",
            "\\u0000",
            "a-z",
            "..",
            "null",
            "$",
            "%",
            "\\\\",
            "-->",
            "[*]",
            "/*",
            "\"\"");
    private static final List<ReadContext> CONTEXTS =
            List.of(ReadContext.none(), Readings.AB, Readings.exercise("Z/2 x Z/3", "a", "b", "ab", ","));

    @ParameterizedTest
    @EnumSource
    void onlyItsOwnErrorsComeOut(Format format) {
        List<Boolean> outcomes = new ArrayList<>();
        Trials.forSeeds(
                TRIALS,
                random -> outcomes.add(isRead(mutate(Examples.BY_FORMAT.get(format), random), pick(random, CONTEXTS))));
        assertThat(outcomes).contains(true, false);
    }

    @ParameterizedTest
    @FieldSource("retrograde.formats.Examples#DIALECTS")
    void onlyItsOwnErrorsComeOutOfADialect(String original) {
        assertThat(isRead(original.getBytes(UTF_8), ReadContext.none())).isTrue();
        Trials.forSeeds(TRIALS, random -> isRead(mutate(original, random), pick(random, CONTEXTS)));
    }

    private static boolean isRead(byte[] file, ReadContext context) {
        Automaton automaton;
        try {
            automaton =
                    AutomatonReader.read(file, context, Budget.of(5_000_000)).automaton();
        } catch (InputException | LimitExceededException refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
            return false;
        }
        assertThat(Readings.read(TextWriter.write(automaton)).automaton()).isEqualTo(automaton);
        return true;
    }

    private static byte[] mutate(String original, Random random) {
        StringBuilder text = new StringBuilder(original);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int start = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), start + random.nextInt(random.nextBoolean() ? 3 : 30));
            switch (random.nextInt(4)) {
                case 0 -> text.delete(start, end);
                case 1 -> text.insert(random.nextInt(text.length() + 1), text.substring(start, end));
                case 2 -> text.replace(start, end, pick(random, INSERTIONS));
                default -> text.insert(start, pick(random, INSERTIONS));
            }
        }
        byte[] file = text.toString().getBytes(UTF_8);
        if (file.length > 0 && random.nextInt(8) == 0) {
            file[random.nextInt(file.length)] = (byte) random.nextInt();
        }
        return file;
    }
}
