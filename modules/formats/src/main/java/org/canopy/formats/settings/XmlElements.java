package org.canopy.formats.settings;

import java.io.StringReader;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks elements that hold either elements or text, and refuses whatever else would be passed over. */
final class XmlElements {
    private final XMLStreamReader xml;

    XmlElements(String text) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        xml = factory.createXMLStreamReader(new StringReader(text));
    }

    /** Moves to the next child of the current element; false at its end. */
    boolean next() throws XMLStreamException {
        return next("");
    }

    /** The same for children that must have this name. */
    boolean nextNamed(String name, String attribute) throws XMLStreamException {
        boolean found = next(attribute);
        if (found && !name().equals(name)) {
            throw Refusals.at(line(), "settingsFile.expected-element", name, name());
        }
        return found;
    }

    String name() {
        return xml.getLocalName();
    }

    int line() {
        return xml.getLocation().getLineNumber();
    }

    Optional<String> attribute(String name) {
        return Optional.ofNullable(xml.getAttributeValue(null, name));
    }

    /** Reads to the end of the current element. */
    String text() throws XMLStreamException {
        String name = name();
        StringBuilder text = new StringBuilder();
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                throw Refusals.at(line(), "settingsFile.expected-value", name, "<" + name() + ">");
            }
            if (xml.isCharacters()) {
                text.append(xml.getText());
            }
        }
        return XmlEscape.unescape(text.toString());
    }

    private boolean next(String attribute) throws XMLStreamException {
        while (xml.hasNext() && xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                refuseAttributesBut(attribute);
                return true;
            }
            if (xml.getEventType() == XMLStreamConstants.DTD) {
                throw Refusals.at(line(), "settingsFile.doctype");
            }
            if (xml.isCharacters() && !xml.isWhiteSpace()) {
                String text = xml.getText().stripLeading();
                int breaks = (int) text.chars().filter(each -> each == '\n').count();
                throw Refusals.at(line() - breaks, "settingsFile.unexpected", text.strip());
            }
        }
        return false;
    }

    private void refuseAttributesBut(String allowed) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String name = xml.getAttributeLocalName(i);
            if (!name.equals(allowed)
                    && !XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(xml.getAttributeNamespace(i))) {
                throw Refusals.at(line(), "settingsFile.unknown-attribute", name(), name);
            }
        }
    }
}
