package retrograde.web.server;

import java.util.List;
import java.util.Optional;
import retrograde.web.http.Form;
import retrograde.web.http.Template;

/**
 * The page that says why a request was not served.
 *
 * @param sendAgainTo where the form can be sent again, if that may help
 * @param fields all that the form held, to be sent again unseen
 * @param writing those of the fields that the sender may want to copy
 */
@Template("problem")
public record ProblemModel(
        String explanation,
        Optional<String> sendAgainTo,
        boolean signInNeeded,
        List<Form.Field> fields,
        List<Form.Field> writing) {}
