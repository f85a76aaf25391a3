package org.canopy.server.managers;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import jakarta.persistence.Column;
import jakarta.persistence.JoinTable;
import jakarta.validation.constraints.Size;
import java.lang.reflect.AnnotatedElement;
import java.sql.JDBCType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Limits;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;

/** Holds a record's declaration against the tables that Liquibase made. */
record SchemaCheck(Database database, RecordType<?> type) {
    void columnsAgree() {
        for (Field field : fieldsWithColumn()) {
            StoredTable table = StoredTable.read(database, tableOf(field));
            assertThat(table.columns()).containsKey(columnOf(field));
            StoredTable.Column column = table.columns().get(columnOf(field));
            assertThat(column.type()).as("type of %s", field).isEqualTo(sqlType(field));
            assertThat(column.nullable()).as("nullability of %s", field).isEqualTo(field.isNullable());
            if (field.kind() == Kind.TEXT) {
                assertThat(field.annotation(Size.class).map(Size::max))
                        .as("length of %s", field)
                        .contains(column.size());
            } else {
                assertThat(column.size()).as("length of %s", field).isGreaterThanOrEqualTo(roomNeeded(field));
            }
        }
    }

    /** Keys over columns that the record does not show, such as a hash, are the database's own affair. */
    void uniqueKeysAgree() {
        Set<Set<String>> declared = new HashSet<>(Set.of(Set.of("id")));
        type.uniqueKeys().forEach(key -> declared.add(columnsOf(key)));
        assertThat(stored().uniqueKeys())
                .filteredOn(columnsOf(fieldsWithColumn())::containsAll)
                .containsExactlyInAnyOrderElementsOf(declared);
    }

    void foreignKeysAgree() {
        Map<String, String> declared = new HashMap<>();
        for (Field field : type.fields()) {
            if (field.kind() == Kind.REFERENCE && !field.isLoose()) {
                declared.put(columnOf(field), tableOf(field.target()));
            } else if (field.kind() == Kind.REFERENCES) {
                links(mapping(field).getAnnotation(JoinTable.class).name(), tableOf(field.target()));
            } else if (field.kind() == Kind.TEXTS) {
                links(snakeCase(database.entityOf(type).getName() + "_" + field.name()), "languages");
            }
        }
        assertThat(stored().foreignKeys()).isEqualTo(declared);
        assertThat(stored().cascades()).as("%s cascades", type).isFalse();
    }

    void historyHasTheReadableColumnsOnly() {
        fieldsWithColumn().stream().collect(groupingBy(field -> tableOf(field))).forEach((table, fields) -> {
            Map<String, StoredTable.Column> live =
                    StoredTable.read(database, table).columns();
            Map<String, StoredTable.Column> history =
                    new HashMap<>(StoredTable.read(database, table + "_aud").columns());
            history.keySet().removeAll(Set.of("rev", "revtype"));
            Set<String> readable = new HashSet<>(columnsOf(fields));
            readable.add("id");
            assertThat(history.keySet()).as("history of %s", table).isEqualTo(readable);
            history.forEach((name, column) -> assertThat(tuple(column.type(), column.size()))
                    .as("history of %s.%s", table, name)
                    .isEqualTo(tuple(live.get(name).type(), live.get(name).size())));
        });
    }

    private void links(String linkTable, String target) {
        StoredTable links = StoredTable.read(database, linkTable);
        assertThat(links.foreignKeys().values()).as(linkTable).containsExactlyInAnyOrder(tableOf(type), target);
        assertThat(links.cascades()).as("%s cascades", linkTable).isFalse();
    }

    private static JDBCType sqlType(Field field) {
        return switch (field.kind()) {
            case INTEGER, REFERENCE -> field.type() == Long.class ? JDBCType.BIGINT : JDBCType.INTEGER;
            case DAY -> JDBCType.DATE;
            case FLAG -> JDBCType.BOOLEAN;
            case INSTANT -> JDBCType.TIMESTAMP_WITH_TIMEZONE;
            default -> JDBCType.VARCHAR;
        };
    }

    private static int roomNeeded(Field field) {
        return switch (field.kind()) {
            case CHOICE ->
                field.choices().stream()
                        .mapToInt(choice -> choice.name().length())
                        .max()
                        .orElseThrow();
            case DECIMAL -> Decimals.TEXT_LENGTH;
            case STRUCTURE, TAGS -> Limits.FILE_BYTES;
            default -> 0;
        };
    }

    private List<Field> fieldsWithColumn() {
        return type.fields().stream()
                .filter(field -> field.kind() != Kind.TEXTS && field.kind() != Kind.REFERENCES && !field.isSecret())
                .toList();
    }

    private Set<String> columnsOf(List<Field> fields) {
        return fields.stream().map(this::columnOf).collect(toSet());
    }

    private String columnOf(Field field) {
        Column named = mapping(field).getAnnotation(Column.class);
        return named == null || named.name().isEmpty() ? snakeCase(field.name()) : named.name();
    }

    private AnnotatedElement mapping(Field field) {
        return (AnnotatedElement) database.entityOf(type)
                .getAttribute(field.isLoose() ? field.name() : field.attribute())
                .getJavaMember();
    }

    private StoredTable stored() {
        return StoredTable.read(database, tableOf(type));
    }

    /** A large value may be kept in a secondary table. */
    private String tableOf(Field field) {
        Column named = mapping(field).getAnnotation(Column.class);
        return named == null || named.table().isEmpty() ? tableOf(type) : named.table();
    }

    private static String tableOf(RecordType<?> type) {
        return type.name().replace('-', '_');
    }

    private static String snakeCase(String name) {
        return name.replaceAll("(?<=[a-z])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    }
}
