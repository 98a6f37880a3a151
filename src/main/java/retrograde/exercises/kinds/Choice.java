package retrograde.exercises.kinds;

import java.util.ArrayList;
import java.util.List;
import retrograde.exercises.keys.Entries;
import retrograde.grading.Finding;

/** One item under the key {@code options}, lettered from a. */
record Choice(String letter, String text, boolean correct, String why) {
    static final int MAX_OPTIONS = 10;

    static List<Choice> allIn(Entries entries) {
        List<Choice> choices = new ArrayList<>();
        for (Entries option : entries.maps("options", List.of("text", "correct", "why"))) {
            choices.add(new Choice(
                    Character.toString('a' + choices.size()),
                    option.text("text"),
                    option.flag("correct"),
                    option.text("why")));
        }
        return List.copyOf(choices);
    }

    AnswerForm.Option shown() {
        return new AnswerForm.Option(letter, text);
    }

    Finding explained() {
        return Finding.of(Finding.OPTION, "**" + text + "** — " + (correct ? "Right. " : "No. ") + why);
    }
}
