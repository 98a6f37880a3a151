package retrograde.web.authoring;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import retrograde.accounts.RefusedException;
import retrograde.courses.assignments.CourseExercise;
import retrograde.formats.TextDecoding;
import retrograde.web.http.Form;

/** Exercise files, one at a time or several in a ZIP. */
final class ExerciseArchive {
    private static final int MAX_ENTRIES = 1_000;
    private static final int MAX_UNPACKED_BYTES = 8 << 20;
    private static final int NAME_LENGTH = 60;

    record Entry(String fileName, String source) {}

    private ExerciseArchive() {}

    /** A name that can serve as the exercise's id. */
    static String fileName(String title) {
        String plain = Normalizer.normalize(title, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        String name = plain.substring(0, Math.min(plain.length(), NAME_LENGTH)).replaceAll("^-|-$", "");
        return (name.isEmpty() ? "exercise" : name) + ".yaml";
    }

    static byte[] pack(List<CourseExercise> exercises) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Set<String> used = new HashSet<>();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (CourseExercise exercise : exercises) {
                String name = fileName(exercise.title());
                while (!used.add(name)) {
                    name = exercise.id() + "-" + name;
                }
                zip.putNextEntry(new ZipEntry(name));
                zip.write(exercise.draft().getBytes(UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    static List<Entry> unpack(Form.Upload upload) {
        if (upload.bytes().length < 2 || upload.bytes()[0] != 'P' || upload.bytes()[1] != 'K') {
            return List.of(new Entry(upload.name(), TextDecoding.decode(upload.bytes())));
        }
        // Names that are not marked as UTF-8 may be in any code page, and this one reads every byte.
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(upload.bytes()), ISO_8859_1)) {
            return yamlFilesIn(zip);
        } catch (IOException | IllegalArgumentException damaged) {
            throw new RefusedException("The ZIP file is damaged.");
        }
    }

    private static List<Entry> yamlFilesIn(ZipInputStream zip) throws IOException {
        List<Entry> entries = new ArrayList<>();
        int room = MAX_UNPACKED_BYTES;
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            byte[] content = zip.readNBytes(room + 1);
            room -= content.length;
            if (room < 0 || entries.size() == MAX_ENTRIES) {
                throw new RefusedException("The ZIP file unpacks to more than 8 MB or " + MAX_ENTRIES + " exercises.");
            }
            if (entry.getName().matches("(?i)(.*/)?[^./][^/]*\\.ya?ml")) {
                entries.add(new Entry(entry.getName(), TextDecoding.decode(content)));
            }
        }
        if (entries.isEmpty()) {
            throw new RefusedException("The ZIP file holds no file that ends in .yaml.");
        }
        return entries;
    }
}
