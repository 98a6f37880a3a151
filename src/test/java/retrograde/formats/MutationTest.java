package retrograde.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static retrograde.testing.RandomAutomata.pick;

import java.util.ArrayList;
import java.util.List;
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
import retrograde.testing.Damage;
import retrograde.testing.Trials;

/** Damaged files are refused with the readers' own errors, and whatever is still read can be written and read back. */
class MutationTest {
    private static final List<ReadContext> CONTEXTS =
            List.of(ReadContext.none(), Readings.AB, Readings.exercise("Z/2 x Z/3", "a", "b", "ab", ","));

    @ParameterizedTest
    @EnumSource
    void onlyItsOwnErrorsComeOut(Format format) {
        List<Boolean> outcomes = new ArrayList<>();
        Trials.forSeeds(
                Damage.TRIALS,
                random -> outcomes.add(
                        isRead(Damage.to(ExampleFiles.BY_FORMAT.get(format), random), pick(random, CONTEXTS))));
        assertThat(outcomes).contains(true, false);
    }

    @ParameterizedTest
    @FieldSource("retrograde.formats.ExampleFiles#DIALECTS")
    void onlyItsOwnErrorsComeOutOfADialect(String original) {
        assertThat(isRead(original.getBytes(UTF_8), ReadContext.none())).isTrue();
        Trials.forSeeds(Damage.TRIALS, random -> isRead(Damage.to(original, random), pick(random, CONTEXTS)));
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
}
