package org.canopy.web.presenter;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.Definitions;
import org.canopy.dto.access.Place;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.ChangedRecord;
import org.canopy.dto.history.MovedBits;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.InMemory;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Attributed;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.schema.Wording;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.web.cell.Cell;
import org.canopy.web.cell.Cells;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Link;
import org.canopy.web.frame.Work;
import org.jspecify.annotations.Nullable;

/** Reads one page of a list. It takes one query for each table that the columns reach into, however long the page. */
@ApplicationScoped
public class RowLoader {
    /** The subject is the table whose fields the line's changes name. */
    private record Line(
            long id,
            String caption,
            Values values,
            Place place,
            RecordType<?> subject,
            @Nullable Address page,
            @Nullable Address restoration,
            boolean open) {}

    @Inject
    Managers managers;

    @Inject
    Work work;

    @Inject
    Derivations derivations;

    @Inject
    OpenSnapshots snapshots;

    public Page<Row> load(Source source, List<Column> columns, Query query) {
        Snapshot then = source instanceof Source.Past past ? snapshots.of(past) : null;
        Page<Line> lines = source instanceof Source.Stored stored
                ? read(managers.of(stored.type()), columns, stored.place(), query.where(stored.filter()))
                : source instanceof Source.Past past
                        ? read(snapshots.of(past), past.type(), columns, query)
                        : compute((Source.Computed<?>) source, query);
        Map<Column, List<@Nullable Object>> values = new HashMap<>();
        columns.forEach(column -> values.put(column, valuesOf(column, lines.items(), then)));
        Wording wording = then == null || lines.items().isEmpty()
                ? managers.wording(work.context(), toBeWorded(lines.items(), values), work::definitions)
                : then.wording(work.context().languages());

        List<Row> rows = new ArrayList<>();
        for (Line line : lines.items()) {
            int index = rows.size();
            Cells cells = new Cells(wording, work.context().locale(), forLinks(line.place()));
            Map<String, Cell> byPath = new HashMap<>();
            values.forEach(
                    (column, all) -> byPath.put(column.path(), cell(cells, source, line, column, all.get(index))));
            int version = line.values().get("version") instanceof Integer number ? number : 0;
            rows.add(new Row(
                    line.id(),
                    version,
                    label(wording, source.type(), line),
                    line.caption(),
                    line.place(),
                    byPath,
                    line.restoration(),
                    line.open(),
                    line.values().get("group") instanceof Cell group ? group : null));
        }
        return new Page<>(lines.total(), rows);
    }

    private <D extends Dto> Page<Line> read(Manager<D> manager, List<Column> columns, Place within, Query query) {
        Page<D> page = manager.page(work.context().at(within), query);
        boolean onOneBus = within.busId() != null
                && within.equals(work.place())
                && manager.type().has("busId");
        Map<Long, Place> places = onOneBus ? Map.of() : manager.placesOf(page.items());
        Map<Long, Values> converted = derivations.of(page.items());
        Map<Long, Definitions> definitions = new HashMap<>();
        Optional.ofNullable(work.bus()).ifPresent(bus -> definitions.put(bus.id(), bus.definitions()));
        return page.map(record -> {
            Place place = places.getOrDefault(record.id(), within);
            return new Line(
                    record.id(),
                    manager.type().captionOf(record, work.context().languages()),
                    valuesOf(
                                    manager.type(),
                                    record,
                                    columns,
                                    () -> definitions.computeIfAbsent(
                                            ((Attributed) record).busId(),
                                            busId -> managers.definitionsOf(work.context(), busId)))
                            .with(converted.getOrDefault(record.id(), Values.NONE)),
                    place,
                    manager.type(),
                    Address.ofRecord(manager.type(), record.id(), forLinks(place)),
                    null,
                    manager.isOpenTo(work.actor(), record, place));
        });
    }

    private <D extends Dto> Page<Line> read(Snapshot snapshot, RecordType<D> type, List<Column> columns, Query query) {
        return new InMemory(snapshot, work.context().languages())
                .page(type, snapshot.all(type), query)
                .map(record -> new Line(
                        record.id(),
                        "",
                        valuesOf(type, record, columns, snapshot.bus()::definitions),
                        work.place(),
                        type,
                        Address.ofRecord(type, record.id(), work.place()).with("tab", "history"),
                        null,
                        true));
    }

    /** With the derived ones among the columns. */
    private static <D> Values valuesOf(RecordType<D> type, D record, List<Column> columns, Supplier<Definitions> bus) {
        Map<String, @Nullable Object> values = new HashMap<>();
        type.fields().forEach(field -> values.put(field.name(), field.valueIn(record)));
        for (Column column : columns) {
            Field field = column.steps().get(0);
            if (field.isDerived()) {
                values.put(field.name(), field.valueIn(record, bus));
            } else if (record instanceof Attributed owner
                    && field.holds(Attribute.class)
                    && !owner.attributes().isEmpty()) {
                values.put(field.name(), bus.get().labelled(owner.attributes()));
            }
        }
        return new Values(values);
    }

    /** What is company-wide keeps the chosen site and bus. */
    private Place forLinks(Place place) {
        return place.siteId() == null ? work.place() : place;
    }

    private <T> Page<Line> compute(Source.Computed<T> source, Query query) {
        Page<T> page = source.pager().page(work.everywhere(), query);
        List<Line> lines = new ArrayList<>();
        page.items()
                .forEach(item -> lines.add(new Line(
                        query.offset() + lines.size() + 1L,
                        "",
                        source.type().valuesOf(item),
                        work.place(),
                        source.subject().of(item),
                        source.destination().of(item),
                        source.restoration().of(item),
                        true)));
        return new Page<>(page.total(), lines);
    }

    /** The column's value in each line; null where a reference on the way is empty. */
    private List<@Nullable Object> valuesOf(Column column, List<Line> lines, @Nullable Snapshot then) {
        List<Values> owners = lines.stream().map(Line::values).toList();
        for (Field reference : column.steps().subList(0, column.steps().size() - 1)) {
            Set<Long> ids = owners.stream()
                    .flatMap(owner -> new FieldValue(reference, owner.get(reference.name())).referencedIds().stream())
                    .collect(toSet());
            Map<Long, Values> referenced = byId(managers.of(reference.target()), ids, then);
            owners = owners.stream()
                    .map(owner -> referenced.getOrDefault(owner.get(reference.name()), Values.NONE))
                    .toList();
        }
        return owners.stream()
                .<@Nullable Object>map(owner -> owner.get(column.field().name()))
                .toList();
    }

    private <D extends Dto> Map<Long, Values> byId(Manager<D> manager, Set<Long> ids, @Nullable Snapshot then) {
        Filter these = Filter.in("id", ids);
        return (then == null
                        ? manager.page(work.everywhere(), Query.of(these)).items()
                        : then.all(manager.type(), these))
                .stream().collect(toMap(Dto::id, manager.type()::valuesOf));
    }

    private Stream<FieldValue> toBeWorded(List<Line> lines, Map<Column, List<@Nullable Object>> values) {
        return Stream.concat(
                values.entrySet().stream()
                        .flatMap(column -> column.getValue().stream()
                                .map(value -> new FieldValue(column.getKey().field(), value))),
                lines.stream()
                        .flatMap(line -> Stream.concat(
                                FieldValue.in(
                                        line.subject(),
                                        entriesOf(Change.class, line.values().get("changes"))),
                                partsOf(line).stream()
                                        .filter(part -> part.action() == Action.UPDATED)
                                        .flatMap(part -> FieldValue.in(tableOf(part), part.changes())))));
    }

    private Cell cell(Cells cells, Source source, Line line, Column column, @Nullable Object value) {
        Address page = line.page();
        if (page != null && column.own() && column.field().equals(source.type().labelField())) {

            return new Cell.Links(List.of(new Link(label(cells.wording(), source.type(), line), page)));
        }
        if (!column.path().equals("changes")) {
            return cells.of(column.field(), value);
        }
        MovedBits bits = line.values().get("bits") instanceof MovedBits moved ? moved : null;
        List<Cell.Difference> worded =
                entriesOf(Cell.Difference.class, line.values().get("worded"));
        Stream<Cell.Difference> ofParts = partsOf(line).stream()
                .flatMap(part -> cells.ofRecord(new RecordChange(
                        part.action(),
                        tableOf(part).javaType(),
                        part.name(),
                        part.action() == Action.UPDATED ? part.changes() : List.of())));
        return new Cell.Differences(
                Stream.of(
                                cells.ofChanges(line.subject(), entriesOf(Change.class, value)).fields().stream(),
                                worded.stream(),
                                ofParts)
                        .flatMap(Function.identity())
                        .toList(),
                bits);
    }

    private RecordType<? extends Dto> tableOf(ChangedRecord part) {
        return managers.named(part.table()).orElseThrow().type();
    }

    private static List<ChangedRecord> partsOf(Line line) {
        return entriesOf(ChangedRecord.class, line.values().get("parts"));
    }

    private static String label(Wording wording, RecordType<?> type, Line line) {
        return wording.text(
                type.labelField(), line.values().get(type.labelField().name()));
    }

    private static <T> List<T> entriesOf(Class<T> kind, @Nullable Object list) {
        return list instanceof List<?> entries
                ? entries.stream().map(kind::cast).toList()
                : List.of();
    }
}
