package retrograde.web.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import retrograde.algebra.Semiring;
import retrograde.algebra.Tropical;
import retrograde.automata.Automaton;
import retrograde.automata.LinearMinimization;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.automata.work.UnsettledException;
import retrograde.drawing.Marks;
import retrograde.exercises.par.SizeWording;
import retrograde.formats.core.InputException;
import retrograde.grading.Explanations;
import retrograde.grading.proofs.BoundMethod;
import retrograde.grading.proofs.Certificate;
import retrograde.reversibility.classes.Obstacle;
import retrograde.reversibility.smallest.LowerBound;
import retrograde.reversibility.synthesis.Effort;
import retrograde.reversibility.synthesis.Synthesis;
import retrograde.web.answers.WordTables;

/** The tools that build a small automaton for the same language or series, or prove how small one can be. */
final class SizeTools {
    private static final int ROWS_SHOWN = 60;
    private static final int WORDS_SHOWN = 32;

    private final Subject subject;
    private final Automaton automaton;
    private final Query query;

    SizeTools(Subject subject) {
        this.subject = subject;
        this.automaton = subject.automaton();
        this.query = subject.query();
    }

    Outcome synthesize(Budget part) {
        boolean series = !automaton.semiring().isBoolean();
        Semiring target = series ? automaton.semiring() : subject.ring();
        boolean oneInitial = !query.get("one").isEmpty();
        boolean supportOnly = !query.get("support").isEmpty();
        // Only the search can make use of other coefficients.
        Effort effort = query.get("do").equals("smallest") || supportOnly ? Effort.FULL : Effort.QUICK;
        Synthesis synthesis;
        try {
            synthesis = Synthesis.of(automaton, target, oneInitial, supportOnly, effort, part);
        } catch (LimitExceededException unsettled) {
            return Outcome.refused(
                    "build",
                    "None was built, because " + unsettled.reason() + "."
                            + (unsettled instanceof UnsettledException ? "" : " The command line has more room."));
        }
        String wanted = "reversible automaton over " + target.name() + (oneInitial ? " with one initial state" : "");
        Optional<String> about = SizeWording.coefficients(automaton.semiring(), target, supportOnly);
        Outcome.Offer other = about.flatMap(differs -> query.with("support", supportOnly ? "" : "yes")
                        .with("do", "smallest")
                        .address())
                .map(address -> new Outcome.Offer(
                        supportOnly
                                ? "Find the smallest that gives each word 1"
                                : "Find the smallest with any coefficients",
                        address + "#build"))
                .orElse(null);
        if (synthesis instanceof Synthesis.Impossible impossible) {
            String subject = series || target.isBoolean() || supportOnly
                    ? ""
                    : " that gives " + target.one() + " to this language and " + target.zero() + " to all other words";
            String message = "There is no " + wanted + subject + ". " + Explanations.of(impossible.obstacle(), series);
            boolean mayHelp = !supportOnly
                    && !(impossible.obstacle() instanceof Obstacle.NonCommuting && target.isCoveredByTheTheorem());
            return new Outcome("build", false, message, List.of(), "", null, mayHelp ? other : null);
        }
        Synthesis.Built built = (Synthesis.Built) synthesis;
        List<String> lines = new ArrayList<>(about.stream().toList());
        lines.add(SizeWording.of(built));
        if (!built.isSmallest() && effort == Effort.FULL && target.isCoveredByTheTheorem()) {
            lines.add("The search stopped there. “synthesize --smallest” on the command line searches for longer.");
        }
        return new Outcome(
                "build",
                true,
                "A " + wanted + (target instanceof Tropical ? "." : ", checked against yours."),
                lines,
                certificate(built.lowerBound(), target, part),
                AutomatonView.of(
                        built.automaton(), SizeWording.states(built.automaton().size()) + "."),
                other);
    }

    /** The fooling set or the table behind a bound, as HTML. Empty if it has neither, or if that is too large. */
    private String certificate(LowerBound bound, Semiring target, Budget part) {
        int states = bound.states() - (bound.proof() == LowerBound.Proof.NO_BASIS ? 1 : 0);
        Function<Budget, String> table = small -> {
            Optional<BoundMethod> method = switch (bound.proof()) {
                case FOOLING_SET -> Optional.of(BoundMethod.forNfas(automaton, small));
                case RANK, NO_BASIS -> BoundMethod.forSeries(Equality.asSeriesOver(target, automaton, small));
                default -> Optional.empty();
            };
            return method.flatMap(known -> Optional.of(known.find(states, small))
                            .filter(words -> words.prefixes().size() == states)
                            .map(words -> WordTables.html(known.table(words, small))))
                    .orElse("");
        };
        return states > WORDS_SHOWN
                ? ""
                : part.attempt(part.remaining() / 2, table).orElse("");
    }

    /** A language is taken as its characteristic series. */
    Outcome minimalRepresentation(Budget part) {
        Semiring weights = automaton.semiring().isBoolean() ? subject.ring() : automaton.semiring();
        LinearMinimization series = LinearMinimization.of(Equality.asSeriesOver(weights, automaton, part), part)
                .orElseThrow(() -> new InputException("This needs a field, such as F2, F3 or Q, or else N or Z. "
                        + weights.name() + " is none of them."));
        Automaton minimal = series.overOwnWeights(part).orElse(series.overTheField());
        boolean isShown =
                series.rank() > 0 && series.rank() * (1 + automaton.alphabet().size()) <= ROWS_SHOWN;
        return new Outcome(
                "linear",
                true,
                "The series has rank %d, so the smallest automaton for it over %s has %s."
                        .formatted(series.rank(), minimal.semiring().name(), SizeWording.states(series.rank())),
                automaton.semiring().isBoolean()
                        ? List.of("The series is 1 on the language and 0 elsewhere.")
                        : List.of(),
                isShown ? CoefficientTableView.html(series.table(part)) : "",
                AutomatonView.of(
                        minimal, Map.of(), Marks.none(), "The minimal linear representation, as an automaton."),
                null);
    }

    Outcome lowerBound(boolean forDfas, Budget part) {
        BoundMethod method = forDfas ? BoundMethod.forDfas(automaton, part) : BoundMethod.forNfas(automaton, part);
        Certificate words = method.find(WORDS_SHOWN, part);
        int states = words.prefixes().size();
        String claim = "Every " + (forDfas ? "complete DFA" : "NFA") + " for this "
                + (automaton.semiring().isBoolean() ? "language" : "support") + " has at least "
                + SizeWording.states(states) + ".";
        String scope = states == WORDS_SHOWN
                ? "The search stopped at that many words."
                : forDfas
                        ? "The minimal DFA has that many, with its trap if it has one."
                        : "This is the largest fooling set that was found. The smallest NFA may have more states.";
        return new Outcome(
                "bound",
                true,
                claim,
                List.of(scope),
                states == 0 ? "" : WordTables.html(method.table(words, part)),
                null,
                null);
    }
}
