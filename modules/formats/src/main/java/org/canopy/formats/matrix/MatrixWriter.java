package org.canopy.formats.matrix;

import static org.canopy.formats.matrix.MatrixColumn.BYTE_ORDER;
import static org.canopy.formats.matrix.MatrixColumn.CYCLE_TIME;
import static org.canopy.formats.matrix.MatrixColumn.DATA_TYPE;
import static org.canopy.formats.matrix.MatrixColumn.FACTOR;
import static org.canopy.formats.matrix.MatrixColumn.FACTOR_AND_UNIT;
import static org.canopy.formats.matrix.MatrixColumn.FD;
import static org.canopy.formats.matrix.MatrixColumn.FRAME_FORMAT;
import static org.canopy.formats.matrix.MatrixColumn.LABELS;
import static org.canopy.formats.matrix.MatrixColumn.LABEL_VALUE;
import static org.canopy.formats.matrix.MatrixColumn.MAXIMUM;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_ATTRIBUTES;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_DESCRIPTION;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_LENGTH;
import static org.canopy.formats.matrix.MatrixColumn.MESSAGE_NAME;
import static org.canopy.formats.matrix.MatrixColumn.MSB;
import static org.canopy.formats.matrix.MatrixColumn.MULTIPLEXING;
import static org.canopy.formats.matrix.MatrixColumn.NODE;
import static org.canopy.formats.matrix.MatrixColumn.OFFSET;
import static org.canopy.formats.matrix.MatrixColumn.RANGE;
import static org.canopy.formats.matrix.MatrixColumn.RECEIVERS;
import static org.canopy.formats.matrix.MatrixColumn.SELECTORS;
import static org.canopy.formats.matrix.MatrixColumn.SENDERS;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_ATTRIBUTES;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_DESCRIPTION;
import static org.canopy.formats.matrix.MatrixColumn.SIGNED;
import static org.canopy.formats.matrix.MatrixColumn.UNIT;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.text.Phrase;
import org.canopy.formats.sheet.Sheet;
import org.canopy.formats.sheet.SheetCell;
import org.canopy.formats.sheet.SheetRow;
import org.canopy.formats.sheet.SheetWriter;

/** Writes a network as a communication matrix. */
public final class MatrixWriter {
    /** Where a layout lacks a column, one of these carries the same. */
    private static final Map<MatrixColumn, List<MatrixColumn>> STAND_INS = Map.ofEntries(
            Map.entry(FD, List.of(FRAME_FORMAT)),
            Map.entry(MESSAGE_DESCRIPTION, List.of()),
            Map.entry(MESSAGE_NAME, List.of()),
            Map.entry(MESSAGE_LENGTH, List.of()),
            Map.entry(CYCLE_TIME, List.of()),
            Map.entry(MESSAGE_ATTRIBUTES, List.of()),
            Map.entry(SENDERS, List.of(NODE)),
            Map.entry(RECEIVERS, List.of(NODE)),
            Map.entry(SIGNAL_DESCRIPTION, List.of()),
            Map.entry(BYTE_ORDER, List.of(MSB)),
            Map.entry(DATA_TYPE, List.of(SIGNED)),
            Map.entry(FACTOR, List.of(FACTOR_AND_UNIT)),
            Map.entry(UNIT, List.of(FACTOR_AND_UNIT)),
            Map.entry(OFFSET, List.of()),
            Map.entry(MAXIMUM, List.of(RANGE)),
            Map.entry(LABELS, List.of(LABEL_VALUE)),
            Map.entry(SELECTORS, List.of(MULTIPLEXING)),
            Map.entry(SIGNAL_ATTRIBUTES, List.of()));

    private final Network network;
    private final MatrixProfile layout;
    private final CellSpelling spelling;
    private final SheetWriter out;
    private final List<SheetRow> written = new ArrayList<>();
    private final Set<MatrixColumn> lost = EnumSet.noneOf(MatrixColumn.class);

    private MatrixWriter(Network network, MatrixProfile layout, SheetWriter out) {
        this.network = network;
        this.layout = layout;
        this.out = out;
        spelling = new CellSpelling(layout, new Attributes(network.definitions().attributeDefinitions()));
    }

    /** In Canopy's layout, with all that there is to its messages and signals. */
    public static void write(Network network, SheetWriter out) {
        write(network, CanopyLayout.PROFILE, out);
    }

    /** In a maker's layout. The notices say what that has no column for. */
    public static List<Phrase> write(Network network, MatrixProfile layout, SheetWriter out) {
        MatrixWriter writer = new MatrixWriter(network, layout, out);
        out.sheet(
                "Matrix", layout.columns().stream().flatMap(writer::headingsOf).toList());
        network.messages().forEach(writer::message);
        if (layout.has(SIGNAL_ATTRIBUTES) || layout.has(MESSAGE_ATTRIBUTES)) {
            DefinitionSheet.write(network.definitions().attributeDefinitions(), out);
        }
        return Stream.concat(
                        writer.lost.stream().map(column -> Phrase.of("matrix.not-carried", column.title())),
                        writer.misreadings().stream())
                .toList();
    }

    private Stream<SheetWriter.Heading> headingsOf(MatrixProfile.Column column) {
        return column.is(NODE)
                ? network.nodes().stream()
                        .map(node -> new SheetWriter.Heading(
                                node.name(), Math.min(20, node.name().length() + 5)))
                : Stream.of(new SheetWriter.Heading(column.heading(), CanopyLayout.widthOf(column)));
    }

    private void message(Message message) {
        Map<MatrixColumn, SheetCell> own = spelling.of(message);
        noteLosses(own, CellSpelling.usualFor(message));
        if (layout.messageRows() || message.signals().isEmpty()) {
            row(own, message.senders(), List.of(), SheetWriter.Rank.GROUP);
        }
        for (Signal signal : message.signals()) {
            Map<MatrixColumn, SheetCell> cells = spelling.of(signal);
            noteLosses(cells, spelling.usualFor(signal));
            if (!layout.messageRows()) {
                cells.putAll(own);
            }
            Runnable row = () -> row(
                    cells,
                    layout.messageRows() ? List.of() : message.senders(),
                    signal.receivers(),
                    layout.messageRows() ? SheetWriter.Rank.MEMBER : SheetWriter.Rank.PLAIN);
            if (!layout.has(LABEL_VALUE) || signal.valueLabels().isEmpty()) {
                row.run();
            } else {
                for (ValueLabel label : signal.valueLabels()) {
                    cells.put(LABEL_VALUE, spelling.valueOf(label, LABEL_VALUE));
                    cells.put(layout.has(LABELS) ? LABELS : RANGE, SheetCell.of(label.label()));
                    row.run();
                }
            }
        }
    }

    /** Nothing is lost where a reader would assume the very value. */
    private void noteLosses(Map<MatrixColumn, SheetCell> cells, Map<MatrixColumn, SheetCell> usual) {
        STAND_INS.forEach((column, others) -> {
            SheetCell cell = cells.getOrDefault(column, SheetCell.EMPTY);
            if (!cell.isBlank()
                    && !cell.equals(usual.get(column))
                    && !layout.has(column)
                    && others.stream().noneMatch(layout::has)) {
                lost.add(column);
            }
        });
    }

    private void row(
            Map<MatrixColumn, SheetCell> cells, List<String> senders, List<String> receivers, SheetWriter.Rank rank) {
        List<SheetCell> row = layout.columns().stream()
                .flatMap(column -> column.is(NODE)
                        ? network.nodes().stream()
                                .map(node ->
                                        spelling.mark(senders.contains(node.name()), receivers.contains(node.name())))
                        : Stream.of(
                                column.meaning() == null
                                        ? SheetCell.EMPTY
                                        : cells.getOrDefault(column.meaning().column(), SheetCell.EMPTY)))
                .toList();
        out.row(row, rank);
        if (!layout.equals(CanopyLayout.PROFILE)) {
            written.add(new SheetRow(written.size() + 2, row));
        }
    }

    private Optional<Phrase> misreadings() {
        List<String> headings = layout.columns().stream()
                .flatMap(this::headingsOf)
                .map(SheetWriter.Heading::text)
                .toList();
        return written.isEmpty()
                ? Optional.empty()
                : ReadBack.noticeFor(network, Sheet.ofTable("", headings, written::stream), layout);
    }
}
