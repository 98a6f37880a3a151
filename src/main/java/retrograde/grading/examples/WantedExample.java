package retrograde.grading.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.algebra.Semiring;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Dfa;
import retrograde.automata.Reachability;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.Grade;
import retrograde.grading.Requirement;

/** The properties that an example must have, and the grade of an attempt at one. */
public record WantedExample(Alphabet alphabet, Semiring weights, List<Property> properties) {
    private static final int MAX_PERCENT = 75;
    private static final int MAX_PADDING = 64;

    /** Whether only an automaton will do. Otherwise an expression or a condition gives a language just as well. */
    public boolean needsDrawing() {
        return !weights.isBoolean() || properties.stream().anyMatch(Property::isAboutTheDrawing);
    }

    /** The shapes that the automaton must have. */
    public List<Requirement> requirements() {
        return properties.stream()
                .flatMap(property ->
                        property instanceof ShapeProperty shape ? Stream.of(shape.requirement()) : Stream.empty())
                .toList();
    }

    public OptionalInt maxStates() {
        return most(CountProperty.Counted.STATES);
    }

    OptionalInt most(CountProperty.Counted counted) {
        return counts(counted)
                .mapToInt(CountProperty::most)
                .filter(most -> most != CountProperty.UNBOUNDED)
                .min();
    }

    int minStates() {
        return counts(CountProperty.Counted.STATES)
                .mapToInt(CountProperty::least)
                .max()
                .orElse(0);
    }

    private Stream<CountProperty> counts(CountProperty.Counted counted) {
        return properties.stream()
                .flatMap(property -> property instanceof CountProperty count && count.counted() == counted
                        ? Stream.of(count)
                        : Stream.empty());
    }

    /** Stops at the first property that fails. */
    boolean isMetBy(Automaton automaton, Budget budget) {
        Candidate candidate = new Candidate(automaton, budget);
        return properties.stream()
                .allMatch(property -> property.decide(candidate).holds());
    }

    /** From 0 to the number of properties, which only an example reaches. */
    double nearness(Automaton automaton, Budget budget) {
        Candidate candidate = new Candidate(automaton, budget);
        return properties.stream()
                .mapToDouble(property -> property.decide(candidate).nearness())
                .sum();
    }

    /** The verdict is exact. Credit is for what the answer has beyond the best of the trivial automata. */
    public Grade grade(Automaton answer, Budget budget) {
        Candidate candidate = new Candidate(answer, budget);
        List<Finding> findings = new ArrayList<>();
        double nearness = 0;
        for (Property property : properties) {
            Property.Verdict verdict = property.decide(candidate);
            nearness += verdict.nearness();
            if (!verdict.holds()) {
                findings.add(
                        verdict.evidence().after("Not yet true: " + decapitalised(property.sentence(false)) + ". "));
            }
        }
        if (findings.isEmpty()) {
            return Grade.right(List.of());
        }
        String count = "%d of %d properties hold".formatted(properties.size() - findings.size(), properties.size());
        double free = isTrivial(candidate)
                ? nearness
                : trivialAutomata()
                        .mapToDouble(trivial -> nearness(trivial, budget))
                        .max()
                        .orElseThrow();
        if (nearness <= free) {
            return Grade.wrong(0, count + ", and a trivial automaton does as well.", findings);
        }
        long way = Math.round(100 * (nearness - free) / (properties.size() - free));
        long percent = MAX_PERCENT * way / 100;
        return Grade.wrong(
                percent / 100.0,
                "%s, which is %d%% of the way from a trivial automaton: %d%% × %d%% = %d%%."
                        .formatted(count, way, MAX_PERCENT, way, percent),
                findings);
    }

    private static String decapitalised(String sentence) {
        return Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1);
    }

    /** It keeps track of nothing, however many states it is drawn with. */
    private boolean isTrivial(Candidate candidate) {
        if (!weights.isBoolean()) {
            return Reachability.useful(candidate.automaton).cardinality() <= 1;
        }
        return candidate
                .budget
                .attempt(candidate.budget.remaining() / 2, part -> Dfa.minimal(candidate.automaton, part))
                .filter(language -> language.size() - (language.sink().isPresent() ? 1 : 0) <= 1)
                .isPresent();
    }

    /** No word, every word, the empty word, a lone loop and a lone arrow, each with idle states up to the number asked for. */
    Stream<Automaton> trivialAutomata() {
        List<Integer> all = IntStream.range(0, alphabet.size()).boxed().toList();
        Stream<Automaton> ofOneLetter = all.stream()
                .limit(4)
                .flatMap(letter -> Stream.of(trivial(true, List.of(letter), 0), trivial(true, List.of(letter), 1)));
        return Stream.concat(
                Stream.of(trivial(false, all, 0), trivial(true, all, 0), trivial(true, List.of(), 0)), ofOneLetter);
    }

    private Automaton trivial(boolean accepts, List<Integer> letters, int target) {
        Automaton.Builder built = Automaton.builder(weights, alphabet);
        while (built.size() < Math.max(target + 1, Math.min(minStates(), MAX_PADDING))) {
            built.addState();
        }
        built.setInitial(0, weights.one());
        built.setFinal(target, accepts ? weights.one() : weights.zero());
        letters.forEach(letter -> built.addTransition(0, letter, target, weights.one()));
        return built.build();
    }

    /** Whether a student could solve the exercise without reading it. */
    public boolean hasTrivialExample(Budget budget) {
        return trivialAutomata().anyMatch(trivial -> isMetBy(trivial, budget));
    }
}
