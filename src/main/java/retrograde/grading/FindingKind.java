package retrograde.grading;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kinds of finding about an automaton or an expression. Their ids are part of the public contract. */
public enum FindingKind {
    WRONG_WORD(Role.WORD, "A word is handled wrongly"),
    RIGHT_BEHAVIOUR(Role.REMARK, "Right words, wrong shape"),

    WRONG_WEIGHTS(Role.REQUIREMENT, "Other weights than the exercise's"),
    NEEDS_AUTOMATON(Role.REQUIREMENT, "An expression in place of an automaton"),
    FORBIDDEN_OPERATOR(Role.REQUIREMENT, "An operator that is not allowed"),
    TOO_LONG(Role.REQUIREMENT, "Too long"),
    NOT_REVERSIBLE(Role.REQUIREMENT, "Not reversible"),
    NOT_DETERMINISTIC(Role.REQUIREMENT, "Not deterministic"),
    SEVERAL_INITIAL(Role.REQUIREMENT, "Several initial states"),
    SEVERAL_FINAL(Role.REQUIREMENT, "Several final states"),
    NOT_COMPLETE(Role.REQUIREMENT, "Not complete"),
    NOT_EPSILON_FREE(Role.REQUIREMENT, "Has an ε-transition"),
    AMBIGUOUS(Role.REQUIREMENT, "A word has two accepting runs"),
    NOT_MINIMAL(Role.REQUIREMENT, "Not minimal"),
    TOO_MANY_STATES(Role.REQUIREMENT, "Too many states"),
    MISSED_PROPERTY(Role.REQUIREMENT, "The example lacks a property"),

    WRONG_STEP(Role.CAUSE, "A step of the construction is wrong"),
    FAILED_STEP(Role.CAUSE, "A step of the proof fails"),
    ACCEPTS_NOTHING(Role.CAUSE, "Accepts nothing"),
    ACCEPTS_EVERYTHING(Role.CAUSE, "Accepts everything"),
    ONLY_EPSILON(Role.CAUSE, "Only the empty word is wrong"),
    COMPLEMENT(Role.CAUSE, "The complement"),
    MIRROR_IMAGE(Role.CAUSE, "The mirror image"),
    MISREAD_STATEMENT(Role.CAUSE, "The statement is misread"),
    WRONG_METHOD(Role.CAUSE, "A usual wrong method"),
    MISPLACED_WEIGHT(Role.CAUSE, "A weight is picked up too often"),
    ZERO_PRODUCT(Role.CAUSE, "A run's weights multiply to 0"),
    NO_RUN(Role.CAUSE, "A word that should count has no run"),
    WRONG_BRANCH(Role.CAUSE, "One branch is right, and another is not"),
    RUNS_CANCEL(Role.CAUSE, "Runs cancel"),
    CONSTANT_FACTOR(Role.CAUSE, "Right up to a constant factor"),
    WRONG_SIGN(Role.CAUSE, "One part has the wrong sign"),
    OTHER_RING(Role.CAUSE, "Right over another ring"),
    RIGHT_SUPPORT(Role.CAUSE, "Right words, wrong coefficients"),
    TOO_FEW_STATES(Role.CAUSE, "Too few states for the series"),
    FEW_WRONG_WORDS(Role.CAUSE, "A few words are wrong"),
    FORGOTTEN_LOOP(Role.CAUSE, "A loop before or after the match is missing"),
    CANNOT_WAIT(Role.CAUSE, "Runs cannot wait while other letters go by"),
    CYCLES_MEET(Role.CAUSE, "Cycles share a state"),
    ONE_OF_TWO_CASES(Role.CAUSE, "One of two cases is missing"),
    ONLY_FINAL_STATES(Role.CAUSE, "Only the final states are wrong"),
    MISSING_TRANSITIONS(Role.CAUSE, "Transitions are missing"),
    FORGOTTEN_OVERLAP(Role.CAUSE, "Starts afresh after a mismatch"),
    MISSING_WORDS(Role.CAUSE, "Loses one kind of word"),
    EXTRA_WORDS(Role.CAUSE, "Accepts one kind of word too many"),
    CONTRIBUTIONS(Role.CAUSE, "The parts do not add up"),
    DESCRIBED_LANGUAGE(Role.CAUSE, "Another language"),
    DESCRIBED_SERIES(Role.CAUSE, "Another series"),
    SEVERAL_SLIPS(Role.CAUSE, "States and arrows that do not fit the words that reach them"),
    BROKEN_RULE(Role.CAUSE, "A rule that is added, or not checked"),
    UNRELATED(Role.CAUSE, "Little to do with the language"),
    MATCHES_TOO_MUCH(Role.CAUSE, "Matches too much"),
    MATCHES_TOO_LITTLE(Role.CAUSE, "Matches too little"),
    TRAP_STATE(Role.CAUSE, "A trap state clashes"),
    CLASH_ON_CYCLE(Role.CAUSE, "A clash on a cycle"),
    CLASH_OFF_CYCLE(Role.CAUSE, "A clash on no cycle"),
    ONE_SLIP(Role.CAUSE, "One change from correct"),
    FEW_CHANGES(Role.CAUSE, "Two or three changes from correct"),
    NO_REVERSIBLE_AUTOMATON(Role.CAUSE, "A language with no reversible automaton"),

    MERGED_PREFIXES(Role.PLACE, "One state confuses two prefixes"),
    DOOMED_PREFIX(Role.PLACE, "Gives up too early"),
    HOPELESS_PREFIX(Role.PLACE, "Goes on after a word is lost"),
    ACCEPTS_TOO_EARLY(Role.PLACE, "Accepts too early");

    /** What a finding does for the student, which decides when it is shown. */
    public enum Role {
        /** Gives a counterexample. */
        WORD,
        /** Names a requirement that is not met. */
        REQUIREMENT,
        /** Says what went wrong. */
        CAUSE,
        /** Says where in the drawing it went wrong. */
        PLACE,
        /** Anything else, such as the findings about answers in fields. */
        REMARK
    }

    private static final Map<String, FindingKind> BY_ID =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(FindingKind::id, kind -> kind));

    private final Role role;
    private final String title;

    FindingKind(Role role, String title) {
        this.role = role;
        this.title = title;
    }

    public static Optional<FindingKind> withId(String id) {
        return Optional.ofNullable(BY_ID.get(id));
    }

    /** As JSON writes it, such as {@code wrong-word}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Role role() {
        return role;
    }

    /** A short name for a group of answers that share this finding. */
    public String title() {
        return title;
    }
}
