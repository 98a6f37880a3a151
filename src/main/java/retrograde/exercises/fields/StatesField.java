package retrograde.exercises.fields;

import static retrograde.grading.Prose.quoted;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Reachability;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.WordPaths;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;
import retrograde.grading.causes.CoefficientMethods;
import retrograde.grading.causes.WrongMethod;

/** A state, or a set of states. A set is right only as a whole. */
record StatesField(StateList names, boolean isOne, List<Integer> answer, List<WrongMethod<List<Integer>>> methods)
        implements ShortField {
    private static final String WITHOUT_EPSILON = "leave out the ε-transitions";

    static ShortQuestion statedOne(QuestionKeys keys) {
        StateList names = keys.statesToChooseFrom();
        return ShortQuestion.of(
                "",
                new StatesField(
                        names,
                        true,
                        keys.answer(text -> List.of(names.one(text).orElseThrow(() -> names.unreadable(text)))),
                        List.of()));
    }

    static ShortQuestion statedSet(QuestionKeys keys) {
        StateList names = keys.statesToChooseFrom();
        return ShortQuestion.of(
                "",
                new StatesField(
                        names,
                        false,
                        keys.answer(text -> names.set(text, keys.entries().budget())),
                        List.of()));
    }

    static ShortQuestion initial(QuestionKeys keys) {
        Automaton automaton = keys.drawn();
        boolean isOne = automaton.initialStates().size() == 1;
        return ShortQuestion.of(
                (isOne ? "The initial state" : "The initial states") + keys.in(),
                new StatesField(new StateList(automaton), isOne, automaton.initialStates(), List.of()));
    }

    static ShortQuestion accepting(QuestionKeys keys) {
        return set(keys, "The set of final states", automaton -> automaton::isFinal);
    }

    static ShortQuestion reachable(QuestionKeys keys) {
        return set(keys, "The states that some word leads to", automaton -> Reachability.accessible(automaton)::get);
    }

    static ShortQuestion all(QuestionKeys keys) {
        return set(keys, "The set of all states", automaton -> state -> true);
    }

    private static ShortQuestion set(QuestionKeys keys, String label, Function<Automaton, IntPredicate> wanted) {
        Automaton automaton = keys.drawn();
        return ShortQuestion.of(
                label + keys.in(),
                new StatesField(
                        new StateList(automaton),
                        false,
                        automaton
                                .states()
                                .filter(wanted.apply(automaton))
                                .boxed()
                                .toList(),
                        List.of()));
    }

    static ShortQuestion reached(QuestionKeys keys) {
        Automaton automaton = keys.drawn();
        StateList names = new StateList(automaton);
        Word word = keys.word();
        boolean hasStart = keys.entries().has("from");
        List<Integer> from = hasStart
                ? keys.read("from", text -> names.set(text, keys.entries().budget()))
                : automaton.initialStates();
        keys.entries()
                .budget()
                .spend(200L
                        * (1 + word.length())
                        * (automaton.size() + automaton.transitions().size()));
        List<Integer> answer = after(automaton, from, word);
        List<WrongMethod<List<Integer>>> methods = new ArrayList<>(List.of(
                new WrongMethod<>(
                        WITHOUT_EPSILON, after(CoefficientMethods.withoutEpsilonArrows(automaton), from, word)),
                new WrongMethod<>("start from the initial state", after(automaton, automaton.initialStates(), word))));
        if (word.isEmpty()) {
            List<Integer> next = step(automaton, from, Transition.EPSILON);
            methods.add(new WrongMethod<>(
                    "leave out the state that you start in",
                    answer.stream().filter(state -> !from.contains(state)).toList()));
            methods.add(new WrongMethod<>(
                    "follow only one ε-transition, and not a chain of them",
                    Stream.concat(from.stream(), next.stream())
                            .distinct()
                            .sorted()
                            .toList()));
            methods.add(
                    new WrongMethod<>("follow the ε-transitions backwards", after(automaton.transpose(), from, word)));
        } else {
            List<Integer> before =
                    after(automaton, from, new Word(word.letters().subList(0, word.length() - 1)));
            methods.add(new WrongMethod<>(
                    "do not follow the ε-transitions after the last letter",
                    step(
                            automaton,
                            before,
                            automaton.alphabet().indexOf(word.letters().get(word.length() - 1)))));
            methods.add(new WrongMethod<>("stop before the last letter", before));
            methods.add(new WrongMethod<>("read the word from right to left", after(automaton, from, word.reversed())));
        }
        boolean isOne = from.size() == 1 && isCompleteDfa(automaton);
        String start =
                hasStart ? " from " + quoted(from.size() == 1 ? automaton.name(from.get(0)) : names.written(from)) : "";
        return ShortQuestion.of(
                (isOne
                                ? "The state that " + quoted(word) + " leads to"
                                : "The set of states that " + quoted(word) + " can lead to")
                        + start
                        + keys.in(),
                new StatesField(names, isOne, answer, List.copyOf(methods)));
    }

    static ShortQuestion transitions(QuestionKeys keys) {
        Automaton automaton = keys.drawn();
        StateList names = new StateList(automaton);
        List<String> columns = Stream.concat(
                        automaton.alphabet().letters().stream(),
                        Stream.of("ε").filter(label -> automaton.hasEpsilonTransitions()))
                .toList();
        Automaton backwards = automaton.transpose();
        boolean isOne = isCompleteDfa(automaton);
        return keys.entries()
                .within(
                        "ask",
                        () -> ShortQuestion.table(
                                "The transition table" + keys.in(),
                                automaton.stateNames(),
                                columns,
                                (state, column) -> {
                                    int letter = column < automaton.alphabet().size() ? column : Transition.EPSILON;
                                    return new StatesField(
                                            names,
                                            isOne,
                                            step(automaton, List.of(state), letter),
                                            List.of(new WrongMethod<>(
                                                    "follow the arrow backwards",
                                                    step(backwards, List.of(state), letter))));
                                }));
    }

    private static boolean isCompleteDfa(Automaton automaton) {
        return Clash.leavesNoChoice(automaton) && automaton.hasEveryLetterEverywhere();
    }

    private static List<Integer> step(Automaton automaton, List<Integer> from, int letter) {
        return from.stream()
                .flatMap(state -> automaton.transitionsFrom(state).stream())
                .filter(t -> t.letter() == letter)
                .map(Transition::to)
                .distinct()
                .sorted()
                .toList();
    }

    private static List<Integer> after(Automaton automaton, List<Integer> from, Word word) {
        return WordPaths.of(automaton.startingIn(from::contains), word).end();
    }

    @Override
    public Input input() {
        return new Input(
                isOne ? "One state." : "A set of states, with commas between them. Write {} for the empty set.",
                List.of(),
                Optional.of(
                        new Tapping(isOne ? "state" : "set", names.automaton().stateNames())));
    }

    @Override
    public Mark mark(String text, Budget budget) {
        List<Integer> given = isOne ? List.of(one(text, budget)) : names.set(text, budget);
        if (given.equals(answer)) {
            return Mark.RIGHT;
        }
        String fault = isOne
                ? "It is not " + quoted(written(given)) + "."
                : answer.containsAll(given)
                        ? "A state is missing."
                        : given.containsAll(answer)
                                ? "The set has a state too many."
                                : "A state is missing, and another does not belong.";
        return Mark.wrong(fault + WrongMethod.behind(given, methods));
    }

    @Override
    public List<WrongMethod<Boolean>> temptingMethods() {
        return methods.stream()
                .filter(method -> method.doing().equals(WITHOUT_EPSILON)
                        && names.automaton().hasEpsilonTransitions())
                .map(method -> new WrongMethod<>(method.doing(), method.result().equals(answer)))
                .toList();
    }

    private int one(String text, Budget budget) {
        return names.one(text).orElseThrow(() -> {
            names.set(text, budget);
            return new InputException("Expected one state, and not a set of states.");
        });
    }

    private String written(List<Integer> states) {
        return isOne && states.size() == 1 ? names.automaton().name(states.get(0)) : names.written(states);
    }

    @Override
    public String model(Budget budget) {
        return written(answer);
    }

    @Override
    public Optional<BigInteger> possibleAnswers(Budget budget) {
        int size = names.automaton().size();
        return Optional.of(isOne ? BigInteger.valueOf(size) : BigInteger.TWO.pow(size));
    }
}
