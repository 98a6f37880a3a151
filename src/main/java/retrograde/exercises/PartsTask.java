package retrograde.exercises;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import retrograde.automata.work.Budget;
import retrograde.exercises.kinds.AnswerForm;
import retrograde.exercises.kinds.Task;
import retrograde.formats.TextDecoding;
import retrograde.formats.core.InputException;
import retrograde.grading.Finding;
import retrograde.grading.Grade;

/**
 * Grades one text that answers all the parts of an exercise, as the command line and the API are given it. Each part's
 * answer follows a line such as {@code part a}. Pages grade each part by itself.
 */
final class PartsTask implements Task {
    private static final Pattern HEADING = Pattern.compile("(?im)^\\h*(?:#+\\h*)?part\\h+\\(?([a-z])\\)?[:.]?\\h*$");

    private final List<Exercise> parts;

    PartsTask(List<Exercise> parts) {
        this.parts = parts;
    }

    @Override
    public AnswerForm form() {
        return new AnswerForm(Optional.empty(), List.of());
    }

    @Override
    public Assessment assess(byte[] answer, Budget budget) {
        List<Exercise> automatic = automatic();
        Map<String, String> sections = sections(TextDecoding.decode(answer));
        List<Finding> findings = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        double earned = 0;
        int right = 0;
        for (Exercise part : automatic) {
            String label = part.part().orElseThrow().label();
            Grade grade = grade(part, sections, budget);
            String verdict = grade.correct()
                    ? "is correct."
                    : "earns " + Math.round(100 * grade.score()) + "%. " + grade.explanation();
            findings.add(Finding.of("part", "Part " + label + " " + verdict));
            findings.addAll(grade.findings());
            grade.notes().forEach(note -> notes.add(label + " " + note));
            earned += worth(part) * grade.score();
            right += grade.correct() ? 1 : 0;
        }
        parts.stream()
                .filter(Exercise::isWritten)
                .forEach(part -> notes.add("Part " + Part.label(part.letter())
                        + " is graded by the staff, and is left out of this score."));
        double possible = automatic.stream().mapToDouble(PartsTask::worth).sum();
        Grade whole = right == automatic.size()
                ? Grade.right(findings)
                : Grade.wrong(
                        earned / Math.max(1, possible),
                        right + " of " + automatic.size() + " parts are correct.",
                        findings);
        return new Assessment(whole.withNotes(notes), unused -> sections.toString(), unused -> "");
    }

    private Grade grade(Exercise part, Map<String, String> sections, Budget budget) {
        String section = sections.getOrDefault(part.letter(), "");
        try {
            if (section.isBlank()) {
                return Grade.wrong(0, "It is not answered.", List.of());
            }
            if (part.provedPart().isEmpty()) {
                return part.grade(section.getBytes(UTF_8), budget);
            }
            String letter = part.provedPart().get();
            return part.proofAbout(
                            parts.get(letter.charAt(0) - 'a'),
                            sections.getOrDefault(letter, "").getBytes(UTF_8))
                    .map(proof -> part.grade(proof.form().withSubject(section).getBytes(UTF_8), budget))
                    .orElseGet(() -> Grade.wrong(
                            0, "Part " + Part.label(letter) + " has no automaton to prove right.", List.of()));
        } catch (InputException unreadable) {
            throw new InputException("In part " + Part.label(part.letter()) + ": " + unreadable.getMessage());
        }
    }

    private static int worth(Exercise part) {
        return part.part().orElseThrow().points().orElse(1);
    }

    private Map<String, String> sections(String text) {
        List<MatchResult> headings = HEADING.matcher(text).results().toList();
        if (headings.isEmpty()
                || text.substring(0, headings.get(0).start())
                        .lines()
                        .anyMatch(line -> !line.isBlank() && !line.startsWith("#"))) {
            throw new InputException("This exercise has parts. Put a line such as “part a” above the answer to each.");
        }
        Map<String, String> sections = new TreeMap<>();
        for (int i = 0; i < headings.size(); i++) {
            String letter = headings.get(i).group(1).toLowerCase(Locale.ROOT);
            if (parts.stream().noneMatch(part -> part.letter().equals(letter))) {
                throw new InputException("This exercise has no part " + Part.label(letter) + ".");
            }
            int end = i + 1 < headings.size() ? headings.get(i + 1).start() : text.length();
            if (sections.put(letter, text.substring(headings.get(i).end(), end).replaceFirst("^\\R", "")) != null) {
                throw new InputException("Part " + Part.label(letter) + " is answered twice.");
            }
        }
        return sections;
    }

    @Override
    public String modelAnswer(Budget budget) {
        return automatic().stream()
                .map(part -> section(part, part.modelAnswer(budget)))
                .collect(Collectors.joining());
    }

    static String section(Exercise part, String answer) {
        return "part " + part.letter() + "\n" + answer.stripTrailing() + "\n";
    }

    private List<Exercise> automatic() {
        List<Exercise> automatic =
                parts.stream().filter(part -> !part.isWritten()).toList();
        if (automatic.isEmpty()) {
            throw new InputException("Every part of this exercise is graded by the staff.");
        }
        return automatic;
    }
}
