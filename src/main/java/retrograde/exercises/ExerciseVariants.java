package retrograde.exercises;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.exercises.keys.Parameters;
import retrograde.exercises.kinds.Kind;
import retrograde.exercises.kinds.RubricLine;
import retrograde.formats.core.InputException;

/**
 * The variants of an exercise with parameters. A variant is the same file with one value left for each parameter, so it
 * is stored, graded and shown as any other exercise is.
 */
public final class ExerciseVariants {
    private ExerciseVariants() {}

    public static int count(Exercise exercise) {
        return exercise.parameters().combinations().size();
    }

    /** An exercise without parameters is its own only variant. */
    public static Exercise numbered(Exercise whole, long number) {
        return whole.varies()
                ? with(whole, whole.parameters().combinations().get(Math.floorMod(number, count(whole))))
                : whole;
    }

    public static List<Exercise> all(Exercise whole) {
        return IntStream.range(0, count(whole))
                .mapToObj(number -> numbered(whole, number))
                .toList();
    }

    /** The variant that has the values which an earlier version's variant had. */
    public static Optional<Exercise> matching(Exercise whole, Exercise earlier) {
        return whole.parameters().combinations().stream()
                .filter(valuesOf(earlier)::equals)
                .findFirst()
                .map(values -> with(whole, values));
    }

    /** Whether two variants, of any versions, ask about different values. */
    public static boolean differ(Exercise one, Exercise other) {
        return one.varies() && other.varies() && !valuesOf(one).equals(valuesOf(other));
    }

    /** The one variant that has these values. The error says how to give them on the command line. */
    public static Exercise chosen(Exercise whole, Map<String, String> values) {
        List<Map<String, String>> fitting = whole.parameters().combinations().stream()
                .filter(each -> each.entrySet().containsAll(values.entrySet()))
                .toList();
        if (fitting.size() == 1) {
            return whole.varies() ? with(whole, fitting.get(0)) : whole;
        }
        String example = valuesOf(whole).entrySet().stream()
                .map(value -> " --with " + value)
                .collect(Collectors.joining());
        throw new InputException("It has " + (fitting.isEmpty() ? "no" : fitting.size()) + " variants"
                + (values.isEmpty() ? "" : " with " + label(values))
                + (whole.varies() ? ". Choose one by its values, as in" + example : "") + ".");
    }

    /** As in m = 3, w = ab. */
    public static String label(Exercise variant) {
        return label(valuesOf(variant));
    }

    private static Map<String, String> valuesOf(Exercise variant) {
        return variant.parameters().combinations().get(0);
    }

    private static String label(Map<String, String> values) {
        return values.entrySet().stream()
                .map(value -> value.getKey() + " = " + value.getValue())
                .collect(Collectors.joining(", "));
    }

    private static Exercise with(Exercise whole, Map<String, String> values) {
        Map<String, List<String>> narrowed = new LinkedHashMap<>();
        values.forEach((name, value) -> narrowed.put(name, List.of(value)));
        try {
            return ExerciseFile.read(
                    whole.id(), StoredPar.refresh(YamlEdit.set(whole.source(), Parameters.KEY, Optional.of(narrowed))));
        } catch (InputException unreadable) {
            throw new InputException("With " + label(values) + ": " + unreadable.getMessage());
        }
    }

    /** Checks every variant, and that a student can tell which one they have. */
    static ExerciseCheck check(Exercise whole) {
        List<String> problems = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        Map<List<Object>, String> looks = new HashMap<>();
        Map<String, SortedMap<Integer, Integer>> sizes = new LinkedHashMap<>();
        for (int number = 0; number < count(whole); number++) {
            try {
                Exercise variant = numbered(whole, number);
                ExerciseCheck check = ExerciseCheck.ofOne(variant);
                check.problems().forEach(problem -> problems.add("With " + label(variant) + ": " + problem));
                warnings.addAll(check.warnings());
                String twin = looks.putIfAbsent(look(variant), label(variant));
                if (twin != null) {
                    problems.add("The variants with " + twin + " and with " + label(variant)
                            + " look the same to a student. Use every parameter in the statement.");
                }
                if (!rubrics(variant).equals(rubrics(whole))) {
                    problems.add(
                            "With " + label(variant)
                                    + ": the rubric differs. The whole class is graded by one rubric, so it cannot use a parameter.");
                }
                if (check.passed()) {
                    variant.questions().forEach(question -> measure(question, sizes));
                }
            } catch (InputException | LimitExceededException unreadable) {
                problems.add(String.valueOf(unreadable.getMessage()));
            }
        }
        return new ExerciseCheck(
                problems.stream().limit(5).toList(),
                List.copyOf(warnings),
                problems.isEmpty() ? ExerciseCheck.ofOne(numbered(whole, 0)).modelAnswer() : Optional.empty(),
                problems.isEmpty() ? spread(count(whole), sizes) : List.of());
    }

    private static List<List<RubricLine>> rubrics(Exercise variant) {
        return variant.questions().stream().map(Exercise::rubric).toList();
    }

    private static List<Object> look(Exercise variant) {
        return variant.questions().stream()
                .<Object>map(question -> List.of(
                        question.introduction(),
                        question.prompt(),
                        question.conditions(),
                        question.form().fields().stream()
                                .map(field -> List.of(field.label(), field.options()))
                                .toList()))
                .toList();
    }

    private static void measure(Exercise question, Map<String, SortedMap<Integer, Integer>> sizes) {
        if (question.asksForAutomatonOrExpression()) {
            String model = question.modelAnswer(Budget.interactive());
            Optional<Integer> size = question.kind() == Kind.EXPRESSION
                    ? Optional.of(String.join("", question.form().decode(model).values())
                            .length())
                    : question.statesOf(model.getBytes(StandardCharsets.UTF_8), Budget.interactive());
            String heading = (question.kind() == Kind.EXPRESSION ? "Characters" : "States") + " in the solution"
                    + question.part().map(part -> " of " + part.label()).orElse("");
            size.ifPresent(found ->
                    sizes.computeIfAbsent(heading, first -> new TreeMap<>()).merge(found, 1, Integer::sum));
        }
    }

    private static List<String> spread(int count, Map<String, SortedMap<Integer, Integer>> sizes) {
        List<String> lines = new ArrayList<>(List.of("All " + count + " variants can be solved."));
        sizes.forEach((heading, counts) -> lines.add(counts.entrySet().stream()
                .map(size ->
                        size.getKey() + " in " + size.getValue() + (size.getValue() == 1 ? " variant" : " variants"))
                .collect(Collectors.joining(", ", heading + ": ", "."))));
        return lines;
    }
}
