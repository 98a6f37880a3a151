package retrograde.formats.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Recognises what students hand in by mistake, so that the refusal can say what it is and what is wanted. */
public final class UnsupportedFiles {
    private record Signature(Pattern pattern, String what) {
        Signature(String pattern, String what) {
            this(Pattern.compile(pattern, Pattern.DOTALL), what);
        }
    }

    private static final int HEAD = 2_000;
    private static final String WANTED =
            " Expected a finite automaton: the text form, a regular expression, a transition table, TikZ, Mermaid,"
                    + " JSON, or a file saved by JFLAP, Graphviz or Automatarium.";

    private static final List<Signature> FILES = List.of(
            new Signature(
                    "\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|RIFF....WEBP|II\\*\\x00|MM\\x00\\*|BM....\\x00\\x00|\\x00...ftyp(hei|mif|avi)",
                    "a photo or a picture, and drawings cannot be read from those"),
            new Signature("\\s*%PDF-", "a PDF, and drawings cannot be read from those"),
            new Signature(
                    "PK\\x03\\x04.*(xl/|spreadsheet)",
                    "a spreadsheet in its program's own format, which has to be saved as CSV first"),
            new Signature(
                    "PK\\x03\\x04.*(word/|opendocument\\.text)|\\{\\\\rtf",
                    "a word processor's document, which has to be saved as plain text first"),
            new Signature("PK\\x03\\x04|\\x1F\\x8B|Rar!\\x1A|7z\\xBC\\xAF", "an archive or an office document"),
            new Signature(
                    "\\xD0\\xCF\\x11\\xE0",
                    "a Word or Excel document, which has to be saved as plain text or CSV first"));

    private static final List<Signature> TEXTS = List.of(
            new Signature("\\A\\s*(<[?!][^<]*)*+<svg\\b", "an SVG picture, and drawings cannot be read from those"),
            new Signature("(?i)\\A\\s*(<[?!][^<]*)*+<html\\b", "a web page"),
            new Signature("\\A\\s*<?[A-Z]\\w*>? *(::=|(->|→)[^\\n:\\[]*\\|)", "a grammar"),
            new Signature("[\\x00-\\x08\\x0E-\\x19]", "not a text file"));

    /** Text formats of other tools. They are tried only on text that no reader could read. */
    private static final List<Signature> TOOLS = List.of(
            new Signature("(?m)^ *+@(NFA|DFA|AFA|NFT)(-[a-z]|.*^%(Initial|States|Alphabet))", "Mata"),
            new Signature("(?m)^ *+@(NFA|DFA|GFA|Transducer)\\b", "FAdo"),
            new Signature("\\A\\s*+([ml]sd_|\\{[-\\d, ]++})[^\\n]*+\\s++\\d++ ++-?\\d++\\s", "Walnut"),
            new Signature("(?m)^ *+#states *+$.*^ *+#(initial|accepting|transitions)", "noam"),
            new Signature(
                    "Automaton\\( *+\"(det|nondet|epsilon)\"|< ?(non ?)?(deterministic|epsilon) automaton on", "GAP"),
            new Signature(
                    "\\A\\s*+(\\d++[ \\t]++\\d++([ \\t]++[^\\s>→]++){1,3}+[ \\t]*+\\n\\s*+)(?=\\d)(?!.*\\n[ \\t]*+[^\\d\\s])(?!.*(->|→))",
                    "AT&T (OpenFst)"),
            new Signature("(?m)^ *+@startuml", "PlantUML"));

    private UnsupportedFiles() {}

    /** Throws if the text is in the format of a tool whose files are not read. */
    public static void refuseOtherTools(String text) {
        String head = text.substring(0, Math.min(text.length(), HEAD));
        for (Signature signature : TOOLS) {
            if (signature.pattern().matcher(head).find()) {
                throw thisIs("an automaton in the text format of " + signature.what() + ", which is not read");
            }
        }
    }

    public static void refuse(byte[] file) {
        String head = new String(file, 0, Math.min(file.length, HEAD), ISO_8859_1);
        for (Signature signature : FILES) {
            if (signature.pattern().matcher(head).lookingAt()) {
                throw thisIs(signature.what());
            }
        }
    }

    public static void refuse(String text) {
        String head = text.substring(0, Math.min(text.length(), HEAD));
        for (Signature signature : TEXTS) {
            if (signature.pattern().matcher(head).find()) {
                throw thisIs(signature.what());
            }
        }
    }

    /** A tool's file of another kind than a finite automaton, by the name that the tool gives the kind. */
    public static InputException machine(String tool, String type) {
        String kind = type.toLowerCase(Locale.ROOT);
        String what;
        if (kind.startsWith("pda")) {
            what = "a pushdown automaton";
        } else if (kind.contains("turing") || kind.endsWith("tm")) {
            what = "a Turing machine";
        } else if (kind.contains("grammar")) {
            what = "a grammar";
        } else if (kind.startsWith("mealy") || kind.startsWith("moore")) {
            what = kind.startsWith("mealy") ? "a Mealy machine" : "a Moore machine";
        } else {
            what = "a file of type " + Notes.cite(type);
        }
        return new InputException("This is " + what + " from " + tool
                + ". Expected a finite automaton, which is a different" + " choice when you start a new file there.");
    }

    public static InputException thisIs(String what) {
        return new InputException("This is " + what + "." + WANTED);
    }
}
