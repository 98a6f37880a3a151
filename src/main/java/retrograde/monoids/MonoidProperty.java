package retrograde.monoids;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import retrograde.automata.Components;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;

/** What a monoid can say about its language. Each is decided with the elements that refute it, if there are any. */
public enum MonoidProperty {
    /** The powers of every element become constant. For a syntactic monoid, the language is then star-free. */
    APERIODIC,
    /** No two elements are each a factor of the other. The language is then piecewise testable. */
    J_TRIVIAL,
    COMMUTATIVE,
    /** Every element can be undone. */
    GROUP;

    /** As exercise files write it, such as {@code j-trivial}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** How many elements it takes to refute the property. */
    public int witnesses() {
        return this == J_TRIVIAL || this == COMMUTATIVE ? 2 : 1;
    }

    /** Whether these elements show that the monoid lacks the property. */
    public boolean isRefutedBy(Monoid monoid, List<Integer> elements, Budget budget) {
        int u = elements.get(0);
        int v = elements.get(witnesses() - 1);
        return switch (this) {
            case APERIODIC -> cycles(monoid, u, budget);
            case J_TRIVIAL -> u != v && GreenRelation.J.classes(monoid, budget).together(u, v);
            case COMMUTATIVE -> monoid.times(u, v) != monoid.times(v, u);
            case GROUP -> monoid.omega(u) != 0;
        };
    }

    /** The words of elements that refute the property. Empty if the monoid has it. */
    public Optional<List<Word>> counterexample(Monoid monoid, Budget budget) {
        List<Integer> letters = IntStream.range(0, monoid.alphabet().size())
                .mapToObj(letter -> monoid.timesLetter(0, letter))
                .toList();
        Predicate<List<Integer>> refutes = elements -> isRefutedBy(monoid, elements, budget);
        Optional<List<Integer>> found = switch (this) {
            case APERIODIC ->
                monoid.elements().mapToObj(List::of).filter(refutes).findFirst();
            case J_TRIVIAL -> twoInOneClass(monoid, budget);
            case COMMUTATIVE -> {
                budget.spend(100L * letters.size() * letters.size());
                yield letters.stream()
                        .flatMap(u -> letters.stream().map(v -> List.of(u, v)))
                        .filter(refutes)
                        .findFirst();
            }
            case GROUP -> letters.stream().map(List::of).filter(refutes).findFirst();
        };
        return found.map(elements -> elements.stream().map(monoid::name).toList());
    }

    /** Whether the powers of the element go round a cycle. Once they have reached an idempotent, they are on it. */
    private static boolean cycles(Monoid monoid, int element, Budget budget) {
        Word name = monoid.name(element);
        int power = element;
        do {
            budget.spend(20L * name.length());
            power = monoid.isIdempotent(power) ? power : monoid.follow(power, name);
        } while (!monoid.isIdempotent(power));
        return monoid.follow(power, name) != power;
    }

    /** A cycle of powers gives such a pair without Green's relations. */
    private static Optional<List<Integer>> twoInOneClass(Monoid monoid, Budget budget) {
        OptionalInt cycling = monoid.elements()
                .filter(element -> cycles(monoid, element, budget))
                .findFirst();
        if (cycling.isPresent()) {
            int idempotent = monoid.omega(cycling.getAsInt());
            return Optional.of(List.of(idempotent, monoid.times(idempotent, cycling.getAsInt())));
        }
        Components classes = GreenRelation.J.classes(monoid, budget);
        int[] firstPlusOne = new int[classes.count()];
        for (int element = 0; element < monoid.size(); element++) {
            if (firstPlusOne[classes.componentOf(element)] > 0) {
                return Optional.of(List.of(firstPlusOne[classes.componentOf(element)] - 1, element));
            }
            firstPlusOne[classes.componentOf(element)] = element + 1;
        }
        return Optional.empty();
    }
}
