package org.canopy.managers.transfer;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.canopy.can.check.Checks;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controllers;
import org.canopy.dao.history.RevisionStamp;
import org.canopy.dao.history.Revisions;
import org.canopy.dao.network.NetworkController;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.exchange.FileFinding;
import org.canopy.dto.exchange.ImportReport;
import org.canopy.dto.exchange.RecordChange;
import org.canopy.dto.history.Channel;
import org.canopy.dto.history.Deed;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.transfer.Resolution;
import org.canopy.managers.generic.Journal;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.generic.Writes;
import org.jspecify.annotations.Nullable;

/** The part of a settings import that needs the database. */
@ApplicationScoped
class SettingsArrival {
    @Inject
    Controllers controllers;

    @Inject
    Requests requests;

    @Inject
    Transfer transfer;

    @Inject
    NetworkController networks;

    @Inject
    Writes writes;

    @Inject
    Journal journal;

    @Inject
    Revisions revisions;

    @Inject
    RevisionStamp revision;

    @Transactional
    public ImportReport write(
            WorkContext user,
            BusDto seen,
            String fileName,
            List<SettingsImportManager.Read> files,
            @Nullable Long baseRevision) {
        WorkContext context = user.at(seen.place()).through(Channel.IMPORT);
        RecordType<BusDto> buses = RecordType.of(BusDto.class);
        writes.begin(context);
        long lastRevision = revisions.lastOfBus(seen.id());
        if (baseRevision != null && baseRevision != lastRevision) {
            throw new StaleException(Phrase.of("import.stale"), List.of());
        }
        BusDto bus = controllers.of(buses).find(seen.id()).orElseThrow();
        revision.setFileName(fileName);
        revision.describe(Deed.IMPORTED, "");
        writes.note(buses, bus, bus, bus.place());

        PieceCollector pieces = new PieceCollector(requests);
        files.forEach(file -> new SettingsPieces(file.name(), file.settings(), pieces, controllers).addTo(bus.id()));
        Transfer.Run run = new Transfer.Run(pieces.parcel(), bus, Map.of(), Resolution.OVERWRITE, key -> true);
        List<RecordChange> changes = journal.of(context, () -> transfer.write(context, run));

        List<Problem> warnings = Stream.concat(
                        files.stream().flatMap(file -> file.warnings().stream()),
                        run.outcome().losses().stream().map(loss -> new Problem(null, 0, loss)))
                .toList();
        return new ImportReport(
                changes, run.outcome().unchanged(), warnings, findings(context, run), "", lastRevision, List.of());
    }

    private List<FileFinding> findings(WorkContext context, Transfer.Run run) {
        return run.parcel().of(RecordType.of(MessageDto.class)).stream()
                .flatMap(piece -> Checks.of(
                        networks.loadMessage(run.links().targetOf(piece.key()).orElseThrow(), context.languages())
                                .message())
                        .stream())
                .map(finding ->
                        new FileFinding(0, finding.rule().code(), finding.rule().severity(), finding.message()))
                .toList();
    }
}
