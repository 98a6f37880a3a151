package retrograde.exercises.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.algebra.Numbers;
import retrograde.algebra.Semiring;
import retrograde.automata.Alphabet;
import retrograde.automata.Automaton;
import retrograde.automata.Word;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Key;
import retrograde.exercises.par.SizeWording;
import retrograde.formats.WordReader;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Quoting;
import retrograde.grading.Grade;
import retrograde.grading.proofs.BoundMethod;
import retrograde.grading.proofs.Certificate;
import retrograde.grading.proofs.WordTable;

/** Prove that every automaton of some sort needs so many states, by giving words. */
final class LowerBoundTask implements FieldTask {
    private static final Key FOR = Key.required(
                    "for",
                    "For every",
                    Key.Type.ONE_OF,
                    "dfa: words that must be told apart. nfa: a fooling set. weighted: a table of full rank, over a field. reversible: a fooling set or a table, as the weights demand.")
            .among(List.of("dfa", "nfa", "weighted", "reversible"));

    static final List<Key> KEYS = List.of(
            FOR,
            Key.required(
                    "states",
                    "States needed",
                    Key.Type.NUMBER,
                    "The bound to prove. A DFA is complete, so its trap counts."),
            Key.ALPHABET,
            Key.WEIGHTS,
            ConstructTask.LANGUAGE,
            Key.optional(
                    "given",
                    "Or an automaton",
                    Key.Type.AUTOMATON,
                    "Students see it, and prove the bound for its language or series."),
            ConstructTask.SERIES,
            ConstructTask.COEFFICIENT,
            Key.optional(
                    "model",
                    "Model answer",
                    Key.Type.MARKDOWN,
                    "A line “words: …”, or lines “prefixes: …” and “suffixes: …”. Without it, one is searched for."));

    private static final int MAX_STATES = 32;

    /** A table may have spare rows and columns even where the rank is small. */
    private static final int WORDS_IN_ANY_TABLE = 16;

    private static final Pattern SEPARATOR = Pattern.compile("\"[^\"]*+\"|([,;])");

    private final int states;
    private final int mostWords;
    private final Alphabet alphabet;
    private final BoundMethod method;
    private final AnswerForm form;
    private final String givenMarkdown;
    private final List<String> conditions = new ArrayList<>();
    private final Optional<String> model;

    LowerBoundTask(Entries entries) {
        String sort = entries.oneOf(FOR);
        String key = GivenAutomata.goalKey(entries, Optional.of("given"));
        GivenAutomata givens = new GivenAutomata(entries, key);
        Automaton goal = givens.automaton(key);
        Semiring weights = givens.weights();
        Budget budget = entries.budget();
        states = entries.number("states", 1, MAX_STATES).orElseThrow(() -> entries.missing("states"));
        alphabet = givens.alphabet();
        givenMarkdown = key.equals("given") ? givens.stillMarkdown(key, "") : "";
        model = entries.optionalText("model");
        conditions.add("alphabet {" + alphabet + "}");
        boolean byRank = sort.equals("weighted") || (sort.equals("reversible") && !weights.isBoolean());
        mostWords = Math.max(2 * states, byRank ? WORDS_IN_ANY_TABLE : 0);
        if (byRank) {
            method = BoundMethod.forSeries(Equality.asSeriesOver(weights, goal, budget))
                    .orElseThrow(() -> entries.problem(
                            "weights",
                            "A rank needs a field, such as F2, F3 or Q, or else N or Z. " + weights.name()
                                    + " is none of them."));
            form = AnswerForm.of(
                    list("prefixes", "Prefixes, for the rows"), list("suffixes", "Suffixes, for the columns"));
            conditions.add(
                    "a table of rank " + states + " over " + (weights instanceof Numbers ? "Q" : weights.name()));
            if (goal.semiring().isBoolean()) {
                conditions.add("coefficient 1 on the language, and 0 elsewhere");
            }
        } else if (sort.equals("dfa")) {
            method = entries.within(key, () -> BoundMethod.forDfas(goal, budget));
            form = AnswerForm.of(list("words", "Words of which any two can be told apart by a suffix"));
            conditions.add("a complete DFA needs " + SizeWording.states(states));
        } else {
            method = entries.within(key, () -> BoundMethod.forNfas(goal, budget));
            form = AnswerForm.of(
                    list("prefixes", "The prefix of each pair"),
                    list("suffixes", "The suffix of each pair, in the same order"));
            conditions.add("a fooling set of " + states + (states == 1 ? " pair" : " pairs"));
        }
    }

    private static AnswerForm.Field list(String name, String label) {
        return AnswerForm.Field.text(name, label).looking(AnswerForm.Look.WORD_LIST);
    }

    @Override
    public AnswerForm form() {
        return form;
    }

    @Override
    public String givenMarkdown() {
        return givenMarkdown;
    }

    @Override
    public List<String> conditions() {
        return List.copyOf(conditions);
    }

    @Override
    public Grade grade(FieldValues values, Budget budget) {
        form.fields().forEach(field -> values.required(field.name()));
        return method.grade(certificate(values), states, budget);
    }

    @Override
    public Optional<WordTable> table(byte[] answer, Budget budget) {
        return Optional.of(certificate(new FieldValues(form, answer)))
                .filter(words -> !words.prefixes().isEmpty())
                .map(words -> method.table(words, budget));
    }

    private Certificate certificate(FieldValues values) {
        Function<String, List<Word>> listed =
                name -> values.isBlank(name) ? List.of() : values.parsed(name, this::words);
        return new Certificate(listed.apply(form.fields().get(0).name()), listed.apply("suffixes"));
    }

    /** Commas separate the words. Without any, spaces do, unless they are needed between letters. Nothing before a comma is ε. */
    private List<Word> words(String text) {
        String list = alphabet.contains("{")
                ? text
                : text.replaceFirst("^\\{(.*)}$", "$1").strip();
        String lines = SEPARATOR.matcher(list).replaceAll(found -> found.group(1) == null ? "$0" : "\n");
        boolean bySpaces = !lines.contains("\n")
                && alphabet.letters().stream().allMatch(letter -> letter.length() == 1 && !letter.isBlank());
        List<String> written = Stream.of(lines.stripTrailing().split(bySpaces ? "\\s+" : "\n", -1))
                .toList();
        if (written.size() > mostWords) {
            throw new InputException(
                    "Choose your words: %d are enough, and a list can have at most %d.".formatted(states, mostWords));
        }
        return written.stream()
                .map(word -> WordReader.readBounded(word, alphabet))
                .toList();
    }

    @Override
    public String modelAnswer(Budget budget) {
        return model.orElseGet(() -> {
            Certificate found = method.find(states, budget);
            if (found.prefixes().size() < states) {
                throw new InputException("No proof of a bound of %d was found. The best that was found proves %d."
                        .formatted(states, found.prefixes().size()));
            }
            return form.encode(Stream.of(found.prefixes(), found.suffixes())
                    .limit(form.fields().size())
                    .map(words -> words.stream().map(LowerBoundTask::written).collect(Collectors.joining(", ")))
                    .toArray(String[]::new));
        });
    }

    /** Letters that could be taken for punctuation, or together for a name of the empty word, are kept apart. */
    private static String written(Word word) {
        boolean isPlain = word.letters().stream()
                        .allMatch(letter -> Quoting.letter(letter).equals(letter))
                && !word.toString().matches("(?i)eps(ilon)?|lambda");
        return isPlain
                ? word.toString()
                : word.letters().stream().map(Quoting::quote).collect(Collectors.joining(" "));
    }
}
