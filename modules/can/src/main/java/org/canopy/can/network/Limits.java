package org.canopy.can.network;

/** The largest values that Canopy takes, far above those of real files. Readers, forms and columns share them. */
public final class Limits {
    public static final int FILE_BYTES = 50 * 1024 * 1024;
    public static final int NODES = 5_000;
    public static final int MESSAGES = 20_000;
    public static final int SIGNALS = 100_000;
    public static final int SIGNALS_IN_MESSAGE = 5_000;
    /** Of all statements and list entries in one file. */
    public static final int FILE_ENTRIES = 1_000_000;

    public static final int NAME_LENGTH = 255;
    public static final int UNIT_LENGTH = 255;
    public static final int TEXT_LENGTH = 100_000;
    public static final int MESSAGE_BYTES = 65_535;
    public static final int SIGNAL_BITS = 8 * MESSAGE_BYTES;
    public static final int DECIMAL_DIGITS = 400;
    public static final int DECIMAL_EXPONENT = 9_999;

    private Limits() {}
}
