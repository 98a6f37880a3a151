package retrograde.formats.mermaid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Letters;
import retrograde.formats.core.Notes;
import retrograde.formats.core.ParsedAutomaton;
import retrograde.formats.core.SourceText;

/** Reads a Mermaid state diagram. An arrow from [*] marks an initial state, and one to [*] a final state. */
final class StateDiagram {
    private static final String END = "[*]";
    private static final String STATE = "(\\[\\*]|[^\\s:{}\"<>-]++)(?::::([\\w-]+))?";
    private static final Pattern ARROW = Pattern.compile(STATE + " *+--> *+" + STATE + " *+(?::(.*))?");
    private static final Pattern DECLARATION =
            Pattern.compile("(?:state ++(?:\"([^\"]*+)\" ++as ++)?)?" + STATE + " *+(?::(.*))?");
    private static final Pattern CLASS = Pattern.compile("class ++(.+) ([\\w-]++)");
    private static final Pattern NOTE = Pattern.compile("note ++(?:left|right) ++of ++([^\\s:]++) *+(?::(.*))?");
    private static final Pattern MENTIONS_FINAL =
            Pattern.compile("(?i)(?<!non-|non |not |\\w)(?:accept|final)|\\(\\(|\\*");

    private final ParsedAutomaton parsed;
    private final Letters letters;
    private final Map<String, SourceText> describedAsFinal = new LinkedHashMap<>();
    private final List<SourceText> classLines = new ArrayList<>();

    StateDiagram(ParsedAutomaton parsed) {
        this.parsed = parsed;
        this.letters = parsed.letters();
    }

    void read(List<SourceText> statements) {
        Optional<String> subjectOfNote = Optional.empty();
        for (SourceText statement : statements) {
            Matcher note = NOTE.matcher(statement.text());
            if (statement.text().equals("end note")) {
                subjectOfNote = Optional.empty();
            } else if (subjectOfNote.isPresent()) {
                describe(subjectOfNote.get(), statement);
            } else if (!note.matches()) {
                readStatement(statement);
            } else if (note.group(2) == null) {
                subjectOfNote = Optional.of(note.group(1));
            } else {
                describe(note.group(1), statement.with(note.group(2)));
            }
        }
        if (subjectOfNote.isPresent()) {
            throw new InputException("The note on " + Notes.cite(subjectOfNote.get()) + " has no “end note”.");
        }
        classLines.forEach(this::applyClass);
        parsed.requireInitial("Add an arrow such as “[*] --> q0”.");
        markByDescription();
    }

    private void readStatement(SourceText statement) {
        Matcher arrow = ARROW.matcher(statement.text());
        Matcher declaration = DECLARATION.matcher(statement.text());
        if (arrow.matches()) {
            addArrow(
                    state(arrow, 1, statement),
                    statement.with(MermaidText.shown(Objects.toString(arrow.group(5), ""), letters)),
                    state(arrow, 3, statement));
        } else if (CLASS.matcher(statement.text()).matches()) {
            classLines.add(statement);
        } else if (declaration.matches() && !declaration.group(2).equals(END)) {
            String id = state(declaration, 2, statement);
            if (declaration.group(1) != null && !declaration.group(1).isBlank()) {
                parsed.namesById.put(
                        id, MermaidText.shown(declaration.group(1), letters).replace('\n', ' '));
                describe(id, statement.with(declaration.group(1)));
            }
            describe(id, statement.with(Objects.toString(declaration.group(4), "")));
        } else if (statement.text().matches("state .*(\\{|<<|\\[\\[).*|--")) {
            throw statement.error("This diagram has nested states, choices, forks or concurrency. Expected a finite"
                    + " automaton, with plain states only.");
        } else {
            throw statement.error(
                    "Expected a Mermaid transition such as “p --> q : a”, but found " + statement.cited() + ".");
        }
    }

    private String state(Matcher match, int group, SourceText place) {
        String id = match.group(group);
        if (!id.equals(END)) {
            parsed.state(id, id);
            if (match.group(group + 1) != null) {
                MermaidText.applyClass(List.of(id), place.with(match.group(group + 1)), parsed);
            }
        }
        return id;
    }

    private void addArrow(String from, SourceText label, String to) {
        if (!from.equals(END) && !to.equals(END)) {
            parsed.labelledArrow(from, label, to);
        } else if (from.equals(to)) {
            throw label.error("This arrow joins [*] to [*]. Expected a state at one end.");
        } else if (!label.text()
                .matches("(?iu)|[ελ]|\\(?(start|init(ial)?|begin|end|final|accept(s|ed|ing)?)( state)?\\)?")) {
            throw label.error(
                    "The label " + label.cited() + " is on an arrow from or to [*], which only marks an initial"
                            + " or final state and reads no letter. Remove the label, or lead the arrow to a state.");
        } else if (from.equals(END)) {
            parsed.markInitial(to, label);
        } else {
            parsed.markFinal(from, label);
        }
    }

    private void applyClass(SourceText line) {
        Matcher match = CLASS.matcher(line.text());
        if (match.matches()) {
            MermaidText.applyClass(
                    line.with(match.group(1)).split(", ").stream()
                            .map(SourceText::text)
                            .toList(),
                    line.with(match.group(2)),
                    parsed);
        }
    }

    private void describe(String state, SourceText description) {
        if (MENTIONS_FINAL.matcher(description.text()).find()) {
            describedAsFinal.put(state, description.strip());
        }
    }

    /** A description that says only "accepting" is taken at its word. A longer one might say anything. */
    private void markByDescription() {
        Set<String> accepting =
                parsed.accepting.stream().map(ParsedAutomaton.Mark::state).collect(Collectors.toSet());
        describedAsFinal.keySet().removeAll(accepting);
        describedAsFinal.forEach((state, description) -> {
            String words = description.text().replace(state, "").strip();
            if (MermaidText.SAYS_FINAL.matcher(words).matches()) {
                parsed.markFinal(parsed.listedState(description.with(state)), description);
                parsed.notes.add(Notes.cite(state) + " was read as final, because it is described as "
                        + description.cited() + ".");
            } else if (accepting.isEmpty()) {
                throw description.error(
                        description.cited() + " suggests that " + Notes.cite(state) + " is final, but no"
                                + " state has an arrow to [*]. Add one for each final state, as in “q1 --> [*]”.");
            } else {
                parsed.notes.add(Notes.cite(state) + " has no arrow to [*], so it was not read as final.");
            }
        });
    }
}
