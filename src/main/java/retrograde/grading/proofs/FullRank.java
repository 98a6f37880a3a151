package retrograde.grading.proofs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import retrograde.algebra.Division;
import retrograde.algebra.Ring;
import retrograde.algebra.RowSpace;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.CoefficientTable;
import retrograde.automata.LinearMinimization;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.Prose;

/** The bound for automata over a field: the rank of a table of coefficients. The field is Q for a series over N or Z. */
record FullRank(Automaton series, Ring field) implements BoundMethod {
    @Override
    public Certificate find(int states, Budget budget) {
        CoefficientTable table =
                LinearMinimization.of(series, budget).orElseThrow().table(budget);
        List<CoefficientTable.Row> rows = table.rows().stream()
                .filter(CoefficientTable.Row::inBasis)
                .limit(states)
                .toList();
        RowSpace columns = space(budget);
        List<Word> suffixes = IntStream.range(0, table.suffixes().size())
                .filter(column -> columns.add(
                        rows.stream().map(row -> row.coefficients().get(column)).toArray(Weight[]::new)))
                .mapToObj(table.suffixes()::get)
                .toList();
        return new Certificate(rows.stream().map(CoefficientTable.Row::prefix).toList(), suffixes);
    }

    @Override
    public Proved check(Certificate certificate, Budget budget) {
        List<Word> prefixes = certificate.prefixes();
        int width = certificate.suffixes().size();
        List<List<Weight>> rows = coefficients(certificate, budget);
        List<Integer> kept = new ArrayList<>();
        List<Finding> faults = new ArrayList<>();
        RowSpace space = space(budget);
        for (int row = 0; row < rows.size(); row++) {
            if (space.add(rows.get(row).toArray(Weight[]::new))) {
                kept.add(row);
            } else {
                String advice = kept.size() == width
                        ? "The rank is at most the number of suffixes, so add a suffix."
                        : "Change that prefix, or add a suffix on which this fails.";
                faults.add(Finding.of(
                        "dependent-row",
                        "The row of %s is %s, so it adds nothing to the rank. %s"
                                .formatted(
                                        Prose.quoted(prefixes.get(row)),
                                        combination(rows, kept, row, prefixes, budget),
                                        advice)));
            }
        }
        return new Proved(
                kept.size(),
                faults,
                ("Your table has rank %d. In an automaton for this series, each state gives a row: what it contributes on your suffixes."
                                + " Every row of the table is a sum of multiples of those, so there are at least as many states as the rank.")
                        .formatted(kept.size()));
    }

    /** Says how a row comes from the kept ones, by solving one equation for each column. */
    private String combination(
            List<List<Weight>> rows, List<Integer> kept, int row, List<Word> prefixes, Budget budget) {
        RowSpace equations = space(budget);
        for (int column = 0; column < rows.get(row).size(); column++) {
            int at = column;
            equations.add(Stream.concat(kept.stream(), Stream.of(row))
                    .map(each -> rows.get(each).get(at))
                    .toArray(Weight[]::new));
        }
        List<String> terms = new ArrayList<>();
        equations.basis().forEach((unknown, equation) -> {
            Weight factor = equation[kept.size()];
            if (!factor.isZero()) {
                terms.add((factor.equals(field.one()) ? "" : Prose.quoted(factor) + " times ") + "the row of "
                        + Prose.quoted(prefixes.get(kept.get(unknown))));
            }
        });
        return terms.isEmpty() ? "all 0" : "equal to " + String.join(" plus ", terms);
    }

    @Override
    public WordTable table(Certificate certificate, Budget budget) {
        List<List<Weight>> rows = coefficients(certificate, budget);
        return WordTable.of(
                certificate.prefixes(),
                certificate.suffixes(),
                (row, column) -> rows.get(row).get(column).toString(),
                "Each cell holds the coefficient of the row’s prefix with the column’s suffix. A row counts unless it is a sum of multiples of the rows above it.");
    }

    private List<List<Weight>> coefficients(Certificate certificate, Budget budget) {
        return certificate.prefixes().stream()
                .map(prefix -> certificate.suffixes().stream()
                        .map(suffix -> Runs.coefficient(series, prefix.then(suffix), budget))
                        .toList())
                .toList();
    }

    private RowSpace space(Budget budget) {
        return new RowSpace(Division.inFieldOf(field).orElseThrow(), budget::spend);
    }
}
