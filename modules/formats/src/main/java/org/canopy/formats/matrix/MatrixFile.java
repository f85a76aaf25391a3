package org.canopy.formats.matrix;

import static java.util.stream.Collectors.toSet;
import static org.canopy.formats.matrix.MatrixColumn.BYTE_ORDER;
import static org.canopy.formats.matrix.MatrixColumn.DECIMALS;
import static org.canopy.formats.matrix.MatrixColumn.ID;
import static org.canopy.formats.matrix.MatrixColumn.SIGNAL_LENGTH;
import static org.canopy.formats.matrix.MatrixColumn.START_BIT;
import static org.canopy.formats.matrix.MatrixColumn.START_BYTE;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.check.Finding;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.Names;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.network.SignalKey;
import org.canopy.can.network.StartBitConvention;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.canopy.formats.NetworkFile;
import org.canopy.formats.Warning;
import org.canopy.formats.Warnings;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.csv.Numbers;
import org.canopy.formats.sheet.Sheet;
import org.canopy.formats.sheet.SheetRow;
import org.canopy.formats.sheet.Sheets;
import org.jspecify.annotations.Nullable;

/** A maker's communication matrix. It is a change to a network, since it decides only what it has columns for. */
public final class MatrixFile implements NetworkFile {
    private final List<MessageRows> messages;
    private final List<String> nodes;
    private final List<AttributeDefinition> definitions;
    private final @Nullable StartBitConvention convention;
    private final Warnings warnings = new Warnings();
    private final Warnings faults = new Warnings();
    private final boolean bitsWithinBytes;

    private MatrixFile(byte[] content, @Nullable Charset charset, @Nullable StartBitConvention convention) {
        List<Sheet> sheets = Sheets.read(
                content,
                charset,
                headings -> Math.max(MatrixLayout.recognized(headings), DefinitionSheet.recognized(headings)),
                warnings);
        Sheet sheet = matrixAmong(sheets);
        sheet.size();
        MatrixLayout layout = MatrixLayout.of(sheet, warnings);
        if (layout.has(START_BIT) && !layout.has(BYTE_ORDER)) {
            throw new FormatException(
                    sheet.headingLine(), Phrase.of("matrix.needs-column", START_BIT.heading(), BYTE_ORDER.heading()));
        }
        Numbers numbers = sheet.numbers(
                DECIMALS.stream().filter(layout::has).map(layout.columns()::get).collect(toSet()), warnings);
        try (Stream<SheetRow> rows = sheet.rows()) {
            messages = MessageRows.of(rows.filter(row -> hasItsWidth(sheet, row))
                    .map(row -> new MatrixRow(sheet, layout, row, numbers, warnings, faults)));
        }
        this.nodes = List.copyOf(layout.nodes().keySet());
        this.definitions = DefinitionSheet.in(sheets);
        this.convention = convention;
        this.bitsWithinBytes = countsBitsWithinBytes();
        if (bitsWithinBytes) {
            warnings.add(sheet.headingLine(), "matrix.bits-within-bytes");
        }
    }

    /**
     * Reads an xlsx or CSV file. Faults of cells show once it is applied.
     *
     * @param convention for a byte order that says only Motorola; null to refuse that
     * @throws FormatException if the file holds no matrix
     */
    public static MatrixFile read(byte[] content, @Nullable Charset charset, @Nullable StartBitConvention convention) {
        return new MatrixFile(content, charset, convention);
    }

    /** No node is ever deleted. */
    @Override
    public Network appliedTo(Network stored, boolean addOnly) {
        if (messages.isEmpty() && faults.isEmpty() && !stored.messages().isEmpty()) {
            // More likely a template or a cut-off file than the wish to empty the bus.
            throw new FormatException(0, Phrase.of("matrix.no-messages"));
        }
        List<AttributeDefinition> known = stored.definitions().attributeDefinitions();
        Attributes attributes = new Attributes(
                Stream.concat(known.stream(), definitions.stream()).toList());
        MessageCells cells =
                new MessageCells(attributes, new SignalCells(attributes, convention, bitsWithinBytes), addOnly);
        Map<CanId, Message> old = new LinkedHashMap<>();
        stored.messages().forEach(message -> old.put(message.id(), message));
        Map<CanId, Message> read = new LinkedHashMap<>(addOnly ? old : Map.of());
        for (MessageRows rows : messages) {
            CanId twin = new CanId(rows.id().value(), !rows.id().extended());
            CanId id = !rows.flagged() && !old.containsKey(rows.id()) && old.containsKey(twin) ? twin : rows.id();
            read.put(id, cells.read(rows, id, old.get(id)));
        }
        if (!faults.isEmpty()) {
            throw new FormatException(faults.inLineOrder());
        }
        Network network = stored.withMessages(List.copyOf(read.values()))
                .withDefinitions(stored.definitions().withAttributeDefinitions(attributes.definitions()));
        Set<String> added = new LinkedHashSet<>(nodes);
        added.addAll(network.unknownNodes());
        stored.nodes().forEach(node -> added.remove(node.name()));
        return network.withNodes(Stream.concat(
                        stored.nodes().stream(),
                        added.stream().map(name -> new Node(name, Names.shortNameFor(name), List.of(), "")))
                .toList());
    }

    @Override
    public List<Warning> warnings() {
        return warnings.inLineOrder();
    }

    @Override
    public int lineOf(Finding finding) {
        return messages.stream()
                .filter(rows -> rows.id().equals(finding.messageId()))
                .findFirst()
                .map(rows -> {
                    Map<SignalKey, MatrixRow> signals = rows.bySignal();
                    return finding.signals().stream()
                            .mapToInt(key ->
                                    signals.getOrDefault(key, rows.head()).line())
                            .max()
                            .orElse(rows.head().line());
                })
                .orElse(0);
    }

    private Sheet matrixAmong(List<Sheet> sheets) {
        List<Sheet> matrices = sheets.stream()
                .filter(sheet -> sheet.recognized() > 1
                        && sheet.headings().stream()
                                .anyMatch(
                                        heading -> MatrixColumn.headed(heading).equals(Optional.of(ID))))
                .toList();
        Sheet fullest = matrices.stream()
                .max(Comparator.comparingInt(Sheet::recognized))
                .orElseThrow(() -> new FormatException(0, Phrase.of("matrix.not-found")));
        matrices.stream()
                .filter(other -> other != fullest)
                .forEach(other -> warnings.add(0, "matrix.other-sheet", fullest.name(), other.name()));
        return fullest;
    }

    private boolean hasItsWidth(Sheet sheet, SheetRow row) {
        Optional<Phrase> slip = sheet.slip(row, warnings);
        slip.ifPresent(fault -> faults.add(new FormatException(row.line(), fault)));
        return slip.isEmpty();
    }

    /** Some makers count the start bit from 0 to 7 in each byte. A start byte that the signal could not reach otherwise shows it. */
    private boolean countsBitsWithinBytes() {
        List<MatrixRow> signals =
                messages.stream().flatMap(message -> message.signals().stream()).toList();
        return signals.stream().allMatch(row -> digits(row, START_BIT) < 8)
                && signals.stream().anyMatch(row -> 8 * digits(row, START_BYTE) > digits(row, SIGNAL_LENGTH) + 6);
    }

    private static int digits(MatrixRow row, MatrixColumn column) {
        String text = Cell.trim(row.raw(column).text());
        return text.matches("\\d{1,6}") ? Integer.parseInt(text) : 0;
    }
}
