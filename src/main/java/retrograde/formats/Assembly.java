package retrograde.formats;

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
import java.util.function.Supplier;
import java.util.regex.Pattern;
import retrograde.algebra.NotationException;
import retrograde.algebra.Semiring;
import retrograde.algebra.Weight;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Transition;

/** Makes an automaton of a {@link Sketch}. Whatever is written twice counts once and is never added up. */
final class Assembly {
    private record Path(String from, List<String> word, String to) {}

    /** What turns q0 into q_0, q0* or "q0." without its author meaning another state. */
    private static final Pattern DECORATION = Pattern.compile("(?<=^\\p{L})_|[.*]$");

    private final Sketch sketch;
    private final Format format;
    private final Semiring semiring;
    private final Map<String, Integer> numbers = new HashMap<>();

    private Assembly(Sketch sketch, Format format) {
        this.sketch = sketch;
        this.format = format;
        this.semiring = sketch.declaredWeights().orElse(sketch.context.semiring());
    }

    static Reading of(Sketch sketch, Format format) {
        return new Assembly(sketch, format).assemble();
    }

    private Reading assemble() {
        Letters letters = sketch.letters();
        Map<Path, Weight> paths = paths(new Labels(format, letters, sketch.notes, sketch.budget));
        Alphabet alphabet = letters.alphabet();
        Automaton.Builder builder = Automaton.builder(semiring, alphabet);
        addStates(builder);
        mark(sketch.initial, "initial", builder::setInitial);
        mark(sketch.accepting, "final", builder::setFinal);
        paths.forEach((path, weight) -> addPath(builder, alphabet, path, weight));
        Automaton automaton = builder.build();
        Map<String, Position> positions = new HashMap<>();
        sketch.positionsById.forEach((id, position) -> {
            if (numbers.containsKey(id)) {
                positions.put(automaton.name(number(id)), position);
            }
        });
        return new Reading(automaton, format, sketch.notes.toList(), positions, Optional.empty());
    }

    private Map<Path, Weight> paths(Labels labels) {
        Set<String> surveyed = new HashSet<>();
        sketch.arrows.stream()
                .map(Sketch.Arrow::label)
                .filter(label -> surveyed.add(label.text()))
                .forEach(labels::survey);
        sketch.furtherLabels.forEach(labels::read);
        Map<Path, Weight> paths = new LinkedHashMap<>();
        for (Sketch.Arrow arrow : sketch.arrows) {
            for (Labels.Choice choice : labels.read(arrow.label())) {
                sketch.budget.storeObjects(2L + 3L * choice.word().size() / 2);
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

    private String describe(Sketch.Arrow arrow, String word) {
        return "The transition " + Notes.cite(name(arrow.from()) + " -" + word + "-> " + name(arrow.to()));
    }

    private <K> void putOnce(Map<K, Weight> weights, K key, Weight weight, Span place, Supplier<String> subject) {
        Weight earlier = weights.putIfAbsent(key, weight);
        if (earlier != null && !earlier.equals(weight)) {
            throw place.error(subject.get() + " is given twice, with weights " + earlier + " and " + weight
                    + ". Write it once, with the weight you mean.");
        }
        if (earlier != null && !semiring.isBoolean()) {
            sketch.notes.add(subject.get() + " is given twice. It was read once, and the weights were not added.");
        }
    }

    private Weight weight(Optional<Span> written) {
        if (written.isEmpty()) {
            return semiring.one();
        }
        Limits.NAME.check(written.get().length());
        sketch.budget.storeObjects(2);
        try {
            return semiring.parse(written.get().text());
        } catch (NotationException notAWeight) {
            throw written.get().error(String.valueOf(notAWeight.getMessage()));
        }
    }

    private void mark(List<Sketch.Mark> marks, String role, BiConsumer<Integer, Weight> setter) {
        Map<String, Weight> weights = new HashMap<>();
        for (Sketch.Mark mark : marks) {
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
        sketch.namesById.forEach((id, name) -> {
            numbers.put(id, builder.addState(name));
            String look = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            look = DECORATION.matcher(look).replaceAll("");
            String similar = namesByLook.putIfAbsent(look, name);
            if (name.equals(similar)) {
                sketch.notes.add(
                        "Several states are called " + Notes.cite(name) + ". They were kept apart and numbered.");
            } else if (similar != null) {
                sketch.notes.add(
                        Notes.cite(similar) + " and " + Notes.cite(name) + " were read as two different states.");
            }
        });
    }

    /** A word gets a new state between each two letters, and its weight on the first. */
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
        return sketch.namesById.getOrDefault(id, id);
    }

    private int number(String id) {
        return Objects.requireNonNull(numbers.get(id));
    }
}
