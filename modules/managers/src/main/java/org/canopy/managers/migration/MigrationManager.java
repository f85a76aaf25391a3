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
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Channel;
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
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.formats.FormatException;
import org.canopy.formats.legacy.LegacySource;
import org.canopy.formats.legacy.Mapping;
import org.canopy.formats.zip.NamedFile;
import org.canopy.formats.zip.Zip;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.files.Encodings;
import org.canopy.managers.files.FileFaults;
import org.canopy.managers.files.FileNames;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.sheets.Ledger;
import org.canopy.managers.sheets.SheetTables;
import org.canopy.managers.writing.Previews;
import org.jspecify.annotations.Nullable;

/** Merges old databases, one for each bus, into a site. It overwrites nothing, so it can run again. */
@Gate
@ApplicationScoped
public class MigrationManager {
    private static final Phrase REFUSED = Phrase.of("migration.refused");

    private record Plan(String name, List<Step> steps, List<OldDatabase> sources) {}

    @Inject
    Managers managers;

    @Inject
    SheetTables tables;

    @Inject
    MigrationWrites writes;

    @Inject
    Previews previews;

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
        Plan plan = FileFaults.refusedAs(REFUSED, () -> read(user.at(context.place()), uploads, options.bus(), ledger));
        List<String> mapped =
                plan.steps().stream().map(step -> step.type().name()).distinct().toList();
        if (!mapped.containsAll(options.only())) {
            throw new InvalidException(Problem.inField("only", Phrase.of("invalid.choice", String.join(", ", mapped))));
        }
        Supplier<SheetReport> migration = () -> migrate(
                context, plan, options.only().isEmpty() ? Set.copyOf(mapped) : options.only(), ledger, progress);
        return options.dryRun() ? previews.of(migration) : migration.get();
    }

    private SheetReport migrate(
            WorkContext context, Plan plan, Set<String> chosen, Ledger ledger, IntConsumer progress) {
        Set<String> known = busNames(context);
        Map<OldDatabase, Place> buses = writes.provideBuses(context, plan.name(), plan.sources());
        AtomicInteger done = new AtomicInteger();
        Runnable stepDone = () -> progress.accept(100
                * done.incrementAndGet()
                / (plan.steps().size() * plan.sources().size()));
        plan.steps().stream()
                .collect(groupingBy(Step::type, LinkedHashMap::new, Collectors.toList()))
                .forEach((type, steps) -> writes.fill(
                        context, plan.name(), steps, buses, chosen.contains(type.name()) ? ledger : null, stepDone));
        return ledger.report(List.of(), "0")
                .onto(plan.sources().stream()
                        .map(source -> new SheetReport.Bus(
                                source.name(),
                                Optional.ofNullable(requireNonNull(buses.get(source))
                                                .busId())
                                        .filter(id -> !ChangeSet.isTemporary(id))
                                        .orElse(null),
                                source.busName(),
                                !known.contains(source.busName())))
                        .toList());
    }

    private Plan read(WorkContext context, List<Upload> uploads, @Nullable String bus, Ledger ledger) {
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
                                .filter(table -> table.type().isBusContent()
                                        || managers.of(table.type()).policy().equals(Policy.CATALOG))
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
        Map<String, String> names = busNamesOf(context, sources, mapping, bus, ledger);
        List<OldDatabase> opened = sources.stream()
                .map(source ->
                        new OldDatabase(source, names.getOrDefault(source.name(), source.title()), steps, ledger))
                .toList();
        opened.stream()
                .collect(groupingBy(OldDatabase::busName, Collectors.mapping(OldDatabase::name, Collectors.toList())))
                .forEach((shared, sharing) -> {
                    if (sharing.size() > 1) {
                        ledger.remark(new RowRemark(
                                Weight.WARNING,
                                "",
                                null,
                                "",
                                Phrase.of("migration.oneBus", String.join(", ", sharing), shared)));
                    }
                });
        return new Plan(name, steps, opened);
    }

    /** Loose files have no name of their own. Scripts that give none get one bus for them, and never a second truck merged into it. */
    private Map<String, String> busNamesOf(
            WorkContext context, List<LegacySource> sources, Mapping mapping, @Nullable String given, Ledger ledger) {
        Map<String, String> names = new HashMap<>(mapping.buses());
        boolean loose = sources.stream().anyMatch(source -> source.name().equals(LegacySource.LOOSE));
        if (given != null && !given.isBlank()) {
            if (!loose && sources.size() > 1) {
                throw new InvalidException(
                        Problem.inField("bus", Phrase.of("migration.severalSources", sources.size())));
            }
            names.put(loose ? LegacySource.LOOSE : sources.get(0).name(), given.strip());
        } else if (loose && !names.containsKey(LegacySource.LOOSE)) {
            if (context.channel() == Channel.PAGE || busNames(context).contains(LegacySource.LOOSE)) {
                throw new InvalidException(Problem.inField("bus", Phrase.of("migration.whichBus")));
            }
            ledger.remark(new RowRemark(
                    Weight.WARNING, LegacySource.LOOSE, null, "", Phrase.of("migration.unnamed", LegacySource.LOOSE)));
        }
        return names;
    }

    private Set<String> busNames(WorkContext context) {
        return managers.of(BusDto.class).page(context, Query.of(Filter.everything())).items().stream()
                .map(BusDto::name)
                .collect(toSet());
    }
}
