package retrograde.web.courses;

import java.util.Optional;
import retrograde.courses.assignments.Item;
import retrograde.web.http.Form;
import retrograde.web.http.Request;

/**
 * What a request asks of the one question that its address names.
 *
 * @param sent the form that was refused, and is to be shown again
 * @param attempt the one to show in place of the latest
 */
record Focus(Form sent, Optional<Long> attempt, boolean wantsPractice) {
    /** For the other parts on the same page. */
    static final Focus NONE = new Focus(Form.EMPTY, Optional.empty(), false);

    static Focus of(Request request) {
        return new Focus(
                request.form(),
                request.queryNumber("attempt"),
                !request.query("practice").isEmpty() || request.form().has("practice"));
    }

    static Focus on(long attempt, boolean wantsPractice) {
        return new Focus(Form.EMPTY, Optional.of(attempt), wantsPractice);
    }

    /** The address within the course at which this is shown. */
    String address(Item item) {
        return "/questions/" + item.id() + "?attempt=" + attempt.orElseThrow() + (wantsPractice ? "&practice=on" : "");
    }
}
