package retrograde.grading.constructions;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;

/** Reads names such as {@code {p,q}}, {@code [q0 q1]} and {@code pq} as the states of one automaton that they list. */
public final class MemberNames {
    private static final Set<String> OF_THE_EMPTY_SET =
            Set.of("", "∅", "ø", "φ", "empty", "emptyset", "varnothing", "trap", "dead", "sink");
    private static final String SEPARATORS = ",;|";
    private static final Pattern SUBSCRIPT = Pattern.compile("_\\{([^{}]*)}");
    private static final Pattern DECORATION = Pattern.compile("[\\s_$\\\\]");

    private final Automaton automaton;
    private final boolean ignoresTypography;
    private final List<String> names;

    public MemberNames(Automaton automaton) {
        this.automaton = automaton;
        List<String> plain = automaton.stateNames().stream()
                .map(MemberNames::withoutTypography)
                .toList();
        this.ignoresTypography = Set.copyOf(plain).size() == plain.size() && !plain.contains("");
        this.names = ignoresTypography ? plain : automaton.stateNames();
    }

    /** So that q₁, q_1 and q1 are one name. */
    private static String withoutTypography(String name) {
        return DECORATION
                .matcher(SUBSCRIPT
                        .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                        .replaceAll("$1"))
                .replaceAll("");
    }

    private String plain(String name) {
        return ignoresTypography ? withoutTypography(name) : name;
    }

    public Optional<Integer> one(String name) {
        return Optional.of(names.indexOf(plain(name))).filter(state -> state >= 0);
    }

    /** Sorted. Empty if the name lists no states, or can be cut into them in two ways. */
    public Optional<List<Integer>> set(String name, Budget budget) {
        String text = plain(name);
        budget.spend(20L * (1 + text.length()) * (2 + names.size()));
        return members(inside(text), true)
                .or(() -> one(name).map(List::of))
                .or(() -> members(inside(text), false))
                .or(() -> emptySet(name));
    }

    /** A state of this automaton, and then one of the other. */
    Optional<List<Integer>> pair(String name, MemberNames other, Budget budget) {
        String text = inside(name.strip());
        budget.spend(10L * text.length() * (20L * text.length() + names.size() + other.names.size()));
        for (int gap = 1; gap >= 0; gap--) {
            Set<List<Integer>> found = new HashSet<>();
            for (int cut = 1; cut + gap < text.length(); cut++) {
                if (gap == 0 || SEPARATORS.indexOf(text.charAt(cut)) >= 0) {
                    Optional<Integer> second = other.one(text.substring(cut + gap));
                    one(text.substring(0, cut)).ifPresent(p -> second.ifPresent(q -> found.add(List.of(p, q))));
                }
            }
            if (found.size() == 1) {
                return found.stream().findAny();
            }
        }
        return emptySet(name);
    }

    String written(List<Integer> set) {
        return set.isEmpty() ? "∅" : set.stream().map(automaton::name).collect(joining(",", "{", "}"));
    }

    private static Optional<List<Integer>> emptySet(String name) {
        return OF_THE_EMPTY_SET.contains(inside(withoutTypography(name)).toLowerCase(Locale.ROOT))
                ? Optional.of(List.of())
                : Optional.empty();
    }

    private static String inside(String text) {
        int bracket = text.length() < 2 ? -1 : "{[(<⟨".indexOf(text.charAt(0));
        return bracket >= 0 && text.charAt(text.length() - 1) == "}])>⟩".charAt(bracket)
                ? text.substring(1, text.length() - 1)
                : text;
    }

    /** Counts the ways to cut each ending of the text into names, up to two, and follows the way if there is one. */
    private Optional<List<Integer>> members(String text, boolean needsSeparators) {
        int[] ways = new int[text.length() + 1];
        int[] member = new int[text.length()];
        int[] rest = new int[text.length()];
        ways[text.length()] = 1;
        for (int at = text.length() - 1; at >= 0; at--) {
            for (int state = 0; state < names.size(); state++) {
                if (text.startsWith(names.get(state), at)) {
                    int end = at + names.get(state).length();
                    int next = end + 1 < text.length() && SEPARATORS.indexOf(text.charAt(end)) >= 0 ? end + 1 : end;
                    if (ways[next] > 0 && (!needsSeparators || next > end || end == text.length())) {
                        ways[at] = Math.min(2, ways[at] + ways[next]);
                        member[at] = state;
                        rest[at] = next;
                    }
                }
            }
        }
        if (text.isEmpty() || ways[0] != 1) {
            return Optional.empty();
        }
        Set<Integer> found = new TreeSet<>();
        for (int at = 0; at < text.length(); at = rest[at]) {
            if (!found.add(member[at])) {
                return Optional.empty();
            }
        }
        return Optional.of(List.copyOf(found));
    }
}
