package org.canopy.managers.migration;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.MigrationOptions;
import org.canopy.dto.exchange.RowRemark;
import org.canopy.dto.exchange.RowRemark.Weight;
import org.canopy.dto.exchange.SheetReport;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.history.Channel;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Values;
import org.canopy.formats.FormatException;
import org.canopy.formats.legacy.LegacySource;
import org.canopy.formats.legacy.Mapping;
import org.canopy.formats.zip.NamedFile;
import org.canopy.formats.zip.Zip;
import org.canopy.managers.exchange.Encodings;
import org.canopy.managers.exchange.FileFaults;
import org.canopy.managers.exchange.FileNames;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Rehearsals;
import org.canopy.managers.network.BusManager;
import org.canopy.managers.sheets.Ledger;
import org.canopy.managers.sheets.NameLookup;
import org.canopy.managers.sheets.Overwriting;
import org.canopy.managers.sheets.RowRefused;
import org.canopy.managers.sheets.SheetTables;
import org.canopy.managers.sheets.SheetTransactions;

/** Merges old databases, one for each bus, into a site. It overwrites nothing, so it can run again. */
@Gate
@ApplicationScoped
public class MigrationManager {
    private static final Phrase REFUSED = Phrase.of("migration.refused");

    private record Plan(String name, List<Step> steps, List<OldDatabase> sources) {}

    @Inject
    Managers managers;

    @Inject
    BusManager buses;

    @Inject
    SheetTables tables;

    @Inject
    SheetTransactions transactions;

    @Inject
    Rehearsals rehearsals;

    /** Lets a caller refuse before it receives large files. A migration creates buses and completes catalog rows. */
    public void requireAllowed(WorkContext context, long siteId) {
        managers.of(SiteDto.class).get(context.at(Place.COMPANY), siteId);
        context.actor().require(Right.CHANGE_SITE, Place.site(siteId));
    }

    /**
     * Each of Canopy's tables is one transaction. Rows that cannot be taken are reported and left out.
     *
     * @param uploads the mapping and the sources, each alone or in a zip
     * @param progress in percent, after each table of each source
     */
    public SheetReport run(WorkContext user, List<Upload> uploads, MigrationOptions options, IntConsumer progress) {
        requireAllowed(user, options.siteId());
        WorkContext context = user.at(Place.site(options.siteId())).through(Channel.IMPORT);
        Ledger ledger = new Ledger();
        Plan plan = FileFaults.refusedAs(REFUSED, () -> read(context, uploads, ledger));
        List<String> mapped =
                plan.steps().stream().map(step -> step.type().name()).distinct().toList();
        if (!mapped.containsAll(options.only())) {
            throw new InvalidException(Problem.inField("only", Phrase.of("invalid.choice", String.join(", ", mapped))));
        }
        Supplier<SheetReport> migration = () -> migrate(
                context, plan, options.only().isEmpty() ? Set.copyOf(mapped) : options.only(), ledger, progress);
        try {
            return options.dryRun() ? rehearsals.of(migration) : migration.get();
        } catch (RowRefused e) {
            throw e.asRefusal(Phrase.of("migration.stopped"));
        }
    }

    private SheetReport migrate(
            WorkContext context, Plan plan, Set<String> chosen, Ledger ledger, IntConsumer progress) {
        Map<OldDatabase, Place> places = new HashMap<>();
        transactions.inOneRevision(
                plan.name(),
                Map.of(),
                setting -> plan.sources().forEach(source -> places.put(source, busOf(context, source))));
        AtomicInteger done = new AtomicInteger();
        plan.steps().stream()
                .collect(groupingBy(Step::type, LinkedHashMap::new, Collectors.toList()))
                .forEach((type, steps) -> transactions.inOneRevision(plan.name(), Map.of(), setting -> {
                    setting.writer().lock(context, type.has("busId") ? places.values() : List.of());
                    // A table that is not chosen is only matched, so that references into it can be followed.
                    boolean written = chosen.contains(type.name());
                    for (Step step : steps) {
                        for (OldDatabase source : plan.sources()) {
                            WorkContext onBus = context.at(requireNonNull(places.get(source)));
                            source.tableOf(step)
                                    .ifPresent(table -> new TableMigration(
                                                    step,
                                                    source,
                                                    table,
                                                    onBus,
                                                    new NameLookup(managers, onBus),
                                                    written ? ledger : new Ledger())
                                            .run(
                                                    setting,
                                                    !written
                                                            ? Overwriting.NEVER
                                                            : step.mapping().keepExisting()
                                                                    ? Overwriting.ONLY_GAPS_LENIENTLY
                                                                    : Overwriting.ONLY_GAPS));
                            progress.accept(100
                                    * done.incrementAndGet()
                                    / (plan.steps().size() * plan.sources().size()));
                        }
                    }
                }));
        return ledger.report(List.of());
    }

    private Place busOf(WorkContext atSite, OldDatabase source) {
        return buses.page(atSite, Query.of(Filter.equal("name", source.busName()))).items().stream()
                .findFirst()
                .orElseGet(() -> buses.create(atSite, Values.of("name", source.busName())))
                .place();
    }

    private Plan read(WorkContext context, List<Upload> uploads, Ledger ledger) {
        List<NamedFile> files = uploads.stream()
                .flatMap(upload ->
                        Zip.unpackWithFolders(new NamedFile(FileNames.ofUpload(upload.name()), upload.content()))
                                .stream())
                .toList();
        List<NamedFile> mappings = files.stream()
                .filter(file -> file.name().matches("(?i).*\\.ya?ml"))
                .toList();
        if (mappings.size() != 1) {
            throw new FormatException(0, Phrase.of("migration.oneMapping", mappings.size()));
        }
        String name = FileNames.ofUpload(mappings.get(0).name());
        Mapping mapping =
                FormatException.within(name, () -> Mapping.read(mappings.get(0).content()));
        List<Step> steps = FormatException.within(
                name,
                () -> Step.allOf(
                        mapping,
                        tables.all(context).stream()
                                .filter(table -> managers.of(table.type()).takesBatches())
                                .toList()));
        Set<String> columns = steps.stream()
                .flatMap(step -> Stream.concat(
                        step.oldColumns().stream(),
                        step.fields().values().stream().flatMap(field -> field.columns().stream())))
                .collect(toSet());
        List<LegacySource> sources = LegacySource.among(
                files,
                Encodings.named(mapping.encoding().isEmpty() ? null : mapping.encoding()),
                columns,
                (file, warning) -> ledger.remark(new RowRemark(
                        Weight.WARNING, file, warning.line() == 0 ? null : warning.line(), "", warning.message())));
        if (sources.isEmpty()) {
            throw new FormatException(0, Phrase.of("migration.noSources"));
        }
        List<OldDatabase> opened = sources.stream()
                .map(source -> new OldDatabase(source, mapping, steps, ledger))
                .toList();
        opened.stream()
                .collect(groupingBy(OldDatabase::busName, Collectors.mapping(OldDatabase::name, Collectors.toList())))
                .forEach((bus, names) -> {
                    if (names.size() > 1) {
                        ledger.remark(new RowRemark(
                                Weight.WARNING,
                                "",
                                null,
                                "",
                                Phrase.of("migration.oneBus", String.join(", ", names), bus)));
                    }
                });
        return new Plan(name, steps, opened);
    }
}
