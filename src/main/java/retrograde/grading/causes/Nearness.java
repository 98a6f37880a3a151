package retrograde.grading.causes;

import static retrograde.grading.Prose.quoted;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.algebra.Semirings;
import retrograde.algebra.Weight;
import retrograde.automata.Automaton;
import retrograde.automata.Clash;
import retrograde.automata.Reachability;
import retrograde.automata.Transition;
import retrograde.automata.Word;
import retrograde.automata.WordPaths;
import retrograde.automata.equality.Equality;
import retrograde.automata.work.Budget;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.grading.Prose;
import retrograde.grading.distance.Distance;

/** Says where a few changes would make the answer correct, and what that place does to a word, but never the change. */
final class Nearness {
    private static final int MAX_PLACES = 2;

    private static final Comparator<Finding> BY_EXAMPLE = Comparator.comparingInt(
            finding -> Objects.requireNonNull(finding.example()).size());

    private Nearness() {}

    /** The places, if a wrong word comes to one, and the number of changes. */
    static Optional<Finding> find(Examined answer, Optional<Finding> places) {
        return answer.distance().map(distance -> {
            Finding howFar = Finding.of(kindOf(distance), howFar(distance, answer.answer()));
            return places.map(found -> found.followedBy(howFar))
                    .orElseGet(() -> howFar.after(unreached(answer, distance)));
        });
    }

    private static FindingKind kindOf(Distance distance) {
        return distance.changes() == 1 ? FindingKind.ONE_SLIP : FindingKind.FEW_CHANGES;
    }

    /** Each place of the repair with a word that goes wrong there, those of the shortest wrong words first. */
    static Optional<Finding> places(Examined answer, Budget budget) {
        Set<List<String>> examples = new HashSet<>();
        return answer.distance()
                .flatMap(distance -> distance.places().stream()
                        .flatMap(place -> withItsWord(place, answer, distance, budget).stream())
                        .sorted(BY_EXAMPLE)
                        .filter(finding -> examples.add(Objects.requireNonNull(finding.example())))
                        .limit(MAX_PLACES)
                        .reduce((first, next) -> first.followedBy(next.after("There is more. "))));
    }

    private static Optional<Finding> withItsWord(
            Distance.Place place, Examined answer, Distance distance, Budget budget) {
        // Every wrong word comes to the only place. With several, the shortest may get here only by way of another.
        Optional<Word> direct = distance.places().size() > 1 ? wrongWordAt(place, answer, budget) : Optional.empty();
        return Stream.concat(answer.wrongWords().stream(), direct.stream())
                .flatMap(word -> onTheWay(word, place, answer, distance, budget).stream())
                .min(BY_EXAMPLE);
    }

    private static Optional<Word> wrongWordAt(Distance.Place place, Examined examined, Budget budget) {
        if (place.part() == Distance.Part.INITIAL || place.label().equals("ε")) {
            return Optional.empty();
        }
        Automaton answer = examined.answer();
        Automaton.Builder leading = answer.mapWeights(Semirings.B, weight -> Semirings.B.one()).toBuilder();
        answer.states()
                .forEach(state -> leading.setFinal(
                        state, answer.name(state).equals(place.state()) ? Semirings.B.one() : Semirings.B.zero()));
        return Equality.supportDifference(
                        leading.build(),
                        Automaton.builder(Semirings.B, answer.alphabet()).build(),
                        budget)
                .map(prefix -> place.part() == Distance.Part.FINAL ? prefix : prefix.then(Word.of(place.label())))
                .flatMap(word -> examined.isWrongOn(word, budget)
                        ? Optional.of(word)
                        : examined.machines().flatMap(wrong -> Counterexamples.continued(word, wrong, budget)));
    }

    /** What happens where the word first comes to the place. */
    private static Optional<Finding> onTheWay(
            Word word, Distance.Place place, Examined examined, Distance distance, Budget budget) {
        Automaton answer = examined.answer();
        budget.spend(100L
                * (1 + word.length())
                * (answer.size() + answer.transitions().size()));
        List<List<Integer>> steps = WordPaths.of(answer, word).steps();
        for (int read = 0; read <= word.length(); read++) {
            int state = answer.stateNames().indexOf(place.state());
            boolean isNext = switch (place.part()) {
                case TRANSITION ->
                    place.label().equals("ε")
                            || (read < word.length()
                                    && place.label().equals(word.letters().get(read)));
                case FINAL -> read == word.length();
                case INITIAL -> false;
            };
            if (isNext && steps.get(read).contains(state)) {
                String label = labelToName(place, state, word, read, answer);
                Word prefix = new Word(word.letters().subList(0, read));
                Optional<String> there = place.part() == Distance.Part.FINAL
                        ? Optional.of(atTheEnd(word, state, answer))
                        : atAnArrow(
                                prefix,
                                state,
                                label,
                                examined,
                                distance.changes() == 1 || (distance.oneSource() && examined.isUnboundedSeries()));
                if (there.isEmpty()) {
                    continue;
                }
                return Optional.of(
                        Finding.builder(kindOf(distance), there.get() + " So " + examined.fate(word, budget) + ".")
                                .word(
                                        place.part() == Distance.Part.FINAL || label.equals("ε")
                                                ? prefix
                                                : prefix.then(Word.of(label)))
                                .states(answer, List.of(state))
                                .build()
                                .withExample(word, ""));
            }
        }
        return Optional.empty();
    }

    /** A new ε-transition is only one way to let a run go on. What the run lacks there is an arrow for its next letter. */
    private static String labelToName(Distance.Place place, int state, Word word, int read, Automaton answer) {
        boolean isStuck = place.label().equals("ε")
                && read < word.length()
                && answer.transitionsFrom(state).stream()
                        .noneMatch(t -> t.isEpsilon()
                                || answer.label(t).equals(word.letters().get(read)));
        return isStuck ? word.letters().get(read) : place.label();
    }

    private static String atTheEnd(Word word, int state, Automaton answer) {
        return "A run on %s ends in %s, %s."
                .formatted(
                        quoted(word),
                        quoted(answer.name(state)),
                        !answer.isFinal(state)
                                ? "which is not final"
                                : answer.semiring().isBoolean()
                                        ? "which is final"
                                        : "and picks up its final weight, " + answer.finalWeight(state));
    }

    /** One of several changes may be to an arrow that is right in itself, so it is named only if it plainly goes astray. */
    private static Optional<String> atAnArrow(
            Word prefix, int state, String label, Examined examined, boolean isOnlyChange) {
        Automaton answer = examined.answer();
        List<Transition> arrows = answer.transitionsFrom(state).stream()
                .filter(t -> answer.label(t).equals(label))
                .toList();
        boolean isOnlyRun = WordPaths.of(answer, prefix).end().size() == 1;
        String place = (prefix.isEmpty() ? "At the start" : "After " + quoted(prefix))
                + (isOnlyRun ? " you are in " : " you can be in ")
                + quoted(answer.name(state));
        if (arrows.isEmpty()) {
            // No state is bound to have an ε-transition, so the lack of one is not a fault to point at.
            return Optional.of(place + ", which has no arrow for " + quoted(label) + ".")
                    .filter(sentence -> !label.equals("ε"));
        }
        Transition first = arrows.get(0);
        if (arrows.size() > 1 && !answer.semiring().isBoolean() && arrows.size() <= MAX_PLACES + 1) {
            return Optional.of(place + ", and " + quoted(label) + " leads from there "
                            + arrows.stream()
                                    .map(t -> "to " + quoted(answer.name(t.to())) + " with the weight " + t.weight())
                                    .collect(Collectors.joining(" and "))
                            + ".")
                    .filter(sentence -> isOnlyChange);
        }
        String way = arrows.size() == 1 && first.to() == state
                ? " keeps you there"
                : " leads from there to "
                        + Prose.listed(Finding.names(
                                answer, arrows.stream().map(Transition::to).toList()));
        String weight =
                arrows.size() > 1 || (first.weight().equals(answer.semiring().one()) && !examined.isUnboundedSeries())
                        ? ""
                        : ", with the weight " + first.weight();
        String meaning = arrows.size() > 1 || first.isEpsilon()
                ? arrows.size() > 1 && examined.goal().needsDeterministic()
                        ? ", although it may have only one arrow"
                        : ""
                : !Reachability.coaccessible(answer).get(first.to())
                        ? ", from where nothing is accepted"
                        : isOnlyRun
                                ? confusedWith(prefix.then(Word.of(label)), examined)
                                        .map(other -> first.to() == state
                                                ? ", as if that letter made no difference"
                                                : ", as if you had read "
                                                        + (other.isEmpty() ? "nothing" : quoted(other)))
                                        .orElse("")
                                : "";
        return Optional.of(place + ", and " + quoted(label) + way + weight + meaning + ".")
                .filter(sentence -> isOnlyChange || !(weight + meaning).isEmpty());
    }

    /** The shortest word that the answer treats like this one, if the reference tells them apart. */
    private static Optional<Word> confusedWith(Word word, Examined examined) {
        return examined.machines()
                .flatMap(wrong -> wrong.given()
                        .shortestWord(0, state -> state == wrong.given().next(0, word))
                        .filter(other ->
                                wrong.wanted().next(0, other) != wrong.wanted().next(0, word)));
    }

    /** For a wrong word that never comes to the place, as when a part is never started. */
    private static String unreached(Examined examined, Distance distance) {
        Automaton answer = examined.answer();
        BitSet reached = Reachability.accessible(answer);
        return distance.places().stream()
                .map(Distance.Place::state)
                .filter(state -> !examined.wrongWords().isEmpty()
                        && !reached.get(answer.stateNames().indexOf(state)))
                .findFirst()
                .map(state -> "No run ever comes to " + quoted(state) + ". ")
                .orElse(
                        distance.parts().equals(Set.of(Distance.Part.INITIAL))
                                        && !examined.wrongWords().isEmpty()
                                        && !answer.initialStates().isEmpty()
                                ? "Your transitions can stay. Runs start in "
                                        + Prose.listed(Finding.names(answer, answer.initialStates()))
                                        + ": ask what each of those stands for before any letter is read. "
                                : "");
    }

    /** Whether the repair gives a start to a part that has none. */
    static boolean startsAnIdlePart(Examined examined) {
        Automaton answer = examined.answer();
        BitSet reached = Reachability.accessible(answer);
        return examined.distance().filter(distance -> distance.changes() == 1).stream()
                .flatMap(distance -> distance.places().stream())
                .anyMatch(place -> place.part() == Distance.Part.INITIAL
                        && !reached.get(answer.stateNames().indexOf(place.state())));
    }

    /** Whether one arrow of a deterministic drawing is all that is wrong. */
    static boolean changesOneArrowOfADfa(Examined examined) {
        Automaton answer = examined.answer();
        return answer.semiring().isBoolean()
                && answer.size() > 1
                && isDeterministic(answer)
                && examined.distance()
                        .filter(distance -> distance.changes() == 1 && distance.oneSource())
                        .isPresent();
    }

    static boolean isDeterministic(Automaton answer) {
        return answer.initialStates().size() == 1
                && !answer.hasEpsilonTransitions()
                && Clash.allIn(answer, Clash.Direction.FORWARD).isEmpty();
    }

    /** Whether the repair only changes final weights that are there. */
    static boolean changesFinalWeights(Examined examined) {
        Automaton answer = examined.answer();
        return !answer.semiring().isBoolean()
                && examined.distance()
                        .filter(distance -> distance.places().stream()
                                .allMatch(place -> place.part() == Distance.Part.FINAL
                                        && answer.isFinal(answer.stateNames().indexOf(place.state()))))
                        .isPresent();
    }

    /** Whether it is enough to change one weight that the student has written, other than 1. */
    static boolean changesAWrittenWeight(Examined examined, Budget budget) {
        Automaton answer = examined.answer();
        return examined.distance()
                .filter(distance -> distance.changes() == 1 && distance.places().size() == 1)
                .map(distance -> distance.places().get(0))
                .filter(place -> {
                    int state = answer.stateNames().indexOf(place.state());
                    Weight written = place.part() == Distance.Part.FINAL
                            ? answer.finalWeight(state)
                            : answer.initialWeight(state);
                    return place.part() != Distance.Part.TRANSITION
                            && !written.isZero()
                            && !written.equals(answer.semiring().one());
                })
                .isPresent();
    }

    private static String howFar(Distance distance, Automaton answer) {
        String marks = answer.semiring().isBoolean() || answer.semiring().equals(Semirings.F2) ? " marks" : " weights";
        String parts = distance.parts().stream()
                .sorted(Comparator.reverseOrder())
                .map(part -> part == Distance.Part.TRANSITION
                        ? "transitions"
                        : part.name().toLowerCase(Locale.ROOT) + marks)
                .collect(Collectors.joining(", "))
                .replaceFirst(", (?=[^,]*$)", " and ");
        if (distance.changes() == 1) {
            return "You are close: one change to the " + parts + " makes this answer correct.";
        }
        String count = Prose.number(distance.changes());
        return distance.oneSource()
                ? "%s transitions are wrong or missing, and %s leave the same state."
                        .formatted(Prose.capitalised(count), distance.changes() == 2 ? "both" : "all")
                : "Your states are enough: %s changes to the %s make this answer correct.".formatted(count, parts);
    }
}
