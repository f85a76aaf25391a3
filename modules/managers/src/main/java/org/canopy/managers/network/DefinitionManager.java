package org.canopy.managers.network;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.ValueTable;
import org.canopy.can.text.Phrase;
import org.canopy.dao.audit.RecordHistory;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.DuplicateException;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.DefinitionLine;
import org.canopy.dto.network.NewAttribute;
import org.canopy.dto.network.ValueTableDto;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Edits;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.writing.Write;
import org.canopy.managers.writing.Writer;
import org.jspecify.annotations.Nullable;

/**
 * The attribute definitions and the named value tables of a bus. They are stored with the bus and known by their names.
 * A version is the bus's, and stale only if that one entry has changed since.
 */
@Gate
@ApplicationScoped
@Transactional
public class DefinitionManager {
    @Inject
    BusManager buses;

    @Inject
    Controllers controllers;

    @Inject
    Requests requests;

    @Inject
    Writer writer;

    @Inject
    Edits edits;

    public List<DefinitionLine> attributes(WorkContext context, long busId) {
        BusDto bus = buses.get(context, busId);
        Map<String, Long> uses = AttributeUses.ownersOn(controllers, bus)
                .flatMap(record -> record.attributes().stream())
                .collect(groupingBy(Attribute::name, counting()));
        return bus.definitions().attributeDefinitions().stream()
                .map(definition -> new DefinitionLine(
                        definition.name(),
                        definition.owner(),
                        definition.type(),
                        definition.enumeration()
                                ? String.join(", ", definition.labels())
                                : definition
                                        .range()
                                        .map(ends -> Phrase.of("definition.range", ends.get(0), ends.get(1))
                                                .in(context.locale()))
                                        .orElse(""),
                        definition.defaultValue() == null ? "" : definition.textOf(definition.defaultValue()),
                        uses.getOrDefault(definition.name(), 0L).intValue()))
                .toList();
    }

    /**
     * Changes a definition, and the values that records have with it. One that they could not keep refuses it.
     *
     * @param values those of a {@link NewAttribute}; null deletes the definition with all of its values
     */
    public void changeAttribute(WorkContext context, long busId, int version, String name, @Nullable Values values) {
        Write write = writer.begin(context);
        BusDto bus = edits.take(write, buses.type(), busId, Right.EDIT_NETWORK);
        AttributeDefinition before =
                current(context, bus, version, name, definitions -> definitions.definitionOf(name));
        if (NewAttribute.of(before).isEmpty()) {
            throw new InvalidException(Phrase.of("definition.fixed", name), List.of());
        }
        List<AttributeDefinition> all = new ArrayList<>(bus.definitions().attributeDefinitions());
        int index = all.indexOf(before);
        all.remove(index);
        AttributeDefinition after = null;
        if (values != null) {
            after = OwnAttributes.definitionOf(
                    read(context, NewAttribute.class, name, values),
                    before.owner(),
                    bus.definitions().withAttributeDefinitions(all));
            all.add(index, after);
        }
        write.changes()
                .put(buses.type().with(bus, "definitions", bus.definitions().withAttributeDefinitions(all)));
        new AttributeUses(write, before, after).follow(busId);
        write.commit();
    }

    /**
     * Signals keep the labels that they have taken from it.
     *
     * @param name null for a new table
     * @param values those of a {@link ValueTableDto}; null deletes the table
     */
    public void changeValueTable(
            WorkContext context, long busId, int version, @Nullable String name, @Nullable Values values) {
        Write write = writer.begin(context);
        BusDto bus = edits.take(write, buses.type(), busId, Right.EDIT_NETWORK);
        List<ValueTable> all = new ArrayList<>(bus.definitions().valueTables());
        int index = name == null
                ? all.size()
                : all.indexOf(current(context, bus, version, name, definitions -> definitions.valueTable(name)));
        if (name != null) {
            all.remove(index);
        }
        if (values != null) {
            ValueTableDto table = read(context, ValueTableDto.class, name, values);
            if (all.stream().anyMatch(other -> other.name().equals(table.name()))) {
                throw new DuplicateException(Problem.inField("name", Phrase.of("invalid.taken")));
            }
            all.add(index, new ValueTable(table.name(), table.valueLabels()));
        }
        write.changes()
                .put(buses.type().with(bus, "definitions", bus.definitions().withValueTables(all)));
        write.commit();
    }

    /** Newest first. The changes are those of a {@link NewAttribute}. */
    public List<HistoryEntry> attributeHistory(WorkContext context, long busId, String name) {
        return historyOf(
                context,
                busId,
                RecordType.of(NewAttribute.class),
                name,
                definitions -> definitions.attributeDefinitions().stream()
                        .map(NewAttribute::like)
                        .toList());
    }

    /** Newest first. The changes are those of a {@link ValueTableDto}. */
    public List<HistoryEntry> valueTableHistory(WorkContext context, long busId, String name) {
        return historyOf(
                context,
                busId,
                RecordType.of(ValueTableDto.class),
                name,
                definitions -> definitions.valueTables().stream()
                        .map(table -> new ValueTableDto(table.name(), table.valueLabels()))
                        .toList());
    }

    private <T> List<HistoryEntry> historyOf(
            WorkContext context, long busId, RecordType<T> type, String name, Function<Definitions, List<T>> entries) {
        RecordHistory<BusDto> history = controllers
                .of(buses.type())
                .history(buses.get(context, busId).id())
                .orElseThrow();
        List<HistoryEntry> lines = new ArrayList<>();
        String known = name;
        for (HistoryEntry entry : history.entries()) {
            Optional<Change> change = history.changesIn(entry.revision()).stream()
                    .filter(each -> each.field().equals("definitions"))
                    .findFirst();
            List<T> before = change.map(Change::before)
                    .map(Definitions.class::cast)
                    .map(entries)
                    .orElse(List.of());
            List<T> after = change.map(Change::after)
                    .map(Definitions.class::cast)
                    .map(entries)
                    .orElse(List.of());
            T now = named(type, after, known).orElse(null);
            T then = named(type, before, known)
                    .or(() -> renamedTo(type, now, before, after))
                    .orElse(null);
            if (!Objects.equals(then, now)) {
                lines.add(new HistoryEntry(
                        entry.revision(),
                        entry.at(),
                        entry.user(),
                        entry.reason(),
                        entry.channel(),
                        entry.file(),
                        Action.between(then, now),
                        type.changes(then, now),
                        List.of()));
                known = then == null ? known : type.labelOf(then);
            }
        }
        return lines;
    }

    private static <T> Optional<T> named(RecordType<T> type, List<T> entries, String name) {
        return entries.stream()
                .filter(entry -> type.labelOf(entry).equals(name))
                .findFirst();
    }

    /** The entry that stood in its place, if nothing else has changed. */
    private static <T> Optional<T> renamedTo(RecordType<T> type, @Nullable T now, List<T> before, List<T> after) {
        return now == null
                        || before.size() != after.size()
                        || before.stream()
                                        .filter(entry -> !after.contains(entry))
                                        .count()
                                != 1
                ? Optional.empty()
                : Optional.of(before.get(after.indexOf(now)))
                        .filter(then -> named(type, after, type.labelOf(then)).isEmpty());
    }

    private <T> T current(
            WorkContext context, BusDto bus, int version, String name, Function<Definitions, Optional<T>> entry) {
        T now = entry.apply(bus.definitions())
                .orElseThrow(() -> new NotFoundException(Phrase.of("definition.notFound", bus.name(), name)));
        if (!entry.apply(buses.getAsOf(context, bus.id(), version).definitions())
                .equals(Optional.of(now))) {
            throw new StaleException(Phrase.of("definition.stale", name), List.of());
        }
        return now;
    }

    /** A name that a file has brought may stay, whatever it is like. */
    private <T> T read(WorkContext context, Class<T> kind, @Nullable String oldName, Values values) {
        return oldName != null && oldName.equals(values.get("name"))
                ? RecordType.of(kind)
                        .with(requests.read(context, kind, values.with("name", "unchanged")), "name", oldName)
                : requests.read(context, kind, values);
    }
}
