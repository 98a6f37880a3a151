package retrograde.web.courses;

import static retrograde.web.courses.CourseFrame.COURSE;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import retrograde.accounts.RefusedException;
import retrograde.answers.Answer;
import retrograde.courses.assignments.Assignments;
import retrograde.courses.assignments.AttemptRules;
import retrograde.courses.assignments.Item;
import retrograde.courses.assignments.Questions;
import retrograde.courses.assignments.Rules;
import retrograde.courses.grades.Attempt;
import retrograde.courses.grades.Coursework;
import retrograde.courses.grades.Gradebooks;
import retrograde.courses.grades.RegradeRequests;
import retrograde.courses.grades.Submissions;
import retrograde.courses.inbox.Inbox;
import retrograde.courses.inbox.Receipt;
import retrograde.courses.inbox.WrittenInbox;
import retrograde.courses.people.Member;
import retrograde.courses.written.Attachments;
import retrograde.exercises.Exercise;
import retrograde.web.answers.AnswerBox;
import retrograde.web.answers.FormDrafts;
import retrograde.web.answers.Solutions;
import retrograde.web.answers.WordTables;
import retrograde.web.courses.CourseAccess.Question;
import retrograde.web.courses.CourseAccess.Within;
import retrograde.web.http.Access;
import retrograde.web.http.Basis;
import retrograde.web.http.Form;
import retrograde.web.http.Page;
import retrograde.web.http.Problem;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.http.Template;
import retrograde.web.services.Services;

/** A student's work on one question of an assignment. */
public final class QuestionPages {
    private static final String QUESTION = COURSE + "/questions/{item}";

    private static final String REPEATED = "You have handed in this answer already, so it used no further attempt.";

    private static final Duration TIME_TO_READ_AGAIN = Duration.ofMinutes(5);

    /** All that a sender in a crowd gets at first. It is light, and loads the answer's own page until that has the grade. */
    @Template("courses/receipt")
    public record ReceiptModel(Member reader, Item item, Attempt attempt, String address, long seconds)
            implements CourseModel {}

    private final QuestionModels models;
    private final WrittenInbox writtenInbox;
    private final Attachments attachments;
    private final Assignments assignments;
    private final Questions questions;
    private final Inbox inbox;
    private final Submissions submissions;
    private final Gradebooks gradebooks;
    private final RegradeRequests regradeRequests;
    private final FormDrafts drafts;

    private final CourseAccess access;

    public QuestionPages(Services services, Solutions solutions) {
        this.models = new QuestionModels(services, solutions);
        this.writtenInbox = services.teaching.writtenInbox;
        this.attachments = services.teaching.written.attachments;
        this.assignments = services.teaching.assignments;
        this.questions = services.teaching.questions;
        this.inbox = services.teaching.inbox;
        this.submissions = services.teaching.grades.submissions;
        this.gradebooks = services.teaching.grades.gradebooks;
        this.regradeRequests = services.teaching.grades.regradeRequests;
        this.drafts = new FormDrafts(services.drafts);

        this.access = new CourseAccess(services.teaching);
    }

    public void register(Routes routes) {
        Access<Within<Question>> own = access.question(access.student);
        routes.form(QUESTION, own, this::show, this::submit);
        routes.post(QUESTION + "/table", own, this::table);
        routes.post(QUESTION + "/finish", own, this::finish, this::show);
        routes.post(QUESTION + "/request", own, this::requestRegrade, this::show);
        routes.get(
                QUESTION + "/answers/{submission}",
                own.then((request, at) -> submissions.find(
                        work(request, at).questionGrade(at.subject().item()), request.id("submission"))),
                (request, submission) -> WrittenView.download(request, submission, attachments));
    }

    private Coursework work(Request request, Within<Question> at) {
        return gradebooks.coursework(at.reader(), at.subject().assignment(), request.arrivedAt());
    }

    private Reply show(Request request, Within<Question> at) {
        return show(request, at, Focus.of(request));
    }

    private Reply show(Request request, Within<Question> at, Focus focus) {
        Item item = at.subject().item();
        Coursework work = work(request, at);
        if (!work.showsQuestions()) {
            return CourseFrame.redirect(at.reader(), "/assignments/" + item.assignmentId(), "");
        }
        Optional<Attempt> waiting = focus.attempt()
                .flatMap(id -> work.questionGrade(item).attempts().stream()
                        .filter(attempt -> attempt.id() == id)
                        .findFirst())
                .filter(attempt -> attempt.kind().isWaiting() && !focus.sent().wasSent());
        Page page = waiting.map(attempt -> receipt(request, at, focus, attempt))
                .orElseGet(() -> question(request, work, item, focus));
        // An answer to one part can open or change the others.
        return request.renewsAPage() && (item.part() == null || waiting.isPresent()) ? page.onlyWhatChanges() : page;
    }

    private Page question(Request request, Coursework work, Item item, Focus focus) {
        List<QuestionModel> onPage = work.assignment().onPageOf(item).stream()
                .map(each -> models.of(request, work, each, each.id() == item.id() ? focus : Focus.NONE))
                .toList();
        return CourseFrame.page(
                        item.part() == null ? onPage.get(0).exercise().title() : item.exerciseTitle(),
                        new QuestionPageModel(work, onPage, assignments.nextAfter(item)))
                .script("/js/exam-clock.js");
    }

    private Page receipt(Request request, Within<Question> at, Focus focus, Attempt attempt) {
        // The address differs each time, since a browser would only scroll to the fragment of the same one.
        String address =
                CourseFrame.path(at.reader(), focus.address(at.subject().item())) + "&look="
                        + (request.queryNumber("look").orElse(0L) + 1) + outcomeOf(at);
        Duration pause = inbox.timeUntilNextLook(attempt);
        return CourseFrame.page(
                        "Your answer has arrived",
                        new ReceiptModel(at.reader(), at.subject().item(), attempt, address, pause.toSeconds()))
                .goingOnTo(address, pause);
    }

    private static String outcomeOf(Within<Question> at) {
        return "#outcome" + at.subject().item().idEnding();
    }

    private Reply submit(Request request, Within<Question> at) {
        Item item = at.subject().item();
        boolean asPractice = request.form().has("practice");
        drafts.keepRequest(request);
        Exercise exercise = questions.setFor(at.reader(), item);
        if (item.written()) {
            return submitWritten(request, at, exercise);
        }
        if (!asPractice) {
            checkStatement(request, at, exercise);
        }
        Exercise shown =
                exercise.provedPart().isPresent() ? models.aboutOwnAnswer(exercise, work(request, at), item) : exercise;
        Answer answer = AnswerBox.read(shown, request.form(), () -> questions.versionsOf(item.id()));
        Receipt receipt = inbox.receive(at.reader(), item, exercise.version(), answer, request.arrivedAt(), asPractice);
        Receipt.Outcome outcome =
                request.waitingFor(() -> inbox.awaitUnlessCrowded(receipt)).orElseGet(Receipt.Kept::new);
        if (outcome instanceof Receipt.Refused refused) {
            throw new RefusedException(refused.reason());
        }
        Focus focus = Focus.on(outcome instanceof Receipt.Repeats same ? same.earlierId() : receipt.id(), asPractice);
        String address = focus.address(item);
        if (receipt.isPractice() && !asPractice) {
            return Reply.warning(
                    CourseFrame.path(at.reader(), address),
                    arrivedTooLate(at) + " It is kept as practice and does not count.");
        }
        String notice = outcome instanceof Receipt.Repeats && !asPractice ? REPEATED : "";
        // A script's request stays out of the history, so it needs no redirect to keep a reload from sending it again.
        if (request.renewsAPage() && notice.isEmpty() && show(request, at, focus) instanceof Page page) {
            return page.locatedAt(CourseFrame.path(at.reader(), address));
        }
        return CourseFrame.redirect(at.reader(), address + outcomeOf(at), notice);
    }

    /** A try that costs something is not spent on wording that the student never saw, unless a second one might be late. */
    private void checkStatement(Request request, Within<Question> at, Exercise exercise) {
        Basis statement = QuestionModels.statementOf(exercise);
        if (statement.valueIn(request.form()).equals(statement.value())) {
            return;
        }
        Coursework work = work(request, at);
        Rules rules = work.rules();
        boolean triesCost =
                rules.limitsTrying(at.subject().item()) || rules.attempts().counting() == AttemptRules.Counting.LAST;
        Instant later = work.now().plus(TIME_TO_READ_AGAIN);
        if (triesCost
                && !rules.isClosed(later)
                && rules.penalty(later, at.course().timeZone())
                        == rules.penalty(work.now(), at.course().timeZone())) {
            throw new RefusedException(
                    "The question has been changed since you opened it, so nothing was handed in and no attempt is used.");
        }
    }

    private Reply submitWritten(Request request, Within<Question> at, Exercise exercise) {
        Form form = request.form();
        List<Answer> files = form.uploads("answer-file").stream()
                .map(file -> new Answer(file.bytes(), file.name()))
                .toList();
        WrittenInbox.Stored stored = writtenInbox.receive(
                at.reader(),
                at.subject().item(),
                exercise.version(),
                new WrittenInbox.Sent(form.text("answer"), files, Set.copyOf(form.all("remove-file"))),
                request.arrivedAt());
        String address = Focus.on(stored.id(), false).address(at.subject().item());
        return stored.isTooLate()
                ? Reply.warning(
                        CourseFrame.path(at.reader(), address), arrivedTooLate(at) + " It is kept, and does not count.")
                : CourseFrame.redirect(at.reader(), address + outcomeOf(at), stored.isRepeat() ? REPEATED : "");
    }

    private static String arrivedTooLate(Within<Question> at) {
        return at.subject().assignment().exam().isSet()
                ? "Your answer arrived after your exam ended."
                : "Your answer arrived after the assignment closed.";
    }

    /** The table shows whether an answer will pass, so it is open only where handing in would show that at no cost. */
    private Reply table(Request request, Within<Question> at) {
        Item item = at.subject().item();
        Coursework work = work(request, at);
        if (!work.showsQuestions() || work.awaitedBy(item).isPresent()) {
            throw Problem.forbidden("This question is not shown to you yet.");
        }
        if (!work.checksAreFree(item)) {
            throw Problem.forbidden("The table of this question comes with the feedback.");
        }
        return WordTables.fragment(questions.setFor(at.reader(), item), request.form());
    }

    private Reply finish(Request request, Within<Question> at) {
        Item part = at.subject().item();
        inbox.finishPart(at.reader(), part, request.arrivedAt());
        return CourseFrame.redirect(at.reader(), "/questions/" + part.id() + outcomeOf(at), "");
    }

    private Reply requestRegrade(Request request, Within<Question> at) {
        regradeRequests.ask(
                work(request, at), at.subject().item(), request.form().text(FormDrafts.REQUEST));
        drafts.discardRequest(request);
        String page = "/questions/" + at.subject().item().id();
        return drafts.keepAnswer(request)
                ? CourseFrame.redirect(
                        at.reader(),
                        page + "?draft=saved",
                        "Your request has gone to the staff. What you had entered as your answer is kept as a draft, without any file that you chose.")
                : CourseFrame.redirect(at.reader(), page, "Your request has gone to the staff.");
    }
}
