package retrograde.web.explain;

import java.util.List;
import java.util.Optional;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Reading;
import retrograde.grading.constructions.ConversionMethod;

/** Draws the stages of a construction that an exercise can prescribe. */
final class ConversionSteps {
    private ConversionSteps() {}

    static Walkthrough subsets(Automaton given, Budget budget) {
        return of(
                ConversionMethod.SUBSETS,
                new ConversionMethod.Operands(given, Optional.empty(), () -> given, "", List.of(), false),
                budget);
    }

    static Walkthrough of(ConversionMethod method, BlockText block, Budget budget) {
        List<String> required = block.list("require");
        if (!required.stream().allMatch("complete"::equals)) {
            throw new InputException("After “require:”, write complete, or leave the line out.");
        }
        Reading first = block.automaton(0, budget);
        Automaton second =
                method.takesSecondAutomaton() ? block.automaton(1, budget).automaton() : first.automaton();
        Alphabet alphabet = first.automaton().alphabet().union(second.alphabet());
        ConversionMethod.Operands operands = new ConversionMethod.Operands(
                first.automaton().withAlphabet(alphabet),
                // Elsewhere in a lesson an expression stands for its automaton.
                first.expression()
                        .filter(text -> method == ConversionMethod.EXPRESSION_TO_NFA
                                && !first.format().writesSeries()),
                () -> second.withAlphabet(alphabet),
                block.setting("operation").orElse(ConversionMethod.OPERATIONS.get(0)),
                block.list("order"),
                !required.isEmpty());
        return of(method, operands, budget);
    }

    private static Walkthrough of(ConversionMethod method, ConversionMethod.Operands operands, Budget budget) {
        Walkthrough walkthrough = new Walkthrough();
        method.apply(operands, budget)
                .stages(budget)
                .forEach(stage -> walkthrough.add(stage.sentence(), stage.automaton(), stage.marked()));
        return walkthrough;
    }
}
