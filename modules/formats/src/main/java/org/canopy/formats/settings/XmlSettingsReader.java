package org.canopy.formats.settings;

import static org.canopy.formats.settings.XmlSettingsWriter.LANGUAGE;
import static org.canopy.formats.settings.XmlSettingsWriter.ROOT;
import static org.canopy.formats.settings.XmlSettingsWriter.TEXT;

import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import org.canopy.formats.csv.Cell;

final class XmlSettingsReader {
    private static final Pattern LATE_DECLARATION = Pattern.compile("\\A(\\s++)(<\\?xml\\s[^>]*+>)");

    private final XmlElements xml;
    private final Draft draft;

    private XmlSettingsReader(XmlElements xml, Draft draft) {
        this.xml = xml;
        this.draft = draft;
    }

    static Settings read(String text, Draft draft) {
        // XML allows nothing before its declaration. Moving the blank lines behind it keeps the line numbers.
        String strict = LATE_DECLARATION.matcher(text).replaceFirst("$2$1");
        try {
            return new XmlSettingsReader(new XmlElements(strict), draft).file();
        } catch (XMLStreamException malformed) {
            Location place = malformed.getLocation();
            throw place == null
                    ? Refusals.at(0, "settingsFile.malformed", SettingsFormat.XML.name())
                    : Refusals.malformed(SettingsFormat.XML, strict, place.getLineNumber(), place.getColumnNumber());
        }
    }

    private Settings file() throws XMLStreamException {
        Parts parts = new Parts();
        // The second round only reads to the end, where the parser refuses anything but comments.
        while (xml.nextNamed(ROOT, "")) {
            while (xml.next()) {
                part(parts.take(xml.line(), xml.name()));
            }
        }
        return draft.finish();
    }

    private void part(Optional<Section> section) throws XMLStreamException {
        if (section.equals(Optional.of(Section.MODULE))) {
            entry(Section.MODULE);
        } else if (section.isPresent()) {
            while (xml.nextNamed(section.get().entryName(), "")) {
                entry(section.get());
            }
        } else if (xml.name().equals(Draft.FORMAT)) {
            draft.format(new Cell(xml.line(), Draft.FORMAT, xml.text()));
        } else {
            while (xml.nextNamed(LANGUAGE, "")) {
                draft.listLanguage(xml.line(), xml.text());
            }
        }
    }

    private void entry(Section section) throws XMLStreamException {
        EntryDraft entry = draft.start(section, xml.line());
        while (xml.next()) {
            Column column = entry.column(xml.line(), xml.name());
            if (column.type() == ColumnType.TEXTS) {
                texts(entry, column);
            } else {
                entry.put(new Slot(column, ""), xml.line(), xml.text());
            }
        }
        draft.add(entry);
    }

    private void texts(EntryDraft entry, Column column) throws XMLStreamException {
        while (xml.nextNamed(TEXT, LANGUAGE)) {
            String language = draft.language(xml.line(), xml.attribute(LANGUAGE).orElse(""));
            entry.put(new Slot(column, language), xml.line(), xml.text());
        }
    }
}
