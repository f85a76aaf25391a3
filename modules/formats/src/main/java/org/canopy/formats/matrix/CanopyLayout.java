package org.canopy.formats.matrix;

import static org.canopy.formats.matrix.MatrixColumn.BYTE_ORDER;
import static org.canopy.formats.matrix.MatrixColumn.CYCLE_TIME;
import static org.canopy.formats.matrix.MatrixColumn.DATA_TYPE;
import static org.canopy.formats.matrix.MatrixColumn.EXTENDED;
import static org.canopy.formats.matrix.MatrixColumn.FACTOR;
import static org.canopy.formats.matrix.MatrixColumn.FD;
import static org.canopy.formats.matrix.MatrixColumn.ID;
import static org.canopy.formats.matrix.MatrixColumn.INITIAL_VALUE;
import static org.canopy.formats.matrix.MatrixColumn.INVALID_VALUE;
import static org.canopy.formats.matrix.MatrixColumn.LABELS;
import static org.canopy.formats.matrix.MatrixColumn.MAIN_SENDER;
import static org.canopy.formats.matrix.MatrixColumn.MAXIMUM;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_ATTRIBUTES;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_DESCRIPTION;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_GROUPS;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_LENGTH;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_NAME;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_SEND_TYPE;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_SHORT_NAME;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_TYPE;
import static org.canopy.formats.matrix.MatrixColumn.MINIMUM;
import static org.canopy.formats.matrix.MatrixColumn.MULTIPLEXOR;
import static org.canopy.formats.matrix.MatrixColumn.NODE;
import static org.canopy.formats.matrix.MatrixColumn.OFFSET;
import static org.canopy.formats.matrix.MatrixColumn.SELECTORS;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_ATTRIBUTES;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_DESCRIPTION;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_GROUPS;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_LENGTH;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_NAME;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_SEND_TYPE;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_SHORT_NAME;
import static org.canopy.formats.matrix.MatrixColumn.START_BIT;
import static org.canopy.formats.matrix.MatrixColumn.START_BYTE;
import static org.canopy.formats.matrix.MatrixColumn.UNIT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The layout of an export, which has all that there is to messages and signals. New columns come at its end. */
final class CanopyLayout {
    private static final Map<String, Integer> WIDTHS = new HashMap<>();

    static final MatrixProfile PROFILE = new MatrixProfile(
            List.of(
                    column(MESSAGE_NAME, "Msg Name", 30),
                    column(MESSAGE_TYPE, "Msg Type", 10),
                    column(ID, "Msg ID", 12),
                    column(MESSAGE_SEND_TYPE, "Msg Send Type", 14),
                    column(CYCLE_TIME, "Msg Cycle Time (ms)", 12),
                    column(MESSAGE_LENGTH, "Msg Length (Byte)", 12),
                    column(SIGNAL_NAME, "Signal Name", 32),
                    column(SIGNAL_DESCRIPTION, "Signal Description", 44),
                    column(BYTE_ORDER, "Byte Order", 15),
                    column(START_BYTE, "Start Byte", 8),
                    column(START_BIT, "Start Bit", 8),
                    column(SIGNAL_SEND_TYPE, "Signal Send Type", 14),
                    column(SIGNAL_LENGTH, "Signal Length (Bit)", 10),
                    column(DATA_TYPE, "Data Type", 12),
                    column(FACTOR, "Resolution", 13),
                    column(OFFSET, "Offset", 10),
                    column(MINIMUM, "Signal Min. Value (phys)", 14),
                    column(MAXIMUM, "Signal Max. Value (phys)", 14),
                    column(INITIAL_VALUE, "Initial Value (Hex)", 12),
                    column(INVALID_VALUE, "Invalid Value (Hex)", 12),
                    column(UNIT, "Unit", 10),
                    column(LABELS, "Signal Value Description", 36),
                    column(EXTENDED, "Msg Extended", 11),
                    column(FD, "Msg CAN FD", 10),
                    column(MESSAGE_DESCRIPTION, "Msg Description", 40),
                    column(MAIN_SENDER, "Msg Main Sender", 14),
                    column(MESSAGE_SHORT_NAME, "Msg Short Name", 14),
                    column(MESSAGE_GROUPS, "Msg Signal Groups", 16),
                    column(MESSAGE_ATTRIBUTES, "Msg Attributes", 40),
                    column(MULTIPLEXOR, "Multiplexor", 12),
                    column(SELECTORS, "Multiplexed By", 22),
                    column(SIGNAL_SHORT_NAME, "Signal Short Name", 14),
                    column(SIGNAL_GROUPS, "Signal Groups", 16),
                    column(SIGNAL_ATTRIBUTES, "Signal Attributes", 40),
                    column(NODE, "", 0)),
            null,
            null,
            true);

    private CanopyLayout() {}

    /** In characters, also for the same column in another layout. */
    static int widthOf(MatrixProfile.Column column) {
        return WIDTHS.getOrDefault(
                        column.meaning() == null
                                ? ""
                                : column.meaning().column().name(),
                        14)
                + 2;
    }

    private static MatrixProfile.Column column(MatrixColumn column, String heading, int width) {
        WIDTHS.put(column.name(), width);
        return new MatrixProfile.Column(heading, Meaning.of(column), List.of());
    }
}
