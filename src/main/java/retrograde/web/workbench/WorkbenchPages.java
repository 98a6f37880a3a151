package retrograde.web.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import retrograde.accounts.Person;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.drawing.Export;
import retrograde.formats.AutomatonReader;
import retrograde.formats.core.InputException;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.formats.text.TextWriter;
import retrograde.web.http.Access;
import retrograde.web.http.Form;
import retrograde.web.http.Page;
import retrograde.web.http.Problem;
import retrograde.web.http.Reply;
import retrograde.web.http.Request;
import retrograde.web.http.Routes;
import retrograde.web.http.Template;

public final class WorkbenchPages {
    /** The examples on the empty page: a language from each class, and a series. */
    private static final List<Example> EXAMPLES = List.of(
            example("(ab)*", "(ab)*"),
            example("a* ∪ b*", "a*|b*"),
            example("a⁺", "a^+"),
            example("a*b*", "a*b*"),
            example("multiples of three in binary", "where: value(2) = 0 mod 3"),
            example("a series over Z/3", "weights: Z/3\ninitial: p\nfinal: q\np -a, b-> p\np -a-> q\nq -a, b-> q\n"),
            example("counting over Z", "weights: Z\ncoefficient: count(a) * count(b)"),
            example("a weighted expression over Q", "weights: Q\nseries: (<1/2>a + <-1>b)*"));

    public record Example(String title, String address) {}

    /**
     * The workbench. All but the first two components are empty until there is an input that can be read.
     *
     * @param notes on how the input was read
     * @param run what came of running a word
     * @param outcome what came of the construction or comparison that was asked for
     * @param address the link to share, if the query fits in one
     */
    @Template("workbench/page")
    public record WorkbenchModel(
            Query query,
            boolean mayBuild,
            Optional<Analysis> analysis,
            List<String> notes,
            Optional<Outcome> run,
            Optional<Outcome> outcome,
            Optional<String> address) {
        public List<Example> examples() {
            return EXAMPLES;
        }

        /** For an expression, the minimal automaton that the editor draws for it. */
        public Optional<String> drawnAs() {
            return analysis.filter(known -> known.reading.expression().isPresent())
                    .map(known -> known.drawn.text());
        }

        public List<ToolForm> operations() {
            return ToolForm.operations();
        }

        public List<ToolForm> stepByStep() {
            return ToolForm.stepByStep();
        }

        /** A tool is folded away until it has been used. */
        public boolean isOpen(String section) {
            return outcomeIn(section) != null;
        }

        /** An outcome, if there is one, already says that only staff may build. */
        public boolean saysStaffOnly() {
            return !mayBuild && outcome.isEmpty();
        }

        /** Whether this tool was asked for with its one checkbox ticked. */
        public boolean isTicked(String tool) {
            return query.get("do").equals(tool) && !query.get("one").isEmpty();
        }

        public boolean wantsOneInitial() {
            return isTicked("synthesize") || isTicked("smallest");
        }

        /** Null if this section of the page has nothing to show. */
        public @Nullable Outcome outcomeIn(String section) {
            return Stream.concat(run.stream(), outcome.stream())
                    .filter(shown -> shown.section().equals(section))
                    .findFirst()
                    .orElse(null);
        }
    }

    private final Predicate<Optional<Person>> mayBuild;

    public WorkbenchPages(Predicate<Optional<Person>> mayBuild) {
        this.mayBuild = mayBuild;
    }

    private static Example example(String title, String input) {
        return new Example(title, Query.of(input).address().orElseThrow());
    }

    public void register(Routes routes) {
        routes.get(Query.PATH, Access.ANYONE, request -> analyse(request, Query.inAddress(request), Optional.empty()));
        routes.post(Query.PATH, Access.ANYONE, this::ask);
        routes.post(Query.PATH + "/export", Access.ANYONE, WorkbenchPages::export);
    }

    private Reply ask(Request request) {
        Query query = Query.inForm(request.form());
        Optional<Form.Upload> upload = request.form().upload("file");
        if (upload.isPresent()) {
            try {
                Reading reading = AutomatonReader.read(upload.get().bytes(), ReadContext.none(), Budget.interactive());
                // Shown at once and not through an address, which would lose the remarks on how the file was read.
                return analyse(
                        request,
                        Query.of(TextWriter.write(reading.automaton(), reading.positions())),
                        Optional.of(reading.notes()));
            } catch (InputException | LimitExceededException unreadable) {
                return blank(request, query).refusing(upload.get().name() + ": " + unreadable.getMessage());
            }
        }
        String section = request.form().text("section").matches("[a-z]+")
                ? "#" + request.form().text("section")
                : "";
        return query.address()
                .map(address -> Reply.redirect(address + section))
                .orElseGet(() -> analyse(request, query, Optional.empty()));
    }

    private static Page page(WorkbenchModel model) {
        return Page.of("Workbench", model).stylesheet("/css/workbench.css").script("/js/workbench.js");
    }

    private Page blank(Request request, Query query) {
        return page(new WorkbenchModel(
                query,
                mayBuild.test(request.person()),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty()));
    }

    /** The notes on an uploaded file take the place of those on its text form, which is what the query holds. */
    private Page analyse(Request request, Query query, Optional<List<String>> fileNotes) {
        if (query.get("input").isEmpty()) {
            return blank(request, query);
        }
        Budget budget = Budget.interactive();
        try {
            Reading reading = AutomatonReader.read(query.get("input"), ReadContext.none(), budget)
                    .asDrawn(budget);
            boolean allowed = mayBuild.test(request.person());
            Tools tools = new Tools(reading, query, allowed, budget);
            // What was asked for spends from the budget before the analysis does.
            Optional<Outcome> run = tools.run();
            Optional<Outcome> outcome = tools.outcome();
            return page(new WorkbenchModel(
                    query,
                    allowed,
                    Optional.of(new Analysis(reading, budget)),
                    fileNotes.orElse(reading.notes()),
                    run,
                    outcome,
                    query.address().map(request::link)));
        } catch (InputException | LimitExceededException unreadable) {
            return blank(request, query).refusing(String.valueOf(unreadable.getMessage()));
        }
    }

    private static Reply export(Request request) {
        Export format = Export.named(request.form().text("format")).orElse(Export.TEXT);
        try {
            Reading reading =
                    AutomatonReader.read(request.form().text("input"), ReadContext.none(), Budget.interactive());
            byte[] file = format.write(reading.automaton(), reading.positions()).getBytes(UTF_8);
            return Reply.download("automaton." + format.extension(), format.mediaType(), file);
        } catch (InputException | LimitExceededException refused) {
            throw new Problem(
                    422,
                    "This cannot be saved as " + format.title(),
                    refused.getMessage() + " Go back and choose another format.");
        }
    }
}
