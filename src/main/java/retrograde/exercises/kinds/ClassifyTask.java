package retrograde.exercises.kinds;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.automata.work.UnsettledException;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Key;
import retrograde.grading.Explanations;
import retrograde.grading.Finding;
import retrograde.grading.Grade;
import retrograde.reversibility.classes.Classification;
import retrograde.reversibility.classes.LanguageClass;
import retrograde.reversibility.classes.Obstacle;
import retrograde.reversibility.synthesis.SeriesVerdict;

/** Name the smallest class that holds a language, or say whether a series is reversible. */
final class ClassifyTask implements FieldTask {
    static final List<Key> KEYS = List.of(Key.ALPHABET, Key.WEIGHTS, Key.GIVEN);

    /** In the order of {@link LanguageClass}. */
    private static final AnswerForm.Field CLASSES = new AnswerForm.Field(
            "class",
            "The smallest class that holds the language",
            List.of(
                    new AnswerForm.Option(
                            "bideterministic", "Bideterministic: one initial and one final state suffice"),
                    new AnswerForm.Option("oneReversible", "Reversible with one initial state"),
                    new AnswerForm.Option(
                            "pinReversible", "Reversible over $\\mathbb{B}$, with several initial states"),
                    new AnswerForm.Option("ecom", "Reversible over $\\mathbb{F}_2$ (ECom)"),
                    new AnswerForm.Option("none", "None of these: it has no reversible automaton")),
            false);

    private static final AnswerForm.Field YES_OR_NO = new AnswerForm.Field(
            "reversible",
            "Does some reversible automaton have this series?",
            List.of(new AnswerForm.Option("yes", "Yes"), new AnswerForm.Option("no", "No")),
            false);

    private final Automaton given;
    private final String givenMarkdown;
    private final boolean series;

    ClassifyTask(Entries entries) {
        GivenAutomata givens = new GivenAutomata(entries, "given");
        given = givens.automaton("given");
        givenMarkdown = givens.markdown("given", "");
        series = !given.semiring().isBoolean();
    }

    @Override
    public AnswerForm form() {
        return AnswerForm.of(series ? YES_OR_NO : CLASSES);
    }

    @Override
    public String givenMarkdown() {
        return givenMarkdown;
    }

    @Override
    public Optional<BigInteger> possibleAnswers(Budget budget) {
        return Optional.of(BigInteger.valueOf(form().fields().get(0).options().size()));
    }

    @Override
    public Grade grade(FieldValues values, Budget budget) {
        AnswerForm.Field field = form().fields().get(0);
        String chosen = values.chosen(field).get(0);
        if (series) {
            Optional<Obstacle> obstacle = seriesObstacle(budget);
            String reason = obstacle.map(found -> Explanations.of(found, true))
                    .orElse(
                            given.semiring().isCoveredByTheTheorem()
                                    ? "The idempotents in the monoid of this series commute, so it has a reversible automaton."
                                    : "This series has a reversible automaton.");
            return chosen.equals("yes") == obstacle.isEmpty()
                    ? Grade.right(List.of(Finding.of("explanation", reason)))
                    : Grade.wrong(Finding.of("wrong-class", seriesSlip(chosen.equals("yes"), budget) + reason));
        }
        LanguageClass claimed = List.of(LanguageClass.values())
                .get(field.options().stream()
                        .map(AnswerForm.Option::value)
                        .toList()
                        .indexOf(chosen));
        Classification actual = Classification.of(Dfa.minimal(given, budget), budget);
        Optional<String> reason = actual.obstacle()
                .map(found ->
                        "It is not " + Explanations.name(found.rulesOut()) + ". " + Explanations.of(found, false));
        if (claimed == actual.smallestClass()) {
            return Grade.right(
                    reason.map(text -> Finding.of("explanation", text)).stream().toList());
        }
        return Grade.wrong(Finding.of(
                "wrong-class",
                actual.isIn(claimed)
                        ? "The language lies in a smaller class than that. " + whatWasOverlooked(claimed, budget)
                        : reason.orElseThrow()));
    }

    /** For a class that is too large. Each sentence is true of any language in the next smaller one. */
    private String whatWasOverlooked(LanguageClass claimed, Budget budget) {
        boolean hasClash = !Clash.isReversible(Dfa.minimal(given, budget).toAutomaton(budget));
        String drawing = hasClash ? "A clash in the minimal automaton rules out only the smallest class. " : "";
        return drawing
                + switch (claimed) {
                    case REGULAR -> "Look for two idempotents that do not commute: there are none.";
                    case ECOM -> "Whatever can be repeated in it can also be left out, so it needs no weights.";
                    case PIN_REVERSIBLE -> "A union need not take several initial states: copying states may do.";
                    default -> "Look at its minimal automaton without the trap, and count the final states.";
                };
    }

    private String seriesSlip(boolean claimed, Budget budget) {
        if (!claimed) {
            return Clash.isReversible(given)
                    ? ""
                    : "A clash rules out this automaton, and not every automaton for its series. ";
        }
        boolean supportIsReversible = budget.attempt(
                        budget.remaining() / 8,
                        part -> Classification.ofSeries(Dfa.minimalOfSupport(given, part), part)
                                .isEmpty())
                .orElse(false);
        return supportIsReversible
                ? "It is not enough that the support is reversible, because the coefficients count too. "
                : "";
    }

    @Override
    public String modelAnswer(Budget budget) {
        if (series) {
            return form().encode(seriesObstacle(budget).isEmpty() ? "yes" : "no");
        }
        int place = List.of(LanguageClass.values())
                .indexOf(Classification.of(Dfa.minimal(given, budget), budget).smallestClass());
        return form().encode(CLASSES.options().get(place).value());
    }

    /** Empty if the series is reversible. Throws an {@link UnsettledException} if that is open. */
    private Optional<Obstacle> seriesObstacle(Budget budget) {
        SeriesVerdict verdict = SeriesVerdict.of(given, budget);
        if (verdict instanceof SeriesVerdict.Unknown unknown) {
            throw new UnsettledException(unknown.reason());
        }
        return verdict.disproof();
    }
}
