package retrograde.web.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import retrograde.algebra.Numbers;
import retrograde.algebra.Ring;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Dfa;
import retrograde.automata.LinearMinimization;
import retrograde.automata.LinearRepresentation;
import retrograde.automata.work.Budget;
import retrograde.automata.work.UnsettledException;
import retrograde.drawing.Marks;
import retrograde.formats.core.Reading;
import retrograde.grading.Explanations;
import retrograde.reversibility.classes.Classification;
import retrograde.reversibility.classes.Obstacle;
import retrograde.reversibility.synthesis.SeriesVerdict;

/** All that the page says about an automaton without being asked. A part that is too large to work out is null. */
public final class Analysis {
    private static final int MAX_STATES_IN_MATRICES = 8;
    private static final int MAX_LETTERS_IN_MATRICES = 6;
    private static final int MAX_LEVEL_SETS = 16;
    private static final long STEPS_FOR_THE_RANK = 20_000_000;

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
    public final List<ClassVerdict.Refusal> refusals = new ArrayList<>();

    /** Why there is no verdict on the classes, and why no minimal automaton, if more steps would not help. */
    public final @Nullable String whyNoClasses;

    public final @Nullable String whyNoMachine;
    public final @Nullable String scopeOfClasses;
    public final @Nullable Boolean seriesReversible;
    public final @Nullable String whySeriesIsOpen;
    public final @Nullable Integer rank;

    /** A result, or the reason why no number of steps would give one, or neither if the steps ran out. */
    private record Tried<T>(Optional<T> result, @Nullable String reason) {
        static <T> Tried<T> of(Budget budget, Function<Budget, T> work) {
            Function<Budget, Tried<T>> catching = part -> {
                try {
                    return new Tried<>(Optional.of(work.apply(part)), null);
                } catch (UnsettledException unsettled) {
                    return new Tried<>(Optional.empty(), unsettled.reason());
                }
            };
            return budget.attempt(budget.remaining() / 2, catching).orElse(new Tried<>(Optional.empty(), null));
        }
    }

    Analysis(Reading reading, Budget budget) {
        this.reading = reading;
        Automaton automaton = reading.automaton();
        weighted = !automaton.semiring().isBoolean();
        reversible = Clash.isReversible(automaton);
        drawn = AutomatonView.of(automaton, reading.positions(), Marks.clashes(automaton), caption(automaton));
        boolean small = automaton.size() <= MAX_STATES_IN_MATRICES
                && automaton.alphabet().size() <= MAX_LETTERS_IN_MATRICES;
        matrices = small && automaton.size() > 0 ? LinearRepresentation.of(automaton, Budget.interactive()) : null;
        Tried<Dfa> machine = Tried.of(budget, part -> Dfa.minimal(automaton, part));
        Optional<Dfa> series = machine.result();
        whyNoMachine = machine.reason();
        Tried<Dfa> support =
                !weighted || (series.isEmpty() && automaton.semiring().isLocallyFinite())
                        ? machine
                        : Tried.of(
                                budget,
                                part -> series.map(dfa -> dfa.support().minimize(part))
                                        .orElseGet(() -> Dfa.minimalOfSupport(automaton, part)));
        whyNoClasses = support.reason();
        classes = optional(support.result(), budget, (dfa, part) -> new ClassVerdict(dfa, automaton.semiring(), part))
                .orElse(null);
        refusals.addAll(classes == null ? List.of() : classes.refusals);
        scopeOfClasses = Explanations.scopeOfClasses(automaton.semiring()).orElse(null);
        Optional<SeriesVerdict> verdict = automaton.semiring().isCoveredByTheTheorem()
                ? optional(series.filter(dfa -> weighted), budget, SeriesVerdict::byTheTheorem)
                : budget.attempt(budget.remaining() / 2, part -> SeriesVerdict.of(automaton, part));
        seriesReversible = verdict.flatMap(SeriesVerdict::isReversible).orElse(null);
        whySeriesIsOpen = verdict.filter(SeriesVerdict.Unknown.class::isInstance)
                .map(Explanations::of)
                .orElse(null);
        verdict.flatMap(SeriesVerdict::disproof)
                .ifPresent(obstacle -> refusals.add(new ClassVerdict.Refusal(
                        "The series is not reversible",
                        Explanations.of(obstacle, true),
                        optional(
                                        series.filter(dfa -> obstacle instanceof Obstacle.NonCommuting),
                                        budget,
                                        (dfa, part) -> Traces.of(obstacle, dfa, part))
                                .orElse(List.of()))));
        rank = budget.attempt(STEPS_FOR_THE_RANK, part -> LinearMinimization.of(automaton, part))
                .flatMap(found -> found)
                .map(LinearMinimization::rank)
                .orElse(null);
        minimal = optional(series, budget, (dfa, part) -> AutomatonView.of(dfa.toAutomaton(part), minimalCaption(dfa)))
                .orElse(null);
        levelSets = optional(series.filter(dfa -> weighted), budget, Analysis::levelSets)
                .orElse(List.of());
        monoid = optional(series, budget, (dfa, part) -> MonoidView.of(dfa, Classification.ofSeries(dfa, part), part))
                .flatMap(view -> view)
                .orElse(null);
    }

    public boolean showsRefusals() {
        return !refusals.isEmpty();
    }

    /** Whether the level sets decide if the series is reversible. */
    public boolean levelSetsDecide() {
        return reading.automaton().semiring() instanceof Ring ring && ring.isCommutative();
    }

    /** The weights over which the rank is the fewest states. */
    public String field() {
        return reading.automaton().semiring() instanceof Numbers
                ? "Q"
                : reading.automaton().semiring().name();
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
                            Explanations.name(Classification.of(level, budget).smallestClass(), series.semiring()));
                })
                .toList();
    }
}
