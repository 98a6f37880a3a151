package retrograde.exercises.fields;

import static retrograde.grading.Prose.quoted;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import retrograde.automata.Alphabet;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.formats.WordReader;

/** One word that the author gives. */
record WordField(Alphabet alphabet, Word answer) implements ShortField {
    static final String HINT = "Write ε or eps for the empty word, and a^3 for aaa.";

    private static final Pattern POWER = Pattern.compile("(?:\\(([^()]*+)\\)|([^\\s()^]))\\^(?:(\\d++)|\\{(\\d++)})");

    static ShortQuestion stated(QuestionKeys keys) {
        Alphabet letters = keys.letters();
        return ShortQuestion.of("", new WordField(letters, keys.answer(text -> read(text, letters))));
    }

    /** Also takes powers, as in {@code a^3 (ba)^2}, and a lone "e" for the empty word where that is no letter. */
    static Word read(String text, Alphabet alphabet) {
        WordReader.checkLength(text.length() / 20);
        if (text.strip().equals("e") && !alphabet.contains("e")) {
            return Word.EMPTY;
        }
        Word word = Word.EMPTY;
        int at = 0;
        for (MatchResult power : alphabet.contains("^")
                ? List.<MatchResult>of()
                : POWER.matcher(text).results().toList()) {
            Word base = WordReader.read(Objects.requireNonNullElse(power.group(1), power.group(2)), alphabet);
            int times = new BigInteger(Objects.requireNonNullElse(power.group(3), power.group(4)))
                    .min(BigInteger.valueOf(WordReader.MAX_LETTERS + 1))
                    .intValue();
            WordReader.checkLength(word.length() + (long) times * base.length());
            word = word.then(WordReader.read(text.substring(at, power.start()), alphabet))
                    .then(base.power(times));
            at = power.end();
        }
        word = word.then(WordReader.read(text.substring(at), alphabet));
        WordReader.checkLength(word.length());
        return word;
    }

    /** Empty for the answer "none". */
    static Optional<Word> readOrNone(String text, Alphabet alphabet) {
        return text.matches("(?i)none\\.?") ? Optional.empty() : Optional.of(read(text, alphabet));
    }

    /** Says how far a search must go. The bound is rounded up, since the length alone may give the word away. */
    static String exists(Word example) {
        return "There is such a word, with at most " + (example.length() / 3 + 1) * 3 + " letters.";
    }

    /** Keeps a word apart from the answer "none", whatever the letters are. */
    static String written(Optional<Word> word) {
        return word.map(found -> found.toString().equalsIgnoreCase("none")
                        ? String.join(" ", found.letters())
                        : found.toString())
                .orElse("none");
    }

    @Override
    public Input input() {
        return Input.typed(HINT);
    }

    @Override
    public Mark mark(String text, Budget budget) {
        Word given = read(text, alphabet);
        return given.equals(answer) ? Mark.RIGHT : Mark.wrong("It is not " + quoted(given) + ".");
    }

    @Override
    public String model(Budget budget) {
        return answer.toString();
    }
}
