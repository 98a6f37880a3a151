package retrograde.answers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import retrograde.formats.core.InputException;
import retrograde.testing.Scans;
import retrograde.testing.Trials;

class WrittenAnswerTest {
    private static Attachment of(String name, byte[] content) {
        return Attachment.of(new Answer(content, name));
    }

    private static byte[] latin(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    @Test
    void aFileIsNamedAfterItsContentWhateverItCameAs() {
        assertThat(of("C:\\scans\\page [1].html", Scans.picture("png", 20, 20)).name())
                .isEqualTo("page-1-.png");
        assertThat(of("důkaz.pdf", Scans.picture("jpeg", 20, 20)).name()).isEqualTo("důkaz.jpg");
        assertThat(of(".exe", Scans.PDF).name()).isEqualTo("file.pdf");
    }

    @Test
    void aFileThatIsCutShortAnywhereIsRefused() {
        for (byte[] whole : List.of(Scans.PDF, Scans.picture("png", 12, 12), Scans.picture("jpeg", 12, 12))) {
            for (int length = 0; length < whole.length - 5; length++) {
                byte[] cut = Arrays.copyOf(whole, length);
                assertThatThrownBy(() -> of("scan", cut))
                        .isInstanceOf(InputException.class)
                        .hasMessageStartingWith("The file “scan” is ");
            }
        }
    }

    @Test
    void damageNeverCrashesTheCheck() {
        Trials.forSeeds(600, random -> {
            byte[] file = Scans.picture(random.nextBoolean() ? "png" : "jpeg", 8, 8);
            file[random.nextInt(file.length)] = (byte) random.nextInt();
            Throwable refusal = catchThrowable(() -> of("scan", file));
            assertThat(refusal == null || refusal instanceof InputException)
                    .as("%s", refusal)
                    .isTrue();
        });
    }

    @Test
    void aRefusalSaysWhatTheFileIs() {
        assertThatThrownBy(() -> of("a.png", latin("<svg onload=alert(1)> %PDF-1.4 startxref %%EOF")))
                .hasMessageContaining("whatever its name says");
        assertThatThrownBy(() -> of("a.jpg", latin("\0\0\0\u0018ftypheic"))).hasMessageContaining("HEIC");
        assertThatThrownBy(() -> of("a.pdf", latin("PK\3\4%PDF-1.4 startxref %%EOF")))
                .hasMessageContaining("Save it as a PDF");
        byte[] huge = Scans.picture("png", 8, 8);
        ByteBuffer.wrap(huge).putInt(16, 50_000).putInt(20, 50_000);
        assertThatThrownBy(() -> of("a.png", huge)).hasMessageContaining("megapixels");
    }

    @Test
    void nothingThatIsTypedPassesForAFile() {
        WrittenAnswer real = new WrittenAnswer("A proof.", List.of(of("a.pdf", Scans.PDF)));
        assertThat(WrittenAnswer.of(real.toAnswer())).isEqualTo(real);
        WrittenAnswer pasted = new WrittenAnswer(real.toAnswer().text(), List.of());
        assertThat(WrittenAnswer.of(pasted.toAnswer())).isEqualTo(pasted);
    }
}
