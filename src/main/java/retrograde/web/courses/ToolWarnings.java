package retrograde.web.courses;

import java.util.Optional;
import retrograde.accounts.SiteSettings;
import retrograde.exercises.Exercise;

/** Tells an author when students can have the site's own tools answer a question. */
public final class ToolWarnings {
    private final SiteSettings settings;

    public ToolWarnings(SiteSettings settings) {
        this.settings = settings;
    }

    /** Empty if the tools are kept for staff, or are no help with this kind of question. */
    public Optional<String> about(Exercise exercise) {
        if (settings.toolUsers() == SiteSettings.ToolUsers.STAFF) {
            return Optional.empty();
        }
        boolean builds = !settings.synthesisIsForStaffOnly();
        String help = switch (exercise.kind()) {
            case CONSTRUCT, REPAIR ->
                builds ? "can build an automaton for a language" : "shows a language's minimal automaton";
            case CONSTRUCTION ->
                builds ? "can apply the constructions" : "can check an answer without using an attempt";
            case CONVERT -> "steps through subsets and products, minimises automata and draws tables";
            case CLASSIFY -> "shows which class a language is in";
            case LOWER_BOUND -> builds ? "finds the words that prove a bound" : "shows a language's minimal automaton";
            case WITNESS -> "finds witnesses";
            case SHORT -> "runs words, compares automata and minimises them";
            case COEFFICIENTS -> "computes coefficients";
            case MONOID -> "lists a monoid and its idempotents";
            case EXPRESSION -> "can check an answer without using an attempt";
            default -> "";
        };
        return help.isEmpty()
                ? Optional.empty()
                : Optional.of("Outside an exam, students can use the workbench, which " + help
                        + ". The site's administrator can keep the tools for staff.");
    }
}
