package org.canopy.formats.settings;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.ValueType;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.csv.Numbers;

/** What a column holds, and how that is spelled in all formats. */
enum ColumnType {
    TEXT(String.class),
    /** A text for each language. */
    TEXTS(Map.class),
    INTEGER(Integer.class),
    BIG_INTEGER(BigInteger.class),
    DECIMAL(BigDecimal.class),
    FLAG(Boolean.class),
    DAY(LocalDate.class),
    CAN_ID(CanId.class),
    BYTE_ORDER(ByteOrder.class),
    VALUE_TYPE(ValueType.class);

    private final Class<?> javaType;

    ColumnType(Class<?> javaType) {
        this.javaType = javaType;
    }

    static String spell(Object value) {
        if (value instanceof BigDecimal decimal) {
            return Decimals.text(decimal);
        }
        return value instanceof Enum<?> choice ? choice.name().toLowerCase(Locale.ROOT) : value.toString();
    }

    boolean holds(Object value) {
        return javaType.isInstance(value);
    }

    boolean isText() {
        return this == TEXT || this == TEXTS;
    }

    boolean isNumber() {
        return Number.class.isAssignableFrom(javaType);
    }

    Object read(Cell cell, Numbers numbers) {
        return switch (this) {
            case TEXT, TEXTS -> cell.text();
            case INTEGER -> numbers.integer(cell);
            case BIG_INTEGER -> numbers.bigInteger(cell);
            case DECIMAL -> numbers.decimal(cell);
            case FLAG -> cell.flag();
            case DAY -> cell.day();
            case CAN_ID -> cell.canId();
            case BYTE_ORDER -> cell.oneOf(ByteOrder.class);
            case VALUE_TYPE -> cell.oneOf(ValueType.class);
        };
    }
}
