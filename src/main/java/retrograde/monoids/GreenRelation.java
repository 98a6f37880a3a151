package retrograde.monoids;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import retrograde.automata.Components;
import retrograde.automata.work.Budget;

/** Green's relations. In a finite monoid D is the same as J. */
public enum GreenRelation {
    /** Each of the two is the other times something on the right. */
    R,
    /** The same on the left. */
    L,
    /** Both R and L. */
    H,
    /** Each is a factor of the other. */
    J;

    /** The classes, which are the components of a Cayley graph. Takes O(letters · elements). */
    public Components classes(Monoid monoid, Budget budget) {
        int letters = monoid.alphabet().size();
        if (this == H) {
            return both(monoid, R.classes(monoid, budget), L.classes(monoid, budget), budget);
        }
        int[] left = this == R ? new int[0] : monoid.leftCayleyGraph(budget);
        return new Components(
                monoid.size(),
                this == J ? 2 * letters : letters,
                (element, arrow) -> this != L && arrow < letters
                        ? monoid.timesLetter(element, arrow)
                        : left[element * letters + arrow % letters],
                budget);
    }

    /** Joins the members of each class in a ring, which makes it a component. */
    private static Components both(Monoid monoid, Components r, Components l, Budget budget) {
        budget.storeObjects(2L * monoid.size());
        Map<List<Integer>, Integer> firsts = new HashMap<>();
        int[] next = monoid.elements().toArray();
        monoid.elements().forEach(element -> {
            int first =
                    firsts.computeIfAbsent(List.of(r.componentOf(element), l.componentOf(element)), unseen -> element);
            next[element] = next[first];
            next[first] = element;
        });
        return new Components(monoid.size(), 1, (element, arrow) -> next[element], budget);
    }
}
