package org.canopy.managers.history;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Objects;
import java.util.Optional;
import org.canopy.can.text.Phrase;
import org.canopy.dao.database.UnitOfWork;
import org.canopy.dao.history.Revisions;
import org.canopy.dao.requests.ChangeRequestController;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.changes.Renumbering;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.network.BusManager;

/** Hands out a bus as it is or was, also after its deletion. A draft has the releases of its bus, under its own ids. */
@Gate
@ApplicationScoped
public class SnapshotManager {

    @Inject
    BusManager buses;

    @Inject
    Manager<ReleaseDto> releases;

    @Inject
    KeptSnapshots snapshots;

    @Inject
    Revisions revisions;

    @Inject
    ChangeRequestController requests;

    @Inject
    UnitOfWork unitOfWork;

    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public Snapshot of(WorkContext context, long busId, Moment moment) {
        WorkContext everywhere = context.at(Place.COMPANY);
        if (moment.equals(Moment.NOW)) {
            unitOfWork.readOneState();
            return snapshots.now(buses.get(everywhere, busId).id());
        }
        BusDto bus = buses.getEver(everywhere, busId);
        Long revision = moment.revision();
        if (revision != null) {
            return Optional.of(revision)
                    .filter(revisions::exists)
                    .flatMap(known -> snapshots.at(busId, known))
                    .orElseThrow(() -> new NotFoundException(
                            Phrase.of("history.notThen", buses.type().singular(), bus.name(), revision)));
        }
        ReleaseDto release = releases.getEver(everywhere, requireNonNull(moment.releaseId()));
        if (Objects.equals(bus.draftOf(), release.busId())) {
            return asInDraft(snapshots.of(release), new Renumbering(requests.originsOf(busId)).inverse());
        } else if (release.busId() != busId) {
            throw new NotFoundException(Phrase.of("release.otherBus", release.name(), bus.name()));
        }
        return snapshots.of(release);
    }

    /** Such as {@code Pump, release 1.0}. */
    public Phrase titleOf(WorkContext context, long busId, Moment moment) {
        String bus = buses.getEver(context.at(Place.COMPANY), busId).name();
        if (moment.releaseId() != null) {
            return Phrase.of(
                    "moment.release",
                    bus,
                    releases.getEver(context.at(Place.COMPANY), moment.releaseId())
                            .name());
        }
        return moment.revision() == null
                ? Phrase.of("moment.now", bus)
                : Phrase.of("moment.revision", bus, moment.revision());
    }

    /** A record that the draft has no copy of still says that it is on the bus. */
    private static Snapshot asInDraft(Snapshot release, Renumbering copies) {
        return new Snapshot(
                release.records().map(record -> {
                    Dto copy = copies.of(record);
                    return copies.has(RecordKey.of(record))
                            ? copy
                            : RecordType.of(copy.getClass())
                                    .build(field -> field.valueIn(field.name().equals("busId") ? record : copy));
                }),
                release.edition());
    }
}
