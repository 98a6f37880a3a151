package retrograde.exercises.kinds;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import retrograde.exercises.keys.CommonKeys;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Key;
import retrograde.exercises.keys.Parameters;
import retrograde.exercises.keys.PartKeys;

/** The kinds of exercise. To add one, implement {@link Task} and give it a line here. */
public enum Kind {
    CONSTRUCT(
            "Construct an automaton",
            "Draw a DFA, an NFA, or a reversible or weighted automaton for a language that you describe.",
            ConstructTask.KEYS,
            ConstructTask::new),
    EXPRESSION(
            "Write an expression",
            "Give a regular expression for a description or an automaton, or write a series.",
            ExpressionTask.KEYS,
            ExpressionTask::read),
    CONVERT(
            "Carry out a textbook construction",
            "Subsets, product, removing ε, minimising, union, concatenation, star, expression to NFA, state elimination, or a table as a diagram. Each step is checked.",
            ConvertTask.KEYS,
            ConvertTask::read),
    REPAIR(
            "Repair an automaton",
            "Make a given automaton deterministic, complete, minimal or reversible, by any method.",
            RepairTask.KEYS,
            RepairTask::new),
    SHORT(
            "Short answers",
            "Ask for numbers, states, runs, words, counterexamples, formulas or small tables.",
            ShortTask.KEYS,
            ShortTask::new),
    CHOICE("Multiple choice", "Pick the right options, each with your explanation.", ChoiceTask.KEYS, ChoiceTask::new),
    COEFFICIENTS(
            "Compute coefficients",
            "Say which words an automaton accepts, or what weight it gives them.",
            CoefficientsTask.KEYS,
            CoefficientsTask::new),
    WITNESS(
            "Give a witness",
            "Find a word that tells two automata apart, or words that rule out a reversible automaton.",
            WitnessTask.KEYS,
            WitnessTask::new),
    CLASSIFY(
            "Classify a language or series",
            "Say which sort of reversible automaton it has, if any.",
            ClassifyTask.KEYS,
            ClassifyTask::new),
    MONOID(
            "Work out a monoid",
            "Find the size, the idempotents, some products or Green's classes of a syntactic monoid, or say whether it is aperiodic, J-trivial, commutative or a group.",
            MonoidTask.KEYS,
            MonoidTask::read),
    CONSTRUCTION(
            "Combine reversible automata",
            "Build a reversible automaton for a sum, a product, a complement or a change of ring.",
            ConstructionTask.KEYS,
            ConstructionTask::new),
    INVARIANTS(
            "Prove an automaton right",
            "Say what each state means. The base case, each arrow and the conclusion are checked.",
            InvariantsTask.KEYS,
            InvariantsTask::read),
    LOWER_BOUND(
            "Prove that none is smaller",
            "Give words that must be told apart, a fooling set, or a table of full rank.",
            LowerBoundTask.KEYS,
            LowerBoundTask::new),
    EXAMPLE(
            "Give an example",
            "Find any automaton or language with the properties that you list, or a counterexample to a claim.",
            ExampleTask.KEYS,
            ExampleTask::new),
    ORDER(
            "Put a proof in order",
            "Arrange given steps into a proof, and leave out the false ones. Any valid order is right.",
            OrderTask.KEYS,
            OrderTask::new),
    WRITTEN(
            "Write a proof",
            "Type it with mathematics, or upload a PDF or photos. The staff grade it with a rubric.",
            WrittenTask.KEYS,
            WrittenTask::new),
    PARTS(
            "Answer several parts",
            "One introduction, and parts (a), (b), (c) of any of these kinds, each with its own points.",
            PartKeys.SHARED,
            entries -> {
                throw entries.problem("kind", "A part cannot have parts of its own.");
            });

    private static final Set<String> OF_THE_WHOLE = Set.of("title", "level", Parameters.KEY);

    private final String title;
    private final String summary;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Key> keys;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<Entries, Task> reader;

    Kind(String title, String summary, List<Key> keys, Function<Entries, Task> reader) {
        this.title = title;
        this.summary = summary;
        this.keys = keys;
        this.reader = reader;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Optional<Kind> withId(String id) {
        return Stream.of(values()).filter(kind -> kind.id().equals(id)).findFirst();
    }

    public String title() {
        return title;
    }

    /** What the student does, for an author who is choosing. */
    public String summary() {
        return summary;
    }

    /** Every key that a file of this kind can have, in the order in which an author would fill them in. */
    public List<Key> keys() {
        return Stream.of(CommonKeys.OPENING, keys, CommonKeys.CLOSING)
                .flatMap(List::stream)
                .filter(key -> this != WRITTEN || !Set.of("scoring", "answers").contains(key.name()))
                .filter(key -> this != PARTS || !CommonKeys.CLOSING.contains(key) || OF_THE_WHOLE.contains(key.name()))
                .sorted(Comparator.comparing(AutomatonTask.SHARES::equals))
                .toList();
    }

    /** The keys of a part of this kind, which takes its title and level from the whole. */
    public List<Key> keysAsPart() {
        List<Key> own = keys().stream()
                .filter(key -> !OF_THE_WHOLE.contains(key.name()))
                .toList();
        return Stream.of(own.subList(0, 1), PartKeys.OWN, own.subList(1, own.size()))
                .flatMap(List::stream)
                .toList();
    }

    public Task read(Entries entries) {
        return reader.apply(entries);
    }
}
