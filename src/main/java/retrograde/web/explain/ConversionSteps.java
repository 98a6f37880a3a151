package retrograde.web.explain;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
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
                block.setting("order").stream()
                        .flatMap(line -> Stream.of(line.split(",", -1)))
                        .map(String::strip)
                        .toList(),
                block.setting("require").filter("complete"::equals).isPresent());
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
