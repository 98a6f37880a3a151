package retrograde.formats.core;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import retrograde.algebra.NotationException;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Transition;

/** Makes an automaton of a {@link ParsedAutomaton}. Whatever is written twice counts once and is never added up. */
public final class AutomatonAssembler {
    private record Path(String from, List<String> word, String to) {}

    /** Characters by which two spellings of one name often differ, as in q0, q_0, q0* and "q0.". */
    private static final Pattern SPELLING_DIFFERENCE = Pattern.compile("(?<=^\\p{L})_|[.*]$");

    /** A weight as some books and countries write it, in "a|2" and "a:1,5", which would pass for a second letter. */
    private static final Pattern WEIGHT_OR_LETTER = Pattern.compile("\\p{L} ?\\| ?-?\\d|:-?\\d++,\\d++(?!:)");

    private final ParsedAutomaton parsed;
    private final Format format;
    private final Semiring semiring;
    private final Map<String, Integer> numbers = new HashMap<>();

    private AutomatonAssembler(ParsedAutomaton parsed, Format format) {
        this.parsed = parsed;
        this.format = format;
        this.semiring = parsed.declaredWeights().orElse(parsed.context.semiring());
    }

    public static Reading assemble(ParsedAutomaton parsed, Format format) {
        return new AutomatonAssembler(parsed, format).assemble();
    }

    private Reading assemble() {
        Letters letters = parsed.letters();
        Map<Path, Weight> paths = paths(letters);
        Alphabet alphabet = letters.alphabet();
        Automaton.Builder builder = Automaton.builder(semiring, alphabet);
        addStates(builder);
        mark(parsed.initial, "initial", builder::setInitial);
        mark(parsed.accepting, "final", builder::setFinal);
        paths.forEach((path, weight) -> addPath(builder, alphabet, path, weight));
        Automaton automaton = builder.build();
        if (automaton.finalStates().isEmpty()) {
            parsed.notes.add("No state is final, so no word is accepted. " + format.howToMarkFinal());
        }
        Map<String, Position> positions = new HashMap<>();
        parsed.positionsById.forEach((id, position) -> {
            if (numbers.containsKey(id)) {
                positions.put(automaton.name(number(id)), position);
            }
        });
        return new Reading(automaton, format, parsed.notes.toList(), positions, Optional.empty());
    }

    private Map<Path, Weight> paths(Letters letters) {
        Labels labels = new Labels(format, letters, parsed.notes, parsed.budget);
        Set<String> surveyed = new HashSet<>();
        parsed.arrows.stream()
                .map(ParsedAutomaton.Arrow::label)
                .filter(label -> surveyed.add(label.text()))
                .forEach(labels::survey);
        Function<ParsedAutomaton.Arrow, List<Labels.Choice>> meaning = meaning(labels, letters);
        Map<Path, Weight> paths = new LinkedHashMap<>();
        for (ParsedAutomaton.Arrow arrow : parsed.arrows) {
            if (!semiring.isLocallyFinite()
                    && !letters.isStated()
                    && WEIGHT_OR_LETTER.matcher(arrow.label().text()).find()) {
                throw arrow.label()
                        .error("In the label " + arrow.label().cited() + ", a number could be a weight or a letter."
                                + " Write a weight as in “a:2” or “a:1.5”, or give the alphabet.");
            }
            for (Labels.Choice choice : meaning.apply(arrow)) {
                parsed.budget.storeObjects(2L + 3L * choice.word().size() / 2);
                Limits.TRANSITIONS.check(paths.size() + 1L);
                if (choice.word().isEmpty() && !semiring.isBoolean()) {
                    throw arrow.label()
                            .error(describe(arrow, "ε") + " reads no letter. That is allowed only over B: over "
                                    + semiring.name()
                                    + " runs are added up, and ε could give a word infinitely many. Make the"
                                    + " target an initial state, or give the arrow a letter.");
                }
                putOnce(
                        paths,
                        new Path(arrow.from(), choice.word(), arrow.to()),
                        weight(choice.weight().or(arrow::weight)),
                        arrow.label(),
                        () -> describe(arrow, String.join("", choice.word())));
            }
        }
        return paths;
    }

    /** A label such as "otherwise" depends on all the others, so those are read first. */
    private Function<ParsedAutomaton.Arrow, List<Labels.Choice>> meaning(Labels labels, Letters letters) {
        CatchAllLabels catchAll = new CatchAllLabels(parsed, letters);
        List<ParsedAutomaton.Arrow> candidates = parsed.arrows.stream()
                .filter(arrow -> catchAll.couldBeOne(arrow.label()))
                .toList();
        if (!candidates.isEmpty()) {
            parsed.furtherLabels.stream()
                    .filter(label -> !catchAll.couldBeOne(label))
                    .forEach(label -> catchAll.takenEverywhere(labels.read(label)));
            parsed.arrows.stream()
                    .filter(arrow -> !catchAll.couldBeOne(arrow.label()))
                    .forEach(arrow -> catchAll.taken(arrow.from(), labels.read(arrow.label())));
            if (catchAll.meanTheRest(candidates)) {
                return arrow -> catchAll.couldBeOne(arrow.label()) ? catchAll.read(arrow) : labels.read(arrow.label());
            }
        }
        parsed.furtherLabels.forEach(labels::read);
        return arrow -> labels.read(arrow.label());
    }

    private String describe(ParsedAutomaton.Arrow arrow, String word) {
        return "The transition " + Notes.cite(name(arrow.from()) + " -" + word + "-> " + name(arrow.to()));
    }

    private <K> void putOnce(Map<K, Weight> weights, K key, Weight weight, SourceText place, Supplier<String> subject) {
        Weight earlier = weights.putIfAbsent(key, weight);
        if (earlier != null && !earlier.equals(weight)) {
            throw place.error(subject.get() + " is given twice, with weights " + earlier + " and " + weight
                    + ". Write it once, with the weight you mean.");
        }
        if (earlier != null && !semiring.isBoolean()) {
            parsed.notes.add(subject.get() + " is given twice. It was read once, and the weights were not added.");
        }
    }

    private Weight weight(Optional<SourceText> written) {
        if (written.isEmpty()) {
            return semiring.one();
        }
        Limits.NAME.check(written.get().length());
        parsed.budget.storeObjects(2);
        try {
            return semiring.parse(written.get().text());
        } catch (NotationException notAWeight) {
            throw written.get().error(String.valueOf(notAWeight.getMessage()));
        }
    }

    private void mark(List<ParsedAutomaton.Mark> marks, String role, BiConsumer<Integer, Weight> setter) {
        Map<String, Weight> weights = new HashMap<>();
        for (ParsedAutomaton.Mark mark : marks) {
            putOnce(
                    weights,
                    mark.state(),
                    weight(mark.weight()),
                    mark.place(),
                    () -> "The " + role + " state " + Notes.cite(name(mark.state())));
        }
        weights.forEach((state, weight) -> setter.accept(number(state), weight));
    }

    private void addStates(Automaton.Builder builder) {
        Map<String, String> namesByLook = new HashMap<>();
        parsed.namesById.forEach((id, name) -> {
            numbers.put(id, builder.addState(name));
            String look = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            look = SPELLING_DIFFERENCE.matcher(look).replaceAll("");
            String similar = namesByLook.putIfAbsent(look, name);
            if (name.equals(similar)) {
                parsed.notes.add(
                        "Several states are called " + Notes.cite(name) + ". They were kept apart and numbered.");
            } else if (similar != null) {
                parsed.notes.add(
                        Notes.cite(similar) + " and " + Notes.cite(name) + " were read as two different states.");
            }
        });
    }

    /** Adds the transitions that read a word, with a new state between each two letters. The first has the weight. */
    private void addPath(Automaton.Builder builder, Alphabet alphabet, Path path, Weight weight) {
        if (weight.isZero()) {
            return;
        }
        List<Integer> letters =
                new ArrayList<>(path.word().stream().map(alphabet::indexOf).toList());
        if (letters.isEmpty()) {
            letters.add(Transition.EPSILON);
        }
        int at = number(path.from());
        for (int i = 0; i < letters.size(); i++) {
            int next = i == letters.size() - 1 ? number(path.to()) : builder.addState("via" + builder.size());
            builder.addTransition(at, letters.get(i), next, i == 0 ? weight : semiring.one());
            at = next;
        }
        Limits.STATES.check(builder.size());
    }

    private String name(String id) {
        return parsed.namesById.getOrDefault(id, id);
    }

    private int number(String id) {
        return Objects.requireNonNull(numbers.get(id));
    }
}
