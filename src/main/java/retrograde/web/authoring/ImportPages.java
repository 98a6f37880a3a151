package retrograde.web.authoring;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import retrograde.accounts.RefusedException;
import retrograde.courses.Teaching;
import retrograde.courses.files.CourseFile;
import retrograde.courses.files.CourseFolder;
import retrograde.courses.files.CourseImport;
import retrograde.courses.files.CourseZip;
import retrograde.courses.files.FileChange;
import retrograde.courses.grades.AuditTrail;
import retrograde.courses.grades.GradeChange;
import retrograde.courses.people.Member;
import retrograde.formats.core.InputException;
import retrograde.web.courses.CourseAccess;
import retrograde.web.courses.CourseForms;
import retrograde.web.courses.CourseFrame;
import retrograde.web.courses.CourseModel;
import retrograde.web.http.Basis;
import retrograde.web.http.Form;
import retrograde.web.http.Page;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.http.Template;
import retrograde.web.services.Services;

/** A course's way out as a folder of files, and back in with a preview. */
final class ImportPages {
    private static final String ZIP = "application/zip";

    /** What an import would do. {@code taken} has the keys of the files that are ticked. */
    @Template("authoring/import")
    public record ImportModel(
            Member reader,
            CourseImport.Plan plan,
            Set<String> taken,
            List<String> cautions,
            List<GradeChange> changes,
            String seen)
            implements CourseModel {
        public List<FileChange> differing() {
            return plan.changes().stream()
                    .filter(change -> change.status() != FileChange.Status.SAME)
                    .toList();
        }

        public int same() {
            return plan.changes().size() - differing().size();
        }
    }

    private final Teaching teaching;
    private final CourseAccess access;
    private final CourseForms forms;

    ImportPages(Services services) {
        this.teaching = services.teaching;
        this.access = new CourseAccess(services.teaching);
        this.forms = new CourseForms(services.teaching);
    }

    void register(Routes routes, Routes.Action<Member> library) {
        routes.post(COURSE + "/exercises/import", access.instructor, this::importFiles, library);
        routes.get(
                COURSE + "/export",
                access.instructor,
                (request, instructor) -> Reply.download(
                        CourseFile.idFor(instructor.course().title()) + ".zip",
                        ZIP,
                        CourseZip.pack(teaching.export.folder(instructor.course()))));
        routes.get(
                COURSE + "/exercises/export",
                access.instructor,
                (request, instructor) -> Reply.download(
                        "exercises.zip", ZIP, CourseZip.pack(teaching.export.exercises(instructor.course()))));
    }

    private Reply importFiles(Request request, Member instructor) {
        Form.Upload upload =
                request.form().upload("file").orElseThrow(() -> new RefusedException("Choose a YAML file or a ZIP."));
        try {
            CourseImport.Prepared prepared = teaching.courseImport.prepare(
                    instructor.course(), CourseFolder.of(CourseZip.unpack(upload.name(), upload.bytes())));
            return forms.once(request, instructor.course(), () -> tryOut(request, instructor, prepared));
        } catch (InputException bad) {
            throw new RefusedException("Nothing was imported. " + bad.getMessage());
        }
    }

    /** The import is made, and undone again unless it does just what its preview showed. A script has no preview. */
    private Reply tryOut(Request request, Member instructor, CourseImport.Prepared prepared) {
        Form form = request.form();
        CourseImport.Plan plan = teaching.courseImport.plan(instructor.course(), prepared.folder());
        String ofSite = Basis.of("", plan).value();
        // Ticks that were made before another edit on the site say nothing about undoing that.
        boolean isChosen = form.text("seen").startsWith(ofSite);
        Predicate<FileChange> isTaken =
                change -> isChosen ? form.all("take").contains(change.file().key()) : change.isTakenByDefault();
        AtomicReference<String> seen = new AtomicReference<>("");
        List<String> cautions = new ArrayList<>();
        AuditTrail.Trial<CourseImport.Outcome> trial = teaching.grades.auditTrail.tryOut(
                () -> {
                    CourseImport.Outcome outcome =
                            teaching.courseImport.apply(instructor, prepared, plan, isTaken, request.arrivedAt());
                    cautions.addAll(outcome.cautions());
                    return outcome;
                },
                changes -> {
                    seen.set(ofSite
                            + Basis.of(
                                            "",
                                            cautions,
                                            changes.stream()
                                                    .map(change -> List.of(
                                                            change.student().id(),
                                                            change.after()
                                                                    .item()
                                                                    .id(),
                                                            change.after().points()))
                                                    .toList())
                                    .value());
                    return !form.has("confirm-first") || form.text("seen").equals(seen.get());
                });
        if (trial.kept()) {
            return CourseFrame.redirect(instructor, "/exercises", notice(plan, trial.result(), isTaken));
        }
        Set<String> taken = plan.changes().stream()
                .filter(isTaken)
                .map(change -> change.file().key())
                .collect(Collectors.toSet());
        Page preview = CourseFrame.page(
                "Check before you import",
                new ImportModel(
                        instructor, plan, taken, cautions, trial.changes(), Objects.requireNonNull(seen.get())));
        return form.has("seen")
                ? preview.refusing(
                        "Nothing is imported yet, because this would do something else than the last preview showed. Look at this one first.")
                : preview;
    }

    private static String notice(CourseImport.Plan plan, CourseImport.Outcome outcome, Predicate<FileChange> isTaken) {
        long same = plan.changes().stream()
                .filter(change -> change.status() == FileChange.Status.SAME)
                .count();
        long left = plan.changes().stream()
                .filter(change -> change.status() != FileChange.Status.SAME && !isTaken.test(change))
                .count();
        return "Imported and published: " + outcome.published() + "."
                + (outcome.drafts() > 0
                        ? " Kept as drafts, since they are unfinished or fail their check: " + outcome.drafts() + "."
                        : "")
                + (outcome.others() > 0 ? " Lessons and assignments: " + outcome.others() + "." : "")
                + (same > 0 ? " Here already: " + same + "." : "")
                + (left > 0 ? " Left as they are on the site: " + left + "." : "");
    }
}
