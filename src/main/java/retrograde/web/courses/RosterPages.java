package retrograde.web.courses;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.util.List;
import java.util.stream.Collectors;
import retrograde.accounts.RefusedException;
import retrograde.courses.people.Member;
import retrograde.courses.roster.RosterColumn;
import retrograde.courses.roster.RosterFile;
import retrograde.courses.roster.RosterImport;
import retrograde.courses.roster.RosterLayout;
import retrograde.courses.roster.RosterPlan;
import retrograde.courses.roster.RosterTable;
import retrograde.web.http.Page;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;

/** Importing a roster: the preview, in which its columns can be reassigned, and the button that applies it. */
public final class RosterPages {
    private final RosterImport rosterImport;
    private final CourseAccess access;

    public RosterPages(RosterImport rosterImport, CourseAccess access) {
        this.rosterImport = rosterImport;
        this.access = access;
    }

    /** The page with the upload form is shown again if a file cannot be read at all. */
    public void register(Routes routes, Routes.Action<Member> uploadPage) {
        routes.post(COURSE + "/roster", access.instructor, this::preview, uploadPage);
        routes.post(COURSE + "/roster/apply", access.instructor, this::apply, uploadPage);
    }

    private Page preview(Request request, Member instructor) {
        RosterTable table = table(request);
        RosterLayout guess = RosterLayout.guess(table);
        RosterLayout layout = RosterColumnsForm.chosen(request.form(), guess);
        List<RosterColumnsForm.Choice> choices = RosterColumnsForm.choices(table, guess, layout);
        Page page = CourseFrame.page(instructor, "courses/roster", "Check the roster")
                .with("notes", table.notes())
                .with("headingsLine", layout.headingsLine())
                .with("choices", choices)
                .with("meanings", RosterColumn.values())
                .with(
                        "columnsRead",
                        choices.stream()
                                .filter(choice -> choice.meaning() != RosterColumn.IGNORED)
                                .map(RosterColumnsForm.Choice::heading)
                                .collect(Collectors.joining(", ")));
        try {
            RosterFile roster = RosterFile.read(table, layout);
            boolean hasNames =
                    roster.entries().stream().anyMatch(entry -> !entry.name().equals(entry.email()));
            return page.with("skipped", roster.skipped())
                    .with("plan", rosterImport.plan(instructor.course(), roster))
                    .with("showsChoices", !hasNames || !layout.equals(guess));
        } catch (RefusedException refusal) {
            return page.with("showsChoices", true).refusing(String.valueOf(refusal.getMessage()));
        }
    }

    private Reply apply(Request request, Member instructor) {
        RosterTable table = table(request);
        RosterLayout guess = RosterLayout.guess(table);
        RosterLayout layout = RosterColumnsForm.chosen(request.form(), guess);
        if (layout.problem().isPresent()) {
            return preview(request, instructor);
        }
        if (request.form().has("previewed.headings-line")
                && !layout.equals(RosterColumnsForm.previewed(request.form(), guess))) {
            return preview(request, instructor)
                    .refusing("You have changed the columns. Check this new preview, and then apply it.");
        }
        RosterPlan done = rosterImport.apply(instructor.course(), RosterFile.read(table, layout));
        String conflicts = done.conflicts() == 0 ? "" : ", " + done.conflicts() + " left out for a conflict";
        return CourseFrame.redirect(
                instructor,
                "/people",
                "Roster applied: " + done.added() + " added, " + done.updated() + " updated" + conflicts + ".");
    }

    private static RosterTable table(Request request) {
        return RosterTable.read(request.form()
                .upload("roster")
                .orElseThrow(() -> new RefusedException("Choose the roster's file."))
                .bytes());
    }
}
