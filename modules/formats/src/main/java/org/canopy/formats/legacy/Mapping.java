package org.canopy.formats.legacy;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.util.List;
import java.util.Map;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.canopy.formats.TextDecoder;
import org.canopy.formats.Warnings;

/**
 * Says which table and column of old databases is what. The components are the keys of the YAML file.
 *
 * @param buses the name of a source's bus, where that is not the name of the source
 * @param encoding of CSV files; empty to detect it
 */
public record Mapping(Map<String, String> buses, String encoding, List<TableMapping> tables) {
    private static final YAMLMapper YAML = YAMLMapper.builder()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.AS_EMPTY, Nulls.FAIL))
            .build();

    /**
     * One old table, and the table of Canopy that it goes into.
     *
     * @param as the name by which references mean it, if not that of the old table
     * @param id the column of the ids that other old tables refer to, or a text with columns in braces
     * @param skipIfEmpty a column without whose value a row means nothing
     * @param keepExisting lets a record that is there win against a row that contradicts it
     * @param also further old tables with the same columns
     * @param where for some columns, the {@link RowCondition} that a row must meet
     * @param distinct whether many rows may stand for one record, as those of a link table do for a message
     * @param join tables whose columns can be read as {@code Table.Column}
     * @param fields by the keys of Canopy's columns, such as {@code description.de}
     */
    public record TableMapping(
            String into,
            String from,
            String as,
            String id,
            String skipIfEmpty,
            boolean keepExisting,
            Map<String, FieldMapping> fields,
            List<String> also,
            Map<String, String> where,
            boolean distinct,
            List<Join> join) {
        @JsonCreator
        public TableMapping {}

        public TableMapping(
                String into,
                String from,
                String as,
                String id,
                String skipIfEmpty,
                boolean keepExisting,
                Map<String, FieldMapping> fields) {
            this(into, from, as, id, skipIfEmpty, keepExisting, fields, List.of(), Map.of(), false, List.of());
        }

        public String name() {
            return as.isEmpty() ? from : as;
        }
    }

    /** The row of another table whose column {@code id} holds what this row has in {@code by}. */
    public record Join(String table, String by, String id) {}

    /**
     * Where a field's value comes from: one of {@code column}, {@code columns}, {@code position} and {@code text}.
     *
     * @param columns numbered ones, as in {@code Parameter1..Parameter20}
     * @param position a column that holds byte and bit, as in 2.3
     * @param text the value itself, in which <code>{Name}</code> stands for a column
     * @param link a table of pairs, whose column {@code by} holds this row's id, and whose {@code column} the entries
     * @param refersTo the old table whose ids the values are; without it they are names
     * @param values replacements, such as {@code 1: motorola}
     * @param none the values that mean no value
     * @param last the column of a signal's last bit. The value is then the length from the first one
     * @param at the column of a link table that holds each entry's position, counted from 1
     */
    public record FieldMapping(
            String column,
            String columns,
            String position,
            int firstByte,
            int firstBit,
            String text,
            String link,
            String by,
            String refersTo,
            Map<String, String> values,
            List<String> none,
            String last,
            String at) {
        @JsonCreator(mode = JsonCreator.Mode.PROPERTIES)
        public FieldMapping {}

        public FieldMapping(
                String column,
                String columns,
                String position,
                int firstByte,
                int firstBit,
                String text,
                String link,
                String by,
                String refersTo,
                Map<String, String> values,
                List<String> none) {
            this(column, columns, position, firstByte, firstBit, text, link, by, refersTo, values, none, "", "");
        }

        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        public static FieldMapping of(String column) {
            return new FieldMapping(column, "", "", 0, 0, "", "", "", "", Map.of(), List.of());
        }
    }

    /**
     * Reads a mapping file.
     *
     * @throws FormatException if it is no YAML, or has a key or a value that makes no sense
     */
    public static Mapping read(byte[] content) {
        try {
            Mapping mapping = YAML.readValue(
                    TextDecoder.decode(content, null, new Warnings()).text(), Mapping.class);
            if (mapping == null || mapping.tables.isEmpty()) {
                throw new FormatException(0, Phrase.of("mapping.no-tables"));
            }
            return mapping;
        } catch (UnrecognizedPropertyException e) {
            throw new FormatException(
                    0,
                    Phrase.of(
                            "mapping.unknown-key",
                            pathOf(e),
                            e.getKnownPropertyIds().stream()
                                    .map(Object::toString)
                                    .sorted()
                                    .collect(joining(", "))));
        } catch (JsonProcessingException e) {
            JsonLocation place = requireNonNullElse(e.getLocation(), JsonLocation.NA);
            throw new FormatException(
                    Math.max(0, place.getLineNr()),
                    e instanceof MismatchedInputException mismatch
                            ? Phrase.of("mapping.wrong-value", pathOf(mismatch))
                            : Phrase.of(
                                    "mapping.no-yaml",
                                    e.getOriginalMessage()
                                            .lines()
                                            .filter(line -> !line.startsWith(" "))
                                            .collect(joining(": "))));
        }
    }

    /** Such as {@code tables.2.fields.code}, counted from 1. */
    private static String pathOf(MismatchedInputException fault) {
        return fault.getPath().stream()
                .map(step -> requireNonNullElse(step.getFieldName(), String.valueOf(step.getIndex() + 1)))
                .collect(joining("."));
    }
}
