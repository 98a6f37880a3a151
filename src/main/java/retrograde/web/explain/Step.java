package retrograde.web.explain;

import java.util.List;
import java.util.stream.Collectors;
import retrograde.web.view.Wording;

/**
 * One step of an explanation.
 *
 * @param sentence written as {@link Prose} describes
 * @param picture safe HTML
 */
public record Step(String sentence, String picture) {
    /** A numbered list, of which a script shows one step at a time. */
    public static String html(List<Step> steps) {
        Wording say = new Wording();
        return steps.stream()
                .map(step -> "<li><p>" + say.sentence(step.sentence()) + "</p>" + step.picture() + "</li>")
                .collect(Collectors.joining("", "<div class=\"steps\"><ol>", "</ol></div>"));
    }
}
