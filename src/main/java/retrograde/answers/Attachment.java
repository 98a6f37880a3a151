package retrograde.answers;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.formats.core.InputException;

/** A PDF or a picture that comes with a written answer. Its type is told from its content, and never from its name. */
public record Attachment(String name, String hash, Type type) {
    public enum Type {
        PDF("pdf", "application/pdf"),
        JPEG("jpg", "image/jpeg"),
        PNG("png", "image/png");

        private final String extension;
        private final String mediaType;

        Type(String extension, String mediaType) {
            this.extension = extension;
            this.mediaType = mediaType;
        }

        public String mediaType() {
            return mediaType;
        }
    }

    private static final Pattern LINE =
            Pattern.compile("\\[([^\\[\\]]{1,100}\\.(pdf|jpg|png))]\\(attachment:([0-9a-f]{64})\\)");
    private static final int MAX_NAME_LETTERS = 40;

    /** Throws an {@link InputException} that names the file and the cause, unless it is a whole PDF, JPEG or PNG. */
    public static Attachment of(Answer file) {
        String stem = file.fileName()
                .replaceFirst("(?s).*[/\\\\]", "")
                .replaceFirst("\\.\\w{1,5}$", "")
                .replaceAll("[^\\p{L}\\p{N}_]+", "-");
        String name = stem.codePoints()
                .limit(MAX_NAME_LETTERS)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        try {
            Type type = AttachmentCheck.typeOf(file.bytes());
            return new Attachment(
                    (name.isEmpty() ? "file" : name) + "." + type.extension,
                    HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(file.bytes())),
                    type);
        } catch (InputException refused) {
            throw new InputException("The file “" + file.fileName() + "” " + refused.getMessage());
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public boolean isPicture() {
        return type != Type.PDF;
    }

    String line() {
        return "[" + name + "](attachment:" + hash + ")";
    }

    static Optional<Attachment> inLine(String line) {
        Matcher parts = LINE.matcher(line);
        return parts.matches()
                ? Stream.of(Type.values())
                        .filter(type -> type.extension.equals(parts.group(2)))
                        .findFirst()
                        .map(type -> new Attachment(parts.group(1), parts.group(3), type))
                : Optional.empty();
    }
}
