package retrograde.courses.files;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import retrograde.formats.core.InputException;

/** Texts by their paths, as a ZIP file. The same texts always give the same bytes. */
public final class CourseZip {
    private static final int MAX_ENTRIES = 1_000;
    private static final int MAX_UNPACKED_BYTES = 8 << 20;
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private CourseZip() {}

    public static byte[] pack(SortedMap<String, String> texts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> text : texts.entrySet()) {
                ZipEntry entry = new ZipEntry(text.getKey());
                entry.setTimeLocal(NO_TIME);
                zip.putNextEntry(entry);
                zip.write(text.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    /** A file that is no ZIP stands for itself. */
    public static SortedMap<String, String> unpack(String name, byte[] bytes) {
        SortedMap<String, String> texts = new TreeMap<>();
        if (bytes.length < 2 || bytes[0] != 'P' || bytes[1] != 'K') {
            texts.put(name.replaceFirst("(?s).*[/\\\\]", ""), CourseFolder.text(name, bytes));
            return texts;
        }
        // A stream would take an archive that was cut off between two files for a whole one.
        if (!new String(bytes, StandardCharsets.ISO_8859_1).contains("PK\5\6")) {
            throw damaged();
        }
        // Names that are not marked as UTF-8 may be in any code page, and this one reads every byte.
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1)) {
            int room = MAX_UNPACKED_BYTES;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] content = zip.readNBytes(room + 1);
                room -= content.length;
                if (room < 0 || texts.size() == MAX_ENTRIES) {
                    throw new InputException("The ZIP file unpacks to more than 8 MB or " + MAX_ENTRIES + " files.");
                }
                String path = pathOf(entry);
                if (CourseFolder.reads(path) && texts.put(path, CourseFolder.text(path, content)) != null) {
                    throw new InputException(path + ": The ZIP file holds this twice.");
                }
            }
        } catch (IOException | IllegalArgumentException unreadable) {
            throw damaged();
        }
        return texts;
    }

    /** macOS writes names in UTF-8 without marking them, and with their accents apart. Windows may write backslashes. */
    private static String pathOf(ZipEntry entry) {
        String name = entry.getName();
        String asUtf8 = new String(name.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        boolean wasUtf8 = name.chars().allMatch(letter -> letter <= 0xff) && !asUtf8.contains("\ufffd");
        return Normalizer.normalize(wasUtf8 ? asUtf8 : name, Normalizer.Form.NFC)
                .replace('\\', '/')
                .replaceFirst("^\\./", "");
    }

    private static InputException damaged() {
        return new InputException("The ZIP file is damaged.");
    }
}
