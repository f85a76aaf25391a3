package org.canopy.formats.matrix;

import static java.util.stream.Collectors.toSet;
import static org.canopy.formats.matrix.MatrixColumn.DATA_TYPE;
import static org.canopy.formats.matrix.MatrixColumn.FACTOR_AND_UNIT;
import static org.canopy.formats.matrix.MatrixColumn.ID;
import static org.canopy.formats.matrix.MatrixColumn.OFFSET;
import static org.canopy.formats.matrix.MatrixColumn.PGN;
import static org.canopy.formats.matrix.MatrixColumn.SIGNED;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.check.Finding;
import org.canopy.can.frame.J1939;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Message;
import org.canopy.can.network.Names;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.network.StartBitConvention;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.canopy.formats.NetworkFile;
import org.canopy.formats.Warning;
import org.canopy.formats.Warnings;
import org.canopy.formats.csv.Numbers;
import org.canopy.formats.dbc.FrameKinds;
import org.canopy.formats.sheet.Sheet;
import org.canopy.formats.sheet.SheetRow;
import org.jspecify.annotations.Nullable;

/** A maker's communication matrix. It is a change to a network, since it decides only what it has columns for. */
public final class MatrixFile implements NetworkFile {
    private final MatrixLayout layout;
    private final MatrixChoices choices;
    private final List<MessageRows> messages;
    private final Positions positions;
    private final List<AttributeDefinition> definitions;
    private final List<Warning> ofFile;
    private final Warnings ofText = new Warnings();
    private final RowNotes warnings = new RowNotes();
    private final RowNotes faults = new RowNotes();

    MatrixFile(MatrixSheet sheet, MatrixChoices choices, List<AttributeDefinition> definitions, List<Warning> ofFile) {
        this.choices = choices;
        this.definitions = definitions;
        this.ofFile = ofFile;
        layout = MatrixLayout.of(sheet, choices, warnings, faults);
        checkColumns();
        Numbers numbers = sheet.sheet()
                .numbers(
                        MatrixColumn.DECIMALS.stream()
                                .filter(layout::has)
                                .map(layout::indexOf)
                                .collect(toSet()),
                        ofText);
        messages = faults.isEmpty()
                ? RowSorter.sort(sheet.rows().stream()
                        .filter(this::hasItsWidth)
                        .map(row -> new MatrixRow(layout, row, numbers, warnings, faults))
                        .toList())
                : List.of();
        positions = new Positions(layout, messages, choices);
        positions.requireAnswers(faults);
    }

    /**
     * Reads the likeliest sheet of an xlsx, xls or CSV file. Faults of cells show once it is applied. {@link MatrixWorkbook}
     * gives more say.
     *
     * @param convention for a byte order that says only Motorola; null to refuse that
     * @throws FormatException if the file holds no matrix
     */
    public static MatrixFile read(byte[] content, @Nullable Charset charset, @Nullable StartBitConvention convention) {
        MatrixFile file = MatrixWorkbook.read(content, charset, List.of())
                .open(null, new MatrixChoices(List.of(), null, null, convention));
        if (!file.hasIds()) {
            throw new FormatException(file.faults.inLineOrder());
        }
        return file;
    }

    /** No node is ever deleted. */
    @Override
    public Network appliedTo(Network stored, boolean addOnly) {
        if (messages.isEmpty() && faults.isEmpty() && !stored.messages().isEmpty()) {
            // More likely a template or a cut-off file than the wish to empty the bus.
            throw new FormatException(0, Phrase.of("matrix.no-messages"));
        }
        Attributes attributes =
                new Attributes(Stream.concat(stored.definitions().attributeDefinitions().stream(), definitions.stream())
                        .toList());
        NodeCells nodes = new NodeCells(layout, stored);
        boolean j1939 =
                J1939.isStatedBy(stored.definitions()) || (stored.messages().isEmpty() && statesJ1939());
        MessageCells cells =
                new MessageCells(attributes, new SignalCells(attributes, positions), nodes, addOnly, j1939);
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
        Definitions all = stored.definitions().withAttributeDefinitions(attributes.definitions());
        Network network = stored.withMessages(List.copyOf(read.values()))
                .withDefinitions(j1939 ? new FrameKinds(true).ofNetwork(all, FrameKinds.statesFd(all)) : all);
        Set<String> added = new LinkedHashSet<>(nodes.nodes());
        added.addAll(network.unknownNodes());
        stored.nodes().forEach(node -> added.remove(node.name()));
        return network.withNodes(Stream.concat(
                        stored.nodes().stream(),
                        added.stream().map(name -> new Node(name, Names.shortNameFor(name), List.of(), "")))
                .toList());
    }

    /** Those of one kind are one warning. Those about cells show once it is applied. */
    @Override
    public List<Warning> warnings() {
        ofText.inLineOrder()
                .forEach(warning -> warnings.add(List.of(warning.message().key()), warning));
        return Stream.concat(ofFile.stream(), warnings.inLineOrder().stream()).toList();
    }

    @Override
    public int lineOf(Finding finding) {
        return messages.stream()
                .filter(rows -> rows.id().equals(finding.messageId()))
                .findFirst()
                .map(rows -> finding.signals().stream()
                        .mapToInt(rows::lineOf)
                        .max()
                        .orElse(rows.rows().head().line()))
                .orElse(0);
    }

    public Sheet sheet() {
        return layout.sheet().sheet();
    }

    /** For each column the key of the {@link Meaning} that it is read with; an empty text for one that is left out. */
    public List<String> columns() {
        return layout.keys();
    }

    /** Whether it has the columns of Canopy's own export. */
    public boolean hasOwnLayout() {
        return CanopyLayout.PROFILE.fits(sheet());
    }

    /** Whether the sheet leaves {@link MatrixChoices#byteOrder} to its user. */
    public boolean lacksByteOrder() {
        return positions.lacksByteOrder();
    }

    /** If the sheet leaves {@link MatrixChoices#motorolaStartBit} to its user, the answer that fits its signals better. */
    public Optional<StartBitConvention> proposedStartBit() {
        return positions.lacksStartBitConvention() ? Optional.of(positions.likelierConvention()) : Optional.empty();
    }

    /** The layout as it is read, with the answers that it needed. */
    public MatrixProfile profile() {
        return new MatrixProfile(
                MatrixProfile.columnsOf(layout),
                lacksByteOrder() ? choices.byteOrder() : null,
                positions.convention(),
                messages.stream()
                        .anyMatch(message -> !message.signals().isEmpty()
                                && !message.ownRows().isEmpty()));
    }

    private boolean hasIds() {
        return layout.has(ID) || layout.has(PGN);
    }

    private boolean statesJ1939() {
        return !messages.isEmpty()
                && 2L
                                * messages.stream()
                                        .filter(message ->
                                                message.rows().saying(PGN).says(PGN))
                                        .count()
                        > messages.size();
    }

    private void checkColumns() {
        List<String> missing = choices.profile() == null || !choices.columns().isEmpty()
                ? List.of()
                : choices.profile().missingIn(sheet());
        int line = sheet().headingLine();
        if (!missing.isEmpty()) {
            faults.add(line, "matrix.profile-misfit", String.join(", ", missing));
        } else if (!hasIds()) {
            faults.add(
                    0,
                    sheet().recognized() > 1 || !choices.columns().isEmpty()
                            ? "matrix.no-id-column"
                            : "matrix.not-found");
        }
        if (layout.has(FACTOR_AND_UNIT) && !layout.has(OFFSET)) {
            warnings.add(
                    line,
                    layout.has(SIGNED) || layout.has(DATA_TYPE) ? "matrix.no-offsets" : "matrix.no-offsets-or-signs");
        }
    }

    private boolean hasItsWidth(SheetRow row) {
        Optional<Phrase> slip = sheet().slip(row, row.filled().count() > 1 ? ofText : new Warnings());
        slip.ifPresent(fault -> faults.add(List.of(fault.key()), new Warning(row.line(), fault)));
        return slip.isEmpty();
    }
}
