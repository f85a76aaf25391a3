package org.canopy.web.presenter;

import static java.util.stream.Collectors.toMap;

import jakarta.json.Json;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonBuilderFactory;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonReader;
import jakarta.json.JsonReaderFactory;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.StringReader;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.grid.GridColumn;
import org.canopy.dto.grid.GridContent;
import org.canopy.dto.grid.GridEdits;
import org.canopy.dto.grid.GridFault;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.web.form.BrowserRules;
import org.canopy.web.frame.Refusals;

/** What a {@link GridEditor} and grid.js say to each other. */
record GridJson(RecordType<? extends Dto> type, WorkContext context) {
    private static final JsonBuilderFactory JSON = Json.createBuilderFactory(Map.of());
    private static final JsonReaderFactory READERS = Json.createReaderFactory(Map.of());
    private static final List<String> WORDS = List.of(
            "grid.changes",
            "grid.noChanges",
            "grid.newRow",
            "grid.notAnOption",
            "grid.takeTheirs",
            "grid.cutOff",
            "grid.tooMany",
            "grid.leftOut",
            "grid.gone",
            "grid.moreFaults",
            "grid.open",
            "grid.cell",
            "grid.deleted",
            "invalid.taken");

    static GridEdits read(String typed) {
        if (typed.isBlank()) {
            return GridEdits.NONE;
        }
        try (JsonReader reader = READERS.createReader(new StringReader(typed))) {
            JsonObject edits = reader.readObject();
            return new GridEdits(
                    edits.getJsonArray("rows").getValuesAs(GridJson::lineOf),
                    edits.getJsonArray("order").getValuesAs(JsonString::getString));
        }
    }

    JsonObjectBuilder write(GridContent content, List<GridFault> faults) {
        Locale locale = context.locale();
        JsonObjectBuilder words = JSON.createObjectBuilder();
        WORDS.forEach(key -> words.add(key, Phrase.of(key).in(locale)));
        List<String> shown = content.columns().stream().map(GridColumn::key).toList();
        return JSON.createObjectBuilder()
                .add("table", type.name())
                .add("total", content.total())
                .add("most", Query.MAX_LIMIT)
                .add(
                        "decimalSign",
                        String.valueOf(DecimalFormatSymbols.getInstance(locale).getDecimalSeparator()))
                .add("words", words)
                .add(
                        "label",
                        shown.contains(type.labelField().name())
                                ? type.labelField().name()
                                : shown.get(0))
                .add(
                        "keys",
                        array(type.uniqueKeys().stream()
                                .filter(key ->
                                        shown.contains(key.get(key.size() - 1).name()))
                                .map(key -> JSON.createArrayBuilder(key.stream()
                                                .map(Field::name)
                                                .filter(shown::contains)
                                                .toList())
                                        .build())))
                .add("columns", array(content.columns().stream().map(this::write)))
                .add(
                        "rows",
                        array(content.lines().stream()
                                .map(line -> JSON.createObjectBuilder()
                                        .add("key", Long.toString(line.id()))
                                        .add("version", line.version())
                                        .add("gone", line.gone())
                                        .add("cells", JSON.createArrayBuilder(line.cells()))
                                        .build())))
                .add(
                        "faults",
                        array(faults.stream()
                                .filter(fault -> !fault.row().isEmpty())
                                .map(fault -> write(fault, content))));
    }

    private JsonObject write(GridColumn column) {
        Field field = column.field();
        JsonObjectBuilder options = JSON.createObjectBuilder();
        column.options().entrySet().stream()
                .filter(option -> !option.getValue().isEmpty())
                .forEach(option -> options.add(
                        option.getKey(), JSON.createObjectBuilder(Map.<String, Object>copyOf(option.getValue()))));
        // The parts of an id can stand for it, and the start bit has two columns to choose from.
        boolean required = (field.isRequired() && !field.name().equals("canId"))
                || field.name().equals("lowestBit");
        return JSON.createObjectBuilder()
                .add("key", column.key())
                .add("title", column.title().in(context.locale()))
                .add("hint", field.hint().map(hint -> hint.in(context.locale())).orElse(""))
                .add("kind", Notation.code(field.kind()))
                .add("initial", column.initial())
                .add("fallback", column.fallback())
                .add(
                        "options",
                        JSON.createArrayBuilder(List.copyOf(column.options().keySet())))
                .add("brings", options)
                .add("closed", column.closed())
                .add("rules", new BrowserRules(field, context.locale()).toJson(required))
                .build();
    }

    /** A fault of a field that has no column names the field. */
    private JsonObject write(GridFault fault, GridContent content) {
        Optional<String> column = content.columns().stream()
                .filter(each -> each.field().name().equals(fault.field())
                        || (each.key().equals("lowestBit") && "startBit".equals(fault.field())))
                .map(GridColumn::key)
                .findFirst();
        Phrase message = column.isPresent()
                ? fault.message()
                : Refusals.explain(type, new Problem(fault.field(), 0, fault.message()));
        return JSON.createObjectBuilder()
                .add("row", fault.row())
                .add("column", column.orElse(""))
                .add("message", message.in(context.locale()))
                .add("theirs", fault.theirVersion() != null)
                .build();
    }

    private static GridEdits.Line lineOf(JsonObject row) {
        JsonObject cells = row.getJsonObject("cells");
        return new GridEdits.Line(
                row.getString("key"),
                row.getInt("version", 0),
                row.getBoolean("deleted", false),
                cells.keySet().stream().collect(toMap(key -> key, cells::getString)));
    }

    private static JsonArrayBuilder array(Stream<? extends JsonValue> values) {
        JsonArrayBuilder array = JSON.createArrayBuilder();
        values.forEach(array::add);
        return array;
    }
}
