package org.canopy.formats.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

final class XmlSettingsWriter {
    static final String ROOT = "settings";
    static final String LANGUAGE = "language";
    static final String TEXT = "text";

    private final XMLStreamWriter xml;
    private final Settings settings;
    private int depth;

    private XmlSettingsWriter(XMLStreamWriter xml, Settings settings) {
        this.xml = xml;
        this.settings = settings;
    }

    static byte[] write(Settings settings) {
        StringWriter text = new StringWriter();
        try {
            new XmlSettingsWriter(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text), settings).file();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text.toString().getBytes(UTF_8);
    }

    private void file() throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open(ROOT);
        value(Draft.FORMAT, Settings.FORMAT);
        open(Draft.LANGUAGES);
        for (String language : settings.languages()) {
            value(LANGUAGE, language);
        }
        close();
        for (Section section : Section.values()) {
            section(section, settings.entriesOf(section));
        }
        close();
        newLine();
        xml.close();
    }

    private void section(Section section, List<Entry> entries) throws XMLStreamException {
        if (section == Section.MODULE) {
            entry(entries.get(0));
        } else if (entries.isEmpty()) {
            newLine();
            xml.writeEmptyElement(section.groupName());
        } else {
            open(section.groupName());
            for (Entry entry : entries) {
                entry(entry);
            }
            close();
        }
    }

    private void entry(Entry entry) throws XMLStreamException {
        open(entry.section().entryName());
        for (Column column : entry.section().columns()) {
            Object value = entry.values().get(column.name());
            if (column.type() == ColumnType.TEXTS) {
                texts(column, entry.texts(column, settings.languages()));
            } else if (value != null) {
                value(column.name(), value);
            }
        }
        close();
    }

    private void texts(Column column, Map<String, String> texts) throws XMLStreamException {
        if (!texts.isEmpty()) {
            open(column.name());
            for (Map.Entry<String, String> text : texts.entrySet()) {
                start(TEXT);
                xml.writeAttribute(LANGUAGE, text.getKey());
                endWith(text.getValue());
            }
            close();
        }
    }

    private void value(String name, Object value) throws XMLStreamException {
        start(name);
        endWith(ColumnType.spell(value));
    }

    private void open(String name) throws XMLStreamException {
        start(name);
        depth++;
    }

    private void close() throws XMLStreamException {
        depth--;
        newLine();
        xml.writeEndElement();
    }

    private void start(String name) throws XMLStreamException {
        newLine();
        xml.writeStartElement(name);
    }

    private void endWith(String text) throws XMLStreamException {
        xml.writeCharacters(XmlEscape.escape(text));
        xml.writeEndElement();
    }

    private void newLine() throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
    }
}
