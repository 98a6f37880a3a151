package retrograde.formats.conditions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static retrograde.algebra.Semirings.B;
import static retrograde.testing.Trials.forSeeds;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import retrograde.automata.Alphabet;
import retrograde.automata.Dfa;
import retrograde.automata.Word;
import retrograde.automata.work.Budget;
import retrograde.automata.work.LimitExceededException;
import retrograde.formats.AutomatonReader;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Letters;
import retrograde.formats.core.NotationVersion;
import retrograde.formats.core.ReadContext;
import retrograde.formats.core.Reading;
import retrograde.formats.regex.ExpressionReader;
import retrograde.testing.BruteForce;

class ConditionsTest {
    private static final Alphabet BITS = Alphabet.of("0", "1");

    private static Reading read(String text) {
        return AutomatonReader.read(text, ReadContext.none(), Budget.interactive());
    }

    private static Dfa language(String text) {
        return Dfa.minimal(read(text).automaton(), Budget.batch());
    }

    private static Dfa overAb(String line) {
        return language("alphabet: a, b\n" + line);
    }

    @Test
    void aConditionIsRefusedOrHoldsExactlyTheWordsOfItsDefinition() {
        AtomicInteger built = new AtomicInteger();
        forSeeds(300, random -> {
            RandomConditions conditions = new RandomConditions(random);
            RandomConditions.Sample sample = conditions.condition(random.nextInt(3));
            Reading reading;
            try {
                reading = AutomatonReader.read(
                        "where: " + sample.text(), ReadContext.ofExercise(BITS, B), Budget.of(4_000_000));
            } catch (InputException refused) {
                assertThat(refused).as(sample.text()).hasMessageContaining("cannot be shown to be regular");
                assertThat(sample.text())
                        .as("only a comparison can be at fault")
                        .containsPattern("[<=>]");
                return;
            } catch (LimitExceededException tooLarge) {
                return;
            }
            built.incrementAndGet();
            Dfa dfa = Dfa.minimal(reading.automaton(), Budget.batch());
            Stream.concat(
                            BruteForce.words(BITS, 6).stream().map(word -> String.join("", word.letters())),
                            IntStream.range(7, 45).mapToObj(conditions::word))
                    .forEach(word -> assertThat(dfa.accepts(dfa.next(0, new Word(Letters.characters(word)))))
                            .as("%s on %s", sample.text(), word)
                            .isEqualTo(sample.holds().test(word)));
            assertThat(language("alphabet: 0, 1\nregex: " + reading.expression().orElseThrow()))
                    .as("%s written as %s", sample.text(), reading.expression())
                    .isEqualTo(dfa);
        });
        assertThat(built.get()).isGreaterThan(240);
    }

    @Test
    void aComparisonIsPutInTheWordsOfAClauseWithTheSameLanguage() {
        for (Term counted : List.of(new Term.Length(), new Term.Count(Word.of("1")))) {
            for (int number = -1; number < 5; number++) {
                Term right = new Term.Constant(number);
                Stream.<Proposition>concat(
                                Stream.of(Relation.values())
                                        .map(relation -> new Proposition.Compared(counted, relation, right)),
                                Stream.of(new Proposition.Congruent(counted, right, 3)))
                        .forEach(proposition -> proposition
                                .clause()
                                .ifPresent(clause -> assertThat(clause.dfa(BITS).minimize(Budget.batch()))
                                        .as("%s", proposition)
                                        .isEqualTo(
                                                PropositionDfa.of(proposition, BITS, BITS.letters(), Budget.batch()))));
            }
        }
    }

    @Test
    void everyMisreadingHasWordsAndIsBuiltOrRefused() {
        forSeeds(60, random -> {
            String text =
                    new RandomConditions(random).condition(random.nextInt(3)).text();
            StatedCondition stated = ExpressionReader.condition("where(" + text + ")", BITS, Budget.batch())
                    .orElseThrow();
            for (Misreading<StatedCondition> misread : stated.misreadings(BITS, Budget.batch())) {
                assertThat(misread.reading().phrase()).isNotBlank();
                try {
                    Budget.batch().attempt(100_000, part -> misread.reading().dfa(BITS, BITS.letters(), part));
                } catch (InputException refused) {
                    assertThat(refused).hasMessageContaining("regular");
                }
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            count(ab) = count(ba);                                              ε|a|b|aΣ*a|bΣ*b
            count(a) + count(b) = length;                                       Σ*
            count(a) = count(b) and length <= 2;                                ε|ab|ba
            count(a) = count(b) and matches(a^{0,40}b*);                        where(matches(a*b*) and count(a) <= 40 and count(b) <= 40 and count(a) = count(b) mod 41)
            count(a) = count(b) and every prefix(0 <= count(a) - count(b) <= 2); (a(ab)*b)*
            every factor(count(a) - count(b) <= 1);                             ~(Σ*aaΣ*)
            every prefix(length = 0 mod 2 or ends(b));                          (bΣ)*b?
            count(a) * count(b) = 2;                                            shuffle(a, bb)|shuffle(aa, b)
            not starts(a) and ends(a) or length = 0;                            bΣ*a|ε
            length = 1 or starts(a) and ends(b);                                Σ|aΣ*b
            length = 7 - 2 * 2 - 1;                                             ΣΣ
            2 < length;                                                         ΣΣΣΣ*
            length ≡ 1 (mod 2) AND count(a) ≠ 0 mod 1 or length ≤ 1;            Σ?
            count(aa) = 2 and not contains(b);                                  aaa
            starts(ε);                                                          Σ*
            matches(reverse(where(starts(ab))));                                Σ*ba
            """)
    void meansWhatALecturerWouldMean(String condition, String expression) {
        assertThat(overAb("where: " + condition)).isEqualTo(overAb("regex: " + expression));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "where ends(ab)",
                "Where:ends( a b )",
                "where (ends(ab))",
                "Σ* where(length = 2) & Σ*ab",
                "regex: where: ends(ab) # why",
                "weights: F2\nwhere: ends(ab)"
            })
    void standsWhereverAnExpressionDoes(String text) {
        assertThat(overAb(text)).isEqualTo(overAb("Σ*ab"));
    }

    @Test
    void takesItsLettersFromTheTextIfItMust() {
        Reading reading = read("where: value(2) = 0 mod 5");
        assertThat(reading.automaton().alphabet()).isEqualTo(BITS);
        assertThat(reading.notes()).anyMatch(note -> note.contains("letters in use: 0, 1"));
        assertThat(language("where: value(2) = 0 mod 5").size()).isEqualTo(5);
        assertThat(language("alphabet: coin, push, \")\"\nwhere: starts(coin \")\") and count(push) = 0"))
                .isEqualTo(language("alphabet: coin, push, \")\"\nregex: coin \")\" (coin|\")\")*"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            count(a) - count(b) = 1 mod 3 and not contains(bb); have the number of “a” minus the number of “b” congruent to 1 modulo 3 and do not contain “bb”
            count(a) <= 2 or length = 1 mod 2;                  contain “a” at most twice or have an odd number of letters
            not (starts(a) and (ends(b) or at(-12, a)));        do not start with “a” or (do not end with “b” and do not have “a” as their 12th letter from the end)
            not every prefix(count(ab) < 2);                    have a prefix among the words that have the number of “ab” at least 2
            """)
    void isSaidBackInWords(String condition, String phrase) {
        assertThat(read("alphabet: a, b\nwhere: " + condition).notes())
                .containsExactly("These are the words that " + phrase + ".");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            where: count(a) = count(b);                             cannot be shown to be regular, because “count(a) = count(b)”
            where: count(aa) > count(b) or count(ab) = count(ba);   because “count(aa) > count(b)”
            where: every prefix(count(a) >= count(b));              cannot be shown to be regular
            where: count(a) * count(a) = length;                    cannot be shown to be regular
            where: value(2) = 0 mod 3;                              “a” is not a digit in base 2
            where: value(1) = 0;                                    base from 2 to 36
            where: contains(c);                                     column 17: “c” is not a letter
            where: contains(a*);                                    goes in matches
            where: contains(ab;                                     not closed
            where: contains();                                      Expected a word
            where: length = 1 mod 0;                                positive number
            where: length < 1 mod 3;                                Only = and !=
            where: at(0, a);                                        The first letter is at 1
            where: length;                                          Expected one of =
            where: length = 12345678901;                            nine digits
            where: has(a);                                          Expected a condition such as
            where:;                                                 the text ends here
            where: starts(a) ends(b);                               found “ends”
            count(a) = 2;                                           Write “where” before it
            length = 1 mod 2;                                       Write “where” before it
            """)
    void isRefusedWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> overAb(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void whatIsTooLargeIsRefusedAsSuch() {
        for (String condition : List.of(
                "at(-40, a)",
                "at(999999999, a)",
                "length = 1 mod 999999999",
                "length * 999999999 * 999999999 * 999999999 = 1",
                "contains(" + "a".repeat(50_000) + ")",
                "not ".repeat(5_000) + "starts(a)",
                "(".repeat(5_000) + "length" + ")".repeat(5_000) + " = 1",
                "matches(where(".repeat(3_000) + "starts(a)" + "))".repeat(3_000))) {
            assertThatThrownBy(() -> overAb("where: " + condition)).isInstanceOf(LimitExceededException.class);
        }
    }

    @Test
    void whereIsStillAStateOrANameAndWasOnceLetters() {
        assertThat(read("initial: where\nwhere a q\nwhere -b-> where")
                        .automaton()
                        .size())
                .isEqualTo(2);
        assertThat(overAb("where = a*")).isEqualTo(overAb("a*"));
        assertThat(AutomatonReader.read(
                                "reverse(a)", ReadContext.none().in(NotationVersion.RELEASE_1_1), Budget.batch())
                        .automaton()
                        .alphabet()
                        .letters())
                .contains("r", "v");
    }

    @Test
    void theManualsExamplesAreAcceptedOrRefusedAsItSays() {
        assertThat(language("alphabet: 0, 1\nwhere every factor(length != 5 or count(0) >= 2)")
                        .size())
                .isGreaterThan(5);
        assertThat(language("reverse(where(value(2) = 0 mod 3))").size()).isEqualTo(3);
        assertThat(overAb("where count(a) = count(b) and length <= 10").sink()).isPresent();
        assertThatThrownBy(() -> read("where value(2) >= count(1)")).hasMessageContaining("cannot be shown");
    }

    @Test
    void theDeepestNestingThatIsAllowedCanBeBuilt() {
        assertThat(overAb("where: " + "matches(where(".repeat(98) + "starts(a)" + "))".repeat(98)))
                .isEqualTo(overAb("aΣ*"));
    }
}
