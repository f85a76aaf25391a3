package org.canopy.formats.matrix;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.canopy.formats.matrix.MatrixColumn.BYTE_ORDER;
import static org.canopy.formats.matrix.MatrixColumn.CYCLE_TIME;
import static org.canopy.formats.matrix.MatrixColumn.DATA_TYPE;
import static org.canopy.formats.matrix.MatrixColumn.EXTENDED;
import static org.canopy.formats.matrix.MatrixColumn.FACTOR;
import static org.canopy.formats.matrix.MatrixColumn.FD;
import static org.canopy.formats.matrix.MatrixColumn.ID;
import static org.canopy.formats.matrix.MatrixColumn.LABELS;
import static org.canopy.formats.matrix.MatrixColumn.MAIN_SENDER;
import static org.canopy.formats.matrix.MatrixColumn.MAXIMUM;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_DESCRIPTION;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_GROUPS;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_LENGTH;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_NAME;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_SHORT_NAME;
import static org.canopy.formats.matrix.MatrixColumn.MINIMUM;
import static org.canopy.formats.matrix.MatrixColumn.MULTIPLEXOR;
import static org.canopy.formats.matrix.MatrixColumn.OFFSET;
import static org.canopy.formats.matrix.MatrixColumn.SELECTORS;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_DESCRIPTION;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_GROUPS;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_LENGTH;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_NAME;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_SHORT_NAME;
import static org.canopy.formats.matrix.MatrixColumn.START_BIT;
import static org.canopy.formats.matrix.MatrixColumn.START_BYTE;
import static org.canopy.formats.matrix.MatrixColumn.UNIT;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueText;
import org.canopy.formats.sheet.Lines;
import org.canopy.formats.sheet.SheetCell;
import org.canopy.formats.sheet.SheetWriter;

/** Writes a network as a communication matrix, with all that there is to its messages and signals. */
public final class MatrixWriter {
    private final Network network;
    private final Attributes attributes;
    private final SheetWriter out;

    private MatrixWriter(Network network, SheetWriter out) {
        this.network = network;
        this.attributes = new Attributes(network.definitions().attributeDefinitions());
        this.out = out;
    }

    public static void write(Network network, SheetWriter out) {
        out.sheet(
                "Matrix",
                Stream.concat(
                                Stream.of(MatrixColumn.values())
                                        .map(column -> new SheetWriter.Heading(column.heading(), column.width() + 2)),
                                network.nodes().stream()
                                        .map(node -> new SheetWriter.Heading(
                                                node.name(),
                                                Math.min(20, node.name().length() + 5))))
                        .toList());
        network.messages().forEach(new MatrixWriter(network, out)::message);
        DefinitionSheet.write(network.definitions().attributeDefinitions(), out);
    }

    private void message(Message message) {
        Map<MatrixColumn, SheetCell> cells = new EnumMap<>(MatrixColumn.class);
        cells.put(MESSAGE_NAME, SheetCell.of(message.name()));
        cells.put(ID, SheetCell.of(CanId.hex(message.id().value())));
        cells.put(CYCLE_TIME, message.cycleTimeMs() == null ? SheetCell.EMPTY : SheetCell.of(message.cycleTimeMs()));
        cells.put(MESSAGE_LENGTH, SheetCell.of(message.length()));
        cells.put(EXTENDED, mark(message.id().extended(), "x"));
        cells.put(FD, mark(message.fd(), "x"));
        cells.put(MESSAGE_DESCRIPTION, SheetCell.of(message.description()));
        cells.put(
                MAIN_SENDER,
                SheetCell.of(message.senders().size() > 1 ? message.senders().get(0) : ""));
        cells.put(MESSAGE_SHORT_NAME, SheetCell.of(requireNonNullElse(message.shortName(), "")));
        cells.put(
                MESSAGE_GROUPS,
                SheetCell.of(message.signalGroups().stream().map(ValueText::of).collect(joining("\n"))));
        attributes.write(AttributeOwner.MESSAGE, message.attributes(), cells);
        row(cells, message.senders(), "S", SheetWriter.Rank.GROUP);
        message.signals().forEach(this::signal);
    }

    private void signal(Signal signal) {
        BitRange bits = signal.bits();
        Map<MatrixColumn, SheetCell> cells = new EnumMap<>(MatrixColumn.class);
        cells.put(SIGNAL_NAME, SheetCell.of(signal.name()));
        cells.put(SIGNAL_DESCRIPTION, SheetCell.of(signal.description()));
        cells.put(BYTE_ORDER, SheetCell.of(bits.byteOrder() == ByteOrder.INTEL ? "Intel" : "Motorola MSB"));
        cells.put(START_BYTE, SheetCell.of(bits.firstByte()));
        cells.put(START_BIT, SheetCell.of(bits.start()));
        cells.put(SIGNAL_LENGTH, SheetCell.of(bits.length()));
        cells.put(DATA_TYPE, SheetCell.of(SignalCells.dataTypeOf(signal)));
        cells.put(FACTOR, SheetCell.of(signal.factor()));
        cells.put(OFFSET, SheetCell.of(signal.offset()));
        cells.put(MINIMUM, SheetCell.of(signal.minimum()));
        cells.put(MAXIMUM, SheetCell.of(signal.maximum()));
        cells.put(UNIT, SheetCell.of(signal.unit()));
        cells.put(LABELS, SheetCell.of(Lines.ofLabels(signal.valueLabels())));
        cells.put(MULTIPLEXOR, mark(signal.multiplexor(), "x"));
        cells.put(SELECTORS, SheetCell.of(Lines.ofSelectors(signal.selectors())));
        cells.put(SIGNAL_SHORT_NAME, SheetCell.of(requireNonNullElse(signal.shortName(), "")));
        cells.put(SIGNAL_GROUPS, SheetCell.of(String.join("\n", signal.groups())));
        attributes.write(AttributeOwner.SIGNAL, signal.attributes(), cells);
        row(cells, signal.receivers(), "R", SheetWriter.Rank.MEMBER);
    }

    private void row(Map<MatrixColumn, SheetCell> cells, List<String> marked, String mark, SheetWriter.Rank rank) {
        out.row(
                Stream.concat(
                                Stream.of(MatrixColumn.values())
                                        .map(column -> cells.getOrDefault(column, SheetCell.EMPTY)),
                                network.nodes().stream().map(node -> mark(marked.contains(node.name()), mark)))
                        .toList(),
                rank);
    }

    private static SheetCell mark(boolean set, String mark) {
        return set ? SheetCell.of(mark) : SheetCell.EMPTY;
    }
}
