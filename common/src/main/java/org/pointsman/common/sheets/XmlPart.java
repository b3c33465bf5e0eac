package org.pointsman.common.sheets;

import java.io.StringReader;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Source;

/**
 * A cursor on the elements of one XML part. It ignores namespaces, so it reads both Strict and Transitional workbooks.
 */
final class XmlPart {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final XMLStreamReader xml;

    XmlPart(byte[] bytes) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Given bytes, the JDK's parser would print its complaints about an encoding.
        xml = factory.createXMLStreamReader(
                new StringReader(Source.decode("", bytes).text()));
    }

    /** Moves to the next element and returns its name, or null where the element {@code within} or the part ends. */
    @Nullable
    String next(String within) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return xml.getLocalName();
            } else if (event == XMLStreamConstants.END_ELEMENT
                    && xml.getLocalName().equals(within)) {
                return null;
            }
        }
        return null;
    }

    /** Empty if the element has none such. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    boolean isSet(String name) {
        return attribute(name).equals("1") || attribute(name).equals("true");
    }

    /** The element's text, with escapes such as {@code _x000D_} resolved. */
    String text() throws XMLStreamException {
        String text = xml.getElementText();
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))))
                : text;
    }

    /** The runs of a string element joined, without the phonetic hints that a cell does not show. */
    String richText(String element) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (String child = next(element); child != null; child = next(element)) {
            if (child.equals("t")) {
                text.append(text());
            } else if (child.equals("rPh")) {
                skip(child);
            }
        }
        return text.toString();
    }

    void skip(String element) throws XMLStreamException {
        String child;
        do {
            child = next(element);
        } while (child != null);
    }
}
