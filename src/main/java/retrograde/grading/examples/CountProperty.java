package retrograde.grading.examples;

import retrograde.automata.LinearMinimization;
import retrograde.grading.Finding;
import retrograde.grading.FindingKind;
import retrograde.monoids.Monoid;

/** A number that belongs to the example lies between two bounds, of which one may be absent. */
record CountProperty(Counted counted, int least, int most) implements Property {
    static final int UNBOUNDED = Integer.MAX_VALUE;

    /** A monoid is listed only up to this many times the bound, which is enough to decide the property. */
    private static final int MARGIN = 10;

    enum Counted {
        STATES("The automaton has %s state%s", "Yours has %s."),
        MINIMAL_STATES(
                "The complete minimal DFA of the language has %s state%s, counting a trap if it needs one",
                "For your language it has %s."),
        MONOID_SIZE("The syntactic monoid has %s element%s, counting the identity", "For your language it has %s."),
        RANK("The series has rank %s", "Yours has rank %s.");

        private final String wanted;
        private final String found;

        Counted(String wanted, String found) {
            this.wanted = wanted;
            this.found = found;
        }
    }

    @Override
    public String sentence(boolean negated) {
        int bound = most == UNBOUNDED ? least : most;
        String relation = least == most
                ? (negated ? "other than " : "exactly ")
                : most == UNBOUNDED ? (negated ? "fewer than " : "at least ") : negated ? "more than " : "at most ";
        return counted.wanted.formatted(relation + bound, bound == 1 ? "" : "s");
    }

    @Override
    public Verdict decide(Candidate candidate) {
        int limit = MARGIN * (1 + (most == UNBOUNDED ? least : most));
        int count = switch (counted) {
            case STATES -> candidate.automaton.size();
            case MINIMAL_STATES -> candidate.language().size();
            case MONOID_SIZE ->
                Monoid.of(candidate.language(), limit, candidate.budget)
                        .map(Monoid::size)
                        .orElse(limit + 1);
            case RANK ->
                LinearMinimization.of(candidate.automaton, candidate.budget)
                        .orElseThrow()
                        .rank();
        };
        String found = counted == Counted.MONOID_SIZE && count > limit ? "more than " + limit : String.valueOf(count);
        double nearness = count < least ? (double) count / least : count > most ? (double) most / count : 1;
        return new Verdict(
                least <= count && count <= most,
                Finding.of(FindingKind.MISSED_PROPERTY, counted.found.formatted(found)),
                nearness);
    }

    @Override
    public boolean isAboutTheDrawing() {
        return counted == Counted.STATES;
    }
}
