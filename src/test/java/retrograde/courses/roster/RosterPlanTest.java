package retrograde.courses.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static retrograde.courses.roster.RosterPlan.Effect.ADD;
import static retrograde.courses.roster.RosterPlan.Effect.CONFLICT;
import static retrograde.courses.roster.RosterPlan.Effect.NONE;
import static retrograde.courses.roster.RosterPlan.Effect.UPDATE;

import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import retrograde.courses.people.Accommodation;
import retrograde.courses.people.Course;
import retrograde.courses.people.CourseRole;
import retrograde.courses.people.Member;
import retrograde.courses.people.RosterEntry;

class RosterPlanTest {
    private static final Course COURSE = new Course(1, "Automata", ZoneOffset.UTC, null, false);
    private static final Member ADA = member(1, new RosterEntry("Ada Sample", "ada@x.edu", "001"));
    private static final Member BO = member(2, new RosterEntry("Bo Sample", "bo@x.edu", "002"));

    static Member member(long id, RosterEntry entry) {
        return new Member(
                id,
                COURSE,
                null,
                CourseRole.STUDENT,
                entry.name(),
                entry.email(),
                entry.studentNumber(),
                entry.login(),
                entry.canvasId(),
                true,
                entry.section(),
                Accommodation.NONE,
                null);
    }

    private static List<RosterPlan.Row> plan(List<Member> members, RosterEntry... entries) {
        return RosterPlan.of(List.of(entries), members).rows();
    }

    @Test
    void aNewcomerWithAnExistingNumberIsAConflictWhereverTheOwnerStandsInTheFile() {
        RosterEntry newcomer = new RosterEntry("Zed Sample", "zed@x.edu", "001");
        assertThat(plan(List.of(ADA), newcomer).get(0).explanation()).contains("Ada Sample", "student number");
        assertThat(plan(
                        List.of(ADA),
                        new RosterEntry("Ada Sample", "ada2@x.edu", "001"),
                        new RosterEntry("Ada Sample", "ada@x.edu", "")))
                .extracting(RosterPlan.Row::effect)
                .containsExactly(CONFLICT, NONE);
    }

    @Test
    void theSameNumberAndNameUnderANewAddressIsTheSameStudentButTheNameAloneIsNot() {
        assertThat(plan(
                        List.of(ADA, BO),
                        new RosterEntry("SAMPLE, Adá Marie", "new@x.edu", "001"),
                        new RosterEntry("Bo Sample", "bo2@x.edu", "003")))
                .extracting(RosterPlan.Row::effect, RosterPlan.Row::existing)
                .containsExactly(tuple(UPDATE, ADA), tuple(ADD, null));
    }

    @Test
    void numbersMayBeSwappedButNotTakenFromSomeoneWhoKeepsThem() {
        RosterEntry ada = new RosterEntry("Ada Sample", "ada@x.edu", "002");
        assertThat(plan(List.of(ADA, BO), ada, new RosterEntry("Bo Sample", "bo@x.edu", "001")))
                .extracting(RosterPlan.Row::effect)
                .containsExactly(UPDATE, UPDATE);
        assertThat(plan(List.of(ADA, BO), new RosterEntry("Zed", "zed@x.edu", "001"), ada))
                .extracting(RosterPlan.Row::effect)
                .containsExactly(CONFLICT, CONFLICT);
    }

    @Test
    void aLoginDoesNotReplaceAnAddress() {
        assertThat(plan(List.of(ADA), new RosterEntry("Ada Sample", "as", "001", "as", "91"))
                        .get(0)
                        .entry())
                .isEqualTo(new RosterEntry("Ada Sample", "ada@x.edu", "001", "as", "91"));
    }

    @Test
    void whatTheFirstReleaseStoredIsPutRightByTheSameRoster() {
        List<Member> stored = List.of(
                member(1, new RosterEntry("Ada", "ada@x.edu", "91")),
                member(2, new RosterEntry("Bo", "bo@x.edu", "92")),
                member(3, new RosterEntry("Cy", "cy", "93")),
                member(4, new RosterEntry("Di", "#di", "#004")),
                member(5, new RosterEntry("#ed", "#ed", "#005")));
        RosterEntry[] roster = {
            new RosterEntry("Ada", "ada@x.edu", "92", "", "91"), // Her number is what was stored for Bo.
            new RosterEntry("Bo", "bo@x.edu", "002", "", "92"),
            new RosterEntry("Cy", "cy", "", "cy", "93"),
            new RosterEntry("Di", "di", "004", "di", ""),
            new RosterEntry("ed", "ed", "005", "ed", "")
        };
        List<RosterPlan.Row> rows = plan(stored, roster);
        assertThat(rows).extracting(RosterPlan.Row::effect).containsOnly(UPDATE);
        assertThat(rows).extracting(RosterPlan.Row::existing).containsExactlyElementsOf(stored);
        assertThat(rows).extracting(RosterPlan.Row::entry).containsExactly(roster);
    }
}
