package retrograde.exercises.fields;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import retrograde.algebra.Rational;
import retrograde.automata.Alphabet;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;

/**
 * A language written as on a blackboard, such as {@code a^n b^(2n)} or {@code w w^R}. An exponent is a formula in
 * natural numbers. A Latin letter that is not in the alphabet stands for any word.
 */
final class WordPattern implements WordSet {
    private static final Pattern ITEM = Pattern.compile(
            "\\s*+(\\([^()]*+\\)|[^\\s()^{}])(?:\\^(\\d++|[a-zA-Z]|\\{[^{}]*+}|\\((?:[^()]|\\([^()]*+\\))*+\\)))?+\\s*+");

    private sealed interface Item {}

    private record Repeated(Word word, ArithmeticFormula times, List<Integer> variables) implements Item {}

    private record AnyWord(String name, boolean reversed) implements Item {}

    private final Alphabet alphabet;
    private final List<Item> items = new ArrayList<>();
    private final List<String> variables;
    private final Optional<ArithmeticFormula> condition;

    WordPattern(String text, Optional<String> where, Alphabet alphabet) {
        ArithmeticReader.checkLength(text);
        this.alphabet = alphabet;
        List<MatchResult> parts = ITEM.matcher(text).results().toList();
        if (parts.stream().mapToInt(part -> part.group().length()).sum() != text.length()) {
            throw new InputException(
                    "Expected letters or words in brackets, each perhaps with an exponent, as in a^n (ab)^(2n).");
        }
        variables = parts.stream()
                .filter(part -> !isVariable(part.group(1)))
                .flatMap(part -> lettersOf(exponent(part)))
                .distinct()
                .toList();
        refuseLostExponent(parts);
        parts.forEach(part -> items.add(item(part)));
        condition = where.map(written -> ArithmeticReader.condition(written, variables));
    }

    /** The n of {@code b^2n} would stand for any word, although its author meant it as a part of the exponent. */
    private void refuseLostExponent(List<MatchResult> parts) {
        for (int i = 1; i < parts.size(); i++) {
            MatchResult before = parts.get(i - 1);
            String base = parts.get(i).group(1);
            boolean touchesExponent = before.end(2) == parts.get(i).start(1)
                    && !isVariable(before.group(1))
                    && before.group(2).matches("\\w+");
            if (isVariable(base) && (touchesExponent || variables.contains(base))) {
                throw new InputException(
                        "“" + base + "” could belong to an exponent, or stand for any word."
                                + " Put brackets around a whole exponent, as in b^(2n), and a space before a word with a name of its own.");
            }
        }
    }

    private boolean isVariable(String base) {
        return base.matches("[a-zA-Z]") && !alphabet.contains(base);
    }

    private static String exponent(MatchResult part) {
        return Objects.requireNonNullElse(part.group(2), "1");
    }

    private static Stream<String> lettersOf(String exponent) {
        return exponent.chars()
                .filter(Character::isLetter)
                .mapToObj(Character::toString)
                .distinct();
    }

    private Item item(MatchResult part) {
        String base = part.group(1);
        String exponent = exponent(part);
        if (isVariable(base)) {
            if (!exponent.matches("[1R]")) {
                throw new InputException(
                        "“" + base
                                + "” is not a letter, so it stands for any word, and its only exponent is R, for the mirror image.");
            }
            return new AnyWord(base, exponent.equals("R"));
        }
        // Such exponents never fall as a variable grows, so no variable need be larger than the word is long.
        if (!exponent.matches("[a-zA-Z\\d+*^(){} ]+") || exponent.matches(".*[a-zA-Z]{3}.*")) {
            throw new InputException("An exponent can have only numbers, variables of one letter, +, * and ^.");
        }
        Word word = WordField.read(base.startsWith("(") ? base.substring(1, base.length() - 1) : base, alphabet);
        if (word.isEmpty()) {
            throw new InputException("Leave the empty word out of a pattern.");
        }
        return new Repeated(
                word,
                ArithmeticReader.read(exponent, variables),
                lettersOf(exponent).map(variables::indexOf).toList());
    }

    @Override
    public Alphabet alphabet() {
        return alphabet;
    }

    @Override
    public boolean contains(Word word, Budget budget) {
        return new Search(word.letters(), budget).matches(0, 0);
    }

    /** Gives each variable a value where the pattern first needs one. */
    private final class Search {
        private final List<String> letters;
        private final Budget budget;
        private final List<Rational> numbers = new ArrayList<>(Collections.nCopies(variables.size(), Rational.ZERO));
        private final BitSet chosen = new BitSet();
        private final Map<String, Word> words = new HashMap<>();

        Search(List<String> letters, Budget budget) {
            this.letters = letters;
            this.budget = budget;
        }

        boolean matches(int item, int at) {
            budget.spend(50);
            if (item == items.size()) {
                return at == letters.size()
                        && condition
                                .map(formula -> formula.holds(numbers, budget))
                                .orElse(true);
            }
            return items.get(item) instanceof Repeated repeated
                    ? repeats(repeated, item, at)
                    : isAnyWord((AnyWord) items.get(item), item, at);
        }

        private boolean repeats(Repeated repeated, int item, int at) {
            int most = 0;
            while (standsAt(repeated.word(), at + most * repeated.word().length())) {
                most++;
            }
            return repeats(repeated, most, item, at);
        }

        private boolean repeats(Repeated repeated, int most, int item, int at) {
            List<Integer> open = repeated.variables().stream()
                    .filter(variable -> !chosen.get(variable))
                    .toList();
            if (open.isEmpty()) {
                Rational times = times(repeated);
                return times.compareTo(Rational.of(most)) <= 0
                        && matches(
                                item + 1,
                                at
                                        + times.numerator().intValue()
                                                * repeated.word().length());
            }
            int variable = open.get(0);
            boolean found = false;
            chosen.set(variable);
            for (int value = 0; value <= letters.size() + 1 && !found; value++) {
                numbers.set(variable, Rational.of(value));
                if (open.size() == 1 && value > 1 && times(repeated).compareTo(Rational.of(most)) > 0) {
                    break;
                }
                found = repeats(repeated, most, item, at);
            }
            chosen.clear(variable);
            return found;
        }

        private Rational times(Repeated repeated) {
            return repeated.times().at(numbers, budget).orElseThrow().get(0);
        }

        private boolean isAnyWord(AnyWord any, int item, int at) {
            Word known = words.get(any.name());
            if (known != null) {
                return standsAt(any.reversed() ? known.reversed() : known, at)
                        && matches(item + 1, at + known.length());
            }
            boolean found = false;
            for (int end = at; end <= letters.size() && !found; end++) {
                budget.spend(4L * (end - at));
                Word word = new Word(letters.subList(at, end));
                words.put(any.name(), any.reversed() ? word.reversed() : word);
                found = matches(item + 1, end);
            }
            words.remove(any.name());
            return found;
        }

        private boolean standsAt(Word word, int at) {
            budget.spend(5L + 2L * word.length());
            return at + word.length() <= letters.size()
                    && letters.subList(at, at + word.length()).equals(word.letters());
        }
    }
}
