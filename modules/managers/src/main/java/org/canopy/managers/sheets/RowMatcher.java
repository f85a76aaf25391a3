package org.canopy.managers.sheets;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canopy.can.network.CanId;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.writing.Write;

/** Finds the bus of each row, and the record that it stands for. */
final class RowMatcher {
    private final RecordType<? extends Dto> type;
    private final RecordNames stored;
    private final WorkContext context;
    private final List<SheetColumn> columns;
    private final List<SheetColumn> keyColumns;
    private final Reading reading;
    private final NameLookup names;
    private final Map<Place, KeyIndex> indexes = new HashMap<>();

    RowMatcher(
            Write write,
            WorkContext context,
            RecordType<? extends Dto> type,
            List<SheetColumn> columns,
            Reading reading) {
        this.type = type;
        this.stored = RecordNames.in(write);
        this.context = context;
        this.columns = columns;
        this.keyColumns = keyColumnsAmong(type, columns);
        this.reading = reading;
        this.names = new NameLookup(write);
    }

    /** Those of the natural key, as far as there are any. Without its last field the label has to do, and without that too none will. */
    static List<SheetColumn> keyColumnsAmong(RecordType<?> type, List<SheetColumn> columns) {
        List<Field> key = new ArrayList<>(type.naturalKey());
        List<Field> present = columns.stream().map(SheetColumn::field).toList();
        if (!present.contains(key.get(key.size() - 1))) {
            key.set(key.size() - 1, type.labelField());
        }
        return !present.contains(key.get(key.size() - 1))
                        || key.get(key.size() - 1).kind() == Kind.CHOICE
                ? List.of()
                : key.stream()
                        .filter(field ->
                                present.contains(field) && !field.name().equals("busId"))
                        .map(field -> new SheetColumn(field, null))
                        .toList();
    }

    /** A draft at its place, which is the context's bus if that has one. */
    RowDraft placed(SourceRow row) {

        RowDraft draft = new RowDraft(
                type,
                row,
                columns,
                type.has("busId")
                        ? context.place()
                        : type.has("siteId") ? new Place(context.place().siteId(), null) : Place.COMPANY);
        if (draft.place().busId() != null) {
            return draft;
        }
        column("siteId")
                .ifPresent(site -> draft.read(site, cell -> {
                    if (!cell.isBlank()) {
                        draft.moveTo(Place.site(names.idsIn(site.field(), cell, Place.COMPANY, List.of())
                                .get(0)));
                    }
                }));
        column("busId")
                .filter(bus -> draft.isSound())
                .ifPresent(bus -> draft.read(bus, cell -> draft.moveTo(names.busIn(bus.field(), cell, draft.place()))));
        return draft;
    }

    /** Reads the key of a placed draft, and answers it with the place. */
    List<Object> readKey(RowDraft draft) {
        for (SheetColumn column : keyColumns) {
            draft.read(column, cell -> draft.set(column.field().name(), reading.value(column, cell, null, draft)));
        }
        if (type.has("siteId")) {
            draft.set("siteId", draft.place().siteId());
        }
        column("canId")
                .filter(id -> draft.isSound())
                .ifPresent(id -> draft.read(id, cell -> {
                    if (!cell.isBlank() && cell.canId().extended()) {
                        draft.set("extended", true);
                    }
                }));
        if (draft.isSound()) {
            keepSpacesOfAStoredKey(draft);
        }
        return List.of(draft.place(), indexAt(draft.place()).keyOf(draft.values()));
    }

    void match(RowDraft draft) {
        List<Long> found = indexAt(draft.place()).find(draft.values());
        if (found.size() == 1) {
            draft.match(found.get(0));
        } else if (!found.isEmpty()) {
            String lacking = type.naturalKey().stream()
                    .filter(field ->
                            !field.name().equals("busId") && !keyColumns.contains(new SheetColumn(field, null)))
                    .map(field -> field.title().in(context.locale()))
                    .collect(joining(", "));
            draft.blame(Problem.inField(
                    keyColumns.get(keyColumns.size() - 1).field().name(),
                    Phrase.of("sheet.severalMatch", found.size(), lacking)));
        } else if (draft.get("canId", null) instanceof Integer id
                && id > CanId.MAX_STANDARD
                && column("extended").isEmpty()) {
            draft.set("extended", true);
        }
    }

    KeyIndex indexAt(Place place) {

        return indexes.computeIfAbsent(
                place,
                first -> new KeyIndex(
                        keyColumns.stream().map(SheetColumn::field).toList(),
                        stored.keys().apply(type, Filter.like(place.asValues().only(type::has)))));
    }

    boolean isKey(SheetColumn column) {
        return keyColumns.contains(column)
                || column.field().name().equals("siteId")
                || column.field().name().equals("busId");
    }

    List<SheetColumn> keyColumns() {
        return keyColumns;
    }

    /** Keys are read without the spaces around them, but a script or a DBC file may have stored one with them. */
    private void keepSpacesOfAStoredKey(RowDraft draft) {
        for (SheetColumn column : keyColumns) {
            String field = column.field().name();
            String exact = draft.row().cell(column).text();
            if (draft.get(field, null) instanceof String trimmed
                    && !exact.equals(trimmed)
                    && !indexAt(draft.place())
                            .find(draft.values().with(field, exact))
                            .isEmpty()) {
                draft.set(field, exact);
            }
        }
    }

    private Optional<SheetColumn> column(String field) {
        return columns.stream().filter(column -> column.key().equals(field)).findFirst();
    }
}
