package org.canopy.managers.exchange;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.canopy.can.check.Checks;
import org.canopy.can.diff.StoredMerge;
import org.canopy.can.diff.StoredNetwork;
import org.canopy.can.network.Network;
import org.canopy.dao.audit.RecordHistory;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.access.Channel;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.FileFinding;
import org.canopy.dto.exchange.ImportReport;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.exchange.SiteImportOptions;
import org.canopy.dto.exchange.SiteImportReport;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.Deed;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.managers.files.FileFaults;
import org.canopy.managers.generic.Edits;
import org.canopy.managers.rules.Tolerance;
import org.canopy.managers.writing.Headline;
import org.canopy.managers.writing.Write;
import org.canopy.managers.writing.Writer;
import org.jspecify.annotations.Nullable;

/** The part of an import that needs the database. */
@ApplicationScoped
@Transactional
class NetworkImport {
    private static final RecordType<BusDto> BUSES = RecordType.of(BusDto.class);

    @Inject
    Writer writer;

    @Inject
    Edits edits;

    @Inject
    Controller<BusDto> buses;

    /** The context is at the bus. Nothing is written while a conflict is open. */
    public ImportReport run(WorkContext context, ReadFile file, @Nullable ReleaseMerge merging, PreviewToken seen) {
        Write write = writer.begin(context).lock(Set.of(context.place())).tolerate(Tolerance.OWN_DEFECTS);
        Snapshot bus = NetworkMatcher.read(
                write.changes(), requireNonNull(context.place().busId()));
        StoredMerge merge = merging == null ? null : merging.with(bus, file);
        boolean decided = merge == null || merge.withoutIds().openConflicts().isEmpty();
        Network network = Network.EMPTY;
        List<Problem> warnings = new ArrayList<>();
        if (merging == null) {
            write.describe(Headline.ofImport(file.name()));
            network = replace(write, bus, file, warnings::add);
        } else if (decided) {
            network = requireNonNull(merge).stored().network();
            write.describe(new Headline(Deed.MERGED, merging.releaseName(), file.name(), null));
            new NetworkMatcher(
                            write.changes(),
                            bus,
                            merging.release(),
                            merging.language().choice())
                    .makeEqualTo(merge.stored());
        }
        write.requireCurrent(seen);
        ImportReports.Outcome outcome = ImportReports.finish(write, ReadFile.REFUSED);
        List<RecordChange> changes = outcome.changes().stream()
                .flatMap(change -> listed(change, bus, file))
                .toList();
        long parts = network.nodes().size()
                + network.messages().stream()
                        .mapToLong(message -> 1 + message.signals().size())
                        .sum();
        if (merging != null) {
            merging.notices(file.languages()).forEach(notice -> warnings.add(Problem.atLine(0, notice)));
        }
        warnings.addAll(FileFaults.problemsOf(file.content().warnings()));
        return new ImportReport(
                changes,
                (int) (parts
                        - changes.stream()
                                .filter(change -> change.table() != BusDto.class && change.action() != Action.DELETED)
                                .count()),
                warnings,
                findingsIn(
                        network,
                        file,
                        write.changes().get(BusDto.class, bus.bus().id()).speaksJ1939(write.changes())),
                file.encoding(),
                outcome.baseRevision(),
                outcome.plan(),
                outcome.locks(),
                merging == null ? null : merging.part(),
                merge == null ? List.of() : merge.conflicts());
    }

    /** The context is at the site. */
    public SiteImportReport run(
            WorkContext context, String name, FoundNetworks found, SiteImportOptions options, PreviewToken seen) {
        Write write = writer.begin(context).tolerate(Tolerance.OWN_DEFECTS).describe(Headline.ofImport(name));
        return new SiteImport(write, edits, this, options).run(found, seen);
    }

    /** Puts the file into the write, and answers what the network then is. */
    Network replace(Write write, Snapshot bus, ReadFile file, Consumer<Problem> warned) {
        StoredNetwork stored = bus.storedNetwork(file.languages());
        Network present = stored.network();
        // A file that is only added does not decide how the bus's own file is saved.
        if (!file.addOnly() || present.messages().isEmpty()) {
            write.changes().put(BUSES.with(bus.bus(), file.styleOn(bus.bus())));
        }
        Network wanted = file.appliedTo(present, warned);
        boolean erases =
                wanted.description().isEmpty() && !present.description().isEmpty();
        if (erases
                && (present.messages().isEmpty()
                        || descriptionWasTyped(bus.bus(), file.languages().preferred()))) {
            wanted = wanted.withDescription(present.description());
        }
        new NetworkMatcher(write.changes(), bus, bus, file.languages()).makeEqualTo(stored.matchedByKey(wanted));
        return wanted;
    }

    /** How a file was saved is no change to a network, and filling an empty bus replaces nothing. */
    private static Stream<RecordChange> listed(RecordChange change, Snapshot bus, ReadFile file) {
        if (change.table() != BusDto.class) {
            return Stream.of(change);
        }
        boolean wasEmpty =
                bus.tables().equals(List.of(BUSES)) && bus.bus().description().equals(Texts.NONE);
        List<Change> fields = change.changes().stream()
                .filter(field -> !file.styleOn(bus.bus()).has(field.field()))
                .toList();
        return wasEmpty || fields.isEmpty()
                ? Stream.empty()
                : Stream.of(new RecordChange(change.action(), change.table(), change.name(), fields));
    }

    private static List<FileFinding> findingsIn(Network network, ReadFile file, boolean j1939) {
        return Checks.of(network, j1939).stream()
                .map(finding -> new FileFinding(
                        file.content().lineOf(finding),
                        finding.rule().code(),
                        finding.rule().severity(),
                        finding.message()))
                .toList();
    }

    /** A file without a comment takes away the comment of an earlier file, but not what someone wrote about the bus. */
    private boolean descriptionWasTyped(BusDto bus, String language) {
        RecordHistory<BusDto> history = buses.history(bus.id()).orElseThrow();
        return history.entries().stream()
                .filter(entry -> history.changesIn(entry.revision()).stream()
                        .anyMatch(change -> change.field().equals("description")
                                && !textIn(change.before(), language).equals(textIn(change.after(), language))))
                .findFirst()
                .filter(entry -> entry.channel() == Channel.IMPORT)
                .isEmpty();
    }

    private static String textIn(@Nullable Object description, String language) {
        return description instanceof Texts texts ? texts.byLanguage().getOrDefault(language, "") : "";
    }
}
