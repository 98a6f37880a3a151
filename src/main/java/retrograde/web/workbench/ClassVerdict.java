package retrograde.web.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import retrograde.algebra.Semiring;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.grading.Explanations;
import retrograde.reversibility.classes.Classification;
import retrograde.reversibility.classes.LanguageClass;

/** Where a language or a support stands among the classes, each "no" with its witness. */
public final class ClassVerdict {
    /** One of the nested boxes. The language is drawn in the innermost that holds it. */
    public record Box(
            String name,
            String meaning,
            boolean holds,
            boolean innermost,
            @Nullable Box inner) {}

    public record Refusal(String claim, String reason, List<Trace> traces) {}

    /** One of the witness's words, followed through the minimal automaton. */
    public record Trace(String caption, String figure) {}

    public final String verdict;
    public final Box boxes;
    final List<Refusal> refusals = new ArrayList<>();

    ClassVerdict(Dfa language, Semiring weights, Budget budget) {
        boolean weighted = !weights.isBoolean();
        Classification classification = Classification.of(language, budget);
        verdict = Explanations.name(classification.smallestClass(), weights);
        boxes = boxes(classification);
        classification
                .obstacle()
                .ifPresent(obstacle -> refusals.add(new Refusal(
                        "The " + (weighted ? "support" : "language") + " is not "
                                + Explanations.name(obstacle.rulesOut())
                                + (obstacle.rulesOut() == LanguageClass.BIDETERMINISTIC
                                        ? ""
                                        : ", and so in no class inside that"),
                        Explanations.of(obstacle, false),
                        Traces.of(obstacle, language, budget))));
    }

    private static Box boxes(Classification classification) {
        Box inner = null;
        for (LanguageClass each : LanguageClass.values()) {
            List<String> words = switch (each) {
                case BIDETERMINISTIC -> List.of("Bideterministic", "one initial and one final state");
                case ONE_REVERSIBLE -> List.of("One initial state", "several final states");
                case PIN_REVERSIBLE -> List.of("Pin's class", "reversible over B");
                case ECOM ->
                    List.of(
                            "ECom",
                            "reversible over F2, or any nontrivial ring that is commutative and locally finite");
                case REGULAR -> List.of("Regular", "some automaton");
            };
            inner = new Box(
                    words.get(0),
                    words.get(1),
                    classification.isIn(each),
                    classification.smallestClass() == each,
                    inner);
        }
        return Objects.requireNonNull(inner);
    }
}
