package retrograde.grading.examples;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import retrograde.automata.Automaton;
import retrograde.automata.Components;
import retrograde.automata.Dfa;
import retrograde.automata.Runs;
import retrograde.automata.Word;
import retrograde.automata.equality.Equality;
import retrograde.grading.Explanations;
import retrograde.grading.MonoidWording;
import retrograde.grading.Prose;
import retrograde.monoids.Monoid;
import retrograde.monoids.MonoidProperty;
import retrograde.reversibility.classes.Classification;
import retrograde.reversibility.classes.LanguageClass;

/** A property of the language, which for a weighted automaton is its support. */
sealed interface LanguageProperty extends Property {
    @Override
    default boolean isAboutTheDrawing() {
        return false;
    }

    private static String theLanguageIs(boolean negated, String what) {
        return "The language is " + (negated ? "not " : "") + what;
    }

    /** It lies in one of the four classes. */
    record InClass(LanguageClass wanted) implements LanguageProperty {
        @Override
        public String sentence(boolean negated) {
            return theLanguageIs(negated, Explanations.name(wanted));
        }

        @Override
        public Verdict decide(Candidate candidate) {
            Classification classes = candidate.classes();
            if (!classes.isIn(wanted)) {
                return Verdict.of(false, Explanations.of(classes.obstacle().orElseThrow(), false));
            }
            return Verdict.of(
                    true,
                    "Yours is. "
                            + switch (classes.smallestClass()) {
                                case BIDETERMINISTIC ->
                                    "Without a trap, its minimal automaton has no clash and at most one final state.";
                                case ONE_REVERSIBLE ->
                                    "Its minimal automaton has no clash that copying states cannot remove.";
                                case PIN_REVERSIBLE ->
                                    "Its idempotents commute, and whatever can be repeated in it can also be left out.";
                                default -> "All the idempotents of its syntactic monoid commute.";
                            });
        }
    }

    /** Its syntactic monoid has a property. */
    record OfMonoid(MonoidProperty wanted) implements LanguageProperty {
        @Override
        public String sentence(boolean negated) {
            return "The syntactic monoid is " + (negated ? "not " : "") + MonoidWording.name(wanted);
        }

        @Override
        public Verdict decide(Candidate candidate) {
            // The budget runs out long before this limit is reached.
            Monoid monoid = Monoid.of(candidate.language(), Integer.MAX_VALUE, candidate.budget)
                    .orElseThrow();
            Optional<List<Word>> counterexample = wanted.counterexample(monoid, candidate.budget);
            return Verdict.of(counterexample.isEmpty(), MonoidWording.of(wanted, counterexample, false));
        }
    }

    /** It has finitely many words. */
    record Finite() implements LanguageProperty {
        @Override
        public String sentence(boolean negated) {
            return theLanguageIs(false, negated ? "infinite" : "finite");
        }

        @Override
        public Verdict decide(Candidate candidate) {
            Dfa language = candidate.language();
            Components components = Components.of(language, candidate.budget);
            int sink = language.sink().orElse(-1);
            for (int state = 0; state < language.size(); state++) {
                for (int letter = 0; letter < language.alphabet().size() && state != sink; letter++) {
                    if (components.together(state, language.next(state, letter))) {
                        return aroundTheCycle(language, state, letter);
                    }
                }
            }
            return Verdict.of(true, "Yours is finite: no accepted word has a part that can be repeated at will.");
        }

        private static Verdict aroundTheCycle(Dfa language, int state, int letter) {
            Word before = language.shortestWord(0, other -> other == state).orElseThrow();
            Word cycle = Word.of(language.alphabet().letter(letter))
                    .then(language.shortestWord(language.next(state, letter), other -> other == state)
                            .orElseThrow());
            Word after = language.shortestWord(state, language::accepts).orElseThrow();
            List<Word> words = IntStream.rangeClosed(1, 3)
                    .mapToObj(times -> before.then(cycle.power(times)).then(after))
                    .toList();
            return Verdict.of(false, "Yours holds " + Prose.listed(words) + ", and so on without end.", words.get(0));
        }
    }

    /** It holds a word. */
    record Accepts(Word word) implements LanguageProperty {
        @Override
        public String sentence(boolean negated) {
            return "The word " + Prose.quoted(word) + " is " + (negated ? "not " : "") + "in the language";
        }

        @Override
        public Verdict decide(Candidate candidate) {
            boolean accepted = !Runs.coefficient(candidate.automaton, word, candidate.budget)
                    .isZero();
            return Verdict.of(accepted, "Your answer " + (accepted ? "accepts" : "rejects") + " it.", word);
        }
    }

    /**
     * It lies inside a given language, or holds all of it, or both.
     *
     * @param written the expression or condition, as the author wrote it
     */
    record Compared(Automaton other, String written, boolean inside, boolean around) implements LanguageProperty {
        @Override
        public String sentence(boolean negated) {
            return theLanguageIs(
                    negated,
                    (inside && around ? "equal to " : inside ? "a subset of " : "a superset of ")
                            + Prose.quoted(written));
        }

        @Override
        public Verdict decide(Candidate candidate) {
            Automaton own = candidate.language().toAutomaton(candidate.budget);
            Optional<Word> extra = inside ? Equality.onlyInLeftSupport(own, other, candidate.budget) : Optional.empty();
            if (extra.isPresent()) {
                return Verdict.of(
                        false,
                        "You accept " + Prose.quoted(extra.get()) + ", which is not in that language.",
                        extra.get());
            }
            return (around ? Equality.onlyInLeftSupport(other, own, candidate.budget) : Optional.<Word>empty())
                    .map(word -> Verdict.of(
                            false, "You reject " + Prose.quoted(word) + ", which is in that language.", word))
                    .orElseGet(() -> Verdict.of(
                            true,
                            inside && around
                                    ? "You accept exactly its words."
                                    : inside
                                            ? "Every word that you accept is in it."
                                            : "You accept every word of it."));
        }
    }
}
