package retrograde.grading.causes;

import static retrograde.grading.Prose.quoted;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import retrograde.automata.Alphabet;
import retrograde.automata.Dfa;
import retrograde.automata.LanguageOperations;
import retrograde.automata.work.Budget;
import retrograde.automata.work.Pacing;
import retrograde.formats.conditions.Misreading;
import retrograde.formats.conditions.PatternCondition;
import retrograde.formats.conditions.StatedCondition;
import retrograde.formats.core.InputException;
import retrograde.formats.regex.ExpressionReader;
import retrograde.formats.regex.ExpressionVariant;
import retrograde.grading.Goal;
import retrograde.grading.StatedExpression;
import retrograde.grading.descriptions.Description;
import retrograde.grading.descriptions.Descriptions;

/**
 * The languages that one exercise's statement is easily taken for, each with a sentence that tells it from the real one.
 * They are worked out for the first wrong answer, on a budget of their own, so that no grade depends on who came first.
 * Safe to share between threads.
 */
final class Misreadings {
    private static final long STEPS = 30_000_000;
    private static final long STEPS_FOR_ONE = 400_000;
    private static final long STEPS_FOR_ONE_CONDITION = 1_000_000;
    private static final String DIFFERENT_STATEMENT = "Your answer is right for a slightly different statement.";
    private static final int MAX_DESCRIPTIONS = 4;
    private static final int MAX_LETTERS_TO_SWAP = 6;

    /**
     * @param message what to tell a student who draws an automaton
     * @param discreet the same without a description of the reference, for a student who answers with an expression
     * @param telling false if it cannot be put in the terms of the statement
     */
    record Match(String message, String discreet, boolean telling) {}

    private final Goal goal;
    private final Map<Dfa, Match> matches = new HashMap<>();
    private @Nullable List<Description> descriptions;

    Misreadings(Goal goal) {
        this.goal = goal;
    }

    synchronized Optional<Match> match(Dfa accepted, Dfa language) {
        descriptions(language);
        return Optional.ofNullable(matches.get(accepted));
    }

    /** The descriptions of the goal's language, which is given as a minimal DFA. */
    synchronized List<Description> descriptions(Dfa language) {
        List<Description> known = descriptions;
        if (known == null) {
            known = Pacing.without(() -> collect(language, Budget.of(STEPS)));
            descriptions = known;
        }
        return known;
    }

    private List<Description> collect(Dfa language, Budget budget) {
        List<Description> found = budget.attempt(STEPS / 4, part -> Descriptions.of(language, MAX_DESCRIPTIONS, part))
                .orElse(List.of());
        goal.expression().ifPresent(stated -> addConditions(stated, language.alphabet(), Budget.of(STEPS)));
        goal.expression()
                .filter(StatedExpression::visible)
                .ifPresent(stated -> addVariants(stated, language.alphabet(), budget));
        for (Description stated : found) {
            for (Misreading<Description> misread : stated.misreadings()) {
                add(misread.reading()::dfa, contrast(misread, stated), budget);
            }
        }
        addWholeLanguageSlips(language, budget);
        goal.expression()
                .filter(stated -> !stated.visible())
                .ifPresent(stated -> addVariants(stated, language.alphabet(), budget));
        return found;
    }

    private void add(Function<Budget, Dfa> language, Match match, Budget budget) {
        add(language, match, STEPS_FOR_ONE, budget);
    }

    private void add(Function<Budget, Dfa> language, Match match, long steps, Budget budget) {
        try {
            budget.attempt(steps, language)
                    .filter(dfa -> dfa.size() > 1)
                    .ifPresent(dfa -> matches.putIfAbsent(dfa, match));
        } catch (InputException notRegular) {
            // A slip in a condition can give a language that no answer has.
        }
    }

    /** The author's own condition comes first, since its words are nearest to the statement's. */
    private void addConditions(StatedExpression stated, Alphabet alphabet, Budget budget) {
        ExpressionReader.condition(stated.text(), alphabet, Budget.interactive())
                .ifPresent(meant -> {
                    for (Misreading<StatedCondition> misread : budget.attempt(
                                    STEPS / 4, part -> meant.misreadings(alphabet, part))
                            .orElse(List.of())) {
                        StatedCondition taken = misread.reading();
                        add(
                                part -> taken.dfa(alphabet, alphabet.letters(), part),
                                meant.quotesAnExpression()
                                        ? new Match(DIFFERENT_STATEMENT, DIFFERENT_STATEMENT, false)
                                        : contrast(taken.phrase(), meant.phrase(), false, misread.remark()),
                                STEPS_FOR_ONE_CONDITION,
                                budget);
                    }
                });
    }

    private static Match contrast(Misreading<Description> misread, Description stated) {
        boolean dropped = misread.reading().clauses().size() < stated.clauses().size();
        Match match = contrast(misread.reading().phrase(), stated.phrase(), dropped, misread.remark());
        // Two patterns describe many a language by chance, and then the statement has neither of them.
        boolean isGuess = stated.clauses().size() > 1
                && !dropped
                && misread.reading().either() == stated.either()
                && stated.clauses().stream().allMatch(clause -> clause.condition() instanceof PatternCondition);
        return new Match(match.message(), match.discreet(), !isGuess);
    }

    private static Match contrast(String taken, String meant, boolean dropped, String remark) {
        String message = dropped
                ? "You accept exactly the words that " + taken + "."
                : "You accept the words that %s. The statement asks for those that %s."
                        .formatted(stressed(taken, meant), stressed(meant, taken));
        return new Match(
                (message + " " + remark).strip(),
                "You accept the words that " + taken + ", which is close to what is asked.",
                true);
    }

    /** The phrase with a stress on the words in which it differs from the other, unless mathematics is among them. */
    private static String stressed(String phrase, String other) {
        List<String> mine = List.of(phrase.split(" ", -1));
        List<String> theirs = List.of(other.split(" ", -1));
        int start = 0;
        int tail = 0;
        int shared = Math.min(mine.size(), theirs.size());
        while (start < shared && mine.get(start).equals(theirs.get(start))) {
            start++;
        }
        while (start + tail < shared && mine.get(mine.size() - 1 - tail).equals(theirs.get(theirs.size() - 1 - tail))) {
            tail++;
        }
        String middle = String.join(" ", mine.subList(start, mine.size() - tail));
        if (!middle.matches("[a-z ]+")) {
            return phrase;
        }
        return Stream.of(
                        mine.subList(0, start),
                        List.of("*" + middle + "*"),
                        mine.subList(mine.size() - tail, mine.size()))
                .flatMap(List::stream)
                .collect(Collectors.joining(" "));
    }

    private void addWholeLanguageSlips(Dfa language, Budget budget) {
        String repeated = "You also accept several words of the language in a row. Only one is meant.";
        String opening = "You accept every word that *%s* a word of the language. The whole word must belong to it.";
        add(
                part -> LanguageOperations.padded(language, false, true, part),
                plain(opening.formatted("starts with")),
                budget);
        add(
                part -> LanguageOperations.padded(language, true, false, part),
                plain(opening.formatted("ends with")),
                budget);
        add(
                part -> LanguageOperations.padded(language, true, true, part),
                plain(opening.formatted("contains")),
                budget);
        add(part -> Languages.repeated(language, part), new Match(repeated, repeated, false), budget);
        Alphabet alphabet = language.alphabet();
        for (int i = 0; alphabet.size() <= MAX_LETTERS_TO_SWAP && i < alphabet.size(); i++) {
            for (int j = 0; j < i; j++) {
                int one = j;
                int other = i;
                IntBinaryOperator next =
                        (state, letter) -> language.next(state, letter == one ? other : letter == other ? one : letter);
                String message = "Your answer is right with the letters %s and %s exchanged."
                        .formatted(quoted(alphabet.letter(one)), quoted(alphabet.letter(other)));
                add(
                        part -> Dfa.explore(language.semiring(), alphabet, 0, next, language::output)
                                .minimize(part),
                        plain(message),
                        budget);
            }
        }
    }

    private static Match plain(String message) {
        return new Match(message, message, true);
    }

    private void addVariants(StatedExpression stated, Alphabet alphabet, Budget budget) {
        for (ExpressionVariant variant : budget.attempt(
                        STEPS / 8, part -> ExpressionVariant.allOf(stated.text(), alphabet, part))
                .orElse(List.of())) {
            String message = DIFFERENT_STATEMENT + " "
                    + sentence(variant.slip(), stated.visible() ? quoted(variant.part()) : "one part of the word");
            add(
                    part -> Dfa.minimal(variant.automaton(alphabet, part), part),
                    new Match(message, message, stated.visible() && variant.slip() != ExpressionVariant.Slip.LEFT_OUT),
                    budget);
        }
    }

    private static String sentence(ExpressionVariant.Slip slip, String part) {
        return switch (slip) {
            case MADE_COMPULSORY -> "You insist on " + part + ", which may also be absent.";
            case MADE_OPTIONAL -> "You let " + part + " be absent, and it must be there.";
            case NOT_REPEATED -> "You allow " + part + " only once, and it may be repeated.";
            case REPEATED -> "You let " + part + " repeat where it must come once.";
            case LEFT_OUT -> "Somewhere you leave out " + part + ".";
            case COUNT_OFF_BY_ONE -> "Count again how often " + part + " must come.";
            case ALTERNATIVE_DROPPED -> "You cover all the alternatives but one.";
            case CONDITION_DROPPED -> "You check all the conditions but one.";
            case NEGATION_DROPPED -> "You demand something that the statement forbids.";
            case EITHER_FOR_BOTH -> "You accept when one condition holds, and all of them must.";
            case BOTH_FOR_EITHER -> "You demand all the alternatives at once, and one is enough.";
            case SEQUENCE_FOR_CHOICE ->
                "You read the alternatives one after the other, and just one of them is to come.";
            case ORDER_IGNORED ->
                "You let two repeated parts mix. Once the second has begun, the first must not come back.";
            case ORDER_SWAPPED -> "You read two parts in the wrong order.";
            case OTHER_LETTER -> "In one place you read the wrong letter.";
        };
    }
}
