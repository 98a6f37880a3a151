package retrograde.courses.roster;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.codehaus.stax2.XMLInputFactory2;

/**
 * Refuses a workbook that would take too much memory or time, before fastexcel reads it. That library has no limits: it
 * unpacks whatever it is given, and fills a row up to any column that a cell names. This check uses the library's own
 * ZIP and XML parsers, so that both see the same content.
 */
final class XlsxLimits {
    private static final int MAX_UNPACKED_BYTES = 20 << 20;
    private static final int MAX_PARTS = 1_000;
    private static final int MAX_ELEMENTS = 1_000_000;
    private static final int MAX_DEPTH = 100;

    /** These two are Excel's own limits. */
    private static final int MAX_CELL_LENGTH = 32_767;

    private static final Pattern CELL_ADDRESS = Pattern.compile("\\$?[A-Za-z]{1,3}\\$?\\d{1,7}");

    /** The library copies a shared formula into each cell that uses it, and tries each array formula on each cell. */
    private static final long MAX_FORMULA_STEPS = 50_000_000;

    private int elements;
    private long cells;
    private boolean inRow;
    private int cellsInRow;
    private long formulas;
    private long arrayFormulas;
    private long longestFormulaCell;
    private int sharedStrings;
    private int highestSharedString = -1;

    private XlsxLimits() {}

    static void check(byte[] file) throws IOException {
        XlsxLimits limits = new XlsxLimits();
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            require(parts.size() <= MAX_PARTS, "it has more than 1,000 parts");
            int bytesLeft = MAX_UNPACKED_BYTES;
            for (ZipArchiveEntry part : parts) {
                // Other methods of compression can ask for much memory before they give a byte.
                if (part.getMethod() != ZipEntry.DEFLATED && part.getMethod() != ZipEntry.STORED) {
                    throw new IOException("A workbook's parts are deflated or stored");
                }
                try (InputStream in = zip.getInputStream(part)) {
                    byte[] content = in.readNBytes(bytesLeft + 1);
                    bytesLeft -= content.length;
                    require(bytesLeft >= 0, "it unpacks to more than 20 MB");
                    limits.checkPart(content);
                }
            }
        }
        // The library would make up blank strings until it reached the index.
        if (limits.highestSharedString >= limits.sharedStrings) {
            throw new IOException("A cell names a shared string that does not exist");
        }
    }

    // A sheet may have any name, so every part is tried as XML.
    private void checkPart(byte[] content) {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        try {
            checkXml(factory.createXMLStreamReader(new ByteArrayInputStream(content)));
        } catch (XMLStreamException notXml) {
            // This is a picture or the like. If it is a damaged sheet, the library stops at the same point.
        }
    }

    private void checkXml(XMLStreamReader xml) throws XMLStreamException {
        Deque<String> open = new ArrayDeque<>();
        StringBuilder value = new StringBuilder();
        int cellLength = 0;
        boolean shared = false;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                require(open.size() < MAX_DEPTH && ++elements <= MAX_ELEMENTS, "it has too many cells");
                count(xml);
                if (xml.getLocalName().equals("c")) {
                    require(!open.contains("c"), "a cell lies inside another");
                    shared = "s".equals(xml.getAttributeValue(null, "t"));
                    cellLength = 0;
                    value.setLength(0);
                }
                open.push(xml.getLocalName());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                String name = open.pop();
                if (name.equals("v") && shared && open.contains("c") && !value.isEmpty()) {
                    highestSharedString = Math.max(
                            highestSharedString,
                            Integer.parseInt(value.toString().strip()));
                } else if (name.equals("row") && !open.contains("c")) {
                    inRow = false;
                    cellsInRow = 0;
                }
            } else if (xml.hasText() && event != XMLStreamConstants.COMMENT && open.contains("c")) {
                cellLength += xml.getText().length();
                require(cellLength <= MAX_CELL_LENGTH, "a cell has more than 32,767 characters");
                value.append(open.contains("v") ? xml.getText() : "");
                longestFormulaCell = Math.max(longestFormulaCell, open.contains("f") ? cellLength : 0);
            }
            require(
                    formulas * longestFormulaCell + arrayFormulas * cells <= MAX_FORMULA_STEPS,
                    "it has too many formulas");
        }
    }

    private void count(XMLStreamReader element) {
        if (element.getLocalName().equals("c")) {
            cells++;
            String address = element.getAttributeValue(null, "r");
            require(address == null || CELL_ADDRESS.matcher(address).matches(), "a cell lies outside any sheet");
            // The list of cells to recalculate names them too, but in no row.
            require(!inRow || ++cellsInRow <= RosterTable.MAX_COLUMNS, "a row has more than 16,384 cells");
        } else if (element.getLocalName().equals("row")) {
            inRow = true;
        } else if (element.getLocalName().equals("si")) {
            sharedStrings++;
        } else if (element.getLocalName().equals("f")) {
            formulas++;
            arrayFormulas += "array".equals(element.getAttributeValue(null, "t")) ? 1 : 0;
        }
    }

    private static void require(boolean withinLimit, String excess) {
        if (!withinLimit) {
            throw RosterTable.tooLarge(excess);
        }
    }
}
