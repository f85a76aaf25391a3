package org.canopy.formats.matrix;

import java.util.List;
import java.util.Set;
import org.canopy.can.text.Phrase;

/** What a column of a communication matrix can hold: first what is a message's, then what is a signal's. */
public enum MatrixColumn {
    MESSAGE_NAME,
    ID,
    MESSAGE_LENGTH,
    CYCLE_TIME,
    SENDERS,
    MESSAGE_DESCRIPTION,
    MESSAGE_SEND_TYPE,
    MESSAGE_TYPE,
    /** Words such as Extended or CAN FD. */
    FRAME_FORMAT,
    EXTENDED,
    FD,
    PGN,
    PRIORITY,
    SOURCE_ADDRESS,
    DESTINATION_ADDRESS,
    FAST_CYCLE_TIME,
    REPETITIONS,
    DELAY_TIME,
    MAIN_SENDER,
    MESSAGE_SHORT_NAME,
    MESSAGE_GROUPS,
    MESSAGE_ATTRIBUTES,
    SIGNAL_NAME,
    START_BIT,
    START_BYTE,
    END_BIT,
    END_BYTE,
    MSB,
    LSB,
    SIGNAL_LENGTH,
    BYTE_ORDER,
    DATA_TYPE,
    SIGNED,
    FACTOR,
    FACTOR_AND_UNIT,
    OFFSET,
    MINIMUM,
    MAXIMUM,
    RANGE,
    UNIT,
    INITIAL_VALUE,
    INVALID_VALUE,
    INACTIVE_VALUE,
    LABELS,
    /** Of a sheet that has a row for each label. */
    LABEL_VALUE,
    RECEIVERS,
    SIGNAL_DESCRIPTION,
    SPN,
    SIGNAL_SEND_TYPE,
    /** As in a DBC file: M, or m3. */
    MULTIPLEXING,
    MULTIPLEXOR,
    SELECTORS,
    SIGNAL_SHORT_NAME,
    SIGNAL_GROUPS,
    SIGNAL_ATTRIBUTES,
    /** The only one that a sheet may have several of. Its heading is the node's name. */
    NODE;

    static final Set<MatrixColumn> DECIMALS = Set.of(CYCLE_TIME, FACTOR, OFFSET, MINIMUM, MAXIMUM, RANGE);
    static final List<MatrixColumn> POSITIONS = List.of(START_BIT, START_BYTE, MSB, LSB);

    public boolean isOfMessage() {
        return compareTo(SIGNAL_NAME) < 0;
    }

    public Phrase title() {
        return Phrase.of("matrix-column." + Meaning.code(this));
    }

    /** The usual one comes first. */
    List<Form> forms() {
        return switch (this) {
            case ID, PGN, SOURCE_ADDRESS, DESTINATION_ADDRESS -> List.of(Form.DECIMAL, Form.HEX);
            case MESSAGE_LENGTH -> List.of(Form.BYTES, Form.BITS);
            case SIGNAL_LENGTH -> List.of(Form.BITS, Form.BYTES);
            case CYCLE_TIME -> List.of(Form.MILLISECONDS, Form.SECONDS, Form.MICROSECONDS, Form.HERTZ);
            case START_BYTE -> List.of(Form.FROM_0, Form.FROM_1);
            case START_BIT ->
                List.of(Form.FROM_0, Form.FROM_1, Form.IN_BYTE_FROM_0, Form.IN_BYTE_FROM_1, Form.CANMATRIX);
            case MINIMUM, MAXIMUM -> List.of(Form.PHYSICAL, Form.RAW, Form.HEX);
            case INITIAL_VALUE, INVALID_VALUE, INACTIVE_VALUE -> List.of(Form.HEX, Form.RAW, Form.PHYSICAL);
            case LABELS, LABEL_VALUE -> List.of(Form.PLAIN, Form.HEX, Form.BINARY);
            default -> List.of(Form.PLAIN);
        };
    }

    /** In the others, a dash or "n/a" stands for an empty cell. */
    boolean takesAnyText() {
        return switch (this) {
            case MESSAGE_DESCRIPTION, SIGNAL_DESCRIPTION, UNIT, SIGNED -> true;
            default -> false;
        };
    }
}
