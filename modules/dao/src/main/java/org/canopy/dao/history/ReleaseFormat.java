package org.canopy.dao.history;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.canopy.can.Edition;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.jspecify.annotations.Nullable;

/**
 * How a release is stored: gzipped JSON with a format version. A field that a later Canopy adds reads as its initial
 * value, and a flag as off. Any other change to a table's fields needs a new version, and a way to read the old one.
 */
public final class ReleaseFormat {

    private static final int VERSION = 1;
    private static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    /** The hash is that of the JSON. */
    @SuppressWarnings("ArrayRecordComponent") // Handed on once and never compared.
    public record Frozen(String hash, byte[] content) {}

    private ReleaseFormat() {}

    public static Frozen write(Snapshot snapshot) {
        try {
            ByteArrayOutputStream json = new ByteArrayOutputStream();
            try (JsonGenerator out = JSON.createGenerator(json)) {
                out.writeStartObject();
                out.writeNumberField("format", VERSION);
                out.writeStringField("edition", snapshot.edition().name());
                out.writeObjectFieldStart("tables");
                for (RecordType<? extends Dto> table : snapshot.tables()) {
                    out.writeArrayFieldStart(table.name());
                    for (Dto record : snapshot.all(table)) {
                        write(table, record, out);
                    }
                    out.writeEndArray();
                }
            }
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream gzip = new GZIPOutputStream(packed)) {
                json.writeTo(gzip);
            }
            return new Frozen(hashOf(json.toByteArray()), packed.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Snapshot read(Frozen frozen, Function<String, RecordType<? extends Dto>> tables) {
        try (InputStream gzip = new GZIPInputStream(new ByteArrayInputStream(frozen.content()))) {
            byte[] json = gzip.readAllBytes();
            if (!hashOf(json).equals(frozen.hash())) {
                throw new IllegalStateException("The release " + frozen.hash() + " is damaged: it has another hash");
            }
            JsonNode release = JSON.readTree(json);
            if (release.path("format").asInt() != VERSION) {
                throw new IllegalStateException(
                        "The release has the format " + release.path("format") + ", and this Canopy reads " + VERSION);
            }
            return new Snapshot(
                    release.path("tables").propertyStream().flatMap(table -> {
                        RecordType<? extends Dto> type = tables.apply(table.getKey());
                        return table.getValue().valueStream().map(record -> read(type, record));
                    }),
                    Edition.valueOf(release.path("edition").asText(Edition.FIRST.name())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(RecordType<?> type, Dto record, JsonGenerator out) throws IOException {
        out.writeStartObject();
        for (Field field : type.fields()) {
            Object value = field.valueIn(record);
            out.writeFieldName(field.name());
            out.writeObject(
                    value instanceof Texts texts
                            ? texts.byLanguage()
                            : value != null && isText(field) ? Notation.text(value) : value);
        }
        out.writeEndObject();
    }

    private static Dto read(RecordType<? extends Dto> type, JsonNode record) {
        return type.build(field -> record.has(field.name()) ? valueOf(field, record.get(field.name())) : before(field));
    }

    private static @Nullable Object before(Field field) {
        return field.isAdded() && field.kind() == Kind.FLAG ? (Object) false : field.initial();
    }

    private static @Nullable Object valueOf(Field field, JsonNode json) {
        if (json.isNull()) {
            return null;
        } else if (isText(field)) {
            return field.parse(json.asText());
        }
        return switch (field.kind()) {
            case FLAG -> json.asBoolean();
            case INTEGER, REFERENCE -> field.parse(json.asText());
            case TEXTS ->
                new Texts(json.propertyStream()
                        .collect(
                                toMap(Map.Entry::getKey, text -> text.getValue().asText())));
            default ->
                json.isEmpty() && json.isArray()
                        ? List.of()
                        : JSON.convertValue(json, JSON.constructType(field.genericType()));
        };
    }

    private static boolean isText(Field field) {
        return switch (field.kind()) {
            case TEXT, DECIMAL, CHOICE, INSTANT, DAY -> true;
            default -> false;
        };
    }

    private static String hashOf(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
