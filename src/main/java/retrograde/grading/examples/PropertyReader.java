package retrograde.grading.examples;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.LinearMinimization;
import retrograde.automata.work.Budget;
import retrograde.formats.AutomatonReader;
import retrograde.formats.WordReader;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.grading.Requirement;
import retrograde.monoids.MonoidProperty;
import retrograde.reversibility.classes.LanguageClass;

/** Reads a property as an author writes it, such as {@code not in pin} or {@code minimal-states = 8}. */
public final class PropertyReader {
    /** Every spelling, for the authoring form and for errors. */
    public static final String SPELLINGS = "Each may start with “not”. Shapes: "
            + Stream.of(Requirement.values()).map(Requirement::id).collect(Collectors.joining(", "))
            + ". Counts, with =, <= or >= and a number: states, minimal-states, monoid-size, rank."
            + " Classes: in bideterministic, in one-reversible, in pin, in ecom."
            + " Monoids: aperiodic, j-trivial, commutative, group."
            + " Words: finite, infinite, accepts WORD, rejects WORD, subset of EXPRESSION, superset of EXPRESSION, equals EXPRESSION.";

    private static final Pattern NEGATION = Pattern.compile("(?is)not\\s+(.*)");
    private static final Pattern COUNT =
            Pattern.compile("(states|minimal-states|monoid-size|rank) ?(=|<=|>=|≤|≥|<|>) ?(\\d{1,6})");
    private static final Pattern WITH_ARGUMENT =
            Pattern.compile("(?is)(accepts|rejects|subset\\s+of|superset\\s+of|equals)\\s+(.+)");
    private static final Map<String, LanguageClass> CLASSES = Map.of(
            "in bideterministic", LanguageClass.BIDETERMINISTIC,
            "in one-reversible", LanguageClass.ONE_REVERSIBLE,
            "in pin", LanguageClass.PIN_REVERSIBLE,
            "in ecom", LanguageClass.ECOM);

    private final Alphabet alphabet;
    private final Semiring weights;
    private final Budget budget;

    public PropertyReader(Alphabet alphabet, Semiring weights, Budget budget) {
        this.alphabet = alphabet;
        this.weights = weights;
        this.budget = budget;
    }

    /** Throws an {@link InputException} if it is no property, or one that cannot be decided over these weights. */
    public Property read(String written) {
        String text = written.replace('\u00a0', ' ').strip();
        Matcher negation = NEGATION.matcher(text);
        Property property = negation.matches() ? negated(positive(negation.group(1))) : positive(text);
        Property plain = property instanceof Property.Not not ? not.positive() : property;
        if (plain instanceof CountProperty count && count.counted() == CountProperty.Counted.RANK) {
            if (LinearMinimization.of(Automaton.builder(weights, alphabet).build(), budget)
                    .isEmpty()) {
                throw new InputException("“rank” needs weights in a field, such as F2 or Q, or in N or Z.");
            }
        } else if (!plain.isAboutTheDrawing()
                && !(plain instanceof LanguageProperty.Accepts)
                && !Candidate.hasRegularSupports(weights)) {
            throw new InputException("“%s” cannot be decided over %s, where a support need not be regular."
                    .formatted(text, weights.name()));
        }
        if (plain.equals(new ShapeProperty(Requirement.MINIMAL)) && !weights.isLocallyFinite()) {
            throw new InputException(
                    "“minimal” cannot be asked over " + weights.name() + ". Ask for a number of states or a rank.");
        }
        return property;
    }

    private static Property negated(Property property) {
        return property instanceof Property.Not not ? not.positive() : new Property.Not(property);
    }

    private Property positive(String text) {
        Matcher argument = WITH_ARGUMENT.matcher(text);
        if (argument.matches()) {
            return withArgument(argument.group(1).toLowerCase(Locale.ROOT), argument.group(2));
        }
        String name = text.toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
        Matcher count = COUNT.matcher(name);
        if (count.matches()) {
            return count(count.group(1), count.group(2), Integer.parseInt(count.group(3)));
        }
        Map<String, Property> named = new HashMap<>();
        Stream.of(Requirement.values()).forEach(shape -> named.put(shape.id(), new ShapeProperty(shape)));
        Stream.of(MonoidProperty.values())
                .forEach(wanted -> named.put(wanted.id(), new LanguageProperty.OfMonoid(wanted)));
        CLASSES.forEach((id, wanted) -> named.put(id, new LanguageProperty.InClass(wanted)));
        named.put("finite", new LanguageProperty.Finite());
        named.put("infinite", negated(new LanguageProperty.Finite()));
        return Optional.ofNullable(named.get(name))
                .orElseThrow(() -> new InputException("“" + text + "” is not a property. " + SPELLINGS));
    }

    private static Property count(String name, String relation, int bound) {
        CountProperty.Counted counted =
                CountProperty.Counted.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
        return switch (relation) {
            case "=" -> new CountProperty(counted, bound, bound);
            case "<=", "≤" -> new CountProperty(counted, 0, bound);
            case ">=", "≥" -> new CountProperty(counted, bound, CountProperty.UNBOUNDED);
            case ">" -> new CountProperty(counted, bound + 1, CountProperty.UNBOUNDED);
            default -> {
                if (bound == 0) {
                    throw new InputException("No count is less than 0.");
                }
                yield new CountProperty(counted, 0, bound - 1);
            }
        };
    }

    private Property withArgument(String keyword, String argument) {
        if (keyword.equals("accepts") || keyword.equals("rejects")) {
            Property accepts = new LanguageProperty.Accepts(WordReader.readBounded(argument, alphabet));
            return keyword.equals("accepts") ? accepts : negated(accepts);
        }
        Automaton other = AutomatonReader.readExpression(
                        argument, ReadContext.ofExercise(alphabet, Semirings.B), budget)
                .automaton();
        return new LanguageProperty.Compared(
                other.withAlphabet(alphabet), argument, !keyword.startsWith("superset"), !keyword.startsWith("subset"));
    }
}
