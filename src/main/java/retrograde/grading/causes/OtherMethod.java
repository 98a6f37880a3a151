package retrograde.grading.causes;

import java.util.Optional;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.grading.Comparison;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;

/** The answer behaves as if the student had done the task in one of its usual wrong ways. */
final class OtherMethod {
    private OtherMethod() {}

    static Optional<WrongMethod<Automaton>> of(Examined answer, Budget budget) {
        return answer.guidance().wrongMethods.stream()
                .filter(method -> Comparison.of(
                                method.result(), answer.answer(), !answer.goal().isSeries(), budget)
                        .witness()
                        .isEmpty())
                .findFirst();
    }

    static Optional<Finding> find(Examined answer, Budget budget) {
        return of(answer, budget)
                .map(method -> Finding.of(
                        FindingKind.WRONG_METHOD, "Your answer is what you get if you " + method.doing() + "."));
    }
}
