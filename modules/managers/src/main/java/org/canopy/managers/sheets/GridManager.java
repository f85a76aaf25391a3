package org.canopy.managers.sheets;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.ValueLabel;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.grid.GridColumn;
import org.canopy.dto.grid.GridContent;
import org.canopy.dto.grid.GridEdits;
import org.canopy.dto.grid.GridFault;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Records;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Labels;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.schema.Wording;
import org.canopy.managers.changes.CachedRecords;
import org.canopy.managers.company.LanguageManager;
import org.canopy.managers.generic.BulkManager;
import org.canopy.managers.generic.Edits;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.rules.SignalTypes;
import org.canopy.managers.writing.Write;
import org.canopy.managers.writing.Writer;

/** Lets people edit many records of a table as they would a spreadsheet, in its notation, and saves them as one revision. */
@Gate
@ApplicationScoped
@Transactional
public class GridManager {
    /** A reference with more candidates is typed without a list of them. */
    private static final int MOST_OPTIONS = 2_000;

    @Inject
    Managers managers;

    @Inject
    Controllers controllers;

    @Inject
    LanguageManager languages;

    @Inject
    Writer writer;

    @Inject
    Edits edits;

    /** The matches of the query, and those of the other ids that the user may read. One that is deleted, or has left the preset owner, is gone. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public <D extends Dto> GridContent read(
            WorkContext context, RecordType<D> type, List<Field> fields, Values preset, Query query, Set<Long> others) {
        Manager<D> table = managers.of(type);
        Page<D> page = table.page(context, query);
        Map<Long, D> records = new LinkedHashMap<>();
        page.items().forEach(record -> records.put(record.id(), record));
        Set<Long> missing = others.stream()
                .filter(id -> !records.containsKey(id))
                .limit(Query.MAX_LIMIT)
                .collect(toCollection(TreeSet::new));
        if (!missing.isEmpty()) {
            table.page(context, Query.of(Filter.in("id", missing).and(GridSave.ownedAs(type, preset))))
                    .items()
                    .forEach(record -> records.put(record.id(), record));
            missing.removeAll(records.keySet());
            missing.forEach(id -> table.findEver(context, id).ifPresent(record -> records.put(id, record)));
        }
        Definitions definitions = Optional.ofNullable(context.place().busId())
                .map(busId -> managers.definitionsOf(context, busId))
                .orElse(Definitions.NONE);
        RecordNames names =
                new RecordNames((target, which) -> managers.of(target).keys(context.at(Place.COMPANY), which));
        GridCells cells = new GridCells(
                context.locale(),
                names.spelling(
                        context.locale(),
                        records.values().stream()
                                .flatMap(record -> fields.stream()
                                        .filter(field -> field.reference().isPresent())
                                        .map(field -> new FieldValue(field, field.valueIn(record))))));
        List<SheetColumn> columns = columnsOf(context, fields);
        return new GridContent(
                columns.stream()
                        .map(column -> describe(context, column, cells, definitions, names))
                        .toList(),
                records.values().stream()
                        .map(record -> new GridContent.Line(
                                record.id(),
                                record.version(),
                                columns.stream()
                                        .map(column -> cells.textOf(
                                                column, column.field().valueIn(record, () -> definitions)))
                                        .toList(),
                                missing.contains(record.id())))
                        .toList(),
                page.total());
    }

    /**
     * Saves all, or else nothing, and then answers why.
     *
     * @param preset what new records have besides their cells
     */
    public <D extends Dto> List<GridFault> save(
            WorkContext context, RecordType<D> type, List<Field> fields, Values preset, GridEdits wanted) {
        BulkManager.requireWithinLimit(wanted.lines().size());
        Optional.ofNullable(context.place().busId())
                .ifPresent(busId -> managers.of(BusDto.class).get(context, busId));
        context.actor().require(managers.of(type).policy().change(), context.place());
        Write write = writer.begin(context).lock(Set.of(context.place()));
        return new GridSave<>(write, edits, type, columnsOf(context, fields)).of(preset, wanted);
    }

    private List<SheetColumn> columnsOf(WorkContext context, List<Field> fields) {
        List<LanguageDto> spoken =
                languages
                        .page(context, Query.of(Filter.everything(), new Sort("companyDefault", true)))
                        .items()
                        .stream()
                        .filter(language -> language.companyDefault()
                                || language.tag().equals(context.languages().preferred()))
                        .toList();
        return fields.stream()
                .flatMap(field -> field.kind() == Kind.TEXTS
                        ? spoken.stream().map(language -> new SheetColumn(field, language))
                        : Stream.of(new SheetColumn(field, null)))
                .toList();
    }

    private GridColumn describe(
            WorkContext context, SheetColumn column, GridCells cells, Definitions definitions, RecordNames names) {
        Field field = column.field();
        Optional<AttributeDefinition> attribute =
                field.definitionIn(definitions).filter(any -> field.kind() != Kind.CHOICE);
        Map<String, Map<String, String>> options = new LinkedHashMap<>();
        boolean closed = true;
        Set<Long> candidates = field.reference().isPresent()
                ? managers.of(field.target())
                        .choices(context, Filter.everything(), MOST_OPTIONS + 1)
                        .keySet()
                : Set.of();
        if (field.kind() == Kind.FLAG || field.kind() == Kind.CHOICE) {
            (field.kind() == Kind.FLAG ? List.of(false, true) : field.choices())
                    .forEach(value -> options.put(cells.textOf(column, value), Map.of()));
        } else if (attribute.filter(AttributeDefinition::enumeration).isPresent() && field.kind() == Kind.TEXT) {
            attribute.get().labels().forEach(label -> options.put(label, Map.of()));
        } else if (field.holds(ValueLabel.class)) {
            closed = false;
            definitions.valueTables().forEach(table -> options.put(table.name(), Map.of()));
        } else if (field.reference().isPresent() && candidates.size() <= MOST_OPTIONS) {
            Map<Long, Map<String, String>> brought =
                    field.refersTo(SignalTypeDto.class) ? cellsOfTypes(candidates, cells) : Map.of();
            names.of(field.target(), Filter.in("id", candidates)).stream()
                    .sorted(Comparator.comparing(RecordNames.Naming::name, String.CASE_INSENSITIVE_ORDER))
                    .forEach(naming -> options.put(naming.name(), brought.getOrDefault(naming.id(), Map.of())));
            // Those of other tables can be typed in several ways.
            closed = field.target().owner().isEmpty()
                    && !field.target().has("canId")
                    && options.keySet().stream().noneMatch(name -> name.contains(" ("));
        } else {
            closed = false;
        }
        String fallback = new Wording(context.languages(), Labels.NONE, definitions)
                .defaultOf(field)
                .orElse("");
        return new GridColumn(
                column.key(),
                field,
                column.language() == null ? field.title() : column.title(),
                field.reference().isPresent() ? "" : cells.textOf(column, field.initial()),
                fallback,
                options,
                closed);
    }

    /** What each signal type gives its signals. */
    private Map<Long, Map<String, String>> cellsOfTypes(Set<Long> ids, GridCells cells) {
        Records stored = new CachedRecords(controllers);
        RecordType<SignalDto> signals = RecordType.of(SignalDto.class);
        return stored.all(SignalTypeDto.class, Filter.in("id", ids)).stream().collect(toMap(Dto::id, type -> {
            Values definition = SignalTypes.definitionOf(stored, type);
            return definition.fields().stream()
                    .collect(toMap(
                            name -> name,
                            name -> cells.textOf(new SheetColumn(signals.field(name), null), definition.get(name))));
        }));
    }
}
