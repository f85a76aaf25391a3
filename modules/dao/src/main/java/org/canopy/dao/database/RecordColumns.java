package org.canopy.dao.database;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.jspecify.annotations.Nullable;

/** Builds records from the plain rows of a table or its history. For many records that is far cheaper than entities. */
public final class RecordColumns<D> {
    /** A record's texts by language, or its references by position. */
    public interface Entries {
        SortedMap<Object, Object> of(Field field);
    }

    private final RecordType<D> type;
    private final List<Field> columns;
    private final Map<Field, Integer> places = new HashMap<>();

    public RecordColumns(RecordType<D> type) {
        this.type = type;
        columns = type.fields().stream()
                .filter(field -> !isCollection(field) && !field.isSecret())
                .toList();
        columns.forEach(field -> places.put(field, places.size()));
    }

    /** The fields that a row has, in its order. */
    public List<Field> single() {
        return columns;
    }

    /** Those that have tables of their own. */
    public List<Field> collections() {
        return type.fields().stream().filter(RecordColumns::isCollection).toList();
    }

    public long idIn(Object[] row) {
        return (Long) row[requireNonNull(places.get(type.field("id")))];
    }

    public D build(Object[] row, Entries entries) {
        return type.build(field -> isCollection(field)
                ? collection(field, entries.of(field))
                : field.isSecret() ? "" : single(field, row[requireNonNull(places.get(field))]));
    }

    /** Entities keep as text the choices whose enums they cannot see. */
    private static @Nullable Object single(Field field, @Nullable Object value) {
        return field.kind() == Kind.CHOICE && value instanceof String name
                ? field.choices().stream()
                        .filter(choice -> choice.name().equals(name))
                        .findFirst()
                        .orElseThrow()
                : value;
    }

    private static Object collection(Field field, SortedMap<Object, Object> entries) {
        if (field.kind() == Kind.REFERENCES) {
            return List.copyOf(entries.values());
        }
        return entries.isEmpty()
                ? Texts.NONE
                : new Texts(entries.entrySet().stream()
                        .collect(toMap(text -> (String) text.getKey(), text -> (String) text.getValue())));
    }

    private static boolean isCollection(Field field) {
        return field.kind() == Kind.TEXTS || field.kind() == Kind.REFERENCES;
    }
}
