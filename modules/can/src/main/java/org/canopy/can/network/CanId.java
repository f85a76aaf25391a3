package org.canopy.can.network;

import java.io.Serializable;
import java.util.Locale;

/**
 * A message's identifier. Standard 1 and extended 1 are two identifiers. The value may be too large for its kind,
 * because real files hold such ids; that is a finding.
 */
public record CanId(int value, boolean extended) implements Serializable {
    public static final int MAX_STANDARD = 0x7FF;
    public static final int MAX_EXTENDED = 0x1FFF_FFFF;

    public CanId {
        if (value < 0) {
            throw new IllegalArgumentException("A CAN id is not negative: " + value);
        }
    }

    public boolean fits() {
        return value <= (extended ? MAX_EXTENDED : MAX_STANDARD);
    }

    public static String hex(long value) {
        return "0x" + Long.toHexString(value).toUpperCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return hex(value) + (extended ? "x" : "");
    }
}
