package retrograde.cli.automata;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import retrograde.algebra.Semiring;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Dfa;
import retrograde.automata.LinearMinimization;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.automata.work.UnsettledException;
import retrograde.cli.io.InputFiles;
import retrograde.cli.io.Output;
import retrograde.cli.io.Report;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.grading.Explanations;
import retrograde.grading.MonoidWording;
import retrograde.monoids.Monoid;
import retrograde.monoids.MonoidProperty;
import retrograde.reversibility.classes.Classification;
import retrograde.reversibility.synthesis.SeriesVerdict;

@Command(
        name = "analyze",
        description = "Place a language among the four classes, describe its monoid, and find a series' rank.")
public final class AnalyzeCommand implements Callable<Integer> {
    private static final long STEPS_FOR_THE_RANK = 1_000_000_000;

    @Mixin
    private Output output;

    @Option(
            names = "--monoid-limit",
            paramLabel = "N",
            defaultValue = "1000000",
            description = "Give up counting the monoid beyond N elements; 0 skips it (default: ${DEFAULT-VALUE}).")
    private int monoidLimit;

    @Parameters(arity = "1..*", paramLabel = "FILE")
    private List<String> files;

    @Override
    public Integer call() {
        return output.each(files, this::analyze);
    }

    private Report analyze(String file) {
        if (monoidLimit < 0) {
            throw new InputException("--monoid-limit must be 0 or more.");
        }
        Budget budget = Budget.batch();
        Reading reading = InputFiles.automaton(file, ReadContext.none(), budget);
        Automaton automaton = reading.automaton();
        Semiring weights = automaton.semiring();
        boolean reversible = Clash.isReversible(automaton);
        Report report = Report.of(true, "the automaton as written is " + (reversible ? "reversible" : "not reversible"))
                .with("reversible", reversible)
                .with("minimalStates", null)
                .with("classes", null);
        Map<String, Object> witnesses = new LinkedHashMap<>();
        List<String> notes = new ArrayList<>(reading.notes());
        Optional<Dfa> machine =
                weights.isCoveredByTheTheorem() ? Optional.of(Dfa.minimal(automaton, budget)) : Optional.empty();
        Optional<Dfa> language = machine.map(series ->
                        weights.isBoolean() ? series : series.support().minimize(budget))
                .or(() -> support(automaton, notes, budget));
        language.ifPresent(minimal -> classify(minimal, weights, report, witnesses, budget));
        if (!weights.isBoolean()) {
            SeriesVerdict verdict = machine.map(series -> SeriesVerdict.byTheTheorem(series, budget))
                    .orElseGet(() -> SeriesVerdict.of(automaton, budget));
            verdict.disproof().ifPresent(obstacle -> witnesses.putAll(WitnessFields.of(obstacle, true)));
            report.with("seriesReversible", verdict.isReversible().orElse(null));
            if (verdict.isReversible().isPresent()) {
                report.detail(Explanations.of(verdict));
            } else {
                notes.add(Explanations.of(verdict));
            }
            addRank(automaton, report, notes);
        }
        report.with("monoid", null);
        language.ifPresent(minimal -> {
            report.detail("States of the complete minimal DFA: " + minimal.size() + ".");
            describeMonoid(minimal, report, notes);
        });
        return report.with("witness", witnesses).notes(notes);
    }

    private static Optional<Dfa> support(Automaton automaton, List<String> notes, Budget budget) {
        try {
            return Optional.of(Dfa.minimalOfSupport(automaton, budget));
        } catch (UnsettledException undecidable) {
            notes.add("The support was not classified, because " + undecidable.reason() + ".");
            return Optional.empty();
        }
    }

    private static void classify(
            Dfa language, Semiring weights, Report report, Map<String, Object> witnesses, Budget budget) {
        Classification classification = Classification.of(language, budget);
        Map<String, Boolean> classes = new LinkedHashMap<>();
        WitnessFields.CLASS_NAMES.forEach(
                (languageClass, name) -> classes.put(name, classification.isIn(languageClass)));
        report.with("minimalStates", language.size())
                .with("classes", classes)
                .detail("Its %s is %s."
                        .formatted(
                                weights.isBoolean() ? "language" : "support",
                                Explanations.name(classification.smallestClass(), weights)));
        classification.obstacle().ifPresent(obstacle -> {
            witnesses.putAll(WitnessFields.of(obstacle, false));
            report.detail(
                    "It is not " + Explanations.name(obstacle.rulesOut()) + ". " + Explanations.of(obstacle, false));
        });
        Explanations.scopeOfClasses(weights).ifPresent(report::detail);
    }

    private static void addRank(Automaton automaton, Report report, List<String> notes) {
        try {
            LinearMinimization.of(automaton, Budget.of(STEPS_FOR_THE_RANK))
                    .ifPresent(series -> report.with("rank", series.rank())
                            .detail("Rank, the fewest states of an automaton over %s for its series: %d."
                                    .formatted(series.overTheField().semiring().name(), series.rank())));
        } catch (LimitExceededException tooLarge) {
            report.with("rank", null);
            notes.add("The rank was not found, because " + tooLarge.reason() + ".");
        }
    }

    private void describeMonoid(Dfa language, Report report, List<String> notes) {
        if (monoidLimit == 0) {
            return;
        }
        try {
            Monoid.of(language, monoidLimit, Budget.batch())
                    .ifPresentOrElse(
                            monoid -> report.with("monoid", fieldsOf(monoid, report)),
                            () -> report.detail("The syntactic monoid has more than " + monoidLimit + " elements."));
        } catch (LimitExceededException | OutOfMemoryError tooLarge) {
            notes.add(
                    "The monoid was not counted: its elements filled the memory allowed before the limit was reached.");
        }
    }

    private static Map<String, @Nullable Object> fieldsOf(Monoid monoid, Report report) {
        Map<String, Object> witnesses = new LinkedHashMap<>();
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        long idempotents = monoid.idempotents().count();
        fields.put("size", monoid.size());
        fields.put("idempotents", idempotents);
        report.detail(
                "Elements of the syntactic monoid: %d, of them idempotent: %d.".formatted(monoid.size(), idempotents));
        for (MonoidProperty property : MonoidProperty.values()) {
            String name = property == MonoidProperty.J_TRIVIAL ? "jTrivial" : property.id();
            Budget budget = Budget.batch();
            Optional<Optional<List<Word>>> decided =
                    budget.attempt(budget.remaining(), part -> property.counterexample(monoid, part));
            fields.put(name, decided.map(Optional::isEmpty).orElse(null));
            decided.flatMap(found -> found).ifPresent(words -> witnesses.put(name, WitnessFields.of(words)));
            report.detail(decided.map(found -> MonoidWording.of(property, found, false))
                    .orElse("The monoid is too large to tell whether it is " + MonoidWording.name(property) + "."));
        }
        fields.put("witness", witnesses);
        return fields;
    }
}
