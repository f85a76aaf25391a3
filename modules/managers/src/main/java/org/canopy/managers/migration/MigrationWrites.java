package org.canopy.managers.migration;

import static java.util.Objects.requireNonNullElseGet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.ReviewRequiredException;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Edits;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.sheets.Ledger;
import org.canopy.managers.sheets.NameLookup;
import org.canopy.managers.sheets.Overwriting;
import org.canopy.managers.sheets.PendingRows;
import org.canopy.managers.writing.Headline;
import org.canopy.managers.writing.Write;
import org.canopy.managers.writing.Writer;
import org.jspecify.annotations.Nullable;

/** The transactions of a migration. Each is one revision, which says that it is the import of the mapping. */
@ApplicationScoped
@Transactional
class MigrationWrites {
    private static final RecordType<BusDto> BUSES = RecordType.of(BusDto.class);

    @Inject
    Writer writer;

    @Inject
    Edits edits;

    @Inject
    Requests requests;

    /** Finds or creates the bus of each source, at the context's site. */
    public Map<OldDatabase, Place> provideBuses(WorkContext context, String mapping, List<OldDatabase> sources) {
        Write write = writer.begin(context).describe(Headline.ofImport(mapping));
        Map<OldDatabase, BusDto> buses = new LinkedHashMap<>();
        for (OldDatabase source : sources) {
            Values key = Values.of("siteId", context.place().siteId()).with("name", source.busName());
            buses.put(
                    source,
                    write.changes().all(BUSES, Filter.like(key.with("draftOf", null))).stream()
                            .findFirst()
                            .orElseGet(() -> edits.create(write, BUSES, key)));
        }
        // Now, or the catalogs would be stored before a later step is refused.
        buses.values().stream()
                .filter(bus -> bus.reviewRequired() && !write.isPreview())
                .findFirst()
                .ifPresent(bus -> {
                    throw new ReviewRequiredException(bus.id(), bus.name(), null);
                });
        write.commit();
        Map<OldDatabase, Place> places = new LinkedHashMap<>();
        buses.forEach((source, bus) -> places.put(source, new Place(bus.siteId(), write.storedId(bus.id()))));
        return places;
    }

    /**
     * Takes the old tables that go into one of Canopy's.
     *
     * @param ledger null for a table that is not chosen. It is only matched, so that references into it can be followed
     */
    public void fill(
            WorkContext context,
            String mapping,
            List<Step> steps,
            Map<OldDatabase, Place> buses,
            @Nullable Ledger ledger,
            Runnable stepDone) {
        Write write = writer.begin(context)
                .describe(Headline.ofImport(mapping))
                .lock(steps.get(0).type().has("busId") ? buses.values() : List.of());
        PendingRows rows = new PendingRows(write, requests);
        List<TableMigration> tables = new ArrayList<>();
        for (Step step : steps) {
            Overwriting overwriting = ledger == null
                    ? Overwriting.NEVER
                    : step.mapping().keepExisting() ? Overwriting.ONLY_GAPS_LENIENTLY : Overwriting.ONLY_GAPS;
            buses.forEach((source, place) -> {
                source.tableOf(step).ifPresent(old -> {
                    TableMigration table = new TableMigration(
                            step,
                            source,
                            old,
                            context.at(place),
                            new NameLookup(write),
                            requireNonNullElseGet(ledger, Ledger::new));
                    table.run(rows, overwriting);
                    tables.add(table);
                });
                stepDone.run();
            });
        }
        rows.withdrawOffenders();
        rows.reportFindings();
        write.commit();
        rows.settle();
        tables.forEach(TableMigration::close);
    }
}
