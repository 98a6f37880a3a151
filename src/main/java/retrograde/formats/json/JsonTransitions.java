package retrograde.formats.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Limits;
import retrograde.formats.core.Notes;
import retrograde.formats.core.ParsedAutomaton;
import retrograde.formats.core.SourceText;

/** Collects the transitions of a five-tuple from nested objects, or from lists of triples, objects or strings. */
final class JsonTransitions {
    record Move(String from, String label, String to, Optional<SourceText> weight) {}

    /** A key such as "q0,a" or "('q0', 'a')". */
    private static final Pattern PAIR = Pattern.compile("\\(?['\"]?(.+?)['\"]? ?, ?['\"]?([^,'\"()]*+)['\"]?\\)?");

    private static final String PART = "([^\\s,:;=>→(){}/-]++)";

    /** A transition in one string: "p,a:q", "δ(p, a) = {q, r}", "p -a-> q", "p,a,q" or "p a q". */
    private static final List<Pattern> RULES = Stream.of(
                    "(?:(?:δ|delta)?\\()?" + PART + "[, ] *+" + PART
                            + "\\)? *+(?:[-=]>|[:=→]) *+\\{?([^:;=>→(){}/]*+)}?",
                    PART + " *+-++ *+" + PART + " *+-*+(?:>|→) *+" + PART,
                    "\\(?" + PART + "[,;: ] *+" + PART + "[,;: ] *+" + PART + "\\)?")
            .map(Pattern::compile)
            .toList();

    private final boolean listsAreNames;
    private final ParsedAutomaton parsed;
    private final List<Move> moves = new ArrayList<>();
    private final Set<String> sources = new HashSet<>();

    /** @param listsAreNames whether a list of names is one state, as it is after a subset construction */
    JsonTransitions(boolean listsAreNames, ParsedAutomaton parsed) {
        this.listsAreNames = listsAreNames;
        this.parsed = parsed;
    }

    static void refuseOtherMachines(JsonNode object) {
        for (Map.Entry<String, JsonNode> entry : object.properties()) {
            if (JsonKey.OTHER_MACHINE.isSpelled(entry.getKey())
                    && !entry.getValue().isNull()) {
                throw new InputException("The key " + Notes.cite(entry.getKey())
                        + " belongs to a machine with a stack, a" + " tape or output. Expected a finite automaton.");
            }
        }
    }

    /** The states that a value names: one, a list of them, or none. */
    List<String> names(JsonNode value) {
        if (listsAreNames && value.isArray() && value.path(0).isArray()) {
            return JsonValues.entries(value).stream()
                    .flatMap(entry -> names(entry).stream())
                    .toList();
        }
        List<String> names = JsonValues.entries(value).stream()
                .map(name -> JsonValues.text(name, "the name of a state").text())
                .toList();
        return listsAreNames && value.isArray()
                ? List.of(names.stream().sorted().collect(Collectors.joining(",", "{", "}")))
                : names;
    }

    boolean hasSource(String name) {
        return sources.contains(name);
    }

    void addAll(JsonNode transitions) {
        if (transitions.isObject()) {
            transitions.properties().forEach(row -> addRow(row.getKey(), row.getValue()));
            return;
        }
        for (JsonNode transition : JsonValues.entries(transitions)) {
            if (transition.isArray() && transition.size() == 3) {
                names(transition.get(0))
                        .forEach(from ->
                                labels(transition.get(1)).forEach(label -> add(from, label, transition.get(2))));
            } else if (JsonKey.FROM.isIn(transition)) {
                names(JsonKey.FROM.in(transition)).forEach(from -> addObject(from, transition));
            } else if (transition.isTextual()) {
                addRule(transition);
            } else {
                throw unknown(transition);
            }
        }
    }

    private void addRule(JsonNode written) {
        Limits.NAME.check(written.asText().length());
        Matcher rule = RULES.stream()
                .map(pattern -> pattern.matcher(written.asText().strip()))
                .filter(Matcher::matches)
                .findFirst()
                .orElseThrow(() -> unknown(written));
        SourceText.nowhere(rule.group(3))
                .split(",")
                .forEach(to -> add(new Move(rule.group(1), rule.group(2), to.text(), Optional.empty())));
    }

    void addEmptyWordMoves(JsonNode targetsByState) {
        if (!targetsByState.isObject() && !JsonValues.entries(targetsByState).isEmpty()) {
            throw unknown(targetsByState);
        }
        targetsByState.properties().forEach(row -> add(row.getKey(), "ε", row.getValue()));
    }

    private void addRow(String key, JsonNode row) {
        Limits.NAME.check(key.length());
        Matcher pair = PAIR.matcher(key);
        if (row.isObject()) {
            sources.add(key);
            row.properties().forEach(cell -> add(key, cell.getKey(), cell.getValue()));
        } else if (row.isArray() && row.path(0).isObject()) {
            row.forEach(transition -> addObject(key, transition));
        } else if (pair.matches() && !parsed.namesById.containsKey(key)) {
            add(pair.group(1), pair.group(2), row);
        } else if (!JsonValues.entries(row).isEmpty()) {
            throw unknown(row);
        }
    }

    private void addObject(String from, JsonNode transition) {
        refuseOtherMachines(transition);
        if (!JsonKey.LETTER.isIn(transition) || !JsonKey.TO.isIn(transition)) {
            throw unknown(transition);
        }
        Optional<SourceText> weight = Optional.of(JsonKey.WEIGHT.in(transition))
                .filter(value -> !value.isMissingNode())
                .map(value -> value.isBigDecimal()
                        ? SourceText.nowhere(value.decimalValue().toString())
                        : JsonValues.text(value, "a weight"));
        for (String label : labels(JsonKey.LETTER.in(transition))) {
            names(JsonKey.TO.in(transition)).forEach(to -> add(new Move(from, label, to, weight)));
        }
    }

    /** Null stands for the empty word. */
    private static List<String> labels(JsonNode value) {
        return value.isNull()
                ? List.of("ε")
                : JsonValues.entries(value).stream()
                        .map(label -> JsonValues.text(label, "a letter").text())
                        .toList();
    }

    void add(String from, String label, JsonNode targets) {
        names(targets).forEach(to -> add(new Move(from, label, to, Optional.empty())));
    }

    private void add(Move move) {
        parsed.budget.storeObjects(2);
        sources.add(move.from());
        moves.add(move);
        Limits.TRANSITIONS.check(moves.size());
    }

    /**
     * The transitions as state, letter, state. Files also put the letter first or last, which shows in that the letters
     * would all be states and the states would not.
     */
    List<Move> inOrder(boolean statesAreListed) {
        Set<String> states = new HashSet<>(parsed.namesById.keySet());
        boolean startsFromAState = moves.stream().anyMatch(move -> states.contains(move.from()));
        if (!statesAreListed) {
            states.addAll(sources);
        }
        Predicate<Move> labelIsState = move -> states.contains(move.label());
        if (!(statesAreListed
                        ? moves.stream().allMatch(labelIsState)
                        : moves.stream().anyMatch(labelIsState))
                || moves.isEmpty()) {
            return moves;
        } else if (!startsFromAState) {
            parsed.notes.add("The transitions were read in the order letter, source, target.");
            return moves.stream()
                    .map(move -> new Move(move.label(), move.from(), move.to(), move.weight()))
                    .toList();
        } else if (moves.stream().noneMatch(move -> states.contains(move.to()))) {
            parsed.notes.add("The transitions were read in the order source, target, letter.");
            return moves.stream()
                    .map(move -> new Move(move.from(), move.to(), move.label(), move.weight()))
                    .toList();
        }
        parsed.notes.add(
                "States and letters share names here. The transitions were read in the order source, letter, target.");
        return moves;
    }

    private static InputException unknown(JsonNode transition) {
        return new InputException(
                "The transition " + Notes.cite(transition.toString()) + " cannot be read. Expected one"
                        + " such as [\"p\", \"a\", \"q\"], {\"from\": \"p\", \"symbol\": \"a\", \"to\": \"q\"} or \"p\": {\"a\": \"q\"}.");
    }
}
