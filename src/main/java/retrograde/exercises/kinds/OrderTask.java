package retrograde.exercises.kinds;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import retrograde.automata.work.Budget;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Key;
import retrograde.grading.Finding;
import retrograde.grading.Grade;
import retrograde.grading.order.StepOrder;

/** Put a proof together from given steps, some of which are false. Any order that respects what each step needs is right. */
final class OrderTask implements FieldTask {
    static final List<Key> KEYS = List.of(
            Key.required(
                    "steps",
                    "Steps",
                    Key.Type.STEPS,
                    "In a right order. A step needs the one before it, unless you list the names of those that it needs, or write “nothing”. A step with a reason why it is false must be left out."));

    private static final int MAX_STEPS = 26;
    private static final int SHUFFLES = 40;

    /** The number is the step's in the {@link StepOrder}, and negative for a false one. */
    private record Step(int number, String text, String whyFalse) {}

    private final StepOrder order;

    /** As the student sees them, lettered from A. */
    private final List<Step> shown;

    private final AnswerForm form;

    OrderTask(Entries entries) {
        List<Step> steps = new ArrayList<>();
        List<List<Integer>> needs = new ArrayList<>();
        Map<String, Integer> named = new HashMap<>();
        for (Entries step : entries.maps("steps", List.of("text", "name", "needs", "false"))) {
            String text = step.text("text").replace('\n', ' ');
            if (steps.stream().anyMatch(other -> other.text.equals(text))) {
                throw step.problem("text", "Another step says the same.");
            }
            if (step.optionalText("false").orElse("").matches("(?i)true|false|yes|no")) {
                throw step.problem("false", "Say here why the step is false. A true step does not have this key.");
            }
            steps.add(new Step(
                    step.has("false") ? -1 : needs.size(),
                    text,
                    step.optionalText("false").orElse("")));
            if (!step.has("false")) {
                needs.add(needsOf(step, named, needs.size()));
                if (step.has("name") && named.put(step.text("name"), needs.size() - 1) != null) {
                    throw step.problem("name", "Another step has this name.");
                }
            }
        }
        if (needs.size() < 2 || steps.size() > MAX_STEPS) {
            throw entries.problem(
                    "steps", "Expected at least 2 true steps, and at most " + MAX_STEPS + " steps in all.");
        }
        order = new StepOrder(needs);
        shown = shuffled(steps);
        form = AnswerForm.of(new AnswerForm.Field(
                        "order",
                        "Your proof",
                        IntStream.range(0, shown.size())
                                .mapToObj(i -> new AnswerForm.Option(letter(i), shown.get(i).text))
                                .toList(),
                        true)
                .looking(AnswerForm.Look.ORDERED));
    }

    private static List<Integer> needsOf(Entries step, Map<String, Integer> named, int number) {
        if (!step.has("needs")) {
            return number == 0 ? List.of() : List.of(number - 1);
        }
        return step.list("needs").stream()
                .filter(name -> !name.equals("nothing"))
                .map(name -> Optional.ofNullable(named.get(name))
                        .orElseThrow(
                                () -> step.problem("needs", "No true step above this one is named “" + name + "”.")))
                .toList();
    }

    /** Of a few orders that follow from the texts alone, the one that earns least when it is copied from either end. */
    private List<Step> shuffled(List<Step> steps) {
        return IntStream.range(0, SHUFFLES)
                .mapToObj(salt -> steps.stream()
                        .sorted(Comparator.comparing(
                                step -> UUID.nameUUIDFromBytes((salt + step.text).getBytes(StandardCharsets.UTF_8))
                                        .toString()))
                        .toList())
                .min(Comparator.comparingDouble(this::scoreForCopying))
                .orElseThrow();
    }

    private double scoreForCopying(List<Step> steps) {
        List<Integer> lines = new ArrayList<>(steps.stream().map(Step::number).toList());
        double forwards = score(lines);
        Collections.reverse(lines);
        return Math.max(forwards, score(lines) * 0.9);
    }

    private double score(List<Integer> lines) {
        return Math.max(0, 1 - (double) order.distance(lines) / order.size());
    }

    private static String letter(int place) {
        return Character.toString('A' + place);
    }

    @Override
    public AnswerForm form() {
        return form;
    }

    @Override
    public List<String> conditions() {
        return List.of("any valid order", "leave out any false step");
    }

    @Override
    public Optional<BigInteger> possibleAnswers(Budget budget) {
        return Optional.of(IntStream.rangeClosed(1, shown.size())
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ONE, BigInteger::multiply));
    }

    @Override
    public List<String> warnings(Budget budget) {
        return scoreForCopying(shown) >= 0.5
                ? List.of(
                        "Students can copy the steps in the order shown and earn half the credit or more. Add false steps, or say more of what each step needs.")
                : List.of();
    }

    @Override
    public Grade grade(FieldValues values, Budget budget) {
        List<Step> lines = values.inOrder(form.fields().get(0)).stream()
                .map(letter -> shown.get(letter.charAt(0) - 'A'))
                .toList();
        List<Integer> numbers = lines.stream().map(Step::number).toList();
        int distance = order.distance(numbers);
        if (distance == 0) {
            return Grade.right(shown.stream()
                    .filter(step -> step.number < 0)
                    .map(step -> Finding.of(
                            Finding.OPTION,
                            "You were right to leave out this step: " + step.text + " " + step.whyFalse))
                    .toList());
        }
        OptionalInt gap = order.firstGap(numbers);
        Finding finding = gap.isEmpty()
                ? Finding.of(
                        Finding.WRONG_FIELD,
                        "Every line follows from those above it, and the proof is not complete yet.")
                : atFault(gap.getAsInt(), lines.get(gap.getAsInt()));
        return Grade.wrong(
                score(numbers),
                "The whole proof has " + order.size() + " steps. To reach it, you must take out or put in "
                        + (distance == 1 ? "one" : distance) + ".",
                List.of(finding));
    }

    private Finding atFault(int place, Step step) {
        String line =
                (place == 0 ? "" : place == 1 ? "The first line is fine. " : "The first " + place + " lines are fine. ")
                        + "Line " + (place + 1) + ", which is step " + letter(shown.indexOf(step)) + ", ";
        return step.number < 0
                ? Finding.of(Finding.OPTION, line + "is false. " + step.whyFalse)
                : Finding.of(
                        Finding.WRONG_FIELD,
                        line + "uses something that the lines above it have not introduced or shown.");
    }

    @Override
    public String modelAnswer(Budget budget) {
        return form.encode(shown.stream()
                .filter(step -> step.number >= 0)
                .sorted(Comparator.comparingInt(Step::number))
                .map(step -> letter(shown.indexOf(step)))
                .collect(Collectors.joining(", ")));
    }
}
