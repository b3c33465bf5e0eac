package org.pointsman.infrastructure.xml;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;

/** An element of a document that is small enough to hold, with its line. Names have no namespace. */
public record XmlElement(
        Source source, int line, String name, Map<String, String> attributes, List<XmlElement> children) {
    private static final int DEEPEST = 100;

    /** The root. Real files often have white space before their declaration, which is passed over. */
    public static XmlElement parse(Source source) {
        String text = source.text().stripLeading();
        int skipped = (int) source.text()
                .substring(0, source.text().length() - text.length())
                .chars()
                .filter(c -> c == '\n')
                .count();
        Deque<XmlElement> open = new ArrayDeque<>(List.of(new XmlElement(source, 0, "", Map.of(), new ArrayList<>())));
        try {
            for (XMLStreamReader xml = XmlStreams.open(new StringReader(text)); xml.hasNext(); ) {
                int event = xml.next();
                if (event == XMLStreamConstants.END_ELEMENT) {
                    open.pop();
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    Map<String, String> attributes = new HashMap<>();
                    for (int k = 0; k < xml.getAttributeCount(); k++) {
                        attributes.put(
                                xml.getAttributeLocalName(k),
                                xml.getAttributeValue(k).strip());
                    }
                    XmlElement element = new XmlElement(
                            source,
                            xml.getLocation().getLineNumber() + skipped,
                            xml.getLocalName(),
                            Map.copyOf(attributes),
                            new ArrayList<>());
                    if (open.size() > DEEPEST) {
                        throw element.error(
                                "elements are nested more than " + DEEPEST + " deep",
                                "Check that it is the right file.");
                    }
                    open.element().children.add(element);
                    open.push(element);
                }
            }
        } catch (XMLStreamException e) {
            throw XmlStreams.fault(source.name(), e, skipped);
        }
        return open.getLast().children.get(0);
    }

    /** The elements of a name at any depth below this one, in the order of the file. */
    public List<XmlElement> all(String wanted) {
        List<XmlElement> found = new ArrayList<>();
        collect(wanted, found);
        return found;
    }

    private void collect(String wanted, List<XmlElement> found) {
        for (XmlElement child : children) {
            if (child.name.equals(wanted)) {
                found.add(child);
            }
            child.collect(wanted, found);
        }
    }

    public Optional<XmlElement> child(String wanted) {
        return children.stream().filter(child -> child.name.equals(wanted)).findFirst();
    }

    public XmlElement required(String wanted) {
        return all(wanted).stream()
                .findFirst()
                .orElseThrow(
                        () -> error("<" + name + "> has no <" + wanted + ">", "Add it, or export the file again."));
    }

    /** An attribute, or the empty text. */
    public String text(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    public String id() {
        if (text("id").isEmpty()) {
            throw error("<" + name + "> has no id", "Give it one.");
        }
        return text("id");
    }

    public double number(String attribute) {
        double value = numberOr(attribute, Double.NaN);
        if (Double.isNaN(value)) {
            throw error("<" + name + "> has no " + attribute, "Give it one.");
        }
        return value;
    }

    public double numberOr(String attribute, double absent) {
        if (text(attribute).isEmpty()) {
            return absent;
        }
        if (!text(attribute).matches("[-+]?(\\d{1,9}\\.?\\d*|\\.\\d+)([eE]-?\\d\\d?)?")
                || Math.abs(Double.parseDouble(text(attribute))) > 1e8) {
            throw error(
                    "the " + attribute + " of <" + name + "> is \"" + text(attribute) + "\"",
                    "Give a number of at most 8 digits before its decimal point.");
        }
        return Double.parseDouble(text(attribute));
    }

    public Diagnostic diagnostic(String cause, String remedy) {
        return new Diagnostic(source.name(), Math.max(0, line), 0, cause, remedy, "");
    }

    public InputException error(String cause, String remedy) {
        return new InputException(diagnostic(cause, remedy));
    }
}
