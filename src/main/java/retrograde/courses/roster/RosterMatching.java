package retrograde.courses.roster;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.accounts.Accounts;
import retrograde.courses.people.Member;
import retrograde.courses.people.Names;
import retrograde.courses.people.RosterEntry;

/**
 * Finds the member whom each entry of a roster stands for. The surest evidence is used first, over the whole roster, and
 * no member is matched twice. A number alone is never enough, since a mistyped one would rename another student.
 */
final class RosterMatching {
    private final List<RosterEntry> entries;
    private final List<Member> members;
    private final Map<RosterEntry, Member> matches = new HashMap<>();
    private final Set<Member> matched = new HashSet<>();

    private RosterMatching(List<RosterEntry> entries, List<Member> members) {
        this.entries = entries;
        this.members = members;
    }

    /** An entry that is not in the result is a newcomer. */
    static Map<RosterEntry, Member> match(List<RosterEntry> entries, List<Member> members) {
        RosterMatching matching = new RosterMatching(entries, members);
        matching.matchBy(RosterEntry::email, Member::email, (entry, member) -> true);
        matching.matchBy(RosterEntry::login, Member::email, (entry, member) -> true);
        matching.matchBy(RosterEntry::email, Member::login, (entry, member) -> true);
        matching.matchBy(RosterEntry::canvasId, Member::canvasId, RosterMatching::isConfirmed);
        matching.matchBy(RosterEntry::studentNumber, Member::studentNumber, RosterMatching::isConfirmed);
        matching.matchBy(RosterEntry::login, Member::login, RosterMatching::isConfirmed);
        // Release 1.0.0 could store Canvas's own id as the student number.
        matching.matchBy(RosterEntry::canvasId, Member::studentNumber, RosterMatching::isConfirmed);
        return matching.matches;
    }

    private void matchBy(
            Function<RosterEntry, String> ofEntry,
            Function<Member, String> ofMember,
            BiPredicate<RosterEntry, Member> accepted) {
        // If two members have one address, the one who is still in the course is meant.
        Map<String, List<Member>> byKey = members.stream()
                .filter(member -> !key(ofMember.apply(member)).isEmpty())
                .sorted(Comparator.comparing(member -> !member.active()))
                .collect(Collectors.groupingBy(member -> key(ofMember.apply(member))));
        for (RosterEntry entry : entries) {
            for (Member member : byKey.getOrDefault(key(ofEntry.apply(entry)), List.of())) {
                if (!matches.containsKey(entry) && accepted.test(entry, member) && matched.add(member)) {
                    matches.put(entry, member);
                }
            }
        }
    }

    /** True if, besides the one id that they share, the names agree or a second id does. */
    private static boolean isConfirmed(RosterEntry entry, Member member) {
        long sharedIds = Stream.of(
                        same(entry.studentNumber(), member.studentNumber()),
                        same(entry.canvasId(), member.canvasId()),
                        same(entry.login(), member.login()))
                .filter(shared -> shared)
                .count();
        return sharedIds > 1 || Names.agree(entry.name(), member.name());
    }

    static boolean same(String one, String other) {
        return !key(one).isEmpty() && key(one).equals(key(other));
    }

    /** An address or an id as it is compared. Release 1.0.0 stored Brightspace's # with it. */
    static String key(String id) {
        return Accounts.normalize(RosterFile.withoutHash(id));
    }
}
