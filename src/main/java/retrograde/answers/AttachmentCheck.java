package retrograde.answers;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import retrograde.formats.core.InputException;

/** Tells what an uploaded file is from its bytes. It decodes no picture and runs nothing, so a file cannot make it work hard. */
final class AttachmentCheck {
    private static final long MAX_PIXELS = 60_000_000;

    /** Readers of PDF allow this much before the header and after the end mark. */
    private static final int PDF_SLACK = 1024;

    private static final String CUT_SHORT = "is cut short or damaged. Save it again, and upload the new copy.";

    private AttachmentCheck() {}

    /** The message of the {@link InputException} goes on from the file's name. */
    static Attachment.Type typeOf(byte[] content) {
        String bytes = new String(content, StandardCharsets.ISO_8859_1);
        String head = bytes.substring(0, Math.min(bytes.length(), PDF_SLACK));
        if (bytes.startsWith("\u00ff\u00d8\u00ff")) {
            // A thumbnail has an end mark of its own, and a phone may append a video, so look after the picture's data.
            checkPicture(content, "jpeg", bytes.indexOf("\u00ff\u00d9", jpegDataStart(bytes)) >= 0);
            return Attachment.Type.JPEG;
        }
        if (bytes.startsWith("\u0089PNG\r\n\u001a\n")) {
            checkPicture(content, "png", bytes.contains("\0\0\0\0IEND"));
            return Attachment.Type.PNG;
        }
        if (head.matches("(?s)[^<]*%PDF-\\d\\.\\d.*") && !bytes.startsWith("PK")) {
            String end = bytes.stripTrailing().replace("\0", "");
            if (!end.substring(Math.max(0, end.length() - PDF_SLACK)).matches("(?s).*startxref.*%%EOF.*")) {
                throw new InputException(CUT_SHORT);
            }
            return Attachment.Type.PDF;
        }
        throw new InputException(whatElse(head));
    }

    /** Walks the segments, each of which states its length, to the one that starts the scan. */
    private static int jpegDataStart(String bytes) {
        int at = 2;
        while (at + 3 < bytes.length() && bytes.charAt(at) == 0xff && bytes.charAt(at + 1) != 0xda) {
            at += bytes.charAt(at + 1) == 0xff ? 1 : 2 + (bytes.charAt(at + 2) << 8) + bytes.charAt(at + 3);
        }
        return at;
    }

    private static void checkPicture(byte[] content, String format, boolean hasItsEnd) {
        if (!hasItsEnd) {
            throw new InputException(CUT_SHORT);
        }
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        try (ImageInputStream input = new MemoryCacheImageInputStream(new ByteArrayInputStream(content))) {
            reader.setInput(input, true, true);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MAX_PIXELS) {
                throw new InputException(
                        "has more than " + MAX_PIXELS / 1_000_000 + " megapixels. Upload a smaller copy.");
            }
        } catch (IOException unreadable) {
            throw new InputException(CUT_SHORT);
        } finally {
            reader.dispose();
        }
    }

    private static String whatElse(String head) {
        if (head.isEmpty()) {
            return "is empty.";
        }
        if (head.matches("(?s).{4}ftyp(hei|hev|mif|avi).*|RIFF.{4}WEBP.*|GIF8.*|II\\*\0.*|MM\0\\*.*")) {
            return "is a picture in a format that not every browser shows, such as HEIC or WebP. Save it as JPEG or PNG.";
        }
        if (head.startsWith("PK") || head.startsWith("\u00d0\u00cf\u0011\u00e0") || head.startsWith("{\\rtf")) {
            return "is an office document or an archive. Save it as a PDF.";
        }
        return "is not a PDF, a JPEG or a PNG, whatever its name says. Text and LaTeX go in the box.";
    }
}
