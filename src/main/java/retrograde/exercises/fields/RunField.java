package retrograde.exercises.fields;

import static retrograde.grading.Prose.quoted;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;

/**
 * The states that a word passes through. Where the automaton has a choice, any accepting run will do, and it lists
 * the states that ε-transitions pass through too.
 */
record RunField(StateList names, Word word, boolean mustAccept) implements ShortField {
    private record Place(int state, int read) {}

    static ShortQuestion run(QuestionKeys keys) {
        Automaton automaton = keys.drawn();
        Word word = keys.word();
        boolean hasChoice = automaton.initialStates().size() > 1 || !Clash.leavesNoChoice(automaton);
        return ShortQuestion.of(
                (hasChoice ? "An accepting run on " : "The run on ") + quoted(word) + keys.in(),
                new RunField(new StateList(automaton), word, hasChoice));
    }

    @Override
    public Input input() {
        return new Input(
                "The states in order, from the initial one, with commas between them.",
                List.of(),
                Optional.of(new Tapping("run", names.automaton().stateNames())));
    }

    private List<Place> next(Place place) {
        Automaton automaton = names.automaton();
        return automaton.transitionsFrom(place.state()).stream()
                .filter(t -> t.isEpsilon()
                        || (place.read() < word.length()
                                && automaton.label(t).equals(word.letters().get(place.read()))))
                .map(t -> new Place(t.to(), place.read() + (t.isEpsilon() ? 0 : 1)))
                .toList();
    }

    @Override
    public Mark mark(String text, Budget budget) {
        Automaton automaton = names.automaton();
        List<Integer> states = names.sequence(text, budget);
        if (!automaton.isInitial(states.get(0))) {
            return Mark.wrong("A run starts in an initial state, before any letter is read, and "
                    + quoted(automaton.name(states.get(0))) + " is not initial.");
        }
        List<Place> places = List.of(new Place(states.get(0), 0));
        for (int step = 1; step < states.size(); step++) {
            int state = states.get(step);
            int read = places.stream().mapToInt(Place::read).max().orElseThrow();
            budget.spend(50L
                    * places.size()
                    * (1 + automaton.transitionsFrom(states.get(step - 1)).size()));
            places = places.stream()
                    .flatMap(place -> next(place).stream())
                    .filter(place -> place.state() == state)
                    .distinct()
                    .toList();
            if (places.isEmpty()) {
                return Mark.wrong(
                        read == word.length()
                                ? "The run goes on after the word has ended."
                                : "Step %d is wrong: no transition leads from %s to %s on %s."
                                        .formatted(
                                                step,
                                                quoted(automaton.name(states.get(step - 1))),
                                                quoted(automaton.name(state)),
                                                quoted(word.letters().get(read))));
            }
        }
        int last = states.get(states.size() - 1);
        if (!places.contains(new Place(last, word.length()))) {
            return Mark.wrong("The run stops before the word has ended.");
        }
        return !mustAccept || automaton.isFinal(last)
                ? Mark.RIGHT
                : Mark.wrong("This path reads the word, but it ends in " + quoted(automaton.name(last))
                        + ", which is not final.");
    }

    @Override
    public String model(Budget budget) {
        Automaton automaton = names.automaton();
        Map<Place, Place> before = new HashMap<>();
        Deque<Place> queue = new ArrayDeque<>();
        automaton.initialStates().forEach(state -> queue.add(new Place(state, 0)));
        queue.forEach(start -> before.put(start, start));
        while (!queue.isEmpty()) {
            Place place = queue.remove();
            if (place.read() == word.length() && (!mustAccept || automaton.isFinal(place.state()))) {
                Deque<String> run = new ArrayDeque<>(List.of(automaton.name(place.state())));
                for (Place at = place; !at.equals(before.get(at)); ) {
                    at = Objects.requireNonNull(before.get(at));
                    run.push(automaton.name(at.state()));
                }
                return String.join(", ", run);
            }
            budget.storeObjects(1L + automaton.transitionsFrom(place.state()).size());
            next(place).stream()
                    .filter(next -> before.putIfAbsent(next, place) == null)
                    .forEach(queue::add);
        }
        throw new InputException("The word “" + word + "” has no "
                + (mustAccept ? "accepting run." : "run, because a transition is missing."));
    }
}
