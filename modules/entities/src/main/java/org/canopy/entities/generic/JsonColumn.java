package org.canopy.entities.generic;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import jakarta.persistence.AttributeConverter;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps immutable values in a column of their owner, so that one history row shows the owner's whole state. */
public abstract class JsonColumn<T> implements AttributeConverter<T, String> {
    private static final ObjectMapper JSON =
            new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

    private final ObjectReader reader;
    private final ObjectWriter writer;

    protected JsonColumn(TypeReference<T> type) {
        reader = JSON.readerFor(type);
        writer = JSON.writerFor(type);
    }

    @Override
    public @Nullable String convertToDatabaseColumn(@Nullable T value) {
        // Most of a signal's lists are empty.
        if (value instanceof List<?> list && list.isEmpty()) {
            return "[]";
        }
        try {
            return value == null ? null : writer.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    @SuppressWarnings("unchecked") // Only a list is stored as an array.
    public @Nullable T convertToEntityAttribute(@Nullable String json) {
        if ("[]".equals(json)) {
            return (T) List.of();
        }
        try {
            return json == null ? null : reader.readValue(json);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
