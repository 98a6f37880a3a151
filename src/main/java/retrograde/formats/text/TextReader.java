package retrograde.formats.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import retrograde.formats.core.AutomatonAssembler;
import retrograde.formats.core.Format;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Letters;
import retrograde.formats.core.Limits;
import retrograde.formats.core.OldRule;
import retrograde.formats.core.ParsedAutomaton;
import retrograde.formats.core.Position;
import retrograde.formats.core.Quoting;
import retrograde.formats.core.Reading;
import retrograde.formats.core.SourceText;
import retrograde.formats.core.Typography;
import retrograde.formats.core.Weighted;
import retrograde.formats.regex.ExpressionReader;
import retrograde.formats.regex.SeriesReader;
import retrograde.formats.text.Header.Keyword;

/** Reads the text form, and a regular expression with or without {@code regex:} before it, or a condition. */
public final class TextReader {
    private static final Pattern LAYOUT = Pattern.compile("#\\s*layout:");
    private static final Pattern PROSE = Pattern.compile("[\\p{L}\\p{N}],? +[\\p{L}\\p{N}]|[:=]");
    private static final Pattern LIST_MARK = Pattern.compile("(?:[•◦▪-]|\\d{1,3}[.)]) +(?=.*(?:->|→|[:=]))(?![-→])");

    private static final Pattern NAMED_PART =
            Pattern.compile("(?:let )?<?\\p{L}[\\p{L}\\p{N}_']*+>? *+:{0,2}=(?!>)(?!.*(?:->|→))");
    private static final Pattern CONDITION = Pattern.compile("[Ww]here *+:");
    private static final Pattern WORD = Pattern.compile("\\p{L}++");
    private static final Pattern OPERATOR = Pattern.compile("[*∗⁺^|∪+]|\\)\\?|\\([^,()]*+\\)");

    private final ParsedAutomaton parsed;
    private final List<Header> headers = new ArrayList<>();
    private final List<SourceText> body = new ArrayList<>();

    private TextReader(ParsedAutomaton parsed) {
        this.parsed = parsed;
    }

    public static Reading read(String text, ParsedAutomaton parsed) {
        TextReader reader = new TextReader(parsed);
        SourceText.lines(Typography.plain(text).replace('\t', ' ')).forEach(line -> reader.sort(line.strip()));
        reader.values(Keyword.ALPHABET).forEach(list -> Header.declareAlphabet(list, parsed));
        reader.values(Keyword.WEIGHTS).forEach(parsed::declareWeights);
        return reader.expression()
                .map(line -> SeriesReader.recognises(line.text())
                        ? SeriesReader.read(line, parsed)
                        : ExpressionReader.read(line, parsed))
                .orElseGet(reader::automaton);
    }

    private void sort(SourceText line) {
        parsed.budget.storeObjects(line.isEmpty() ? 0 : 2);
        Matcher layout = LAYOUT.matcher(line.text());
        if (layout.lookingAt()) {
            line.from(layout.end()).split(",").forEach(this::place);
        } else {
            Matcher listMark = LIST_MARK.matcher(line.text());
            SourceText content = withoutComment(listMark.lookingAt() ? line.from(listMark.end()) : line);
            statements(content).forEach(this::sortStatement);
        }
    }

    /** A semicolon ends a statement if another follows or nothing does. Otherwise it is part of a list. */
    private static List<SourceText> statements(SourceText line) {
        List<SourceText> parts = line.text().contains(";") ? line.split(";") : List.of();
        boolean separates = !parts.isEmpty()
                && parts.stream()
                        .skip(1)
                        .allMatch(part ->
                                Header.parse(part).isPresent() || part.text().matches("[^->→].*(->|→|=).+"))
                && (parts.size() == 1 || parts.get(0).text().matches(".*(->|→|[:=]).*"));
        return separates ? parts : List.of(line);
    }

    private void sortStatement(SourceText statement) {
        // A state may be called “where” or “series”, so these are no keywords of a header.
        if ((CONDITION.matcher(statement.text()).lookingAt() || SeriesReader.recognises(statement.text()))
                && !TransitionLine.hasArrow(statement)) {
            headers.add(new Header(Keyword.REGEX, statement));
            return;
        }
        Optional<Header> header = Header.parse(statement);
        if (header.isPresent() && header.get().keyword() != Keyword.TRANSITIONS) {
            headers.add(header.get());
            return;
        }
        SourceText rest = header.map(Header::value).orElse(statement);
        if (rest.text().endsWith(",")) {
            rest = rest.slice(0, rest.length() - 1);
        }
        if (!rest.isEmpty()) {
            body.add(rest);
        }
    }

    /** After a comma or a dash, # is more likely a letter than the start of a comment. */
    private static SourceText withoutComment(SourceText line) {
        String text = line.text();
        int start = line.find(
                0,
                i -> (text.charAt(i) == '#' || text.startsWith("//", i))
                        && (i == 0 || (text.charAt(i - 1) == ' ' && (i < 2 || ",-".indexOf(text.charAt(i - 2)) < 0))));
        return start < 0 ? line : line.slice(0, start);
    }

    private void place(SourceText entry) {
        List<SourceText> parts = entry.split(" ");
        if (parts.size() == 3) {
            String name = Quoting.isQuoted(parts.get(0))
                    ? Quoting.unquote(parts.get(0))
                    : parts.get(0).text();
            Position.parse(parts.get(1).text(), parts.get(2).text())
                    .ifPresent(at -> parsed.positionsById.put(name, at));
        }
    }

    private List<SourceText> values(Keyword keyword) {
        return headers.stream()
                .filter(header -> header.keyword() == keyword)
                .map(Header::value)
                .toList();
    }

    private Optional<SourceText> expression() {
        refuseNamedParts();
        List<SourceText> declared = values(Keyword.REGEX);
        List<SourceText> others = new ArrayList<>(body);
        List.of(Keyword.STATES, Keyword.INITIAL, Keyword.FINAL).forEach(keyword -> others.addAll(values(keyword)));
        if (declared.size() == 1 && declared.get(0).isEmpty() && body.size() == 1 && others.size() == 1) {
            return Optional.of(body.get(0));
        }
        if (!declared.isEmpty()) {
            others.addAll(declared.subList(1, declared.size()));
            if (!others.isEmpty()) {
                throw others.get(0)
                        .error(
                                "Expected nothing but “alphabet:” and “weights:” beside an expression, a condition or a formula. Give one of those, on one"
                                        + " line, or else an automaton.");
            }
            return Optional.of(declared.get(0));
        }
        if (others.isEmpty()) {
            throw new InputException(
                    "There is no automaton here. Expected lines such as “initial: p”, “final: q” and “p -a-> q”.");
        }
        return others.size() == 1 ? body.stream().filter(this::isBareExpression).findFirst() : Optional.empty();
    }

    /** Refuses lines such as "any = (a|b)*" and then "any a any". */
    private void refuseNamedParts() {
        if (!values(Keyword.INITIAL).isEmpty()
                || body.size() + values(Keyword.REGEX).size() < 2) {
            return;
        }
        Optional<SourceText> definition = body.stream()
                .filter(line -> NAMED_PART.matcher(line.text()).lookingAt()
                        && OPERATOR.matcher(line.text()).find())
                .findFirst();
        if (definition.isPresent()) {
            throw definition
                    .get()
                    .error("This gives an expression with named parts, or several expressions. Write it out as one"
                            + " expression, on one line.");
        }
    }

    private boolean isBareExpression(SourceText written) {
        Letters letters = parsed.letters();
        Limits.EXPRESSION.check(written.length());
        if (!letters.keeps(OldRule.NAMES_ARE_LETTERS) && ExpressionReader.looksLikeDescription(written.text())) {
            return !TransitionLine.hasArrow(written);
        }
        SourceText line = ExpressionReader.withoutMarkup(written, letters);
        return !TransitionLine.hasArrow(line)
                && (hasOperatorAndNoWords(line.text())
                        || !PROSE.matcher(line.text().replaceAll("\\{[^{}]*}|\\\\[a-z]+| U ", "|"))
                                .find()
                        || Pattern.compile("[ ()*|+]+")
                                .splitAsStream(line.text())
                                .allMatch(word -> letters.spell(line.with(word)).isPresent()));
    }

    /** Tells "c d* | d" from a sentence, which has several words of three or more different letters. */
    private static boolean hasOperatorAndNoWords(String line) {
        long words = WORD.matcher(line)
                .results()
                .filter(word -> word.group().chars().distinct().count() > 2)
                .count();
        return words < 2 && OPERATOR.matcher(line).find() && !line.contains(":") && !line.contains("=");
    }

    /** Φ stands for the empty set, unless the file treats it as a state by making it both a target and final. */
    private boolean phiIsEmptySet(List<TransitionLine> transitions) {
        boolean isTarget = transitions.stream()
                .anyMatch(line -> Letters.resemblesEmptySet(line.targets().text()));
        boolean isListed = headers.stream()
                .filter(header -> header.keyword() != Keyword.ALPHABET)
                .flatMap(header -> Letters.characters(header.value().text()).stream())
                .anyMatch(Letters::resemblesEmptySet);
        boolean isInitial = values(Keyword.INITIAL).stream().anyMatch(list -> Letters.resemblesEmptySet(list.text()));
        return !parsed.context.keeps(OldRule.LOOK_ALIKES_ARE_LETTERS) && !isInitial && !(isTarget && isListed);
    }

    private Reading automaton() {
        Set<String> listed = headers.stream()
                .flatMap(header -> header.value().split(",; ").stream())
                .map(SourceText::text)
                .collect(Collectors.toSet());
        List<TransitionLine> transitions = new ArrayList<>();
        for (SourceText line : body) {
            if (!readAsHeaderWithoutColon(line, listed)) {
                transitions.addAll(TransitionLine.parse(line));
            }
        }
        StateNames names = new StateNames(
                transitions.stream().map(TransitionLine::source).toList(), phiIsEmptySet(transitions), parsed.notes);
        marks(Keyword.STATES, names);
        parsed.initial.addAll(marks(Keyword.INITIAL, names));
        transitions.forEach(transition -> add(transition, names));
        Set<String> known = Set.copyOf(parsed.namesById.keySet());
        parsed.accepting.addAll(marks(Keyword.FINAL, names));
        parsed.accepting.stream()
                .filter(mark -> !known.contains(mark.state()))
                .forEach(mark -> parsed.notes.add(
                        "The final state " + mark.place().cited() + " appears nowhere else, so no word reaches it."));
        if (values(Keyword.INITIAL).isEmpty()) {
            parsed.requireInitial("Add a line such as “initial: "
                    + StateNames.written(
                            parsed.namesById.keySet().stream().findFirst().orElse("p")) + "”.");
        }

        return AutomatonAssembler.assemble(parsed, Format.TEXT);
    }

    /** {@code start p} is a header, but {@code start a q} may be a transition from a state called start. */
    private boolean readAsHeaderWithoutColon(SourceText line, Set<String> listed) {
        int space = line.text().indexOf(' ');
        if (space < 4
                || TransitionLine.hasArrow(line)
                || listed.contains(line.text().substring(0, space))) {
            return false;
        }
        Optional<Keyword> keyword = Keyword.spelled(line.text().substring(0, space));
        SourceText value = line.from(space);
        if (keyword.isEmpty()) {
            return false;
        }
        boolean listsStates =
                Set.of(Keyword.INITIAL, Keyword.FINAL, Keyword.STATES).contains(keyword.get());
        if (!listsStates
                || value.split(",").stream().anyMatch(item -> item.split(" ").size() > 1)) {
            throw value.error("Expected a colon after " + line.slice(0, space).cited()
                    + ". A transition from a state of" + " that name needs an arrow, as in “p -a-> q”.");
        }
        headers.add(new Header(keyword.get(), value));
        return true;
    }

    private List<ParsedAutomaton.Mark> marks(Keyword keyword, StateNames names) {
        return values(keyword).stream()
                .flatMap(list -> names.list(list, true).stream())
                .map(entry -> new ParsedAutomaton.Mark(state(entry.subject(), names), entry.subject(), entry.weight()))
                .toList();
    }

    private void add(TransitionLine transition, StateNames names) {
        String from = state(transition.source(), names);
        if (transition.label().isEmpty()) {
            throw transition.label().error("Expected a letter, or ε for the empty word.");
        }
        if (transition.targets().isEmpty()) {
            throw transition.targets().error("Expected the state that the transition leads to.");
        }
        for (Weighted target : names.list(transition.targets(), false)) {
            if (target.weight().isPresent()) {
                throw target.weight()
                        .get()
                        .error("The weight of a transition goes after its letter, as in “p -a:2-> q”.");
            }
            parsed.arrow(from, transition.label(), state(target.subject(), names));
        }
    }

    private String state(SourceText written, StateNames names) {
        String name = names.one(written);
        return parsed.state(name, name);
    }
}
