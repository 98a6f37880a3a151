package retrograde.web.workbench;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;
import retrograde.accounts.Person;
import retrograde.accounts.SiteRole;
import retrograde.accounts.SiteSettings;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Dfa;
import retrograde.automata.work.Budget;
import retrograde.drawing.Export;
import retrograde.formats.AutomatonReader;
import retrograde.formats.core.ReadContext;
import retrograde.formats.text.TextWriter;
import retrograde.testing.Browser;
import retrograde.testing.Client;
import retrograde.testing.Examples;
import retrograde.testing.TestSite;

class WorkbenchTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private static Client.Response ask(String... fields) {
        return site.visitor().post("/workbench", fields);
    }

    private static Automaton result(Client.Response page, String section) {
        return Examples.automaton(page.html()
                .select("#" + section + " .outcome input[name=input]")
                .val());
    }

    @Test
    void aLanguageOutsideEcomGetsItsWitnessTracedAndMarkedInTheEggBox() {
        Client.Response page = ask("input", "a*b*");
        assertThat(page.text("#verdict")).contains("no reversible automaton");
        assertThat(page.text(".refusal")).contains("do not commute", "is accepted", "is rejected");
        assertThat(page.html().select(".refusal svg .marked")).isNotEmpty();
        assertThat(page.html().select(".egg-box .offending i").eachText()).containsExactlyInAnyOrder("a", "b");
        assertThat(page.html().select("#table .products tbody tr")).hasSize(5);
    }

    @ParameterizedTest
    @CsvSource({"(ab)*,5,0", "ε|a,4,1", "a*|b*,3,1", "a^+,2,1", "a*b*,1,1"})
    void thePictureTicksTheClassesThatHoldTheLanguage(String expression, int holding, int refusals) {
        Client.Response page = ask("input", expression);
        assertThat(page.html().select(".class-box.good")).hasSize(holding);
        assertThat(page.html().select(".refusal")).hasSize(refusals);
    }

    @Test
    void anAddressShowsSomeoneElseTheSameResult() {
        String chain = IntStream.range(0, 120)
                .mapToObj(i -> "q" + i + " -a-> q" + (i + 1))
                .collect(joining("\n", "initial: q0\nfinal: q120\n", ""));
        for (String input : List.of("a^+", chain)) {
            Client.Response page = ask("input", input, "do", "synthesize", "ring", "Z/3");
            String address = page.html().select(".share input").val();
            Client.Response shared = site.visitor().get(address.substring(address.indexOf("/workbench")));
            assertThat(result(shared, "build")).isEqualTo(result(page, "build")).matches(Clash::isReversible);
        }
        assertThat(site.visitor().get("/workbench?z=eJwrz").status()).isEqualTo(400);
    }

    @Test
    void aSeriesGetsItsLevelSetsAndAWordItsRuns() {
        Client.Response page =
                ask("input", "weights: Z/3\ninitial: p, q\nfinal: p, q:-1\np -a-> p", "do", "run", "word", "");
        assertThat(page.text("#word")).contains("coefficient 0", "2 runs", "q, of weight 2");
        assertThat(page.html().select("[aria-label='Level sets'] tbody th").eachText())
                .containsExactly("0", "1");
    }

    @Test
    void constructionsAndComparisonAnswerOrSayWhatTheyNeed() {
        String loop = "weights: F2\ninitial: p\nfinal: p\np -a-> p\nalphabet: a, b";
        assertThat(Dfa.minimalOfSupport(result(ask("input", loop, "do", "complement"), "construct"), Budget.batch()))
                .isEqualTo(Examples.minimal("~(a*)"));
        assertThat(ask("input", "a*", "do", "complement").text("#construct")).contains("needs an automaton over F2");
        assertThat(ask("input", loop, "do", "union").text("#construct")).contains("needs a second automaton");
        assertThat(ask("input", "a*", "do", "compare", "other", "(aa)*").text("#compare"))
                .contains("The word a is accepted by the first alone");
        assertThat(ask("input", "a^+", "do", "synthesize", "ring", "B").text("#build"))
                .contains("There is no reversible automaton over B");
        assertThat(ask("input", "a^+", "do", "synthesize", "ring", "Z").text("#build"))
                .contains("A reversible automaton over Z");
    }

    @Test
    void aSeriesWithInfinitelyManyValuesGetsWhatIsKnownAndNoMore() {
        String counting = "weights: Z\ncoefficient: count(a) - count(b)";
        assertThat(ask("input", counting).text("main"))
                .contains(
                        "Its support is not classified",
                        "Its series has no reversible automaton",
                        "rank is 2",
                        "ever new values");
        assertThat(ask("input", counting, "do", "linear").text("#linear .coefficients .basis"))
                .isEqualTo("ε 0 1 a 1 2");
        assertThat(ask("input", "weights: Q\nseries: (a + aa)*", "do", "synthesize")
                        .text("#build"))
                .contains("no general test is known");
        assertThat(ask("input", "weights: max-plus\ncoefficient: max(count(a), count(b))", "word", "abb")
                        .text("#word"))
                .contains("has coefficient 2");
        assertThat(ask("input", "(aa)*").text("#monoid-says")).contains("not aperiodic", "is a group");
    }

    @Test
    void whatIsTooLargeIsSummarised() {
        Client.Response huge = ask("input", TextWriter.write(Examples.allMaps(9).toAutomaton(Budget.batch())));
        assertThat(huge.text("#verdict")).contains("no reversible automaton");
        assertThat(huge.text("#monoid")).contains("too many elements");
        assertThat(ask("input", "(a|b)*a(a|b)^28").text()).contains("too large to work out here");
    }

    @Test
    void unreadableInputStaysInTheBoxAndNamesStayText() {
        Client.Response page = ask("input", "initial: p\np -a");
        assertThat(page.text("[role=alert]")).contains("Line 2");
        assertThat(page.html().select("#input").val()).isEqualTo("initial: p\np -a");
        String name = "\"<script>x</script>\"";
        assertThat(ask("input", "initial: " + name + "\nfinal: " + name, "do", "run")
                        .html()
                        .select("main script"))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "JFF", "DOT"})
    void anExportReadsBackEqual(Export format) {
        Client.Response file = site.visitor().post("/workbench/export", "input", "(ab)*", "format", format.id());
        assertThat(file.header("Content-Disposition")).contains("automaton." + format.extension());
        assertThat(Dfa.minimal(
                        AutomatonReader.read(file.body(), ReadContext.none(), Budget.batch())
                                .automaton(),
                        Budget.batch()))
                .isEqualTo(Examples.minimal("(ab)*"));
    }

    @Test
    void anAdministratorCanKeepTheSynthesiserForStaff() {
        site.services().settings.setSynthesisForStaffOnly(true);
        try {
            for (String tool : List.of("synthesize", "smallest", "summands")) {
                assertThat(ask("input", "a^+", "do", tool).html().select(".outcome figure"))
                        .isEmpty();
                assertThat(site.signedIn(SiteRole.INSTRUCTOR)
                                .post("/workbench", "input", "a^+", "do", tool)
                                .html()
                                .select(".outcome figure.automaton-figure"))
                        .hasSize(1);
            }
        } finally {
            site.services().settings.setSynthesisForStaffOnly(false);
        }
    }

    @Test
    void thePagesFitAndPassAxe() {
        Browser browser = site.browser().open("/workbench").inspect("workbench-empty");
        browser.follow("a series over Z/3")
                .inspect("workbench-answer")
                .click("Make it reversible")
                .follow("Build")
                .inspect("workbench-series");
        assertThat(browser.find("#build").getText()).contains("A reversible automaton over Z/3");
        browser.open("/workbench?input=(ab)*")
                .waitUntil(() -> browser.findAll(".bench form svg .state").size() == 2)
                .inspect("workbench-expression");
        assertThat(browser.find(".bench").getText()).contains("bideterministic").doesNotContain("Not reversible");
        browser.open("/workbench?input=(aa)*%7C(aaa)*")
                .click("Make it reversible")
                .fill("ring", "B")
                .follow("Find the smallest")
                .inspect("workbench-smallest");
        assertThat(browser.find("#build").getText())
                .contains("The smallest reversible automaton of this kind has 5 states.");
        browser.open("/workbench?input=(a%7Cb)*aa(a%7Cb)*")
                .click("Monoid")
                .fill("u", "ab")
                .follow("Watch")
                .inspect("workbench-language");
    }

    @Test
    void anExpressionIsStudiedAsItsMinimalAutomatonAndAMissingStepIsOffered() {
        assertThat(ask("input", "(ab)*").text("#automata")).contains("2 states. No clash.");

        for (String tool : List.of("b-to-f2", "steps-b-to-f2")) {
            String section = tool.startsWith("steps") ? "steps" : "construct";
            String offer = ask("input", "a*|b*", "do", tool)
                    .html()
                    .expectFirst(".outcome a.button")
                    .attr("href");
            Automaton built = result(site.visitor().get(offer.replaceFirst("#.*", "")), section);

            assertThat(built.semiring().name()).isEqualTo("F2");
            assertThat(Dfa.minimalOfSupport(built, Budget.batch())).isEqualTo(Examples.minimal("a*|b*"));
        }
    }

    @Test
    void onlyTheToolThatWasUsedIsOpen() {
        assertThat(ask("input", "a*b*").html().select(".tool[open]")).isEmpty();
        Client.Response explored = ask("input", "a*b*", "do", "explore", "u", "a", "v", "b");

        assertThat(explored.html().select(".tool[open]").eachAttr("id")).containsExactly("monoid");
        assertThat(explored.text("#monoid .steps")).contains("The two do not commute");
    }

    @Test
    void theSmallestSaysWhichCoefficientsItIsForAndOffersTheOthers() {
        Client.Response ones = ask("input", "a*|b*", "do", "smallest", "ring", "Z/6");
        assertThat(ones.text("#build .outcome")).contains("the coefficient 1", "has 3 states");
        String other = ones.html().expectFirst("#build .outcome a.button").attr("href");
        Client.Response any = site.visitor().get(other.replace("#build", ""));
        assertThat(any.text("#build .outcome")).contains("any coefficient other than 0", "has 1 state.");
        assertThat(result(any, "build").size()).isEqualTo(1);
        assertThat(ask("input", "a*|b*", "do", "smallest").text("#build .outcome"))
                .doesNotContain("This is about automata", "any coefficients");
    }

    @Test
    void oneInitialStateIsRuledOutOnlyWhereNoCoefficientsHelp() {
        Function<String, Client.Response> over =
                ring -> ask("input", "a*|b*", "do", "smallest", "ring", ring, "one", "yes", "support", "yes");
        assertThat(result(over.apply("Z/6"), "build").size()).isEqualTo(1);
        assertThat(over.apply("Z/3").text("#build .outcome")).contains("There is no");
        assertThat(over.apply("FinCof").text("#build .outcome"))
                .contains("nor ruled that out")
                .doesNotContain("There is no");
    }

    @Test
    void jflapIsOfferedOnlyWithoutWeights() {
        Client.Response page = ask("input", "a^+", "do", "synthesize");
        assertThat(page.html().select("#automata button[value=jff]")).hasSize(2);
        assertThat(page.html().select("#build button[name=format]").eachAttr("value"))
                .containsExactly("text", "dot", "tikz", "svg");
        assertThat(ask("input", "(ab)*", "do", "steps-b-to-f2")
                        .html()
                        .select("#steps button[name=format]")
                        .eachAttr("value"))
                .contains("dot")
                .doesNotContain("jff");
    }

    @Test
    void theExplorerKeepsTheUsersNamesOrSaysHowItsStatesMatchThem() {
        String cycle = "initial: even\nfinal: even\neven -a-> odd\nodd -a-> even";
        assertThat(ask("input", cycle, "do", "explore", "u", "a").text("#monoid .outcome"))
                .contains("even", "odd")
                .doesNotContain("q0");
        String twice = "initial: w\nfinal: w, y\nw -a-> x\nx -a-> y\ny -a-> z\nz -a-> w";
        assertThat(ask("input", twice, "do", "explore", "u", "a").text("#monoid .outcome"))
                .contains("to q0 here lead to w, y in yours", "to q1 here lead to x, z in yours");
    }

    @Test
    void afterAnEditTheOldResultsGoAndTheToolsTakeTheNewAutomaton() {
        Browser browser = site.browser().open("/workbench?input=a*%7Cb*&do=smallest&ring=Z/6&word=b");
        browser.waitUntil(() -> !browser.findAll(".editor[aria-busy=false]").isEmpty())
                .inspect("workbench-coefficients");
        assertThat(browser.text()).contains("The word b is accepted").doesNotContain("You have changed");
        browser.fill("input", "a*").inspect("workbench-edited");
        assertThat(browser.text()).contains("You have changed").doesNotContain("is accepted");
        browser.fill("word", "aa").follow("Show its runs");
        assertThat(browser.find("#input").getDomProperty("defaultValue")).isEqualTo("a*");
        assertThat(browser.text()).contains("The word aa is accepted").doesNotContain("You have changed");
    }

    @Test
    void withoutScriptsAnEditTakesTheToolsAwayUntilItIsAnalysed() {
        Browser browser = site.browser().javaScript(false).open("/workbench?input=a*%7Cb*&word=b");
        assertThat(browser.text()).contains("The word b is accepted").doesNotContain("You have changed");
        browser.find("#input").sendKeys("c", Keys.TAB);
        assertThat(browser.screenshot("workbench-edited-without-scripts").text())
                .contains("You have changed")
                .doesNotContain("is accepted", "Run a word");
        assertThat(browser.follow("Analyse").text()).contains("Run a word").doesNotContain("You have changed");
    }

    @Test
    void aSharedLinkSurvivesSigningIn() {
        Person person = site.account("Link Reader", SiteRole.LEARNER);
        site.services().settings.setToolUsers(SiteSettings.ToolUsers.ACCOUNTS);
        try {
            Browser browser =
                    site.browser().open("/workbench?input=(ab)*|b^%2B").inspect("workbench-closed");
            browser.follow("Sign in and come back here")
                    .fill("username", person.username())
                    .fill("password", TestSite.PASSWORD)
                    .follow(browser.find("main button.primary"));
            assertThat(browser.find("#input").getDomProperty("defaultValue")).isEqualTo("(ab)*|b^+");
        } finally {
            site.services().settings.setToolUsers(SiteSettings.ToolUsers.EVERYONE);
        }
    }

    @Test
    void aConditionIsAnalysedAndSaidBack() {
        Client.Response page = ask("input", "alphabet: a, b\nwhere: count(a) - count(b) = 1 mod 3");
        assertThat(page.text()).contains("congruent to 1 modulo 3");
        assertThat(page.text("#verdict")).contains("bideterministic");
        assertThat(ask("input", "where: count(a) = count(b)").text()).contains("cannot be shown to be regular");
    }
}
