package retrograde.drawing;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import retrograde.algebra.Semiring;
import retrograde.algebra.Tropical;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;

/**
 * A word's way through an automaton, letter by letter, for showing on a drawing.
 *
 * @param steps one before any letter is read, then one after each, until no run is left
 */
public record Trace(List<String> letters, List<Step> steps, String coefficient, String verdict) {
    /** A state that some run has reached, with the sum of those runs. It is zero where they have just cancelled. */
    public record Visit(String state, String weight, boolean cancelled) {}

    public record Move(String from, String to) {}

    /** If the letter ends every run, {@code stuck} has the states that have no arrow for it. */
    public record Step(List<Visit> visits, List<Move> moves, List<String> stuck, String explanation) {}

    private static final int MAX_WORD_LENGTH = 500;

    public static Trace forwards(Automaton automaton, Word word, Budget budget) {
        return new Tracer(automaton, false, budget).follow(word);
    }

    /** From the final states, against the arrows and from the last letter. The word gets the same coefficient. */
    public static Trace backwards(Automaton automaton, Word word, Budget budget) {
        return new Tracer(automaton.transpose(), true, budget).follow(word);
    }

    /** The weight that arrives at a state and the weight that it is multiplied by there, in the order of the product. */
    private record Term(Weight left, Weight right) {}

    private static final class Tracer {
        private final Automaton automaton;
        private final Semiring semiring;
        private final boolean backwards;
        private final Budget budget;
        private final List<Step> steps = new ArrayList<>();
        private Map<Integer, Weight> current = Map.of();

        Tracer(Automaton automaton, boolean backwards, Budget budget) {
            this.automaton = automaton;
            this.semiring = automaton.semiring();
            this.backwards = backwards;
            this.budget = budget;
        }

        Trace follow(Word word) {
            if (word.length() > MAX_WORD_LENGTH) {
                throw new LimitExceededException("a word to step through has at most " + MAX_WORD_LENGTH + " letters");
            }
            SortedMap<Integer, List<Term>> start = new TreeMap<>();
            automaton
                    .initialStates()
                    .forEach(state ->
                            start.put(state, List.of(new Term(semiring.one(), automaton.initialWeight(state)))));
            arrive(start, new ArrayList<>(), backwards ? "From the end" : "At the start");
            for (String letter : (backwards ? word.reversed() : word).letters()) {
                if (!current.isEmpty()) {
                    read(letter, backwards ? word.length() + 1 - steps.size() : steps.size());
                }
            }
            List<Integer> ends =
                    current.keySet().stream().filter(automaton::isFinal).toList();
            List<Term> terms = ends.stream()
                    .map(state -> term(state, automaton.finalWeight(state)))
                    .toList();
            return new Trace(word.letters(), steps, sum(terms).toString(), verdict(word, ends, terms));
        }

        private void read(String letter, int place) {
            SortedMap<Integer, List<Term>> arrivals = new TreeMap<>();
            List<Move> moves = new ArrayList<>();
            for (int state : current.keySet()) {
                for (Transition transition : leaving(state, automaton.alphabet().indexOf(letter))) {
                    arrivals.computeIfAbsent(transition.to(), first -> new ArrayList<>())
                            .add(term(state, transition.weight()));
                    moves.add(move(transition));
                }
            }
            if (arrivals.isEmpty()) {
                stop(letter, place);
            } else {
                arrive(arrivals, moves, (backwards ? "Back over " : "After ") + letter);
            }
        }

        private void stop(String letter, int place) {
            List<String> stuck = current.keySet().stream().map(automaton::name).toList();
            String explanation = "Stuck at letter %d: no %s-arrow %s %s."
                    .formatted(place, letter, backwards ? "enters" : "leaves", String.join(" or ", stuck));
            steps.add(new Step(List.of(), List.of(), stuck, explanation));
            current = Map.of();
        }

        private void arrive(SortedMap<Integer, List<Term>> arrivals, List<Move> moves, String when) {
            Deque<Integer> pending = new ArrayDeque<>(arrivals.keySet());
            while (!pending.isEmpty()) {
                for (Transition silent : leaving(pending.pop(), Transition.EPSILON)) {
                    moves.add(move(silent));
                    if (arrivals.putIfAbsent(silent.to(), List.of(new Term(semiring.one(), semiring.one()))) == null) {
                        pending.push(silent.to());
                    }
                }
            }
            List<Visit> visits = new ArrayList<>();
            List<String> clauses = new ArrayList<>();
            current = new LinkedHashMap<>();
            arrivals.forEach((state, terms) -> {
                Weight total = sum(terms);
                String name = automaton.name(state);
                visits.add(new Visit(name, semiring.isBoolean() ? "" : total.toString(), total.isZero()));
                clauses.add(
                        semiring.isBoolean()
                                ? name
                                : name + " has " + arithmetic(terms)
                                        + (total.isZero()
                                                ? terms.size() > 1 ? " (they cancel)" : " (it vanishes)"
                                                : ""));
                if (!total.isZero()) {
                    current.put(state, total);
                }
            });
            String where = semiring.isBoolean() ? "in " + String.join(", ", clauses) : String.join("; ", clauses);
            steps.add(new Step(
                    visits, moves, List.of(), when + ": " + (visits.isEmpty() ? "no run is left" : where) + "."));
        }

        private List<Transition> leaving(int state, int letter) {
            budget.storeObjects(1L + automaton.transitionsFrom(state).size());
            return automaton.transitionsFrom(state).stream()
                    .filter(transition -> transition.letter() == letter)
                    .toList();
        }

        private String verdict(Word word, List<Integer> ends, List<Term> terms) {
            String role = backwards ? "initial" : "final";
            String names = ends.stream().map(automaton::name).collect(joining(", "));
            if (ends.isEmpty()) {
                return "No " + role + " state is reached, so " + word
                        + (semiring.isBoolean() ? " is rejected." : " has coefficient " + semiring.zero() + ".");
            }
            if (semiring.isBoolean()) {
                return names + (ends.size() == 1 ? " is " : " are ") + role + ", so " + word + " is accepted.";
            }
            return "Counting the " + role + (ends.size() == 1 ? " weight of " : " weights of ") + names + ", the word "
                    + word + " has coefficient " + arithmetic(terms)
                    + (terms.size() > 1 && sum(terms).isZero() ? ": the runs cancel." : ".");
        }

        /** Such as {@code 2·2 + 1 = 2}, leaving out each factor that is 1. */
        private String arithmetic(List<Term> terms) {
            String written = semiring.writeSum(
                    terms.stream().map(term -> product(term, terms.size() > 1)).toList());
            return written.equals(sum(terms).toString()) ? written : written + " = " + sum(terms);
        }

        private String product(Term term, boolean inSum) {
            if (term.left().equals(semiring.one()) || term.right().equals(semiring.one())) {
                Weight value = semiring.times(term.left(), term.right());
                return inSum && !(semiring instanceof Tropical) ? value.asOperand() : value.toString();
            }
            return semiring.writeProduct(term.left(), term.right());
        }

        private Weight sum(List<Term> terms) {
            Weight sum = semiring.zero();
            for (Term term : terms) {
                Weight product = semiring.times(term.left(), term.right());
                sum = semiring.plus(sum, product);
                budget.spend(4 * (product.cost() + sum.cost()));
            }
            return sum;
        }

        /** Going backwards, a matrix is met before those that are carried, so it multiplies from the left. */
        private Term term(int state, Weight factor) {
            Weight carried = current.getOrDefault(state, semiring.zero());
            return backwards && !semiring.isCommutative() ? new Term(factor, carried) : new Term(carried, factor);
        }

        /** The arrow as it is drawn, whichever way it is followed. */
        private Move move(Transition transition) {
            String from = automaton.name(transition.from());
            String to = automaton.name(transition.to());
            return backwards ? new Move(to, from) : new Move(from, to);
        }
    }
}
