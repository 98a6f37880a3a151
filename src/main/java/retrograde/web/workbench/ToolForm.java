package retrograde.web.workbench;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import retrograde.reversibility.synthesis.Operation;
import retrograde.web.explain.StepByStep;

/** One construction that can be chosen, with the fields that it needs and no others. */
public record ToolForm(String id, String title, boolean takesRing, boolean takesScalar, boolean takesSecond) {
    static List<ToolForm> operations() {
        return Stream.of(Operation.values())
                .map(operation -> new ToolForm(
                        operation.id(),
                        Objects.requireNonNull(ConstructionTools.OPERATIONS.get(operation.id())),
                        operation == Operation.CHARACTERISTIC || operation == Operation.F2_TO_RING,
                        operation == Operation.SCALAR_MULTIPLE,
                        operation.takesSecondAutomaton()))
                .toList();
    }

    static List<ToolForm> stepByStep() {
        return Stream.of(StepByStep.values())
                .map(steps -> new ToolForm(
                        ConstructionTools.STEPS + steps.id(),
                        steps.title(),
                        steps == StepByStep.BASIS,
                        false,
                        steps == StepByStep.PRODUCT))
                .toList();
    }
}
