package retrograde.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import retrograde.algebra.NotationException;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.Alphabet;
import retrograde.automata.Budget;

/**
 * What a file says, before its labels and weights are understood. States go by the file's own identifiers, since their
 * names need not be distinct. {@link Assembly} makes an automaton of it.
 */
final class Sketch {
    /** The weight is for those letters of the label that have none of their own. */
    record Arrow(String from, Span label, String to, Optional<Span> weight) {}

    /** An initial or a final state. */
    record Mark(String state, Span place, Optional<Span> weight) {}

    final Notes notes = new Notes();
    final ReadContext context;
    final Budget budget;
    final Map<String, String> namesById = new LinkedHashMap<>();
    final Map<String, Position> positionsById = new HashMap<>();
    final List<Arrow> arrows = new ArrayList<>();
    /** Labels whose letters belong to the alphabet even if no arrow has them. */
    final List<Span> furtherLabels = new ArrayList<>();

    final List<Mark> initial = new ArrayList<>();
    final List<Mark> accepting = new ArrayList<>();

    private Optional<Alphabet> alphabet = Optional.empty();
    private Optional<Semiring> semiring = Optional.empty();

    Sketch(ReadContext context, Budget budget) {
        this.context = context;
        this.budget = budget;
    }

    /** Adds the state unless it is there, and returns its identifier. */
    String state(String id, String name) {
        if (namesById.putIfAbsent(id, name.isEmpty() ? "unnamed" : name) == null) {
            Limits.NAME.check(name.length());
            Limits.STATES.check(namesById.size());
            budget.storeObjects(2);
        }
        return id;
    }

    /** For the formats that list their states, where an identifier must not come twice. */
    String newState(Span id, String name) {
        if (namesById.containsKey(id.text())) {
            throw id.error("Two states have the id " + id.cited() + ", so it is unclear which one the arrows mean.");
        }
        return state(id.text(), name.isBlank() ? "q" + id.text() : name);
    }

    /** The identifier of a state that must have been listed. */
    String listedState(Span id) {
        if (!namesById.containsKey(id.text())) {
            throw id.error("The state " + id.cited() + " is used, but is not among the states of the file.");
        }
        return id.text();
    }

    void arrow(String from, Span label, String to) {
        arrow(new Arrow(from, label, to, Optional.empty()));
    }

    void arrow(Arrow arrow) {
        arrows.add(arrow);
        Limits.TRANSITIONS.check(arrows.size());
        budget.storeObjects(1);
    }

    void markInitial(String state, Span place) {
        initial.add(new Mark(state, place, Optional.empty()));
    }

    void markFinal(String state, Span place) {
        accepting.add(new Mark(state, place, Optional.empty()));
    }

    void requireInitial(String howToMarkOne) {
        if (initial.isEmpty()) {
            throw new InputException("The automaton has no initial state. " + howToMarkOne);
        }
    }

    void declareAlphabet(List<String> letters) {
        Limits.LETTERS.check(letters.size());
        letters.forEach(letter -> Limits.NAME.check(letter.length()));
        alphabet = Optional.of(alphabet.orElse(Alphabet.of()).union(Alphabet.of(letters)));
        budget.storeObjects(alphabet.get().size());
        List<String> foreign = letters.stream()
                .filter(letter -> !context.alphabet().contains(letter))
                .toList();
        if (context.closed() && !foreign.isEmpty()) {
            notes.add(
                    "The alphabet here is " + Notes.enumerate(context.alphabet().letters(), ", ") + ", so "
                            + Notes.cite(String.join(", ", foreign)) + " was left out of the one you declared.");
        }
    }

    void declareWeights(Span name) {
        try {
            Semiring named = Semirings.named(name.text());
            if (semiring.isPresent() && !semiring.get().equals(named)) {
                throw name.error(
                        "The weights were already given as " + semiring.get().name() + ".");
            }
            semiring = Optional.of(named);
        } catch (NotationException unknown) {
            throw name.error(String.valueOf(unknown.getMessage()));
        }
    }

    Optional<Semiring> declaredWeights() {
        return semiring;
    }

    Letters letters() {
        return new Letters(context, alphabet, budget);
    }
}
