package org.canopy.formats.matrix;

import static java.util.Objects.requireNonNullElse;
import static org.canopy.formats.matrix.MatrixColumn.CYCLE_TIME;
import static org.canopy.formats.matrix.MatrixColumn.FD;
import static org.canopy.formats.matrix.MatrixColumn.MAIN_SENDER;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_DESCRIPTION;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_GROUPS;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_LENGTH;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_NAME;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_SHORT_NAME;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_NAME;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Limits;
import org.canopy.can.network.Message;
import org.canopy.can.network.Signal;
import org.canopy.can.network.SignalGroup;
import org.canopy.can.network.SignalKey;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.sheet.Lines;
import org.canopy.formats.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a message into the message. What the sheet has no column for stays as it is. */
record MessageCells(Attributes attributes, SignalCells signals, boolean addOnly) {
    private static final Pattern GROUP = Pattern.compile("(.+?)(?: × (\\d{1,9}))?");

    /** What makers write where a message has no cycle. */
    private static final Set<String> NO_CYCLE = Set.of("", "na", "event", "none");

    Message read(MessageRows rows, CanId id, @Nullable Message stored) {
        MatrixRow row = rows.head();
        if (stored == null) {
            row.require(id.toString(), MESSAGE_NAME, MESSAGE_LENGTH);
        }
        Message old = requireNonNullElse(
                stored, new Message(id, "", null, 0, false, null, List.of(), List.of(), List.of(), "", List.of()));
        String name = row.name(MESSAGE_NAME).orElse(old.name());
        int length = row.count(MESSAGE_LENGTH, Limits.MESSAGE_BYTES).orElse(old.length());
        List<String> senders = new ArrayList<>(row.nodesAfter(old.senders(), rows.senders()));
        String main = Cell.trim(row.raw(MAIN_SENDER).text());
        senders.sort(Comparator.comparing(node -> !node.equals(main)));
        return new Message(
                id,
                name,
                row.shortName(MESSAGE_SHORT_NAME, name, old.name(), old.shortName()),
                length,
                row.read(FD, false, Cell::flag)
                        .orElse(stored == null ? length > 8 && Message.FD_LENGTHS.contains(length) : old.fd()),
                row.has(CYCLE_TIME) ? cycleTime(row) : old.cycleTimeMs(),
                senders,
                row.read(
                                MESSAGE_GROUPS,
                                cell -> Lines.of(cell).stream()
                                        .map(MessageCells::group)
                                        .toList())
                        .orElse(old.signalGroups()),
                attributes.read(row, AttributeOwner.MESSAGE, old.attributes()),
                row.text(MESSAGE_DESCRIPTION, Limits.TEXT_LENGTH).orElse(old.description()),
                row.has(SIGNAL_NAME) ? signalsOf(rows, old) : old.signals());
    }

    private List<Signal> signalsOf(MessageRows rows, Message old) {
        Map<SignalKey, Signal> stored = new LinkedHashMap<>();
        List<SignalKey> keys = old.signalKeys();
        IntStream.range(0, keys.size())
                .forEach(index -> stored.put(keys.get(index), old.signals().get(index)));
        Map<SignalKey, Signal> read = new LinkedHashMap<>(addOnly ? stored : Map.of());
        List<String> wholeReceivers = rows.wholeReceivers();
        rows.bySignal()
                .forEach((key, row) -> read.put(
                        key,
                        signals.read(row, row.name(SIGNAL_NAME).orElse(key.name()), stored.get(key), wholeReceivers)));
        return List.copyOf(read.values());
    }

    private static @Nullable BigDecimal cycleTime(MatrixRow row) {
        return row.read(CYCLE_TIME, cell -> {
                    BigDecimal time = NO_CYCLE.contains(Sheet.gist(cell.text()))
                            ? BigDecimal.ZERO
                            : row.numbers().decimal(cell);
                    if (time.signum() < 0) {
                        throw cell.refusal("matrix.negative");
                    }
                    return time;
                })
                .filter(time -> time.signum() > 0)
                .orElse(null);
    }

    private static SignalGroup group(String line) {
        Matcher parts = GROUP.matcher(line);
        return parts.matches() && parts.group(2) != null
                ? new SignalGroup(parts.group(1), Integer.parseInt(parts.group(2)))
                : new SignalGroup(line, 1);
    }
}
