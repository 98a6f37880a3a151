package retrograde.grading.constructions;

import static java.util.Objects.requireNonNull;
import static retrograde.grading.Prose.quoted;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;
import retrograde.formats.regex.ExpressionOutline;
import retrograde.grading.Finding;
import retrograde.grading.distance.StateColours;

/**
 * A construction that joins NFAs by ε-transitions. Names play no part: the answer must be the drawing that one style
 * gives, where a style settles each {@link Assembly.Choice} once for the whole construction.
 */
final class AssembledNfa implements AutomatonConversion {
    private static final int MAX_STYLES_ALIGNED = 12;
    private static final int MAX_DIFFERENCES_SEARCHED = 4;
    /** The search for so many differences gets these steps, divided by the square of their number. */
    private static final long STEPS_FOR_AN_EXACT_MATCH = 16_000_000;

    private static final long STEPS_FOR_THE_ORDER = 4_000_000;
    private static final int MAX_QUOTED_LENGTH = 40;

    private record Style(Assembly assembly, Automaton automaton, StateMatching.Graph graph) {}

    private final List<Style> styles = new ArrayList<>();

    private AssembledNfa() {}

    static AssembledNfa of(Alphabet alphabet, Consumer<Assembly> steps, Budget budget) {
        Assembly trial = new Assembly(alphabet, Map.of());
        steps.accept(trial);
        int count = trial.consulted.stream().mapToInt(choice -> choice.ways).reduce(1, (x, y) -> x * y);
        AssembledNfa construction = new AssembledNfa();
        Set<Automaton> seen = new HashSet<>();
        for (int number = 0; number < count; number++) {
            budget.storeObjects(trial.names.size() + trial.links.size());
            Map<Assembly.Choice, Integer> style = new EnumMap<>(Assembly.Choice.class);
            int rest = number;
            for (Assembly.Choice choice : trial.consulted) {
                style.put(choice, rest % choice.ways);
                rest /= choice.ways;
            }
            Assembly assembly = new Assembly(alphabet, style);
            steps.accept(assembly);
            Automaton automaton = assembly.after(assembly.moves.size());
            if (seen.add(automaton)) {
                construction.styles.add(new Style(assembly, automaton, new StateMatching.Graph(automaton, budget)));
            }
        }
        return construction;
    }

    static AssembledNfa ofExpression(ExpressionOutline expression, Alphabet alphabet, Budget budget) {
        if (!expression.operators().isEmpty()) {
            throw new InputException("This construction knows only union, concatenation and repetition.");
        }
        AutomatonConversion.checkSize(expression.length());
        return of(
                alphabet,
                assembly -> expression.fold(new ExpressionOutline.Fold<Assembly.Piece>() {
                    @Override
                    public Assembly.Piece letter(String letter) {
                        return assembly.letter(letter, subject(letter));
                    }

                    @Override
                    public Assembly.Piece union(List<Assembly.Piece> terms, String text) {
                        return terms.isEmpty()
                                ? assembly.emptySet(subject(text))
                                : assembly.union(terms, subject(text));
                    }

                    @Override
                    public Assembly.Piece concatenation(List<Assembly.Piece> factors, String text) {
                        return factors.isEmpty()
                                ? assembly.emptyWord(subject(text))
                                : assembly.concatenation(factors, subject(text));
                    }

                    @Override
                    public Assembly.Piece star(Assembly.Piece inner, String text) {
                        return assembly.star(inner, subject(text));
                    }
                }),
                budget);
    }

    private static String subject(String text) {
        return "the part "
                + quoted(text.length() > MAX_QUOTED_LENGTH ? text.substring(0, MAX_QUOTED_LENGTH) + "…" : text);
    }

    /** One for each style. */
    List<Automaton> results() {
        return styles.stream().map(Style::automaton).toList();
    }

    @Override
    public Automaton result() {
        return results().get(0);
    }

    @Override
    public Optional<String> naming() {
        return Optional.empty();
    }

    @Override
    public Optional<Automaton> starter() {
        Assembly assembly = styles.get(0).assembly();
        int copies = (int) assembly.moves.stream().filter(Assembly.Move::isCopy).count();
        return copies == 0 ? Optional.empty() : Optional.of(assembly.after(copies));
    }

    @Override
    public List<Stage> stages(Budget budget) {
        Assembly assembly = styles.get(0).assembly();
        List<Stage> stages = new ArrayList<>();
        for (int step = 0; step < assembly.moves.size(); step++) {
            budget.storeObjects(assembly.names.size() + assembly.links.size());
            Assembly.Move move = assembly.moves.get(step);
            Automaton drawn = assembly.after(step + 1);
            stages.add(new Stage(
                    move.sentence(),
                    drawn,
                    Finding.names(drawn, move.piece().states().stream().boxed().toList())));
        }
        return stages;
    }

    @Override
    public Progress check(Automaton drawn, Budget budget) {
        // Ties are broken by the order of the states, so put them in one that does not depend on the student.
        Automaton answer = budget.attempt(STEPS_FOR_THE_ORDER, part -> StateColours.inCanonicalOrder(drawn, part))
                .orElse(drawn);
        StateMatching.Graph graph = new StateMatching.Graph(answer, budget);
        if (styles.stream().anyMatch(style -> StateMatching.areIsomorphic(style.graph(), graph, budget))) {
            return new Progress(0, 0, List.of(), Optional.empty());
        }
        List<Style> likeliest = styles.stream()
                .map(style -> Map.entry(style, style.graph().unlikeness(graph)))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        BiFunction<Style, int[], PieceCheck> checked =
                (style, matching) -> new PieceCheck(style.assembly(), style.automaton(), answer, matching, budget);
        for (int differences = 1; differences <= MAX_DIFFERENCES_SEARCHED; differences++) {
            int allowed = differences;
            Optional<Map.Entry<Style, int[]>> exact = budget.attempt(
                            STEPS_FOR_AN_EXACT_MATCH / allowed / allowed,
                            part -> likeliest.stream()
                                    .flatMap(style -> StateMatching.within(style.graph(), graph, allowed, part)
                                            .map(matching -> Map.entry(style, matching))
                                            .stream())
                                    .findFirst())
                    .flatMap(found -> found);
            if (exact.isPresent()) {
                return checked.apply(exact.get().getKey(), exact.get().getValue())
                        .progress();
            }
        }
        PieceCheck best = null;
        for (Style style : likeliest.subList(0, Math.min(MAX_STYLES_ALIGNED, likeliest.size()))) {
            if (best == null || style.graph().leastDifferences(graph) < best.differences()) {
                PieceCheck check = checked.apply(style, StateMatching.promising(style.graph(), graph, budget));
                best = best == null || check.differences() < best.differences() ? check : best;
            }
        }
        return requireNonNull(best).progress();
    }
}
