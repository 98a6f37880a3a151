package retrograde.answers;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import retrograde.formats.core.InputException;

/** An answer for the staff to read. It is stored as its Markdown, followed by a link for each of its files. */
public record WrittenAnswer(String text, List<Attachment> files) {
    public static final int MAX_CHARACTERS = 20_000;
    public static final int MAX_FILES = 10;
    public static final WrittenAnswer BLANK = new WrittenAnswer("", List.of());

    /** Always written, so that nothing that a student types can pass for a file. */
    private static final String BEFORE_FILES = "\n\n<!-- files -->\n";

    public static WrittenAnswer of(Answer stored) {
        String all = new String(stored.bytes(), StandardCharsets.UTF_8);
        int end = all.lastIndexOf(BEFORE_FILES);
        return end < 0
                ? new WrittenAnswer(all, List.of())
                : new WrittenAnswer(
                        all.substring(0, end),
                        all.substring(end)
                                .lines()
                                .flatMap(line -> Attachment.inLine(line).stream())
                                .toList());
    }

    /** Throws an {@link InputException} if it is empty or too long. */
    public Answer toAnswer() {
        if (text.isBlank() && files.isEmpty()) {
            throw new InputException("The answer is empty. Write something, or choose a file.");
        }
        if (text.length() > MAX_CHARACTERS) {
            throw new InputException("The text has " + text.length() + " characters, and can have at most "
                    + MAX_CHARACTERS + ". Hand in a longer answer as a PDF.");
        }
        if (files.size() > MAX_FILES) {
            throw new InputException("An answer can have at most " + MAX_FILES + " files, and this one would have "
                    + files.size() + ".");
        }
        return Answer.typed(files.stream()
                .map(file -> file.line() + "\n")
                .collect(Collectors.joining("", text + BEFORE_FILES, "")));
    }
}
