package retrograde.exercises.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.grading.Grade;
import retrograde.grading.causes.WrongMethod;
import retrograde.monoids.Monoid;

/** What the usual wrong ways of working out a monoid give. The automaton is the minimal one. */
record MonoidSlips(Monoid monoid, Dfa minimal) {
    /** True if the count lacks just the identity, which no word but the empty one gives. */
    boolean leavesOutTheIdentity(int size) {
        return size == monoid.size() - 1
                && monoid.elements()
                        .allMatch(element -> letters().noneMatch(letter -> monoid.times(element, letter) == 0));
    }

    List<WrongMethod<Integer>> sizes() {
        List<WrongMethod<Integer>> methods = new ArrayList<>();
        if (leavesOutTheIdentity(monoid.size() - 1)) {
            methods.add(new WrongMethod<>("forget the empty word. The identity is an element too", monoid.size() - 1));
        }
        zero().ifPresent(zero -> methods.add(new WrongMethod<>(
                "leave out the words that send every state to the trap. They are an element too", monoid.size() - 1)));
        String states = "count the states. An element is a map, which says where a word sends each of the states";
        methods.add(new WrongMethod<>(states, minimal.size()));
        minimal.sink().ifPresent(sink -> methods.add(new WrongMethod<>(states, minimal.size() - 1)));
        for (int length = 1; length <= 2; length++) {
            int longest = length;
            methods.add(new WrongMethod<>("stop at the words of " + (length == 1 ? "one letter" : "two letters"), (int)
                    monoid.elements()
                            .filter(element -> monoid.name(element).length() <= longest)
                            .count()));
        }
        methods.add(new WrongMethod<>(
                "count only the idempotents", (int) monoid.idempotents().count()));
        return methods;
    }

    /** The ways to the right size that do not work in general. Short words are enough in most small monoids, so they are not among them. */
    Stream<String> shortcutsToTheSize() {
        return Stream.of(
                        new WrongMethod<>("count the states of the minimal automaton", minimal.size()),
                        new WrongMethod<>(
                                "count the identity and the letters",
                                withinOneLetter().size()))
                .filter(method -> method.result() == monoid.size())
                .map(WrongMethod::doing);
    }

    /** Lists that can be written down without squaring anything. */
    List<WrongMethod<List<Integer>>> blindListsOfIdempotents() {
        return List.of(
                new WrongMethod<>(
                        "list every element", monoid.elements().boxed().toList()),
                new WrongMethod<>("list the identity and the letters", withinOneLetter()),
                new WrongMethod<>("list the identity alone", List.of(0)));
    }

    /** Ways to fill in a cell without multiplying rightly. */
    List<WrongMethod<IntBinaryOperator>> blindProducts() {
        List<WrongMethod<IntBinaryOperator>> methods = new ArrayList<>();
        if (monoid.elements()
                .anyMatch(one -> letters().anyMatch(other -> monoid.times(one, other) != monoid.times(other, one)))) {
            methods.add(new WrongMethod<>("multiply in the other order", (row, column) -> monoid.times(column, row)));
        }
        methods.add(new WrongMethod<>("copy the row's element", (row, column) -> row));
        methods.add(new WrongMethod<>("copy the column's element", (row, column) -> column));
        zero().ifPresent(zero -> methods.add(new WrongMethod<>("always choose the zero", (row, column) -> zero)));
        return methods;
    }

    private List<Integer> withinOneLetter() {
        return IntStream.concat(IntStream.of(0), letters()).distinct().boxed().toList();
    }

    /** The warning to an author that a wrong method earns three quarters of the points, or more. */
    static List<String> warnings(Stream<String> methods, String remedy) {
        return methods.limit(1)
                .map(doing ->
                        "Students can " + doing + ", and still get three quarters of the points, or more. " + remedy)
                .toList();
    }

    static boolean scoresWell(Grade grade) {
        return grade.score() >= 0.75;
    }

    /** Where to look for an idempotent that is not listed. */
    String missingIdempotent(List<Integer> listed) {
        List<Integer> missing = monoid.idempotents()
                .boxed()
                .filter(element -> !listed.contains(element))
                .toList();
        if (missing.contains(0)) {
            return "Do not forget the identity, which is the element of the empty word.";
        }
        if (zero().filter(missing::contains).isPresent()) {
            return "What about the words that send every state to the trap?";
        }
        return letters().anyMatch(letter -> missing.contains(idempotentPower(letter)))
                ? "Every letter has a power that is idempotent. Have you followed each letter that far?"
                : "Those that you lack are no powers of a single letter. Square the longer words too.";
    }

    List<WrongMethod<Integer>> products(int row, int column) {
        return List.of(new WrongMethod<>(
                "multiply in the other order. The row's word is read first", monoid.times(column, row)));
    }

    private int idempotentPower(int element) {
        int power = element;
        while (!monoid.isIdempotent(power)) {
            power = monoid.times(power, element);
        }
        return power;
    }

    private IntStream letters() {
        return monoid.alphabet().letters().stream().mapToInt(letter -> monoid.element(Word.of(letter)));
    }

    private Optional<Integer> zero() {
        int sink = minimal.sink().orElse(-1);
        return monoid.elements()
                .boxed()
                .filter(element ->
                        minimal.states().allMatch(state -> minimal.next(state, monoid.name(element)) == sink))
                .findFirst();
    }
}
