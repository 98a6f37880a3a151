package retrograde.web.workbench;

import static retrograde.algebra.Semirings.F2;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.work.Budget;
import retrograde.formats.core.Reading;
import retrograde.formats.text.TextWriter;
import retrograde.reversibility.synthesis.Effort;
import retrograde.reversibility.synthesis.Operation;
import retrograde.reversibility.synthesis.Synthesis;
import retrograde.web.explain.Step;
import retrograde.web.explain.StepByStep;

/** The tools that apply a construction, at once or step by step. */
final class ConstructionTools {
    /** The title of each construction, by its value of the {@code do} parameter. */
    static final Map<String, String> OPERATIONS = operations();

    /** The value of {@code do} for a {@link StepByStep} is its id after this. */
    static final String STEPS = "steps-";

    private final Subject subject;
    private final Automaton automaton;
    private final Query query;

    ConstructionTools(Subject subject) {
        this.subject = subject;
        this.automaton = subject.automaton();
        this.query = subject.query();
    }

    private static Map<String, String> operations() {
        Map<String, String> titles = new LinkedHashMap<>();
        for (Operation operation : Operation.values()) {
            titles.put(
                    operation.id(),
                    switch (operation) {
                        case SUMMANDS -> "Split into summands with one initial state";
                        case SUM -> "Sum with a second automaton (disjoint union)";
                        case SCALAR_MULTIPLE -> "Multiply by a scalar";
                        case PRODUCT -> "Product with a second automaton (intersection)";
                        case CHARACTERISTIC -> "Characteristic series over a ring";
                        case COMPLEMENT -> "Complement, over F2";
                        case UNION -> "Union with a second automaton, over F2";
                        case SYMMETRIC_DIFFERENCE -> "Symmetric difference with a second automaton, over F2";
                        case B_TO_F2 -> "From B to F2";
                        case F2_TO_RING -> "From F2 to another ring";
                    });
        }
        return titles;
    }

    Outcome apply(Operation operation, Budget part) {
        Optional<Reading> second =
                operation.takesSecondAutomaton() ? Optional.of(subject.second(part)) : Optional.empty();
        Automaton result = operation.apply(
                new Operation.Operands(automaton, second.map(Reading::automaton), subject.ring(), query.get("scalar")),
                part);
        String caption = AutomatonView.count(result.size(), "state") + ", over "
                + result.semiring().name() + ".";
        return new Outcome(
                "construct",
                true,
                OPERATIONS.get(operation.id()) + ".",
                second.map(Reading::notes).orElse(List.of()),
                AutomatonView.of(result, caption));
    }

    Outcome walkThrough(StepByStep construction, Budget part) {
        StepByStep.Construction done =
                construction.apply(automaton, () -> subject.second(part).automaton(), subject.ring(), part);
        AutomatonView saved = AutomatonView.toSave(done.result());
        return new Outcome("steps", true, construction.title() + ".", List.of(), Step.html(done.steps()), saved, null);
    }

    /** If an automaton without weights lacks what a construction needs, offers the same construction on one that has it. */
    Outcome withMissingStep(Outcome refusal, String construction, Budget budget) {
        boolean overB = Set.of("b-to-f2", "characteristic").contains(construction);
        boolean overF2 = Set.of("complement", "union", "symmetric-difference", "f2-to-ring")
                .contains(construction);
        if (!automaton.semiring().isBoolean() || !(overF2 || (overB && !Clash.isReversible(automaton)))) {
            return refusal;
        }
        Semiring weights = overB ? Semirings.B : F2;
        Outcome.Offer offer = budget.attempt(
                        budget.remaining() / 4,
                        part -> Synthesis.of(
                                automaton, weights, construction.equals("characteristic"), false, Effort.QUICK, part))
                .flatMap(synthesis -> synthesis instanceof Synthesis.Built built
                        ? query.with("input", TextWriter.write(built.automaton()))
                                .address()
                        : Optional.empty())
                .map(address -> new Outcome.Offer(
                        "Make it reversible over " + weights.name() + " first, and go on",
                        address + "#" + refusal.section()))
                .orElse(null);
        List<String> lines = offer == null
                ? List.of("“Make it reversible” says whether this language has such an automaton.")
                : List.of();
        return new Outcome(refusal.section(), false, refusal.message(), lines, "", null, offer);
    }
}
