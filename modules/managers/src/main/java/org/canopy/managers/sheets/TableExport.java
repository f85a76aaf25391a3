package org.canopy.managers.sheets;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.canopy.dao.database.UnitOfWork;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.RecordType;
import org.canopy.formats.sheet.SheetWriter;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.jspecify.annotations.Nullable;

/** Writes tables as sheets, all from one state of the database. */
@ApplicationScoped
class TableExport {
    @Inject
    Managers managers;

    @Inject
    UnitOfWork unitOfWork;

    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public void write(WorkContext context, List<SheetColumns> tables, Query query, SheetWriter out) {
        unitOfWork.readOneState();
        for (SheetColumns table : tables) {
            List<SheetColumn> columns = table.all().stream()
                    .filter(column -> !column.field().isSecret())
                    .toList();
            out.sheet(
                    table.type().title().in(context.locale()),
                    columns.stream()
                            .map(column -> heading(column, context.locale()))
                            .toList());
            write(context, table.type(), columns, query, out);
        }
    }

    private <D extends Dto> void write(
            WorkContext context, RecordType<D> type, List<SheetColumn> columns, Query query, SheetWriter out) {
        Manager<D> table = managers.of(type);
        RecordNames names = new RecordNames(managers, context);
        table.walk(context, query, records -> {
            Map<Long, Place> places = table.placesOf(records);
            BiFunction<Field, D, @Nullable Object> values = (field, record) -> field == SheetColumns.SITE
                    ? requireNonNull(places.get(record.id())).siteId()
                    : field.valueIn(record);
            Map<Field, Map<Long, RecordNames.Naming>> referenced = columns.stream()
                    .map(SheetColumn::field)
                    .filter(field -> field.reference().isPresent())
                    .collect(toMap(
                            Function.identity(),
                            field -> names.byId(
                                    field.target(),
                                    records.stream()
                                            .flatMap(record -> new FieldValue(field, values.apply(field, record))
                                                    .referencedIds().stream())
                                            .collect(toSet()))));
            Spelling spelling = new Spelling(
                    context.locale(),
                    (field, id) -> Optional.ofNullable(referenced.get(field))
                            .map(known -> known.get(id))
                            .map(RecordNames.Naming::name)
                            .orElse("#" + id));
            records.forEach(record -> out.row(columns.stream()
                    .map(column -> spelling.of(column, values.apply(column.field(), record)))
                    .toList()));
        });
    }

    private static SheetWriter.Heading heading(SheetColumn column, Locale locale) {
        SheetWriter.Heading least = SheetWriter.Heading.of(column.title().in(locale));
        return new SheetWriter.Heading(
                least.text(),
                Math.max(
                        least.width(),
                        switch (column.field().kind()) {
                            case TEXTS, STRUCTURE -> 40;
                            case TEXT, REFERENCE, REFERENCES -> 26;
                            default -> 0;
                        }));
    }
}
