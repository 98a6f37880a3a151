package retrograde.web.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retrograde.web.http.Template;

class TemplatesTest {
    private static final Path TEMPLATES = Path.of("templates");
    private static final Path SOURCES = Path.of("src/main/java");

    public record Book(String title, List<Book> sequels, Optional<String> isbn) {}

    public record ShelfModel(List<Book> books, Optional<Book> open) {
        public int count() {
            return books.size();
        }

        public boolean holds(Book book) {
            return books.contains(book);
        }
    }

    @Test
    void everyTemplateNamesOnlyWhatItsModelHas() throws Exception {
        TemplateChecker checker = new TemplateChecker(TemplatesTest::source);
        for (Class<?> model : models()) {
            assertThat(Modifier.isPublic(model.getModifiers()))
                    .as("%s is public", model)
                    .isTrue();
            Map<String, Type> variables = TemplateChecker.variablesOf(RequestModel.class, LayoutModel.class, model);
            checker.check(model.getAnnotation(Template.class).value(), variables);
        }
        checker.check("layout", TemplateChecker.variablesOf(RequestModel.class, LayoutModel.class));

        assertThat(checker.faults()).isEmpty();
        assertThat(names(TEMPLATES, ".html"))
                .as("every template belongs to some page")
                .isSubsetOf(checker.templatesRead());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
        <p th:if="${false}" th:text="${boks}"></p>                      # there is no variable boks
        <p>[[${open.titel}]]</p>                                        # Book has no property titel
        <p th:each="b : ${books}" th:text="|a ${b.sequels[0].x}|"></p>  # Book has no property x
        <p th:each="b : ${books}"></p><p th:text="${b}"></p>            # there is no variable b
        <p th:with="b=${open}" th:if="${b}"></p>                        # there is no variable b
        <p th:with="a=${open}, b=${a.title}">[[${b.size()}]]</p>        # String has no method size
        <p th:text="${page.holds()}"></p>                               # no method holds with 0
        <p th:text="${page.holds(shut)}"></p>                           # there is no variable shut
        <p th:text="${count > 0 ? 'a' : open?.name}"></p>               # Book has no property name
        <p th:if="${open.isbn}"></p>                                    # true even when it is empty
        <p th:replace="~{parts :: book(${count})}"></p>                 # has no property title
        <p th:replace="~{parts :: book}"></p>                           # book takes [book]
        <p th:replace="~{parts :: look(${open})}"></p>                  # parts has no fragment look
        <p th:if="${open}" th:replace="~{parts :: book(${open})}"></p>  # th:replace discards
        """)
    void aWrongNameIsFoundWithoutRendering(String template, String fault) {
        assertThat(faultsOf(template)).singleElement().asString().contains(fault);
    }

    @Test
    void aFragmentMayUseItself() {
        assertThat(faultsOf("<p th:replace=\"~{parts :: book(${open})}\"></p>")).isEmpty();
    }

    private static Set<String> faultsOf(String template) {
        String parts = """
                <div th:fragment="book(book)" th:title="${book.title}">
                  <p th:each="sequel : ${book.sequels}"><i th:replace="~{parts :: book(${sequel})}"></i></p>
                </div>""";
        TemplateChecker checker = new TemplateChecker(name -> name.equals("parts") ? parts : template);
        checker.check("shelf", TemplateChecker.variablesOf(ShelfModel.class));
        return checker.faults();
    }

    private static List<Class<?>> models() throws IOException, ClassNotFoundException {
        List<Class<?>> classes = new ArrayList<>();
        for (String name : names(SOURCES, ".java")) {
            if (Files.readString(SOURCES.resolve(name + ".java")).contains("@Template(")) {
                classes.addAll(List.of(Class.forName(name.replace('/', '.')).getNestMembers()));
            }
        }
        classes.removeIf(type -> !type.isAnnotationPresent(Template.class));
        return classes;
    }

    private static List<String> names(Path folder, String extension) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> name.endsWith(extension))
                    .map(name -> name.substring(0, name.length() - extension.length()))
                    .toList();
        }
    }

    private static String source(String template) {
        try {
            return Files.readString(TEMPLATES.resolve(template + ".html"));
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }
}
