package org.canopy.formats.matrix;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.Names;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.sheet.Lines;
import org.canopy.formats.sheet.Sheet;
import org.canopy.formats.sheet.SheetCell;
import org.canopy.formats.sheet.SheetWriter;

/** The second sheet of an export, which defines the attributes of messages and signals. */
final class DefinitionSheet {
    private static final String NAME = "Attributes";
    private static final List<String> HEADINGS =
            List.of("Attribute", "Belongs To", "Attribute Type", "Range or Labels", "Default");
    private static final Set<AttributeOwner> OWNERS = Set.of(
            AttributeOwner.MESSAGE,
            AttributeOwner.SIGNAL,
            AttributeOwner.NODE_AND_MESSAGE,
            AttributeOwner.NODE_AND_SIGNAL);

    private DefinitionSheet() {}

    static int recognized(List<String> headings) {
        return headings.equals(HEADINGS) ? HEADINGS.size() : 0;
    }

    static void write(List<AttributeDefinition> definitions, SheetWriter out) {
        out.sheet(
                NAME,
                HEADINGS.stream()
                        .map(heading -> new SheetWriter.Heading(heading, 32))
                        .toList());
        definitions.stream()
                .filter(definition -> OWNERS.contains(definition.owner()))
                .forEach(definition -> out.row(Stream.of(
                                Lines.plainOrQuoted(definition.name()),
                                definition.owner().name().toLowerCase(Locale.ROOT),
                                definition.type(),
                                definition.parameters().stream()
                                        .map(Attributes::spelled)
                                        .collect(joining("\n")),
                                definition.defaultValue() == null ? "" : Attributes.spelled(definition.defaultValue()))
                        .map(SheetCell::of)
                        .toList()));
    }

    static List<AttributeDefinition> in(List<Sheet> sheets) {
        return sheets.stream()
                .filter(sheet -> recognized(sheet.headings()) > 0 && sheet.size() > 0)
                .flatMap(sheet -> sheet.rows().map(row -> read(index -> sheet.cell(row, index))))
                .toList();
    }

    private static AttributeDefinition read(IntFunction<Cell> cells) {
        Cell type = cells.apply(2);
        if (!Names.isIdentifier(Cell.trim(type.text()))) {
            throw type.refusal("csv.not-a-choice", "INT, HEX, FLOAT, STRING, ENUM");
        }
        return new AttributeDefinition(
                Lines.textOf(Cell.trim(filled(cells.apply(0)).text())),
                cells.apply(1).oneOf(AttributeOwner.class),
                Cell.trim(type.text()),
                Lines.of(cells.apply(3)).stream().map(Attributes::valueOf).toList(),
                cells.apply(4).isBlank()
                        ? null
                        : Attributes.valueOf(Cell.trim(cells.apply(4).text())));
    }

    private static Cell filled(Cell cell) {
        if (cell.isBlank()) {
            throw cell.refusal("matrix.empty-cell");
        }
        return cell;
    }
}
