package org.canopy.managers.undo;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.writing.Write;

/** An undo while it is worked out: its write, and what there is to say about it. */
final class UndoPlan {
    private static final int REPORTED = 50;
    private static final RecordType<BusDto> BUSES = RecordType.of(BusDto.class);

    private final Write write;
    private final Set<Phrase> obstacles = new LinkedHashSet<>();
    private final Set<Phrase> warnings = new LinkedHashSet<>();
    private boolean stated = true;

    UndoPlan(Write write) {
        this.write = write;
    }

    Write write() {
        return write;
    }

    ChangeSet changes() {
        return write.changes();
    }

    WorkContext context() {
        return write.context();
    }

    /** A bus that is gone has no row to lock. */
    void lock(Collection<Place> places) {
        Set<Long> live = changes()
                .ids(
                        BUSES,
                        Filter.in(
                                "id",
                                places.stream()
                                        .map(Place::busId)
                                        .filter(Objects::nonNull)
                                        .toList()));
        write.recall(places)
                .lock(places.stream()
                        .filter(place -> place.busId() != null && live.contains(place.busId()))
                        .toList());
    }

    /** Opening a site is a grant to everyone, and no grant is undone. */
    void put(Dto earlier) {
        RecordType<SiteDto> sites = RecordType.of(SiteDto.class);
        changes()
                .put(
                        earlier instanceof SiteDto site
                                ? sites.with(
                                        site,
                                        "openToAll",
                                        changes()
                                                .find(sites, site.id())
                                                .filter(SiteDto::openToAll)
                                                .isPresent())
                                : earlier);
    }

    /** Lets other records follow as they would after an edit. Without this, the plan states every change itself. */
    void letOthersFollow() {
        stated = false;
    }

    void finish() {
        if (stated) {
            changes().markComplete();
        }
    }

    void obstruct(Phrase obstacle) {
        obstacles.add(obstacle);
    }

    void requireNoObstacle() {
        if (!obstacles.isEmpty()) {
            throw new InUseException(
                    Phrase.of("undo.obstructed"),
                    obstacles.stream()
                            .limit(REPORTED)
                            .map(obstacle -> new Problem(null, 0, obstacle))
                            .toList());
        }
    }

    void warn(Phrase warning) {
        warnings.add(warning);
    }

    List<Phrase> warnings() {
        return List.copyOf(warnings);
    }

    Phrase titleOf(RecordKey record) {
        return Phrase.of("undo.record", record.type().singular(), labelOf(record));
    }

    String labelOf(RecordKey record) {
        return write.captions()
                .label(
                        record.type(),
                        changes().findEver(record.type(), record.id()).orElseThrow());
    }
}
