package retrograde.exercises.fields;

import java.util.List;
import java.util.Set;
import retrograde.automata.Alphabet;
import retrograde.automata.work.Budget;
import retrograde.formats.core.Notes;

/** The set of all letters. */
record LettersField(Alphabet alphabet) implements ShortField {
    static ShortQuestion alphabet(QuestionKeys keys) {
        return ShortQuestion.of(
                "The alphabet" + keys.in(), new LettersField(keys.automaton().alphabet()));
    }

    @Override
    public Input input() {
        return Input.typed("A set of letters, with commas between them.");
    }

    @Override
    public Mark mark(String text, Budget budget) {
        Set<String> given = text.equals(model(budget))
                ? Set.copyOf(alphabet.letters())
                : Set.copyOf(List.of(text.replaceAll("^\\{(.*)}$", "$1").strip().split("[,;\\s]+", -1)));
        List<String> extra = given.stream()
                .filter(letter -> !alphabet.contains(letter))
                .sorted()
                .toList();
        if (!extra.isEmpty()) {
            return Mark.wrong(Notes.cite(extra.get(0)) + " is not a letter.");
        }
        return given.size() == alphabet.size() ? Mark.RIGHT : Mark.wrong("A letter is missing.");
    }

    @Override
    public String model(Budget budget) {
        return "{" + alphabet + "}";
    }
}
