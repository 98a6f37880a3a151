package retrograde.cli.automata;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.cli.io.InputFiles;
import retrograde.cli.io.Output;
import retrograde.cli.io.Report;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.grading.Explanations;
import retrograde.monoids.Monoid;
import retrograde.reversibility.classes.Classification;
import retrograde.reversibility.classes.Obstacle;

@Command(name = "analyze", description = "Place a language among the four classes, and count its monoid.")
public final class AnalyzeCommand implements Callable<Integer> {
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
        boolean weighted = !automaton.semiring().isBoolean();
        Dfa series = Dfa.minimal(automaton, budget);
        Dfa language = weighted ? series.support().minimize(budget) : series;
        Classification classification = Classification.of(language, budget);
        boolean reversible = Clash.isReversible(automaton);

        Map<String, Boolean> classes = new LinkedHashMap<>();
        WitnessFields.CLASS_NAMES.forEach(
                (languageClass, name) -> classes.put(name, classification.isIn(languageClass)));
        Map<String, Object> witnesses = new LinkedHashMap<>();
        Report report = Report.of(true, "the automaton as written is " + (reversible ? "reversible" : "not reversible"))
                .with("reversible", reversible)
                .with("minimalStates", language.size())
                .with("classes", classes)
                .detail("Its %s is %s."
                        .formatted(
                                weighted ? "support" : "language", Explanations.name(classification.smallestClass())));
        classification.obstacle().ifPresent(obstacle -> {
            witnesses.putAll(WitnessFields.of(obstacle, false));
            report.detail(
                    "It is not " + Explanations.name(obstacle.rulesOut()) + ". " + Explanations.of(obstacle, false));
        });
        if (weighted) {
            Optional<Obstacle.NonCommuting> obstacle = Classification.ofSeries(series, budget);
            obstacle.ifPresent(pair -> witnesses.putAll(WitnessFields.of(pair, true)));
            report.with("seriesReversible", obstacle.isEmpty())
                    .detail(obstacle.map(pair -> "Its series is not reversible. " + Explanations.of(pair, true))
                            .orElse("Its series is reversible."));
        }
        report.detail("States of the complete minimal DFA: " + language.size() + ".");
        List<String> notes = new ArrayList<>(reading.notes());
        countMonoid(language, report, notes);
        return report.with("witness", witnesses).notes(notes);
    }

    private void countMonoid(Dfa language, Report report, List<String> notes) {
        report.with("monoid", null);
        if (monoidLimit == 0) {
            return;
        }
        try {
            Monoid.of(language, monoidLimit, Budget.batch())
                    .ifPresentOrElse(
                            monoid -> report.with(
                                            "monoid",
                                            new TreeMap<>(Map.of(
                                                            "size",
                                                            monoid.size(),
                                                            "idempotents",
                                                            monoid.idempotents().count()))
                                                    .descendingMap())
                                    .detail("Elements of the syntactic monoid: %d, of them idempotent: %d."
                                            .formatted(
                                                    monoid.size(),
                                                    monoid.idempotents().count())),
                            () -> report.detail("The syntactic monoid has more than " + monoidLimit + " elements."));
        } catch (LimitExceededException | OutOfMemoryError tooLarge) {
            notes.add(
                    "The monoid was not counted: its elements filled the memory allowed before the limit was reached.");
        }
    }
}
