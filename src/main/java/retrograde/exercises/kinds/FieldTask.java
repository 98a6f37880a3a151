package retrograde.exercises.kinds;

import retrograde.automata.work.Budget;
import retrograde.grading.Grade;

/** A task that is answered in a few fields. */
interface FieldTask extends Task {
    Grade grade(FieldValues values, Budget budget);

    @Override
    default Assessment assess(byte[] answer, Budget budget) {
        FieldValues values = new FieldValues(form(), answer);
        return Assessment.of(grade(values, budget), values);
    }
}
