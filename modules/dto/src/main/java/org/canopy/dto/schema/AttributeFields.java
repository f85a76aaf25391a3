package org.canopy.dto.schema;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Definitions;
import org.jspecify.annotations.Nullable;

/** Any attribute as a field, which is named {@code attribute:NAME}, or {@code number:NAME} where it sorts as a number. */
public record AttributeFields(
        @Nullable String attribute, @Nullable BigDecimal number) {
    /** Files carry these as attributes, and records have them as stored fields. */
    private static final Pattern STORED = Pattern.compile("GenMsgCycleTime|VFrameFormat|System\\w+LongSymbol");

    private static final Map<String, AttributeOwner> OWNERS = Map.of(
            "buses",
            AttributeOwner.NETWORK,
            "nodes",
            AttributeOwner.NODE,
            "messages",
            AttributeOwner.MESSAGE,
            "signals",
            AttributeOwner.SIGNAL);

    /** Empty for a table without attributes. */
    public static Optional<AttributeOwner> ownerOf(RecordType<?> table) {
        return Optional.ofNullable(OWNERS.get(table.name()));
    }

    public static boolean isStoredField(String attribute) {
        return STORED.matcher(attribute).matches();
    }

    /** Those that a bus defines for a table of its parts, in the order of their names. */
    public static List<Field> of(RecordType<?> table, Definitions definitions) {
        return definitions.attributeDefinitions().stream()
                .filter(definition -> table.has("busId") && ownerOf(table).equals(Optional.of(definition.owner())))
                .filter(definition -> !isStoredField(definition.name()))
                .sorted(Comparator.comparing(AttributeDefinition::name, String.CASE_INSENSITIVE_ORDER))
                .map(definition -> table.field(nameOf(definition.name(), definition.numeric())))
                .distinct()
                .toList();
    }

    /** Without the dots and commas that paths and lists of names have. */
    public static String nameOf(String attribute, boolean numeric) {
        return (numeric ? "number:" : "attribute:")
                + attribute.replace("%", "%25").replace(".", "%2E").replace(",", "%2C");
    }

    static Optional<Field> named(RecordType<?> table, String name) {
        int colon = name.indexOf(':');
        return colon < 0 || !Attributed.class.isAssignableFrom(table.javaType())
                ? Optional.empty()
                : Stream.of(AttributeFields.class.getRecordComponents())
                        .filter(kind -> kind.getName().equals(name.substring(0, colon)))
                        .findFirst()
                        .map(kind -> new Field(
                                table,
                                kind,
                                name,
                                name.substring(colon + 1)
                                        .replace("%2C", ",")
                                        .replace("%2E", ".")
                                        .replace("%25", "%")));
    }

    /** An attribute's value as a field of its kind has it; null if that cannot hold it. */
    static @Nullable Object valueOf(Field field, AttributeValue value, Supplier<Definitions> bus) {
        return switch (field.kind()) {
            case DECIMAL -> value.toNumber().map(Decimals::canonical).orElse(null);
            case INTEGER -> value.text().matches("\\d{1,9}") ? Integer.valueOf(value.text()) : null;
            default ->
                field.dbcAttribute()
                        .flatMap(bus.get()::definitionOf)
                        .map(definition -> definition.textOf(value))
                        .orElse(value.text());
        };
    }
}
