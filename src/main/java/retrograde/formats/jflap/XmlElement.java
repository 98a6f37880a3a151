package retrograde.formats.jflap;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;
import retrograde.automata.work.Budget;
import retrograde.formats.core.InputException;
import retrograde.formats.core.Limits;
import retrograde.formats.core.SourceText;

/** An element that knows its place in the file. A DOCTYPE is refused, so no entity is ever defined or fetched. */
record XmlElement(SourceText tag, Map<String, String> attributes, List<XmlElement> children, StringBuilder content) {
    static XmlElement parse(String text, Budget budget) {
        // Pasted text often starts with a blank line, which XML forbids before its declaration.
        String xml = text.stripLeading();
        int linesBefore = (int) text.chars()
                .limit(text.length() - xml.length())
                .filter(c -> c == '\n')
                .count();
        TreeBuilder tree = new TreeBuilder(linesBefore, budget);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(new InputSource(new StringReader(xml)), tree);
            return tree.document.children.get(0);
        } catch (SAXParseException malformed) {
            throw new InputException(
                    linesBefore + malformed.getLineNumber(),
                    malformed.getColumnNumber(),
                    xml.contains("<!DOCTYPE")
                            ? "This XML has a DOCTYPE, which is never read. Expected a file as JFLAP saves it."
                            : "This XML is damaged or cut short. Expected a file as JFLAP saves it. "
                                    + malformed.getMessage());
        } catch (SAXException | IOException malformed) {
            throw new InputException("This XML is damaged. Expected a file as JFLAP saves it.");
        } catch (ParserConfigurationException unsupported) {
            throw new IllegalStateException(unsupported);
        }
    }

    String attribute(String name) {
        return attributes.getOrDefault(name, "");
    }

    /** The text exactly as it is, spaces included. */
    SourceText text() {
        if (!children.isEmpty()) {
            throw tag.error("Expected only text inside <" + tag.text() + ">.");
        }
        return tag.with(content.toString());
    }

    SourceText trimmed() {
        return tag.with(text().text().strip());
    }

    List<XmlElement> all(String name) {
        return children.stream().filter(child -> child.tag.text().equals(name)).toList();
    }

    Optional<XmlElement> optional(String name) {
        List<XmlElement> found = all(name);
        if (found.size() > 1) {
            throw found.get(1).tag.error("Expected only one <" + name + "> in this <" + tag.text() + ">.");
        }
        return found.stream().findFirst();
    }

    XmlElement only(String name) {
        return optional(name).orElseThrow(() -> tag.error("Expected <" + name + "> in this <" + tag.text() + ">."));
    }

    /** This element and all inside it that have the name, in the order of the file. */
    Stream<XmlElement> descendants(String name) {
        List<XmlElement> found = new ArrayList<>();
        collect(name, found);
        return found.stream();
    }

    private void collect(String name, List<XmlElement> found) {
        if (tag.text().equals(name)) {
            found.add(this);
        }
        children.forEach(child -> child.collect(name, found));
    }

    private static final class TreeBuilder extends DefaultHandler {
        private final XmlElement document =
                new XmlElement(SourceText.nowhere(""), Map.of(), new ArrayList<>(), new StringBuilder());
        private final Deque<XmlElement> open = new ArrayDeque<>(List.of(document));
        private final int linesBefore;
        private final Budget budget;
        private Locator locator = new LocatorImpl();

        TreeBuilder(int linesBefore, Budget budget) {
            this.linesBefore = linesBefore;
            this.budget = budget;
        }

        @Override
        public void setDocumentLocator(Locator documentLocator) {
            locator = documentLocator;
        }

        @Override
        public void startElement(String uri, String localName, String name, Attributes attributes) {
            Limits.NESTING.check(open.size());
            budget.storeObjects(2L + attributes.getLength());
            SourceText tag = new SourceText(name, linesBefore + locator.getLineNumber(), locator.getColumnNumber());
            XmlElement element = new XmlElement(tag, new HashMap<>(), new ArrayList<>(), new StringBuilder());
            for (int i = 0; i < attributes.getLength(); i++) {
                element.attributes.put(attributes.getQName(i), attributes.getValue(i));
            }
            open.element().children.add(element);
            open.push(element);
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            open.pop();
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            open.element().content.append(characters, start, length);
        }
    }
}
