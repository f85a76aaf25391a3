package org.canopy.formats.matrix;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.formats.sheet.Sheet;

/** The columns of a communication matrix, in the order of an export. The first heading is the one that is written. */
enum MatrixColumn {
    MESSAGE_NAME(30, "Msg Name", "Message Name", "Message", "Frame Name", "Botschaft", "Botschaftsname"),
    MESSAGE_TYPE(10, "Msg Type", "Message Type"),
    ID(12, "Msg ID", "Message ID", "CAN ID", "ID", "Frame ID", "Identifier"),
    MESSAGE_SEND_TYPE(14, "Msg Send Type", "Message Send Type", "Sendeart"),
    CYCLE_TIME(12, "Msg Cycle Time (ms)", "Message Cycle Time", "Cycle Time", "Zykluszeit"),
    MESSAGE_LENGTH(12, "Msg Length (Byte)", "Message Length", "DLC", "Length (bytes)", "Länge (Bytes)"),
    SIGNAL_NAME(32, "Signal Name", "Signal"),
    SIGNAL_DESCRIPTION(44, "Signal Description", "Signal Comment", "Signalbeschreibung"),
    BYTE_ORDER(15, "Byte Order", "Bytefolge"),
    START_BYTE(8, "Start Byte"),
    START_BIT(8, "Start Bit"),
    SIGNAL_SEND_TYPE(14, "Signal Send Type"),
    SIGNAL_LENGTH(
            10, "Signal Length (Bit)", "Bit Length", "Length (Bit)", "Length (bits)", "Länge (Bits)", "Signallänge"),
    DATA_TYPE(12, "Data Type", "Date Type", "Value Type", "Datentyp"),
    FACTOR(13, "Resolution", "Factor", "Faktor", "Auflösung"),
    OFFSET(10, "Offset"),
    MINIMUM(14, "Signal Min. Value (phys)", "Signal Min. Value", "Min. Value", "Minimum", "Min"),
    MAXIMUM(14, "Signal Max. Value (phys)", "Signal Max. Value", "Max. Value", "Maximum", "Max"),
    INITIAL_VALUE(12, "Initial Value (Hex)", "Init Value", "Startwert"),
    INVALID_VALUE(12, "Invalid Value (Hex)"),
    UNIT(10, "Unit", "Einheit"),
    LABELS(36, "Signal Value Description", "Value Description", "Value Labels", "Wertebezeichnungen"),
    EXTENDED(11, "Msg Extended", "Extended", "Extended ID", "Erweiterte ID"),
    FD(10, "Msg CAN FD", "CAN FD"),
    MESSAGE_DESCRIPTION(40, "Msg Description", "Message Description", "Msg Comment"),
    MAIN_SENDER(14, "Msg Main Sender"),
    MESSAGE_SHORT_NAME(14, "Msg Short Name"),
    MESSAGE_GROUPS(16, "Msg Signal Groups"),
    MESSAGE_ATTRIBUTES(40, "Msg Attributes"),
    MULTIPLEXOR(12, "Multiplexor"),
    SELECTORS(22, "Multiplexed By", "Gemultiplext durch"),
    SIGNAL_SHORT_NAME(14, "Signal Short Name"),
    SIGNAL_GROUPS(16, "Signal Groups"),
    SIGNAL_ATTRIBUTES(40, "Signal Attributes");

    static final Set<MatrixColumn> DECIMALS = Set.of(CYCLE_TIME, FACTOR, OFFSET, MINIMUM, MAXIMUM);

    private static final Pattern BRACKETS = Pattern.compile("[(（\\[].*");

    /** In brackets, these make it another column: a raw limit is no physical one. */
    private static final Pattern OTHER_MEANING = Pattern.compile("(?i)[(（\\[] *(hex|raw|s|us|µs) *[)）\\]]");

    private static final Map<String, MatrixColumn> BY_GIST = new HashMap<>();

    static {
        for (MatrixColumn column : values()) {
            column.headings().forEach(heading -> BY_GIST.put(Sheet.gist(heading), column));
            BY_GIST.putIfAbsent(Sheet.gist(BRACKETS.matcher(column.heading()).replaceAll("")), column);
        }
    }

    private final int width;
    private final String spellings;

    MatrixColumn(int width, String... headings) {
        this.width = width;
        this.spellings = String.join("\n", headings);
    }

    /** A heading may be broken into lines, and have a second language after it. */
    static Optional<MatrixColumn> headed(String heading) {
        String latin = heading.replaceAll("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]", "");
        return Stream.concat(Stream.of(latin), latin.lines())
                .flatMap(text -> Stream.of(text, BRACKETS.matcher(text).replaceAll("")))
                .flatMap(text -> Stream.ofNullable(BY_GIST.get(Sheet.gist(text))))
                .findFirst()
                .filter(column -> !DECIMALS.contains(column)
                        || !OTHER_MEANING.matcher(heading).find());
    }

    String heading() {
        return headings().get(0);
    }

    boolean isOfMessage() {
        return heading().startsWith("Msg ");
    }

    int width() {
        return width;
    }

    private List<String> headings() {
        return spellings.lines().toList();
    }
}
