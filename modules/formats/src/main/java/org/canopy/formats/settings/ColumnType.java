package org.canopy.formats.settings;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.Map;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.CanId;
import org.canopy.can.network.ValueType;

/** What a column holds. */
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

    boolean holds(Object value) {
        return javaType.isInstance(value);
    }
}
