package org.canopy.managers.sheets;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.canopy.can.network.Names;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.text.Phrase;
import org.canopy.can.text.Phrasebook;
import org.canopy.dto.access.Place;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.TagList;
import org.canopy.dto.schema.Texts;
import org.canopy.formats.FormatException;
import org.canopy.formats.Warnings;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.csv.Numbers;
import org.canopy.formats.sheet.Lines;
import org.canopy.formats.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** Cells as values. A cell that cannot be read is refused with a {@link FormatException}. */
public record Reading(Numbers numbers, Resolver references, Warnings warnings) {
    /** What a spreadsheet leaves of a long part number. */
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d+E\\+\\d\\d|\\d{15}0+");

    /**
     * A blank cell empties its field. One that still spells the stored value is that value, whatever a file does to line ends.
     *
     * @param stored for a translated text, the languages read so far too
     */
    @Nullable
    Object value(SheetColumn column, Cell cell, @Nullable Object stored, Place place) {
        Field field = column.field();
        if (field.kind() == Kind.TEXTS) {
            Texts texts = stored instanceof Texts known ? known : Texts.NONE;
            String language = requireNonNull(column.language()).tag();
            return spells(cell, texts.byLanguage().get(language))
                    ? texts
                    : texts.with(language, cell.isBlank() ? "" : unixLines(cell.text()));
        }
        if ((field.kind() == Kind.TEXT || field.kind() == Kind.STRUCTURE) && spells(cell, stored)) {
            return stored;
        }
        if (cell.isBlank()) {
            // People who tick with an x leave a no empty.
            return field.kind() == Kind.FLAG ? (Object) false : field.initial();
        }
        return switch (field.kind()) {
            case TEXT, TEXTS -> text(field, cell);
            case INTEGER -> integer(field, cell);
            case DECIMAL -> numbers.decimal(cell);
            case FLAG -> flag(cell);
            case CHOICE -> choice(field, cell);
            case DAY, INSTANT -> cell.day();
            case REFERENCE ->
                references.idsIn(field, cell, place, new FieldValue(field, stored).referencedIds()).stream()
                        .findFirst()
                        .orElse(null);
            case REFERENCES -> references.idsIn(field, cell, place, new FieldValue(field, stored).referencedIds());
            case TAGS -> TagList.read(cell.text());
            case STRUCTURE -> field.holds(ValueLabel.class) ? labels(cell) : Lines.selectors(cell);
        };
    }

    /** The same for a cell of a row, whose other cells may say where to look. */
    @Nullable
    Object value(SheetColumn column, Cell cell, @Nullable Object stored, RowDraft row) {
        // An export spells what is gone by its number. That finds a stored row, and makes no new reference.
        Optional<Long> gone = Optional.of(Cell.trim(cell.text()))
                .filter(text -> column.field().isLoose() && text.matches("#\\d{1,18}"))
                .map(text -> Long.valueOf(text.substring(1)));
        if (gone.filter(id -> id.equals(stored) || column.field().isInNaturalKey())
                .isPresent()) {
            return gone.get();
        }
        return column.field().scope().isPresent()
                ? new ScopedCells(row, references).idIn(column.field(), cell, stored)
                : value(column, cell, stored, row.place());
    }

    static boolean spells(Cell cell, @Nullable Object stored) {
        return stored != null
                && Names.composed(unixLines(Spelling.textOf(stored))).equals(Names.composed(unixLines(cell.text())));
    }

    private String text(Field field, Cell cell) {
        String text = field.isMultiline() || field.isSecret()
                ? unixLines(cell.text())
                : Names.composed(Cell.trim(cell.text()));
        if (!field.isSecret() && ROUNDED.matcher(text).matches() && (cell.number() != null || text.contains("E"))) {
            warnings.add(cell.line(), "sheet.rounded", cell.column(), text);
        }
        return text;
    }

    private Object integer(Field field, Cell cell) {
        String text = Cell.trim(cell.text());
        int value = field.isHex() || text.matches("(?i)0x.*|.*h") ? cell.canId().value() : numbers.integer(cell);
        return field.type() == Long.class ? (Object) (long) value : (Object) value;
    }

    private static boolean flag(Cell cell) {
        return isSaidBy(Phrase.of("value.yes"), cell) || (!isSaidBy(Phrase.of("value.no"), cell) && cell.flag());
    }

    private static Enum<?> choice(Field field, Cell cell) {
        return field.choices().stream()
                .filter(choice -> Sheet.gist(choice.name()).equals(Sheet.gist(cell.text()))
                        || isSaidBy(Notation.title(choice), cell))
                .findFirst()
                .orElseThrow(() -> cell.refusal(
                        "csv.not-a-choice",
                        field.choices().stream().map(Notation::code).collect(joining(", "))));
    }

    private static boolean isSaidBy(Phrase phrase, Cell cell) {
        return Phrasebook.LANGUAGES.stream().map(phrase::in).anyMatch(Cell.trim(cell.text())::equalsIgnoreCase);
    }

    private static List<ValueLabel> labels(Cell cell) {
        return Lines.labels(cell, line -> {
            throw cell.refusal("sheet.not-a-label", line);
        });
    }

    private static String unixLines(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }
}
