package retrograde.exercises;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.automata.work.Pacing;
import retrograde.exercises.keys.CommonKeys;
import retrograde.exercises.keys.Entries;
import retrograde.exercises.keys.Parameters;
import retrograde.exercises.kinds.AnswerForm;
import retrograde.exercises.kinds.Kind;
import retrograde.exercises.kinds.MarkdownText;
import retrograde.exercises.kinds.RubricLine;
import retrograde.exercises.kinds.Task;
import retrograde.formats.TextDecoding;
import retrograde.formats.core.InputException;
import retrograde.grading.Grade;
import retrograde.grading.proofs.WordTable;
import retrograde.reversibility.synthesis.Synthesis;

/** One exercise, as {@link ExerciseFile} read it. Immutable, and safe to share between threads. */
public final class Exercise {
    /** An answer that the author expects to get this verdict. */
    record ExpectedAnswer(String answer, boolean correct) {}

    /** Answers that are wrong in the same way share a key, unless they are too large to have one. */
    public record Marked(Grade grade, Optional<String> behaviourKey) {}

    private static final long STEPS_FOR_BEHAVIOUR = 20_000_000;

    private final String id;
    private final String source;
    private final Kind kind;
    private final boolean isOldFormat;
    private final String title;
    private final String statement;
    private final int level;
    private final List<String> hints;
    private final String workedSolution;
    private final boolean allOrNothing;
    private final List<ExpectedAnswer> expectedAnswers;
    private final Optional<Part> part;
    private final List<Exercise> parts;
    private final Parameters parameters;
    private volatile @Nullable Task task;
    private volatile @Nullable String version;

    Exercise(String id, String source, Kind kind, Entries entries, Optional<Part> part, List<Exercise> parts) {
        this.part = part;
        this.parts = parts;
        this.parameters = entries.parameters();
        this.id = id;
        this.source = source;
        this.kind = kind;
        this.isOldFormat = entries.isOldFormat();
        this.title = entries.text("title") + part.map(own -> " " + own.label()).orElse("");
        this.statement = OldFormat.withFiguresAsReleased(entries, "statement", entries.text("statement"));
        this.level = entries.number("level", 1, 3).orElse(1);
        this.hints = entries.texts("hints").stream()
                .map(hint -> OldFormat.withFiguresAsReleased(entries, "hints", hint))
                .toList();
        this.workedSolution = OldFormat.withFiguresAsReleased(
                entries, "solution", entries.optionalText("solution").orElse(""));
        this.allOrNothing = entries.oneOf(CommonKeys.SCORING).equals("all-or-nothing");
        this.expectedAnswers = entries.maps("answers", List.of("answer", "correct")).stream()
                .map(entry -> new ExpectedAnswer(entry.text("answer"), entry.flag("correct")))
                .toList();
    }

    /** Works out what the exercise asks, which is most of the cost of reading it, and throws if that makes no sense. */
    Task readTask(Entries entries) {
        Task read = parts.isEmpty() ? kind.read(entries) : new PartsTask(parts);
        task = read;
        return read;
    }

    private Task task() {
        Task known = task;
        return known != null ? known : Pacing.without(() -> readTask(entries()));
    }

    /** The exercise's keys, read afresh. */
    Entries entries() {
        Entries whole = ExerciseFile.entries(source);
        return part.map(own ->
                        ExerciseFile.entriesOfParts(whole).get(own.letter().charAt(0) - 'a'))
                .orElse(whole);
    }

    /** Empty unless the exercise has parts. Each has the source of the whole, and a version of its own. */
    public List<Exercise> parts() {
        return parts;
    }

    /** What a student answers one by one: the parts, or else the exercise itself. */
    public List<Exercise> questions() {
        return parts.isEmpty() ? List.of(this) : parts;
    }

    /** The one of {@link #questions} that has this {@link #letter}. */
    public Optional<Exercise> question(String letter) {
        return questions().stream()
                .filter(question -> question.letter().equals(letter))
                .findFirst();
    }

    /** Present if this is a part of another exercise. */
    public Optional<Part> part() {
        return part;
    }

    /** Empty unless this is a part. */
    public String letter() {
        return part.map(Part::letter).orElse("");
    }

    /** Markdown that comes before the statement of a part, and is otherwise empty. */
    public String introduction() {
        return part.map(Part::introduction).orElse("");
    }

    /** Whether it has parameters. It then stands for its first variant, and {@link ExerciseVariants} has the others. */
    public boolean varies() {
        return !parameters.isEmpty();
    }

    Parameters parameters() {
        return parameters;
    }

    /** Whether the staff grade it. */
    public boolean isWritten() {
        return kind == Kind.WRITTEN;
    }

    public List<RubricLine> rubric() {
        return isWritten() ? RubricLine.in(entries()) : List.of();
    }

    /** The statement alone, without what the student is given. */
    public String statement() {
        return statement;
    }

    public String id() {
        return id;
    }

    /** The YAML, which holds the reference and so is not for students. */
    public String source() {
        return source;
    }

    /** Changes whenever the source does. */
    public String version() {
        String known = version;
        if (known == null) {
            known = digest(source)
                    + part.map(own -> Part.VERSION_SEPARATOR + own.letter()).orElse("");
            version = known;
        }
        return known;
    }

    /**
     * Whether the version is this one, or this one before it gained its first line, {@code format: 2}. Only for bundled
     * exercises, whose meaning that line did not change.
     */
    public boolean isBundledVersion(@Nullable String other) {
        return version().equals(other) || digest(OldFormat.asReleased(source)).equals(other);
    }

    public Kind kind() {
        return kind;
    }

    public String title() {
        return title;
    }

    /** From 1, first steps, to 3, hard. */
    public int level() {
        return level;
    }

    /** Markdown: the statement, then whatever the student is given. */
    public String prompt() {
        return MarkdownText.paragraphs(statement, task().givenMarkdown());
    }

    /** Short plain phrases, such as "reversible" and "at most 2 states". */
    public List<String> conditions() {
        return task().conditions();
    }

    /** Markdown, to be shown one at a time. */
    public List<String> hints() {
        return hints;
    }

    public AnswerForm form() {
        return task().form();
    }

    /**
     * Throws an {@link InputException} if the answer cannot be read and a {@link LimitExceededException} if it is too
     * large to grade. Neither is an attempt.
     */
    public Grade grade(byte[] answer, Budget budget) {
        return scored(task().assess(answer, budget).grade());
    }

    /** Like {@link #grade}, and also says which other answers are wrong in the same way. */
    public Marked mark(byte[] answer, Budget budget) {
        Task.Assessment assessment = task().assess(answer, budget);
        Optional<String> behaviour = assessment.grade().correct()
                ? Optional.empty()
                : budget.attempt(
                        STEPS_FOR_BEHAVIOUR,
                        part -> digest(assessment.behaviour().apply(part))
                                + assessment.shape().apply(part));
        return new Marked(scored(assessment.grade()), behaviour);
    }

    /** The key that an answer in fields has in this exercise if it is wrong. */
    public String keyOfFields(byte[] answer) {
        return digest(form().decode(TextDecoding.decode(answer)).toString());
    }

    /** Like {@link #mark}, for an answer that was stored. If today's rules refuse it, it keeps its earlier meaning. */
    public Marked markStored(byte[] answer, Budget budget) {
        try {
            return mark(answer, budget);
        } catch (InputException refused) {
            return mark(
                    task().restate(answer, budget).orElseThrow(() -> refused).getBytes(UTF_8), budget);
        }
    }

    /** Whether {@link Grade#SCALE} decides what a wrong answer earns. */
    public boolean usesScaleOfCredit() {
        return !allOrNothing && (asksForAutomatonOrExpression() || kind == Kind.MONOID);
    }

    public boolean asksForAutomatonOrExpression() {
        return kind == Kind.EXPRESSION || form().automaton().isPresent();
    }

    private Grade scored(Grade grade) {
        return allOrNothing ? grade.allOrNothing() : grade;
    }

    /** A correct answer, as it would be handed in. Throws an {@link InputException} that says why if there is none. */
    public String modelAnswer(Budget budget) {
        return aboutTheSolution(budget).task().modelAnswer(budget);
    }

    /** The form in which this answer was given. Throws an {@link InputException} if that cannot be told. */
    public AnswerForm formOf(byte[] answer) {
        return task().formOf(answer);
    }

    /** The table that an answer's words make. Throws an {@link InputException} if they cannot be read. */
    public Optional<WordTable> table(byte[] answer, Budget budget) {
        return task().table(answer, budget);
    }

    /** The letter of the earlier part whose automaton the student proves right here. */
    public Optional<String> provedPart() {
        return kind == Kind.INVARIANTS ? task().provedPart() : Optional.empty();
    }

    /**
     * The task of proving that an automaton meets this exercise's goal, under this exercise's id and version. The automaton
     * is an answer to the other exercise, which is this one or its {@link #provedPart}. Empty if the answer does not suit.
     */
    public Optional<Exercise> proofAbout(Exercise answered, byte[] answer) {
        try {
            return answered.form()
                    .automaton()
                    .filter(box -> !answered.form().isForFields(answer))
                    .flatMap(box -> task().proofAbout(box.read(answer, Budget.interactive())))
                    .map(proof -> {
                        Exercise about = new Exercise(id, source, Kind.INVARIANTS, entries(), part, parts);
                        about.task = proof;
                        return about;
                    });
        } catch (InputException | LimitExceededException unsuitable) {
            return Optional.empty();
        }
    }

    /** For where there is no student: a proof about an earlier part is about that part's solution. Any other exercise stays as it is. */
    public Exercise aboutTheSolution(Budget budget) {
        return provedPart()
                .flatMap(letter -> ExerciseFile.readLazily(id, source).question(letter))
                .filter(earlier -> earlier.form().automaton().isPresent())
                .flatMap(earlier ->
                        proofAbout(earlier, earlier.modelAnswer(budget).getBytes(UTF_8)))
                .orElse(this);
    }

    /** Markdown that shows what the student is given. */
    public String given() {
        return task().givenMarkdown();
    }

    /**
     * How many answers a student who only guesses might have to try: the options, their combinations, or the small
     * numbers and short words. Empty if guessing leads nowhere. It gives no answer away, and is at most a million.
     */
    public OptionalInt possibleAnswers() {
        return task().possibleAnswers(Budget.interactive()).stream()
                .mapToInt(count -> count.min(BigInteger.valueOf(1_000_000)).intValue())
                .findFirst();
    }

    /** Searches for up to about two seconds on first use, so it is for authoring and never for grading. */
    public Optional<Synthesis.Built> smallestAnswer() {
        return task().smallestAnswer();
    }

    /** The states of a readable answer, useless ones included. Empty unless it is an automaton. */
    public Optional<Integer> statesOf(byte[] answer, Budget budget) {
        return form().automaton()
                .filter(box -> !form().isForFields(answer))
                .map(box -> box.read(answer, budget))
                .filter(reading -> reading.expression().isEmpty())
                .map(reading -> reading.automaton().size());
    }

    /** Markdown: the author's worked solution, then a correct answer. */
    public String solution(Budget budget) {
        if (isWritten()) {
            return workedSolution;
        }
        String model = modelAnswer(budget);
        String proved = formOf(model.getBytes(UTF_8))
                .subject()
                .flatMap(AnswerForm.Subject::ownText)
                .map(MarkdownText::automaton)
                .orElse("");
        return MarkdownText.paragraphs(workedSolution, proved, AnswerDisplay.of(this, model, "A right answer"));
    }

    /** Markdown that shows a readable answer: an automaton drawn, or the fields with their values. */
    public String display(String answer) {
        return AnswerDisplay.of(this, answer, "The answer given");
    }

    List<String> warnings(Budget budget) {
        return task().warnings(budget);
    }

    boolean isOldFormat() {
        return isOldFormat;
    }

    /** The statement, the hints and the worked solution. */
    String ownMarkdown() {
        return MarkdownText.paragraphs(statement, String.join("\n\n", hints), workedSolution);
    }

    /** Grades an answer that stands in the file itself, and so is written in the file's notation. */
    Grade gradeOwn(String answer, Budget budget) {
        byte[] bytes = answer.getBytes(UTF_8);
        return isOldFormat ? markStored(bytes, budget).grade() : grade(bytes, budget);
    }

    List<ExpectedAnswer> expectedAnswers() {
        return expectedAnswers;
    }

    private static String digest(String text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)), 0, 16);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
