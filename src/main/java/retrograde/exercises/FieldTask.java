package retrograde.exercises;

import retrograde.automata.Budget;
import retrograde.grading.Grade;

/** A task that is answered in a few fields. */
interface FieldTask extends Task {
    Grade grade(Replies replies, Budget budget);

    @Override
    default Assessment assess(byte[] answer, Budget budget) {
        Replies replies = new Replies(form(), answer);
        return Assessment.of(grade(replies, budget), replies);
    }
}
