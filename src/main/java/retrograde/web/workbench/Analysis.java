package retrograde.web.workbench;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Dfa;
import retrograde.automata.LinearRepresentation;
import retrograde.automata.work.Budget;
import retrograde.drawing.Marks;
import retrograde.formats.core.Reading;
import retrograde.grading.Explanations;
import retrograde.reversibility.classes.Classification;
import retrograde.reversibility.classes.Obstacle;

/** All that the page says about an automaton without being asked. A part that is too large to work out is null. */
public final class Analysis {
    private static final int MAX_STATES_IN_MATRICES = 8;
    private static final int MAX_LETTERS_IN_MATRICES = 6;
    private static final int MAX_LEVEL_SETS = 16;

    public record LevelSet(String coefficient, String firstWord, int states, String languageClass) {}

    public final Reading reading;
    public final boolean weighted;
    public final boolean reversible;
    public final AutomatonView drawn;
    public final @Nullable LinearRepresentation matrices;
    public final @Nullable AutomatonView minimal;
    public final @Nullable ClassVerdict classes;
    public final @Nullable MonoidView monoid;
    public final List<LevelSet> levelSets;

    Analysis(Reading reading, Budget budget) {
        this.reading = reading;
        Automaton automaton = reading.automaton();
        weighted = !automaton.semiring().isBoolean();
        reversible = Clash.isReversible(automaton);
        drawn = AutomatonView.of(automaton, reading.positions(), Marks.clashes(automaton), caption(automaton));
        boolean small = automaton.size() <= MAX_STATES_IN_MATRICES
                && automaton.alphabet().size() <= MAX_LETTERS_IN_MATRICES;
        matrices = small && automaton.size() > 0 ? LinearRepresentation.of(automaton, Budget.interactive()) : null;
        Optional<Dfa> series = budget.attempt(budget.remaining() / 2, part -> Dfa.minimal(automaton, part));
        classes = optional(series, budget, ClassVerdict::new).orElse(null);
        minimal = optional(series, budget, (dfa, part) -> AutomatonView.of(dfa.toAutomaton(part), minimalCaption(dfa)))
                .orElse(null);
        levelSets = optional(series.filter(dfa -> weighted), budget, Analysis::levelSets)
                .orElse(List.of());
        Optional<Obstacle.NonCommuting> offending = classes == null ? Optional.empty() : classes.offendingPair();
        monoid = optional(series, budget, (dfa, part) -> MonoidView.of(dfa, offending, part))
                .flatMap(view -> view)
                .orElse(null);
    }

    public boolean hasRefusals() {
        return classes != null && !classes.refusals.isEmpty();
    }

    private static <T> Optional<T> optional(Optional<Dfa> series, Budget budget, BiFunction<Dfa, Budget, T> work) {
        return series.flatMap(dfa -> budget.attempt(budget.remaining() / 2, part -> work.apply(dfa, part)));
    }

    private String caption(Automaton automaton) {
        int clashes = Clash.allIn(automaton).size();
        String fault = clashes == 0
                ? "Its ε-transitions are dashed."
                : clashes == 1 ? "Its clash is dashed." : "Its " + clashes + " clashes are dashed.";
        return AutomatonView.count(automaton.size(), "state")
                + (weighted ? ", over " + automaton.semiring().name() : "") + ". " + (reversible ? "No clash." : fault);
    }

    private static String minimalCaption(Dfa dfa) {
        return dfa.sink().isPresent() && dfa.size() > 1
                ? AutomatonView.count(dfa.size() - 1L, "state") + ", and a trap that is not drawn."
                : AutomatonView.count(dfa.size(), "state") + ".";
    }

    private static List<LevelSet> levelSets(Dfa series, Budget budget) {
        if (series.values().size() > MAX_LEVEL_SETS) {
            return List.of();
        }
        return series.values().stream()
                .map(value -> {
                    Dfa level = series.levelSet(value, budget);
                    return new LevelSet(
                            value.toString(),
                            level.shortestWord(0, level::accepts).orElseThrow().toString(),
                            level.size(),
                            Explanations.name(Classification.of(level, budget).smallestClass()));
                })
                .toList();
    }
}
