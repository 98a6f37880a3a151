package retrograde.exercises.generation;

import static retrograde.algebra.Semirings.B;
import static retrograde.algebra.Semirings.F2;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import retrograde.algebra.Semirings;
import retrograde.exercises.Exercise;
import retrograde.exercises.ExerciseFile;
import retrograde.exercises.kinds.Kind;
import retrograde.reversibility.classes.LanguageClass;

/**
 * A family of questions. At one level, all its questions have the same number of states. What a seed gives may change
 * between releases, so whoever sets a question stores its YAML.
 */
public enum Generator {
    DETERMINISE(Kind.REPAIR, "automata", "Determinise an automaton", AutomatonQuestions::determinise),
    EXPRESSION(Kind.EXPRESSION, "automata", "Write an expression", AutomatonQuestions::expression),
    SEPARATE(Kind.WITNESS, "automata", "Tell two automata apart", ClassQuestions::separate),
    CONSTRUCT(Kind.CONSTRUCT, "backwards", "Build a reversible automaton", AutomatonQuestions::construct),
    REPAIR(Kind.REPAIR, "cycles", "Make an automaton reversible", sampler -> AutomatonQuestions.repair(sampler, B)),
    PIN_WITNESS(Kind.WITNESS, "a-plus", "Break the loop rule", ClassQuestions::pumping),
    PARITY(Kind.COEFFICIENTS, "parity", "Coefficients over F2", sampler -> AlgebraQuestions.coefficients(sampler, F2)),
    REPAIR_OVER_F2(
            Kind.REPAIR, "parity", "Make it reversible over F2", sampler -> AutomatonQuestions.repair(sampler, F2)),
    BOOLEAN_OPERATION(
            Kind.CONSTRUCTION,
            "boolean-closure",
            "A Boolean operation over F2",
            ConstructionQuestions::booleanOperation),
    MONOID(Kind.MONOID, "monoids", "Work out a monoid", AlgebraQuestions::monoid),
    EGG_BOX(Kind.CHOICE, "egg-box", "Read an egg-box diagram", AlgebraQuestions::eggBox),
    ECOM_WITNESS(Kind.WITNESS, "commuting", "Find idempotents that do not commute", ClassQuestions::nonCommuting),
    CLASSIFY_REVERSIBLE(
            Kind.CLASSIFY,
            "classes",
            "Classify a reversible language",
            sampler -> ClassQuestions.classify(sampler, LanguageClass.PIN_REVERSIBLE)),
    CLASSIFY(
            Kind.CLASSIFY,
            "classes",
            "Classify a language",
            sampler -> ClassQuestions.classify(sampler, LanguageClass.REGULAR)),
    EXAMPLE(Kind.EXAMPLE, "classes", "Give a language of this class", ClassQuestions::example),
    COEFFICIENTS(
            Kind.COEFFICIENTS,
            "rings",
            "Coefficients over a ring",
            sampler -> AlgebraQuestions.coefficients(sampler, sampler.ring())),
    SERIES_OPERATION(Kind.CONSTRUCTION, "rings", "Multiply two series", ConstructionQuestions::product),
    CHANGE_OF_RING(Kind.CONSTRUCTION, "theorem", "From F2 to another ring", ConstructionQuestions::changeOfRing),
    CLASSIFY_SERIES(Kind.CLASSIFY, "series", "Is the series reversible?", ClassQuestions::series),
    REPAIR_OVER_A_RING(
            Kind.REPAIR,
            "building",
            "Make it reversible over Z/3",
            sampler -> AutomatonQuestions.repair(sampler, Semirings.named("Z/3"))),
    BUILD_OR_REFUTE(
            Kind.CONSTRUCT,
            "deciding",
            "Build or refute, without weights",
            sampler -> AutomatonQuestions.buildOrRefute(sampler, B)),
    BUILD_OR_REFUTE_OVER_A_RING(
            Kind.CONSTRUCT,
            "deciding",
            "Build or refute, over a ring",
            sampler -> AutomatonQuestions.buildOrRefute(sampler, sampler.ring())),
    SMALLEST(Kind.REPAIR, "smallest", "Find the smallest reversible automaton", AutomatonQuestions::smallest),
    COUNT(Kind.CONSTRUCT, "counting", "Keep a score", SeriesQuestions::count),
    FEWEST_STATES(Kind.REPAIR, "counting", "Find the fewest weighted states", SeriesQuestions::fewestStates),
    IRREGULAR_SUPPORT(
            Kind.CONSTRUCT, "hypotheses", "Build a support that is not regular", SeriesQuestions::irregularSupport),
    ONE_STATE(Kind.REPAIR, "hypotheses", "One state over matrices", SeriesQuestions::oneState),
    MEANINGS(Kind.INVARIANTS, "proving", "Prove a DFA right", ProofQuestions::meanings),
    CONTRIBUTIONS(Kind.INVARIANTS, "proving", "Prove an NFA right", ProofQuestions::contributions),
    SEPARATED_WORDS(Kind.LOWER_BOUND, "lower-bounds", "Prove that no DFA is smaller", ProofQuestions::separatedWords),
    FOOLING_SET(Kind.LOWER_BOUND, "lower-bounds", "Find a fooling set", ProofQuestions::foolingSet),
    FULL_RANK(Kind.LOWER_BOUND, "lower-bounds", "Find a table of full rank", ProofQuestions::fullRank);

    private final Kind kind;
    private final String topic;
    private final String title;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<Sampler, Question> recipe;

    Generator(Kind kind, String topic, String title, Function<Sampler, Question> recipe) {
        this.kind = kind;
        this.topic = topic;
        this.title = title;
        this.recipe = recipe;
    }

    /** Stays the same between releases. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Optional<Generator> withId(String id) {
        return Stream.of(values())
                .filter(generator -> generator.id().equals(id))
                .findFirst();
    }

    public Kind kind() {
        return kind;
    }

    /** The id of the bundled topic that teaches it. */
    public String topic() {
        return topic;
    }

    public String title() {
        return title;
    }

    /** The first level at which a quiz asks it. The lessons on proofs start from DFAs, and so do their quizzes. */
    public int firstQuizLevel() {
        return switch (this) {
            case CONTRIBUTIONS, FOOLING_SET -> 2;
            case FULL_RANK -> 3;
            default -> 1;
        };
    }

    /** An exercise file. The level is 1, 2 or 3. */
    public String yaml(int level, long seed) {
        Objects.checkIndex(level - 1, 3);
        return recipe.apply(new Sampler(level, seed)).yaml(title, kind, level);
    }

    public Exercise generate(int level, long seed) {
        return ExerciseFile.read(id(), yaml(level, seed));
    }
}
