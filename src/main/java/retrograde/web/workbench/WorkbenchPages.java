package retrograde.web.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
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

public final class WorkbenchPages {
    /** One from each class, and a series. */
    private static final List<Example> EXAMPLES = List.of(
            example("(ab)*", "(ab)*"),
            example("a* ∪ b*", "a*|b*"),
            example("a⁺", "a^+"),
            example("a*b*", "a*b*"),
            example("a series over Z/3", "weights: Z/3\ninitial: p\nfinal: q\np -a, b-> p\np -a-> q\nq -a, b-> q\n"));

    public record Example(String title, String address) {}

    private final Predicate<Optional<Person>> mayBuild;

    public WorkbenchPages(Predicate<Optional<Person>> mayBuild) {
        this.mayBuild = mayBuild;
    }

    private static Example example(String title, String input) {
        return new Example(title, Query.of(input).address().orElseThrow());
    }

    public void register(Routes routes) {
        routes.get(Query.PATH, Access.ANYONE, request -> page(request, Query.inAddress(request)));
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
                return page(request, Query.of(TextWriter.write(reading.automaton(), reading.positions())))
                        .with("fileNotes", reading.notes());
            } catch (InputException | LimitExceededException unreadable) {
                return blank(request, query).refusing(upload.get().name() + ": " + unreadable.getMessage());
            }
        }
        String section = request.form().text("section").matches("[a-z]+")
                ? "#" + request.form().text("section")
                : "";
        return query.address().map(address -> Reply.redirect(address + section)).orElseGet(() -> page(request, query));
    }

    private Page blank(Request request, Query query) {
        return Page.of("workbench/page", "Workbench")
                .stylesheet("/css/workbench.css")
                .with("query", query)
                .with("examples", EXAMPLES)
                .with("formats", Export.values())
                .with("operations", Tools.OPERATIONS)
                .with("mayBuild", mayBuild.test(request.person()));
    }

    private Page page(Request request, Query query) {
        Page page = blank(request, query);
        if (query.get("input").isEmpty()) {
            return page;
        }
        Budget budget = Budget.interactive();
        try {
            Reading reading = AutomatonReader.read(query.get("input"), ReadContext.none(), budget);
            Tools tools = new Tools(reading, query, mayBuild.test(request.person()), budget);
            return page.with("run", tools.run())
                    .with("outcome", tools.outcome())
                    .with("analysis", new Analysis(reading, budget))
                    .with("address", query.address().map(request::link));
        } catch (InputException | LimitExceededException unreadable) {
            return page.refusing(String.valueOf(unreadable.getMessage()));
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
