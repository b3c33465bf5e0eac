package org.pointsman.infrastructure.xml;

import java.io.Reader;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;

/** Opens XML safely, and words its faults. */
public final class XmlStreams {
    private XmlStreams() {}

    /** The text must begin with its first tag. A document type is passed over, so no entity is fetched or expanded. */
    public static XMLStreamReader open(Reader text) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Newer JDKs count each &amp; against a limit, which any large map would pass.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        return factory.createXMLStreamReader(text);
    }

    /** The skipped lines are those of white space that were taken off before the first tag. */
    public static InputException fault(String file, XMLStreamException e, int skipped) {
        Location at = e.getLocation();
        String message = String.valueOf(e.getMessage());
        int start = message.indexOf("Message: ");
        String cause = start < 0 ? message : message.substring(start + "Message: ".length());
        return new InputException(new Diagnostic(
                file,
                at == null ? 0 : Math.max(0, at.getLineNumber() + skipped),
                0,
                "this is not well-formed XML: " + cause.strip(),
                "Check that the file is complete, or export it again.",
                ""));
    }
}
