package retrograde.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static retrograde.testing.RandomAutomata.pick;

import java.util.List;
import java.util.Random;

/** Random slips in a file, for the readers' mutation tests. */
public final class Damage {
    public static final int TRIALS = Integer.getInteger("retrograde.mutations", 2_000);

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

    private Damage() {}

    public static byte[] to(String original, Random random) {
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
