package org.pointsman.common.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.pointsman.common.input.InputException;

/** The package of an xlsx file (ECMA-376): its sheets, and the strings and number formats that they share. */
final class Workbook {
    private static final int MAX_EXPANDED_MB = 32;

    /** @param part the sheet's name in the archive */
    record Tab(String name, boolean hidden, String part) {}

    private record Relationship(String type, String part) {}

    private final String name;

    /** By name in lower case, since the standard compares part names so. */
    private final Map<String, byte[]> parts = new HashMap<>();

    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private boolean from1904;
    private long cells;

    private Workbook(String name) {
        this.name = name;
    }

    static Workbook open(String name, byte[] bytes) {
        if (Sheet.isBinaryOffice(bytes)) {
            throw new InputException(
                    name, "this is an old .xls workbook, or one with a password", "Save it as plain .xlsx or as CSV.");
        }
        Workbook book = new Workbook(name);
        try {
            book.unpack(bytes);
            book.readIndex();
        } catch (IOException | XMLStreamException | IllegalArgumentException e) {
            throw book.unreadable();
        }
        return book;
    }

    List<Tab> tabs() {
        return tabs;
    }

    Worksheet read(Tab tab) {
        try {
            return new Worksheet(this, part(tab.part()));
        } catch (XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException | DateTimeException e) {
            throw unreadable();
        }
    }

    String sharedString(int index) {
        return strings.get(index);
    }

    CellFormat format(int style) {
        return style < styles.size() ? styles.get(style) : CellFormat.GENERAL;
    }

    /** The day whose serial number is 0, for all dates since March 1900. */
    LocalDate epoch() {
        return from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    /** Counts cells against the limit, which holds for all sheets together. */
    void count(int more) {
        cells += more;
        if (cells > Sheet.MAX_CELLS) {
            throw Sheet.tooLarge(name);
        }
    }

    /** Counts what really comes out, since the sizes that an archive states may be false. */
    private void unpack(byte[] bytes) throws IOException {
        int room = MAX_EXPANDED_MB << 20;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            if (zip.getEntry("stop_times.txt") != null) {
                throw new InputException(name, "this is a GTFS feed", "Make a timetable of it with import gtfs.");
            }
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                String part = entry.getName()
                        .replace('\\', '/')
                        .replaceFirst("^/", "")
                        .toLowerCase(Locale.ROOT);
                if (part.endsWith(".xml") || part.endsWith(".rels")) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        byte[] content = in.readNBytes(room + 1);
                        room -= content.length;
                        parts.put(part, content);
                    }
                }
                if (room < 0) {
                    throw new InputException(
                            name,
                            "the workbook expands to more than " + MAX_EXPANDED_MB + " MB",
                            "Save the one sheet alone, or as CSV.");
                }
            }
        }
        if (parts.containsKey("content.xml")) {
            throw new InputException(name, "this is an OpenDocument file", "Save it as .xlsx or as CSV.");
        }
    }

    private void readIndex() throws XMLStreamException {
        String index = find(relationships(""), "officeDocument", "xl/workbook.xml");
        Map<String, Relationship> related = relationships(index);
        XmlPart xml = part(index);
        for (String element = xml.next(""); element != null; element = xml.next("")) {
            if (element.equals("workbookPr")) {
                from1904 |= xml.isSet("date1904");
            } else if (element.equals("sheet")) {
                Relationship sheet = related.get(xml.attribute("id"));
                if (sheet == null) {
                    throw unreadable();
                } else if (sheet.type().equals("worksheet")) {
                    tabs.add(new Tab(
                            xml.attribute("name"), xml.attribute("state").matches("hidden|veryHidden"), sheet.part()));
                }
            }
        }
        readStrings(find(related, "sharedStrings", "xl/sharedstrings.xml"));
        readStyles(find(related, "styles", "xl/styles.xml"));
    }

    private void readStrings(String part) throws XMLStreamException {
        if (parts.containsKey(part)) {
            XmlPart xml = part(part);
            for (String element = xml.next(""); element != null; element = xml.next("")) {
                if (element.equals("si")) {
                    strings.add(xml.richText(element));
                }
            }
        }
    }

    private void readStyles(String part) throws XMLStreamException {
        if (!parts.containsKey(part)) {
            return;
        }
        Map<String, CellFormat> formats = new HashMap<>();
        XmlPart xml = part(part);
        for (String element = xml.next(""); element != null; element = xml.next("")) {
            if (element.equals("numFmt")) {
                formats.put(xml.attribute("numFmtId"), CellFormat.of(xml.attribute("formatCode")));
            } else if (element.equals("cellXfs")) {
                for (String child = xml.next(element); child != null; child = xml.next(element)) {
                    if (child.equals("xf")) {
                        styles.add(formats.computeIfAbsent(xml.attribute("numFmtId"), CellFormat::builtIn));
                    }
                }
            }
        }
    }

    /** By id, the parts that a part refers to. The package itself has the empty name. */
    private Map<String, Relationship> relationships(String source) throws XMLStreamException {
        String folder = source.substring(0, source.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + source.substring(folder.length()) + ".rels";
        Map<String, Relationship> related = new LinkedHashMap<>();
        if (parts.containsKey(list)) {
            XmlPart xml = part(list);
            for (String element = xml.next(""); element != null; element = xml.next("")) {
                String type = xml.attribute("Type");
                if (element.equals("Relationship")
                        && !xml.attribute("TargetMode").equals("External")) {
                    String target = URI.create("/" + folder)
                            .resolve(xml.attribute("Target").replace('\\', '/').replace(" ", "%20"))
                            .getPath();
                    related.put(
                            xml.attribute("Id"),
                            new Relationship(
                                    type.substring(type.lastIndexOf('/') + 1),
                                    String.valueOf(target)
                                            .replaceFirst("^/", "")
                                            .toLowerCase(Locale.ROOT)));
                }
            }
        }
        return related;
    }

    private static String find(Map<String, Relationship> related, String type, String usualPart) {
        return related.values().stream()
                .filter(part -> part.type().equals(type))
                .map(Relationship::part)
                .findFirst()
                .orElse(usualPart);
    }

    private XmlPart part(String part) throws XMLStreamException {
        byte[] bytes = parts.get(part);
        if (bytes == null) {
            throw unreadable();
        }
        try {
            return new XmlPart(bytes);
        } catch (InputException notText) {
            throw unreadable();
        }
    }

    private InputException unreadable() {
        return new InputException(name, "this is not a readable xlsx workbook", "Save it again as .xlsx or as CSV.");
    }
}
