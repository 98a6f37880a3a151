package retrograde.grading.examples;

import retrograde.automata.Word;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;

/** One thing that an example must have. Each is decided exactly, with evidence either way. */
public sealed interface Property permits Property.Not, ShapeProperty, CountProperty, LanguageProperty {
    /**
     * What was decided about one candidate.
     *
     * @param evidence a sentence that is true of the candidate, with the word or the place that shows it
     * @param nearness from 0 to 1, and 1 if the property holds. Only a count can be partly right.
     */
    record Verdict(boolean holds, Finding evidence, double nearness) {
        static Verdict of(boolean holds, Finding evidence) {
            return new Verdict(holds, evidence, holds ? 1 : 0);
        }

        static Verdict of(boolean holds, String sentence) {
            return of(holds, Finding.of(FindingKind.MISSED_PROPERTY, sentence));
        }

        static Verdict of(boolean holds, String sentence, Word word) {
            return of(
                    holds,
                    Finding.builder(FindingKind.MISSED_PROPERTY, sentence)
                            .word(word)
                            .build());
        }
    }

    /** The property, or its negation, as a sentence without a full stop, written as {@link Prose} describes. */
    String sentence(boolean negated);

    Verdict decide(Candidate candidate);

    /** True if it speaks of the drawing, and false if it speaks only of the language or the series. */
    boolean isAboutTheDrawing();

    /** The opposite of a property, with the same evidence. */
    record Not(Property positive) implements Property {
        @Override
        public String sentence(boolean negated) {
            return positive.sentence(!negated);
        }

        @Override
        public Verdict decide(Candidate candidate) {
            Verdict opposite = positive.decide(candidate);
            return Verdict.of(!opposite.holds(), opposite.evidence());
        }

        @Override
        public boolean isAboutTheDrawing() {
            return positive.isAboutTheDrawing();
        }
    }
}
