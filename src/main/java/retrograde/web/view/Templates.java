package retrograde.web.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.model.AttributeValueQuotes;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.element.AbstractElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;
import org.unbescape.html.HtmlEscape;
import retrograde.web.http.Form;
import retrograde.web.http.Page;

/** Renders pages with Thymeleaf. Every form that posts is given the CSRF token, so that no template can forget it. */
public final class Templates {
    private static final int AFTER_STANDARD_DIALECT = 2000;

    private final TemplateEngine engine = new TemplateEngine();
    private final Markdown markdown;

    public Templates(Markdown markdown) {
        this.markdown = markdown;
        ClassLoaderTemplateResolver resolver = new ClassLoaderTemplateResolver();
        resolver.setPrefix("templates/");
        resolver.setSuffix(".html");
        resolver.setCharacterEncoding(UTF_8.name());
        engine.setTemplateResolver(resolver);
        // No page may hold a script, and the usual serializer would load Jackson for the first page.
        StandardDialect standard = new StandardDialect();
        standard.setJavaScriptSerializer((value, writer) -> {
            throw new UnsupportedOperationException("Templates have no inline scripts");
        });
        engine.setDialect(standard);
        engine.addDialect(new AbstractProcessorDialect("CSRF", "csrf", AFTER_STANDARD_DIALECT) {
            @Override
            public Set<IProcessor> getProcessors(String prefix) {
                return Set.of(new TokenInserter());
            }
        });
    }

    public String render(Page page, RequestModel request) {
        Context context = new Context(Locale.ENGLISH);
        ModelVariables.addTo(context, request);
        ModelVariables.addTo(context, LayoutModel.of(page, markdown));
        ModelVariables.addTo(context, page.model());
        context.setVariable("page", page.model());
        return engine.process(page.isInLayout() ? "layout" : page.template(), context);
    }

    private static final class TokenInserter extends AbstractElementTagProcessor {
        TokenInserter() {
            super(TemplateMode.HTML, null, "form", false, null, false, AFTER_STANDARD_DIALECT);
        }

        @Override
        protected void doProcess(
                ITemplateContext context, IProcessableElementTag form, IElementTagStructureHandler handler) {
            // A form that goes to a learning platform must not carry this site's token there.
            boolean leavesTheSite =
                    String.valueOf(form.getAttributeValue("action")).matches("(?is)https?://.*");
            if ("post".equalsIgnoreCase(form.getAttributeValue("method")) && !leavesTheSite) {
                IModelFactory factory = context.getModelFactory();
                Map<String, String> attributes = new LinkedHashMap<>();
                attributes.put("type", "hidden");
                attributes.put("name", Form.CSRF_FIELD);
                attributes.put("value", HtmlEscape.escapeHtml4Xml((String) context.getVariable("csrf")));
                handler.insertImmediatelyAfter(
                        factory.createModel(factory.createStandaloneElementTag(
                                "input", attributes, AttributeValueQuotes.DOUBLE, false, false)),
                        false);
            }
        }
    }
}
