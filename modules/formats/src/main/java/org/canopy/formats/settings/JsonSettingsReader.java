package org.canopy.formats.settings;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.canopy.formats.csv.Cell;

/** Reads token by token, which keeps lines and exact digits, and stops at the first fault of a large file. */
final class JsonSettingsReader {
    private static final JsonFactory JSON = new JsonFactory();

    private final JsonParser json;
    private final Draft draft;

    private JsonSettingsReader(JsonParser json, Draft draft) {
        this.json = json;
        this.draft = draft;
    }

    static Settings read(String text, Draft draft) {
        try (JsonParser json = JSON.createParser(text)) {
            try {
                return new JsonSettingsReader(json, draft).file();
            } catch (JsonProcessingException malformed) {
                JsonLocation place = requireNonNullElse(malformed.getLocation(), json.currentLocation());
                throw Refusals.malformed(SettingsFormat.JSON, text, place.getLineNr(), place.getColumnNr());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Settings file() throws IOException {
        if (json.nextToken() != JsonToken.START_OBJECT) {
            throw Refusals.at(line(), "settingsFile.not-settings");
        }
        Parts parts = new Parts();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            Optional<Section> section = parts.take(line(), name);
            if (json.nextToken() == JsonToken.VALUE_NULL) {
                continue;
            }
            if (section.isPresent()) {
                section(section.get());
            } else if (name.equals(Draft.FORMAT)) {
                draft.format(new Cell(line(), name, scalar(name)));
            } else {
                languages();
            }
        }
        if (json.nextToken() != null) {
            throw Refusals.at(line(), "settingsFile.unexpected", json.getText());
        }
        return draft.finish();
    }

    private void languages() throws IOException {
        expect(JsonToken.START_ARRAY, Draft.LANGUAGES);
        while (json.nextToken() != JsonToken.END_ARRAY) {
            draft.listLanguage(line(), scalar(Draft.LANGUAGES));
        }
    }

    private void section(Section section) throws IOException {
        if (section == Section.MODULE) {
            entry(section);
        } else {
            expect(JsonToken.START_ARRAY, section.groupName());
            while (json.nextToken() != JsonToken.END_ARRAY) {
                entry(section);
            }
        }
    }

    private void entry(Section section) throws IOException {
        expect(JsonToken.START_OBJECT, section.groupName());
        EntryDraft entry = draft.start(section, line());
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            Column column = entry.column(line(), name);
            json.nextToken();
            if (column.type() != ColumnType.TEXTS) {
                entry.put(new Slot(column, ""), line(), scalar(name));
            } else if (!json.hasToken(JsonToken.VALUE_NULL)) {
                texts(entry, column);
            }
        }
        draft.add(entry);
    }

    private void texts(EntryDraft entry, Column column) throws IOException {
        expect(JsonToken.START_OBJECT, column.name());
        for (String tag = json.nextFieldName(); tag != null; tag = json.nextFieldName()) {
            Slot slot = new Slot(column, draft.language(line(), tag));
            json.nextToken();
            entry.put(slot, line(), scalar(slot.heading()));
        }
    }

    private String scalar(String name) throws IOException {
        if (!json.currentToken().isScalarValue()) {
            throw Refusals.at(line(), "settingsFile.expected-value", name, json.getText());
        }
        return json.hasToken(JsonToken.VALUE_NULL) ? "" : json.getText();
    }

    private void expect(JsonToken start, String name) throws IOException {
        if (!json.hasToken(start)) {
            String key =
                    start == JsonToken.START_ARRAY ? "settingsFile.expected-array" : "settingsFile.expected-object";
            throw Refusals.at(line(), key, name, json.getText());
        }
    }

    private int line() {
        return json.currentTokenLocation().getLineNr();
    }
}
