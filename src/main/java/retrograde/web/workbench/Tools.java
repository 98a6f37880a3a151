package retrograde.web.workbench;

import java.util.Optional;
import java.util.function.Function;
import retrograde.algebra.NotationException;
import retrograde.automata.work.Budget;
import retrograde.automata.work.UnsettledException;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Reading;
import retrograde.reversibility.synthesis.Operation;
import retrograde.web.explain.StepByStep;

/** Runs the tool that the address asks for, within a budget, and turns its failures into sentences. */
final class Tools {
    private final InspectionTools inspection;
    private final SizeTools size;
    private final ConstructionTools constructions;

    private final Query query;
    private final boolean mayBuild;
    private final Budget budget;

    Tools(Reading reading, Query query, boolean mayBuild, Budget budget) {
        Subject subject = new Subject(reading, query);
        this.inspection = new InspectionTools(subject);
        this.size = new SizeTools(subject);
        this.constructions = new ConstructionTools(subject);
        this.query = query;
        this.mayBuild = mayBuild;
        this.budget = budget;
    }

    Optional<Outcome> run() {
        return query.get("do").equals("run") || !query.get("word").isEmpty()
                ? Optional.of(attempt("word", inspection::runWord))
                : Optional.empty();
    }

    Optional<Outcome> outcome() {
        String wanted = query.get("do");
        if (wanted.equals("compare")) {
            return Optional.of(attempt("compare", inspection::compare));
        }
        if (wanted.equals("explore")) {
            return Optional.of(attempt("monoid", inspection::explore));
        }
        if (wanted.startsWith("bound-")) {
            return Optional.of(building("bound", part -> size.lowerBound(wanted.equals("bound-dfa"), part)));
        }
        if (wanted.equals("linear")) {
            return Optional.of(building("linear", size::minimalRepresentation));
        }
        if (wanted.equals("synthesize") || wanted.equals("smallest")) {
            return Optional.of(building("build", size::synthesize));
        }
        String construction = wanted.replaceFirst("^" + ConstructionTools.STEPS, "");
        return Operation.withId(wanted)
                .map(operation -> building("construct", part -> constructions.apply(operation, part)))
                .or(() -> StepByStep.withId(construction)
                        .map(steps -> building("steps", part -> constructions.walkThrough(steps, part))))
                .map(outcome -> outcome.good() || !mayBuild
                        ? outcome
                        : constructions.withMissingStep(outcome, construction, budget));
    }

    private Outcome building(String section, Function<Budget, Outcome> tool) {
        return mayBuild
                ? attempt(section, tool)
                : Outcome.refused(section, "On this site only staff can have automata built.");
    }

    private Outcome attempt(String section, Function<Budget, Outcome> tool) {
        Function<Budget, Outcome> withRefusals = part -> {
            try {
                return tool.apply(part);
            } catch (InputException
                    | NotationException
                    | Operation.NotApplicableException
                    | UnsettledException refused) {
                return Outcome.refused(section, String.valueOf(refused.getMessage()));
            }
        };
        return budget.attempt(budget.remaining() / 2, withRefusals)
                .orElseGet(() -> Outcome.refused(
                        section, "This is too large for the workbench. The command line has more room."));
    }
}
