package org.canopy.managers.transfer;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.check.Checks;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Channel;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.FileFinding;
import org.canopy.dto.exchange.ImportReport;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.MessageParts;
import org.canopy.dto.query.Records;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.exchange.ImportReports;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.rules.Tolerance;
import org.canopy.managers.writing.Headline;
import org.canopy.managers.writing.Write;
import org.canopy.managers.writing.Writer;

/** The part of a settings import that needs the database. */
@ApplicationScoped
@Transactional
class SettingsImport {
    @Inject
    Writer writer;

    @Inject
    Requests requests;

    /** The context is at the bus. */
    public ImportReport run(
            WorkContext context, String fileName, List<SettingsImportManager.Read> files, PreviewToken seen) {
        Write write = writer.begin(context.through(Channel.IMPORT))
                .lock(Set.of(context.place()))
                .tolerate(Tolerance.OWN_DEFECTS)
                .describe(Headline.ofImport(fileName));
        ChangeSet changes = write.changes();
        BusDto bus = changes.get(BusDto.class, requireNonNull(context.place().busId()));
        RecordCollector collector = new RecordCollector(requests::problems);
        files.forEach(
                file -> new SettingsRecords(file.name(), file.settings(), collector, changes.before()).addTo(bus.id()));
        IncomingRecords incoming = collector.collected();
        BusMatcher matcher =
                new BusMatcher(BusMatcher.Tools.of(write, requests), incoming, Map.of(), bus, Decisions.OVERWRITE_ALL);
        TransferNotes notes = matcher.match();
        write.requireCurrent(seen);
        notes.requireNoObstacle();
        List<RecordKey> targets = incoming.all().stream()
                .map(record -> new RecordKey(
                        record.type(), matcher.links().targetOf(record.key()).orElseThrow()))
                .toList();
        ImportReport report = new ImportReport(
                write.list(),
                (int) targets.stream()
                        .filter(target -> !changes.changes(target))
                        .count(),
                Stream.concat(
                                files.stream().flatMap(file -> file.warnings().stream()),
                                notes.losses().stream().map(loss -> new Problem(null, 0, loss)))
                        .toList(),
                findingsIn(changes, targets),
                "",
                write.baseRevision(),
                write.plan(),
                List.of(),
                null,
                List.of());
        write.commit(ImportReports.refusal(write, Phrase.of("import.refused")));
        return report;
    }

    private static List<FileFinding> findingsIn(Records bus, List<RecordKey> records) {
        return MessageParts.of(
                        bus,
                        records.stream()
                                .filter(record -> record.type().javaType() == MessageDto.class)
                                .map(RecordKey::id)
                                .collect(toSet()))
                .stream()
                .flatMap(parts -> Checks.of(parts.toMessage()).stream())
                .map(finding ->
                        new FileFinding(0, finding.rule().code(), finding.rule().severity(), finding.message()))
                .toList();
    }
}
