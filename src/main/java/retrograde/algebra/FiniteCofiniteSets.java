package retrograde.algebra;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * FinCof: the finite and the cofinite sets of natural numbers, with symmetric difference as sum and intersection as
 * product. It is infinite, but finitely many sets cut the naturals into finitely many atoms, and generate the subring
 * with one copy of F2 for each.
 */
record FiniteCofiniteSets() implements LocallyFiniteCommutativeRing {
    private static final Pattern ELEMENT = Pattern.compile("([~¬]?)(?:∅|\\{([\\d,]*)})");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

    /** The listed numbers, or if cofinite all the others. */
    private record NaturalSet(boolean cofinite, Set<Integer> listed) implements Weight {
        boolean contains(int number) {
            return listed.contains(number) != cofinite;
        }

        @Override
        public boolean isZero() {
            return !cofinite && listed.isEmpty();
        }

        @Override
        public String toString() {
            return listed.stream().sorted().map(String::valueOf).collect(joining(",", cofinite ? "~{" : "{", "}"));
        }
    }

    static Optional<Ring> named(String name) {
        return name.equalsIgnoreCase("FinCof") ? Optional.of(new FiniteCofiniteSets()) : Optional.empty();
    }

    @Override
    public String name() {
        return "FinCof";
    }

    @Override
    public boolean isFinite() {
        return false;
    }

    @Override
    public Weight zero() {
        return fromInteger(0);
    }

    @Override
    public Weight one() {
        return fromInteger(1);
    }

    @Override
    public Weight fromInteger(long integer) {
        return new NaturalSet(integer % 2 != 0, Set.of());
    }

    @Override
    public Weight plus(Weight left, Weight right) {
        return combine((NaturalSet) left, (NaturalSet) right, Boolean::logicalXor);
    }

    @Override
    public Weight times(Weight left, Weight right) {
        return combine((NaturalSet) left, (NaturalSet) right, Boolean::logicalAnd);
    }

    private interface Connective {
        boolean holds(boolean left, boolean right);
    }

    private static Weight combine(NaturalSet left, NaturalSet right, Connective connective) {
        boolean cofinite = connective.holds(left.cofinite, right.cofinite);
        return new NaturalSet(
                cofinite,
                Set.copyOf(Stream.concat(left.listed.stream(), right.listed.stream())
                        .filter(number -> connective.holds(left.contains(number), right.contains(number)) != cofinite)
                        .toList()));
    }

    @Override
    public Weight parse(String text) {
        String compact = Notation.compact(text);
        Optional<Integer> parity = IntegersModulo.residue(compact, 2);
        if (parity.isPresent()) {
            return fromInteger(parity.get());
        }
        Matcher matcher = ELEMENT.matcher(compact);
        if (matcher.matches()) {
            String inside = matcher.group(2);
            List<String> numbers = inside == null || inside.isEmpty() ? List.of() : List.of(inside.split(",", -1));
            if (numbers.stream().allMatch(NUMBER.asMatchPredicate())) {
                return new NaturalSet(
                        !matcher.group(1).isEmpty(),
                        Set.copyOf(numbers.stream().map(Integer::valueOf).toList()));
            }
        }
        throw NotationException.notAnElement(
                text, this, "Write a finite set of numbers below 10⁹, such as {0,2}, or its complement, such as ~{1}.");
    }

    /** Coordinate 0 is the atom of all numbers that no weight lists; each other atom is finite. */
    @Override
    public Coordinates coordinates(Collection<Weight> weights) {
        List<List<Integer>> atoms = finiteAtoms(weights);
        int[] moduli = new int[atoms.size() + 1];
        Arrays.fill(moduli, 2);
        return new Coordinates(moduli, weight -> encode((NaturalSet) weight, atoms), bits -> decode(bits, atoms));
    }

    /** Groups the listed numbers by which of the weights list them. */
    private static List<List<Integer>> finiteAtoms(Collection<Weight> weights) {
        SortedMap<Integer, BitSet> listedBy = new TreeMap<>();
        int index = 0;
        for (Weight weight : new LinkedHashSet<>(weights)) {
            for (int number : ((NaturalSet) weight).listed) {
                listedBy.computeIfAbsent(number, unused -> new BitSet()).set(index);
            }
            index++;
        }
        Map<BitSet, List<Integer>> atoms = new LinkedHashMap<>();
        listedBy.forEach((number, listers) ->
                atoms.computeIfAbsent(listers, unused -> new ArrayList<>()).add(number));
        return List.copyOf(atoms.values());
    }

    private static int[] encode(NaturalSet set, List<List<Integer>> atoms) {
        int[] bits = new int[atoms.size() + 1];
        Arrays.setAll(
                bits,
                i -> (i == 0 ? set.cofinite : set.contains(atoms.get(i - 1).get(0))) ? 1 : 0);
        return bits;
    }

    private static Weight decode(int[] bits, List<List<Integer>> atoms) {
        List<Integer> listed = new ArrayList<>();
        for (int i = 1; i < bits.length; i++) {
            if (bits[i] != bits[0]) {
                listed.addAll(atoms.get(i - 1));
            }
        }
        return new NaturalSet(bits[0] == 1, Set.copyOf(listed));
    }

    @Override
    public String toString() {
        return name();
    }
}
