package retrograde.study;

import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import retrograde.accounts.Person;
import retrograde.accounts.PersonalRecords;
import retrograde.accounts.RefusedException;
import retrograde.answers.Answer;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.grading.Grade;
import retrograde.storage.Database;
import retrograde.storage.LazyList;

/** Quizzes of generated questions, or of a course's own. Each question takes one answer, and a quiz can be left and taken up again. */
public final class Quizzes implements PersonalRecords {
    private static final int MAX_ANSWER_KILOBYTES = 64;
    private static final int MAX_DRAWS = 50;
    private static final Grade PASSED_OVER = Grade.wrong(0, "You asked to see the answer.", List.of());

    record Outcome(long personId, String topic, @Nullable Long exerciseId, boolean correct, Instant answeredAt) {}

    record Exported(
            long quiz,
            String topic,
            String question,
            String answer,
            @Nullable Grade grade) {}

    private final Database database;

    public Quizzes(Database database) {
        this.database = database;
    }

    /** Returns the new quiz's id. It takes the place of any that was left unfinished, whose answers still count. */
    public long start(Supplier<Person> learner, List<String> topics, int level, Instant now, Random random) {
        return start(learner, topics, QuizTopic::bundled, level, now, random);
    }

    /** The same among other topics. A course may have too few exercises for ten questions, and none is asked twice. */
    long start(
            Supplier<Person> learner,
            List<String> topics,
            Function<String, QuizTopic> topicOf,
            int level,
            Instant now,
            Random random) {
        Function<String, QuizTopic> atLevel = topicOf.andThen(topic -> topic.atLevel(level));
        List<QuizTopic> chosen = topics.stream()
                .distinct()
                .map(atLevel)
                .filter(topic -> !topic.sources().isEmpty())
                .toList();
        if (chosen.isEmpty()) {
            throw new RefusedException("Choose at least one topic.");
        }
        Person person = learner.get();
        Map<String, QuizPlan.Slot> questions = new LinkedHashMap<>();
        for (QuizPlan.Slot slot : QuizPlan.of(chosen, due(mastery(person), atLevel, now), random)) {
            Stream.generate(() -> slot.source().yaml().apply(level, random.nextLong()))
                    .limit(slot.source().exerciseId() == null ? MAX_DRAWS : 5)
                    .filter(source -> !questions.containsKey(source))
                    .findFirst()
                    .ifPresent(source -> questions.put(source, slot));
        }
        return database.write(handle -> {
            Learners.lock(handle, person.id());
            abandonUnanswered(handle, person);
            long id = handle.createUpdate("INSERT INTO quiz (person_id, started_at) VALUES (?, ?)")
                    .bind(0, person.id())
                    .bind(1, now)
                    .executeAndReturnGeneratedKeys("id")
                    .mapTo(long.class)
                    .one();
            int place = 0;
            for (Map.Entry<String, QuizPlan.Slot> question : questions.entrySet()) {
                QuizPlan.Slot slot = question.getValue();
                handle.createUpdate(
                                "INSERT INTO quiz_question (quiz_id, place, topic, review, source, exercise_id, answer_bytes, answer_file_name, correct) VALUES (?, ?, ?, ?, ?, ?, ?, '', FALSE)")
                        .bind(0, id)
                        .bind(1, ++place)
                        .bind(2, slot.topic())
                        .bind(3, slot.review())
                        .bind(4, question.getKey())
                        .bind(5, slot.source().exerciseId())
                        .bind(6, new byte[0])
                        .execute();
            }
            return id;
        });
    }

    private static void abandonUnanswered(Handle handle, Person person) {
        handle.execute(
                "DELETE FROM quiz_question WHERE answered_at IS NULL AND quiz_id IN (SELECT id FROM quiz WHERE person_id = ?)",
                person.id());
        handle.execute(
                "DELETE FROM quiz WHERE person_id = ? AND NOT EXISTS (SELECT 1 FROM quiz_question WHERE quiz_id = quiz.id)",
                person.id());
    }

    /** The quiz's questions, in order. Empty if there is no such quiz, or it is someone else's. */
    public List<QuizQuestion> questions(Person person, long quizId) {
        return database.read(handle -> handle.select(
                        "SELECT q.* FROM quiz_question q JOIN quiz ON quiz.id = q.quiz_id WHERE quiz.id = ? AND quiz.person_id = ? ORDER BY q.place",
                        quizId,
                        person.id())
                .mapTo(QuizQuestion.class)
                .list());
    }

    /** The first answer stands. One that cannot be read or graded throws, and is not an answer. */
    public void answer(QuizQuestion question, Answer answer, Instant now) {
        if (answer.bytes().length > MAX_ANSWER_KILOBYTES * 1024) {
            throw new LimitExceededException("a quiz answer can have at most " + MAX_ANSWER_KILOBYTES + " KB");
        }
        keep(question, answer, question.exercise().grade(answer.bytes(), Budget.interactive()), now);
    }

    /** Records that the learner gave up on the question. It counts as a miss, so the topic comes back for review. */
    public void passOver(QuizQuestion question, Instant now) {
        keep(question, Answer.typed(""), PASSED_OVER, now);
    }

    private void keep(QuizQuestion question, Answer answer, Grade grade, Instant now) {
        database.change(handle -> handle.execute(
                "UPDATE quiz_question SET answered_at = ?, answer_bytes = ?, answer_file_name = ?, correct = ?, grade = ? WHERE quiz_id = ? AND place = ? AND answered_at IS NULL",
                now,
                answer.bytes(),
                answer.fileName(),
                grade.correct(),
                grade,
                question.quizId(),
                question.place()));
    }

    /** The id of the latest quiz that has a question left. */
    public Optional<Long> unfinished(Person person) {
        return database.read(handle -> handle.select(
                        "SELECT quiz.id FROM quiz JOIN quiz_question q ON q.quiz_id = quiz.id WHERE quiz.person_id = ? AND q.answered_at IS NULL ORDER BY quiz.id DESC FETCH FIRST ROW ONLY",
                        person.id())
                .mapTo(long.class)
                .findOne());
    }

    /** The person's mastery of each topic that they have been quizzed on, by the topic's id. */
    public Map<String, Mastery> mastery(Person person) {
        return masteryAfter(outcomes("quiz.person_id = ?", person.id()));
    }

    List<Outcome> outcomes(String condition, Object argument) {
        return database.read(handle -> handle.select(
                        "SELECT quiz.person_id, q.topic, q.exercise_id, q.correct, q.answered_at FROM quiz JOIN quiz_question q ON q.quiz_id = quiz.id WHERE "
                                + condition
                                + " AND q.answered_at IS NOT NULL ORDER BY q.answered_at, q.quiz_id, q.place",
                        argument)
                .mapTo(Outcome.class)
                .list());
    }

    static Map<String, Mastery> masteryAfter(List<Outcome> ofOnePerson) {
        Map<String, Mastery> byTopic = new LinkedHashMap<>();
        ofOnePerson.forEach(outcome -> byTopic.put(
                outcome.topic(),
                byTopic.getOrDefault(outcome.topic(), Mastery.NONE).after(outcome.correct(), outcome.answeredAt())));
        return byTopic;
    }

    /** The topics that are due for review and have questions, the longest overdue first. */
    static List<QuizTopic> due(Map<String, Mastery> mastery, Function<String, QuizTopic> topicOf, Instant now) {
        return mastery.entrySet().stream()
                .filter(entry -> entry.getValue().isDue(now))
                .sorted(Comparator.comparing(entry -> entry.getValue().due().orElseThrow()))
                .map(entry -> topicOf.apply(entry.getKey()))
                .filter(topic -> !topic.sources().isEmpty())
                .toList();
    }

    @Override
    public String name() {
        return "quizzes";
    }

    @Override
    public List<?> export(Handle handle, long personId) {
        record Key(long quizId, int place) {}
        List<Key> keys = handle.select(
                        "SELECT q.quiz_id, q.place FROM quiz JOIN quiz_question q ON q.quiz_id = quiz.id WHERE quiz.person_id = ? ORDER BY q.quiz_id, q.place",
                        personId)
                .map((row, context) -> new Key(row.getLong(1), row.getInt(2)))
                .list();
        return new LazyList<>(
                keys,
                key -> database.read(later -> later.select(
                                "SELECT * FROM quiz_question WHERE quiz_id = ? AND place = ?",
                                key.quizId(),
                                key.place())
                        .mapTo(QuizQuestion.class)
                        .map(row -> new Exported(
                                row.quizId(),
                                row.topic(),
                                row.exercise().prompt(),
                                row.answer().text(),
                                row.grade()))
                        .one()));
    }

    @Override
    public void merge(Handle handle, long visitorId, long accountId) {
        handle.execute("UPDATE quiz SET person_id = ? WHERE person_id = ?", accountId, visitorId);
    }
}
