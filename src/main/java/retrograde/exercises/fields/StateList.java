package retrograde.exercises.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import retrograde.automata.Automaton;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Notes;
import retrograde.grading.Finding;
import retrograde.grading.constructions.MemberNames;

/** Reads the names of an automaton's states as students list them. */
final class StateList {
    private static final int MAX_STATES = 200;
    private static final Pattern GAP = Pattern.compile("(?:[\\s,;→]|-+>|\\\\to)++");

    private final Automaton automaton;
    private final MemberNames names;
    private final int longest;

    StateList(Automaton automaton) {
        if (automaton.size() > MAX_STATES) {
            throw new LimitExceededException("a question about states takes at most " + MAX_STATES + " of them");
        }
        this.automaton = automaton;
        this.names = new MemberNames(automaton);
        this.longest =
                automaton.stateNames().stream().mapToInt(String::length).max().orElse(0);
    }

    Automaton automaton() {
        return automaton;
    }

    Optional<Integer> one(String text) {
        return names.one(text).or(() -> names.one("(" + text + ")"));
    }

    /** Sorted. Braces are the set's own, unless only the name of a state can explain them. */
    List<Integer> set(String text, Budget budget) {
        String plain = text.replace("\\{", "{").replace("\\}", "}").strip();
        if (one(plain).isEmpty() && plain.matches("(?i)\\{\\s*}|[-–∅øØ]|none|empty|\\\\emptyset")) {
            return List.of();
        }
        return Optional.of(plain)
                .filter(whole -> whole.matches("\\{.*}"))
                .flatMap(whole -> inOrder(whole.substring(1, whole.length() - 1), budget))
                .or(() -> inOrder(plain, budget))
                .or(() -> names.set(plain, budget).filter(members -> !members.isEmpty()))
                .orElseThrow(() -> unreadable(plain))
                .stream()
                .distinct()
                .sorted()
                .toList();
    }

    List<Integer> sequence(String text, Budget budget) {
        return inOrder(text, budget).orElseThrow(() -> unreadable(text));
    }

    /** Takes the longest name each time, since a name may hold commas itself. */
    private Optional<List<Integer>> inOrder(String written, Budget budget) {
        String text = written.strip() + ",";
        budget.spend(50L * text.length());
        List<MatchResult> gaps = GAP.matcher(text).results().toList();
        List<Integer> states = new ArrayList<>();
        for (int at = 0, next = 0; next < gaps.size(); ) {
            Optional<Integer> state = Optional.empty();
            int from = at;
            for (int gap = next; gap < gaps.size() && gaps.get(gap).start() - from <= 2 * longest + 8; gap++) {
                budget.spend(200L + 20L * (gaps.get(gap).start() - from) + automaton.size());
                String name = text.substring(from, gaps.get(gap).start());
                // Names are compared without their spaces, so two names with a space between them could pass for one.
                Optional<Integer> found =
                        state.isPresent() && !automaton.stateNames().contains(name)
                                ? Optional.empty()
                                : names.one(name);
                if (found.isPresent()) {
                    state = found;
                    at = gaps.get(gap).end();
                    next = gap + 1;
                }
            }
            if (state.isEmpty()) {
                return Optional.empty();
            }
            states.add(state.get());
        }
        return Optional.of(states);
    }

    InputException unreadable(String text) {
        return new InputException(Notes.cite(text) + " cannot be read as states. They are called "
                + Notes.enumerate(automaton.stateNames(), ", ") + ".");
    }

    String written(List<Integer> set) {
        return set.isEmpty() ? "{}" : "{" + String.join(", ", Finding.names(automaton, set)) + "}";
    }
}
