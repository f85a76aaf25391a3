package org.canopy.formats.matrix;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.canopy.formats.matrix.MatrixColumn.CYCLE_TIME;
import static org.canopy.formats.matrix.MatrixColumn.FD;
import static org.canopy.formats.matrix.MatrixColumn.LSB;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_DESCRIPTION;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_GROUPS;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_LENGTH;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_NAME;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_SHORT_NAME;
import static org.canopy.formats.matrix.MatrixColumn.REPETITIONS;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_DESCRIPTION;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_NAME;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_SHORT_NAME;
import static org.canopy.formats.matrix.MatrixColumn.START_BIT;
import static org.canopy.formats.matrix.MatrixColumn.START_BYTE;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
record MessageCells(Attributes attributes, SignalCells signals, NodeCells nodes, boolean addOnly, boolean j1939) {
    private static final Pattern GROUP = Pattern.compile("(.+?)(?: × (\\d{1,9}))?");

    /** What makers write where a message has no cycle. */
    private static final Set<String> NO_CYCLE =
            Set.of("", "na", "event", "none", "onchange", "onrequest", "spontan", "事件");

    Message read(MessageRows message, CanId id, @Nullable Message stored) {
        Rows rows = message.rows();
        Message old = requireNonNullElse(
                stored, new Message(id, "", null, 0, false, null, List.of(), List.of(), List.of(), "", List.of()));
        String name = rows.saying(MESSAGE_NAME)
                .name(MESSAGE_NAME, MESSAGE_SHORT_NAME, new KnownNames(Stream.of(old.name())))
                .orElseGet(() -> stored == null ? nameFor(id, rows.head()) : old.name());
        List<String> senders = nodes.senders(message, old.senders());
        List<Signal> read = rows.head().has(SIGNAL_NAME) || !message.signals().isEmpty()
                ? signalsOf(message, senders, old)
                : old.signals();
        int length = lengthOf(rows, read, stored);
        return new Message(
                id,
                name,
                rows.saying(MESSAGE_SHORT_NAME).shortName(MESSAGE_SHORT_NAME, name, old.name(), old.shortName()),
                length,
                rows.all().stream()
                        .flatMap(row -> IdCells.kind(row, Words.FrameKind::fd).stream())
                        .findFirst()
                        .or(() -> rows.saying(FD).flag(FD))
                        .orElse(
                                stored == null
                                        ? length > 8 && Message.FD_LENGTHS.contains(length) && !(j1939 && id.extended())
                                        : old.fd()),
                cycleTime(rows.saying(CYCLE_TIME), old),
                senders,
                rows.saying(MESSAGE_GROUPS)
                        .read(
                                MESSAGE_GROUPS,
                                List.<SignalGroup>of(),
                                cell -> Lines.of(cell).stream()
                                        .map(MessageCells::group)
                                        .toList())
                        .orElse(old.signalGroups()),
                attributes.read(rows, AttributeOwner.MESSAGE, old.attributes(), (column, cell) -> {
                    Quantity quantity = Quantity.in(cell, rows.head().numbers());
                    return column == REPETITIONS ? quantity.value() : quantity.milliseconds(cell, Form.MILLISECONDS);
                }),
                descriptionOf(message, old.description()),
                read);
    }

    private List<Signal> signalsOf(MessageRows message, List<String> senders, Message old) {
        Map<SignalKey, Signal> stored = new LinkedHashMap<>();
        List<SignalKey> keys = old.signalKeys();
        IntStream.range(0, keys.size())
                .forEach(index -> stored.put(keys.get(index), old.signals().get(index)));
        KnownNames known = new KnownNames(keys.stream().map(SignalKey::name));
        Map<SignalKey, Signal> read = new LinkedHashMap<>(addOnly ? stored : Map.of());
        Map<String, Integer> seen = new HashMap<>();
        List<String> whole = nodes.wholeReceivers(message, senders);
        for (Rows rows : message.signals()) {
            String name =
                    rows.head().name(SIGNAL_NAME, SIGNAL_SHORT_NAME, known).orElseGet(() -> nameFor(rows.head()));
            SignalKey key = new SignalKey(name, seen.merge(name, 1, Integer::sum) - 1);
            signals.read(rows, name, stored.get(key))
                    .ifPresent(signal -> read.put(
                            key, signal.withReceivers(nodes.receivers(rows, senders, whole, signal.receivers()))));
        }
        return MultiplexCells.linked(List.copyOf(read.values()));
    }

    private int lengthOf(Rows rows, List<Signal> signals, @Nullable Message stored) {
        MatrixRow row = rows.saying(MESSAGE_LENGTH);
        int needed = signals.stream()
                .mapToInt(signal -> signal.bits().lastByte() + 1)
                .max()
                .orElse(0);
        Optional<Integer> stated = row.read(MESSAGE_LENGTH, cell -> {
            int bits = Quantity.in(cell, row.numbers()).bits(cell, row.layout().formOf(MESSAGE_LENGTH));
            if (bits % Byte.SIZE != 0) {
                throw cell.refusal("matrix.no-whole-bytes");
            }
            return bits / Byte.SIZE;
        });
        if (stated.isPresent()) {
            int length = stated.get();
            boolean code = length > 8
                    && length < Message.FD_LENGTHS.size()
                    && length < needed
                    && Sheet.gist(row.layout().headingOf(MESSAGE_LENGTH)).contains("dlc");
            if (code) {
                row.warn(MESSAGE_LENGTH, "matrix.length-code", Message.FD_LENGTHS.get(length));
            }
            return code ? Message.FD_LENGTHS.get(length) : length;
        } else if (stored != null) {
            return stored.length();
        }
        int length = Message.FD_LENGTHS.stream()
                .filter(padded -> padded >= Math.max(needed, Message.CLASSIC_LENGTH)
                        && (!j1939 || padded == Message.CLASSIC_LENGTH))
                .findFirst()
                .orElse(Math.min(needed, Limits.MESSAGE_BYTES));
        row.warnings().add(row.line(), "matrix.length-taken", length);
        return length;
    }

    /** Where one column describes both, a message's own row describes the message. */
    private static String descriptionOf(MessageRows message, String old) {
        Rows rows = message.rows();
        return rows.head().has(MESSAGE_DESCRIPTION)
                ? rows.saying(MESSAGE_DESCRIPTION).text(MESSAGE_DESCRIPTION, Limits.TEXT_LENGTH, old)
                : message.ownRows().stream()
                        .filter(row -> row.says(SIGNAL_DESCRIPTION) && !row.saysOneOf(MatrixColumn.POSITIONS))
                        .filter(row -> IdCells.saysId(row) || row.says(MESSAGE_NAME))
                        .findFirst()
                        .map(row -> row.text(SIGNAL_DESCRIPTION, Limits.TEXT_LENGTH, old))
                        .orElse(old);
    }

    private static @Nullable BigDecimal cycleTime(MatrixRow row, Message old) {
        return row.read(
                        CYCLE_TIME,
                        BigDecimal.ZERO,
                        cell -> NO_CYCLE.contains(Sheet.gist(cell.text()))
                                ? BigDecimal.ZERO
                                : Quantity.in(cell, row.numbers())
                                        .milliseconds(cell, row.layout().formOf(CYCLE_TIME)))
                .or(() -> Optional.ofNullable(old.cycleTimeMs()))
                .filter(time -> time.signum() > 0)
                .orElse(null);
    }

    private static String nameFor(CanId id, MatrixRow row) {
        String name = "MSG_" + CanId.hex(id.value()).substring(2)
                + (id.extended() && id.value() <= CanId.MAX_STANDARD ? "x" : "");
        row.warnings().add(row.line(), "matrix.name-taken", name);
        return name;
    }

    private static String nameFor(MatrixRow row) {
        String name = "SIG_"
                + Stream.of(START_BYTE, START_BIT, LSB)
                        .filter(row::says)
                        .map(column -> Cell.excerpt(row.word(column)).replaceAll("\\W+", "_"))
                        .collect(joining("_"));
        row.warnings().add(row.line(), "matrix.signal-name-taken", name);
        return name;
    }

    private static SignalGroup group(String line) {
        Matcher parts = GROUP.matcher(line);
        return parts.matches() && parts.group(2) != null
                ? new SignalGroup(parts.group(1), Integer.parseInt(parts.group(2)))
                : new SignalGroup(line, 1);
    }
}
