package retrograde.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import retrograde.formats.Header.Keyword;

/** Reads the text form, and a regular expression with or without {@code regex:} before it. */
final class TextReader {
    private static final Pattern LAYOUT = Pattern.compile("#\\s*layout:");
    private static final Pattern PROSE = Pattern.compile("[\\p{L}\\p{N}],? +[\\p{L}\\p{N}]|[:=]");
    private static final Pattern LIST_MARK = Pattern.compile("(?:[•◦▪-]|\\d{1,3}[.)]) +(?=.*(?:->|→|[:=]))(?![-→])");

    private final Sketch sketch;
    private final List<Header> headers = new ArrayList<>();
    private final List<Span> body = new ArrayList<>();

    private TextReader(Sketch sketch) {
        this.sketch = sketch;
    }

    static Reading read(String text, Sketch sketch) {
        TextReader reader = new TextReader(sketch);
        Span.lines(Typography.plain(text).replace('\t', ' ')).forEach(line -> reader.sort(line.strip()));
        reader.values(Keyword.ALPHABET).forEach(list -> Header.declareAlphabet(list, sketch));
        reader.values(Keyword.WEIGHTS).forEach(sketch::declareWeights);
        return reader.expression()
                .map(expression -> ExpressionReader.read(expression, sketch))
                .orElseGet(reader::automaton);
    }

    private void sort(Span line) {
        sketch.budget.storeObjects(line.isEmpty() ? 0 : 2);
        Matcher layout = LAYOUT.matcher(line.text());
        if (layout.lookingAt()) {
            line.from(layout.end()).split(",").forEach(this::place);
        } else {
            Matcher listMark = LIST_MARK.matcher(line.text());
            Span content = withoutComment(listMark.lookingAt() ? line.from(listMark.end()) : line);
            statements(content).forEach(this::sortStatement);
        }
    }

    /** A semicolon ends a statement if another follows or nothing does. Otherwise it is part of a list. */
    private static List<Span> statements(Span line) {
        List<Span> parts = line.text().contains(";") ? line.split(";") : List.of();
        boolean separates = !parts.isEmpty()
                && parts.stream()
                        .skip(1)
                        .allMatch(part ->
                                Header.parse(part).isPresent() || part.text().matches("[^->→].*(->|→|=).+"))
                && (parts.size() == 1 || parts.get(0).text().matches(".*(->|→|[:=]).*"));
        return separates ? parts : List.of(line);
    }

    private void sortStatement(Span statement) {
        Optional<Header> header = Header.parse(statement);
        if (header.isPresent() && header.get().keyword() != Keyword.TRANSITIONS) {
            headers.add(header.get());
            return;
        }
        Span rest = header.map(Header::value).orElse(statement);
        if (rest.text().endsWith(",")) {
            rest = rest.slice(0, rest.length() - 1);
        }
        if (!rest.isEmpty()) {
            body.add(rest);
        }
    }

    /** After a comma or a dash, # is more likely a letter than the start of a comment. */
    private static Span withoutComment(Span line) {
        String text = line.text();
        int start = line.find(
                0,
                i -> (text.charAt(i) == '#' || text.startsWith("//", i))
                        && (i == 0 || (text.charAt(i - 1) == ' ' && (i < 2 || ",-".indexOf(text.charAt(i - 2)) < 0))));
        return start < 0 ? line : line.slice(0, start);
    }

    private void place(Span entry) {
        List<Span> parts = entry.split(" ");
        if (parts.size() == 3) {
            String name = Quoting.isQuoted(parts.get(0))
                    ? Quoting.unquote(parts.get(0))
                    : parts.get(0).text();
            Position.parse(parts.get(1).text(), parts.get(2).text())
                    .ifPresent(at -> sketch.positionsById.put(name, at));
        }
    }

    private List<Span> values(Keyword keyword) {
        return headers.stream()
                .filter(header -> header.keyword() == keyword)
                .map(Header::value)
                .toList();
    }

    private Optional<Span> expression() {
        List<Span> declared = values(Keyword.REGEX);
        List<Span> others = new ArrayList<>(body);
        List.of(Keyword.STATES, Keyword.INITIAL, Keyword.FINAL).forEach(keyword -> others.addAll(values(keyword)));
        if (declared.size() == 1 && declared.get(0).isEmpty() && body.size() == 1 && others.size() == 1) {
            return Optional.of(body.get(0));
        }
        if (!declared.isEmpty()) {
            others.addAll(declared.subList(1, declared.size()));
            if (!others.isEmpty()) {
                throw others.get(0)
                        .error("Expected nothing but “alphabet:” beside “regex:”. Give one expression, on one"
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

    private boolean isBareExpression(Span line) {
        Letters letters = sketch.letters();
        return !TransitionLine.hasArrow(line)
                && (!PROSE.matcher(line.text().replaceAll("\\{[^{}]*}|\\\\[a-z]+| U ", "|"))
                                .find()
                        || Pattern.compile("[ ()*|+]+")
                                .splitAsStream(line.text())
                                .allMatch(word -> letters.spell(line.with(word)).isPresent()));
    }

    private Reading automaton() {
        Set<String> listed = headers.stream()
                .flatMap(header -> header.value().split(",; ").stream())
                .map(Span::text)
                .collect(Collectors.toSet());
        List<TransitionLine> transitions = new ArrayList<>();
        for (Span line : body) {
            if (!readAsHeaderWithoutColon(line, listed)) {
                transitions.addAll(TransitionLine.parse(line));
            }
        }
        StateNames names =
                new StateNames(transitions.stream().map(TransitionLine::source).toList());
        marks(Keyword.STATES, names);
        sketch.initial.addAll(marks(Keyword.INITIAL, names));
        transitions.forEach(transition -> add(transition, names));
        Set<String> known = Set.copyOf(sketch.namesById.keySet());
        sketch.accepting.addAll(marks(Keyword.FINAL, names));
        sketch.accepting.stream()
                .filter(mark -> !known.contains(mark.state()))
                .forEach(mark -> sketch.notes.add(
                        "The final state " + mark.place().cited() + " appears nowhere else, so no word reaches it."));
        if (values(Keyword.INITIAL).isEmpty()) {
            sketch.requireInitial("Add a line such as “initial: "
                    + Quoting.state(
                            sketch.namesById.keySet().stream().findFirst().orElse("p")) + "”.");
        }
        if (values(Keyword.FINAL).isEmpty()) {
            sketch.notes.add("There is no “final:” line, so no state is final and no word is accepted.");
        }
        return Assembly.of(sketch, Format.TEXT);
    }

    /** {@code start p} is a header, but {@code start a q} may be a transition from a state called start. */
    private boolean readAsHeaderWithoutColon(Span line, Set<String> listed) {
        int space = line.text().indexOf(' ');
        if (space < 4
                || TransitionLine.hasArrow(line)
                || listed.contains(line.text().substring(0, space))) {
            return false;
        }
        Optional<Keyword> keyword = Keyword.spelled(line.text().substring(0, space));
        Span value = line.from(space);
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

    private List<Sketch.Mark> marks(Keyword keyword, StateNames names) {
        return values(keyword).stream()
                .flatMap(list -> names.list(list, true).stream())
                .map(entry -> new Sketch.Mark(state(entry.subject(), names), entry.subject(), entry.weight()))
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
            sketch.arrow(from, transition.label(), state(target.subject(), names));
        }
    }

    private String state(Span written, StateNames names) {
        String name = names.one(written);
        return sketch.state(name, name);
    }
}
