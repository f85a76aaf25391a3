package org.canopy.managers.sheets;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.canopy.can.network.Definitions;
import org.canopy.dao.database.UnitOfWork;
import org.canopy.dao.history.Revisions;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Attributed;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.RecordType;
import org.canopy.formats.sheet.SheetCell;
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

    @Inject
    Revisions revisions;

    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public void write(
            WorkContext context, List<SheetColumns> tables, Function<RecordType<?>, Query> queries, SheetWriter out) {
        unitOfWork.readOneState();
        for (SheetColumns table : tables) {
            List<SheetColumn> columns = table.exported();
            out.sheet(
                    table.type().title().in(context.locale()),
                    columns.stream()
                            .map(column -> heading(column, context.locale()))
                            .toList());
            write(context, table.type(), columns, queries.apply(table.type()), out);
        }
    }

    private <D extends Dto> void write(
            WorkContext context, RecordType<D> type, List<SheetColumn> columns, Query query, SheetWriter out) {
        Manager<D> table = managers.of(type);
        RecordNames names =
                new RecordNames((target, which) -> managers.of(target).keys(context.at(Place.COMPANY), which));
        Map<Optional<Long>, Long> states = new HashMap<>();
        long company = revisions.last();
        table.walk(context, query, records -> {
            Map<Long, Place> places = table.placesOf(records);
            Map<Long, Definitions> definitions = new HashMap<>();
            BiFunction<Field, D, @Nullable Object> values = (field, record) -> field.equals(SheetColumns.SITE)
                    ? requireNonNull(places.get(record.id())).siteId()
                    : field.valueIn(
                            record,
                            () -> definitions.computeIfAbsent(
                                    ((Attributed) record).busId(), busId -> managers.definitionsOf(context, busId)));
            Spelling spelling = names.spelling(
                    context.locale(),
                    columns.stream()
                            .map(SheetColumn::field)
                            .filter(field -> field.reference().isPresent())
                            .flatMap(field -> records.stream()
                                    .map(record -> new FieldValue(field, values.apply(field, record)))));
            for (D record : records) {
                long revision = states.computeIfAbsent(
                        Optional.ofNullable(
                                requireNonNull(places.get(record.id())).busId()),
                        bus -> bus.map(revisions::lastOfBus).orElse(company));
                out.row(columns.stream()
                        .map(column -> column.isStamp()
                                ? SheetCell.of(new Stamp(revision, company, record.id()).toString())
                                : spelling.of(column, values.apply(column.field(), record)))
                        .toList());
            }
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
