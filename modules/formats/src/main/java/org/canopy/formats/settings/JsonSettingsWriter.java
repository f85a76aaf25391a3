package org.canopy.formats.settings;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;

final class JsonSettingsWriter {
    private static final JsonFactory JSON = new JsonFactory();
    private static final DefaultIndenter INDENT = new DefaultIndenter("  ", "\n");
    private static final DefaultPrettyPrinter LAYOUT = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator(""))
            .withObjectIndenter(INDENT)
            .withArrayIndenter(INDENT);

    private final JsonGenerator json;
    private final Settings settings;

    private JsonSettingsWriter(JsonGenerator json, Settings settings) {
        this.json = json;
        this.settings = settings;
    }

    static byte[] write(Settings settings) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = JSON.createGenerator(bytes).setPrettyPrinter(LAYOUT.createInstance())) {
            new JsonSettingsWriter(json, settings).file();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void file() throws IOException {
        json.writeStartObject();
        json.writeNumberField(Draft.FORMAT, Settings.FORMAT);
        json.writeFieldName(Draft.LANGUAGES);
        json.writeArray(
                settings.languages().toArray(String[]::new),
                0,
                settings.languages().size());
        for (Section section : Section.values()) {
            json.writeFieldName(section.groupName());
            if (section == Section.MODULE) {
                entry(settings.entriesOf(section).get(0));
            } else {
                json.writeStartArray();
                for (Entry entry : settings.entriesOf(section)) {
                    entry(entry);
                }
                json.writeEndArray();
            }
        }
        json.writeEndObject();
        json.writeRaw('\n');
    }

    private void entry(Entry entry) throws IOException {
        json.writeStartObject();
        for (Column column : entry.section().columns()) {
            Object value = entry.values().get(column.name());
            if (column.type() == ColumnType.TEXTS) {
                texts(column, entry.texts(column, settings.languages()));
            } else if (value != null) {
                json.writeFieldName(column.name());
                switch (column.type()) {
                    case INTEGER, BIG_INTEGER -> json.writeNumber(value.toString());
                    case FLAG -> json.writeBoolean((Boolean) value);
                    default -> json.writeString(ColumnType.spell(value));
                }
            }
        }
        json.writeEndObject();
    }

    private void texts(Column column, Map<String, String> texts) throws IOException {
        if (!texts.isEmpty()) {
            json.writeObjectFieldStart(column.name());
            for (Map.Entry<String, String> text : texts.entrySet()) {
                json.writeStringField(text.getKey(), text.getValue());
            }
            json.writeEndObject();
        }
    }
}
