package retrograde.web.explain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.algebra.NotationException;
import retrograde.algebra.Semiring;
import retrograde.algebra.Semirings;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.formats.WordReader;
import retrograde.formats.core.InputException;
import retrograde.grading.constructions.ConversionMethod;
import retrograde.monoids.Monoid;
import retrograde.web.answers.Drawings;

/** What each kind of fenced block in Markdown turns into. A block that cannot be read is shown as text, with the reason. */
public final class TeachingBlocks {
    private TeachingBlocks() {}

    public static Map<String, UnaryOperator<String>> all() {
        Map<String, UnaryOperator<String>> blocks = new HashMap<>(Drawings.blocks());
        blocks.put("question", orText(CheckedQuestion::html));
        blocks.put("monoid", orText(TeachingBlocks::monoid));
        blocks.put("steps", orText(TeachingBlocks::steps));
        return blocks;
    }

    private static UnaryOperator<String> orText(BiFunction<BlockText, Budget, String> drawer) {
        return text -> {
            try {
                return drawer.apply(BlockText.of(text), Budget.interactive());
            } catch (InputException | NotationException | LimitExceededException unreadable) {
                return Drawings.verbatim(text + "\n" + unreadable.getMessage());
            }
        };
    }

    private static String steps(BlockText block, Budget budget) {
        String shown = block.required("show");
        // Only the workbench's product knows weights and ε, and only that of the exercises has settings.
        boolean isPlainProduct = shown.equals(StepByStep.PRODUCT.id())
                && block.setting("operation").isEmpty()
                && block.list("require").isEmpty();
        Optional<ConversionMethod> method = ConversionMethod.withId(shown).filter(known -> !isPlainProduct);
        if (method.isPresent()) {
            return Step.html(ConversionSteps.of(method.get(), block, budget).steps());
        }
        StepByStep construction = StepByStep.withId(shown)
                .orElseThrow(() -> new InputException("After “show:”, write one of "
                        + Stream.concat(
                                        Stream.of(ConversionMethod.values()).map(ConversionMethod::id),
                                        Stream.of(StepByStep.values()).map(StepByStep::id))
                                .distinct()
                                .collect(Collectors.joining(", "))
                        + "."));
        Semiring ring = Semirings.named(block.setting("ring").orElse("F2"));
        return Step.html(construction
                .apply(
                        block.automaton(0, budget).automaton(),
                        () -> block.automaton(1, budget).automaton(),
                        ring,
                        budget)
                .steps());
    }

    private static String monoid(BlockText block, Budget budget) {
        NamedDfa machine =
                NamedDfa.of(block.automaton(0, budget).asDrawn(budget).automaton(), budget);
        Function<String, Word> word =
                name -> WordReader.read(block.required(name), machine.dfa().alphabet());
        return switch (block.required("show")) {
            case "action" -> Step.html(new MonoidExplorer(machine, budget).action(word.apply("u")));
            case "powers" -> Step.html(new MonoidExplorer(machine, budget).powers(word.apply("u")));
            case "orders" ->
                Step.html(new MonoidExplorer(machine, budget).bothOrders(word.apply("u"), word.apply("v")));
            case "table" -> table(monoidOf(machine, ProductTable.MAX_ELEMENTS, budget), block.list("blank"));
            case "egg-box" ->
                EggBoxDiagram.html(monoidOf(machine, EggBoxDiagram.MAX_ELEMENTS, budget), List.of(), budget);
            default -> throw new InputException("After “show:”, write one of action, powers, orders, table, egg-box.");
        };
    }

    /** The blank cells are listed as in “a.b, ab.a”. */
    private static String table(Monoid monoid, List<String> blanks) {
        Set<List<Integer>> cells = blanks.stream()
                .map(product -> Stream.of(product.split("\\.", -1))
                        .map(word -> monoid.element(WordReader.read(word.strip(), monoid.alphabet())))
                        .toList())
                .collect(Collectors.toSet());
        return ProductTable.html(monoid, (row, column) -> cells.contains(List.of(row, column)));
    }

    private static Monoid monoidOf(NamedDfa machine, int limit, Budget budget) {
        return Monoid.of(machine.dfa(), limit, budget)
                .orElseThrow(() -> new InputException(
                        "This monoid has more than " + limit + " elements, which is too many to show."));
    }
}
