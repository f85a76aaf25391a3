package org.canopy.managers.locks;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.canopy.dao.generic.Controllers;
import org.canopy.dao.locks.LockController;
import org.canopy.dao.locks.OneEditorController;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.locks.LockDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Labels;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Wording;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.config.Variables;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.writing.WritableTables;
import org.canopy.managers.writing.Writer;
import org.jspecify.annotations.Nullable;

/** Leases what a form edits, for as long as its user keeps at it. Each open form has a lease of its own. */
@Gate
@ApplicationScoped
@Transactional
public class LeaseManager {
    /** No session, and so no form, is older. */
    private static final Duration ABANDONED = Duration.ofHours(12);

    private final Duration term = Variables.seconds("CANOPY_LEASE_SECONDS", Duration.ofMinutes(5));

    @Inject
    Managers managers;

    @Inject
    Controllers controllers;

    @Inject
    LockController locks;

    @Inject
    OneEditorController oneEditor;

    @Inject
    Writer writer;

    @Inject
    WritableTables tables;

    /** How long a lease lasts without activity. */
    public Duration term() {
        return term;
    }

    /** Leases a record, or its whole catalog if that has one editor at a time. */
    public <D extends Dto> LockDto take(WorkContext context, RecordType<D> type, long id) {
        Manager<D> manager = managers.of(type);
        D record = manager.get(context, id);
        Place place = manager.placeOf(record);
        context.actor().require(manager.policy().change(), place);
        if (!manager.isOpenTo(context.actor(), record, place)) {
            // The table says why.
            tables.of(type).requireRights(context.at(place), List.of(new RowChange<>(type, record, record)));
        }
        boolean whole = claim(context, type, id, place);
        return whole
                ? save(context, type, null, "", place)
                : save(
                        context,
                        type,
                        id,
                        new Wording(context.languages(), Labels.NONE)
                                .text(type.labelField(), type.labelField().valueIn(record)),
                        place);
    }

    /** For a new record at the context's place. There is nothing to lease, unless its catalog has one editor at a time. */
    public Optional<LockDto> takeForNew(WorkContext context, RecordType<? extends Dto> type) {
        context.actor().require(managers.of(type).policy().create(), context.place());
        return claim(context, type, null, type.has("busId") ? context.place() : Place.COMPANY)
                ? Optional.of(save(context, type, null, "", Place.COMPANY))
                : Optional.empty();
    }

    /** One that has expired goes on if nobody has come in between. False if it was broken, or the right to it has gone. */
    public boolean renew(WorkContext context, long leaseId) {
        return locks.first(own(context, leaseId))
                .filter(lease -> {
                    Manager<?> table = managers.named(lease.table()).orElseThrow();
                    Right right = lease.recordId() == null
                            ? table.policy().create()
                            : table.policy().change();
                    Long busId = lease.busId();
                    Place place = busId == null
                            ? lease.place()
                            : managers.of(BusDto.class)
                                    .placeOf(context.at(Place.COMPANY), busId)
                                    .orElse(lease.place());
                    if (!context.actor().may(right, place)) {
                        return false;
                    }
                    claim(context, table.type(), lease.recordId(), lease.place());
                    return locks.extend(leaseId, now().plus(term));
                })
                .isPresent();
    }

    /** Does nothing unless it is the user's own. */
    public void release(WorkContext context, long leaseId) {
        locks.delete(own(context, leaseId));
    }

    public void releaseAll(WorkContext context) {
        locks.delete(Filter.equal("userId", context.actor().userId()).and(Filter.present("expiresAt")));
    }

    /** Waits for others who want the same, and refuses if one has it. True if the lease has to be for the whole table. */
    private boolean claim(WorkContext context, RecordType<? extends Dto> type, @Nullable Long id, Place place) {
        writer.admit(context.at(place));
        boolean whole = oneEditor.lockIfMarked(type.name());
        if (!whole && id != null && place.busId() == null) {
            controllers.of(type).lock(Filter.equal("id", id));
        }
        for (LockDto lock : locks.live(Filter.equal("busId", place.busId()))) {
            boolean inTheWay =
                    lock.covers(type, id, place) || (whole && lock.table().equals(type.name()));
            if (inTheWay && !lock.isHeldBy(context.actor())) {
                throw lock.refusal();
            }
        }
        return whole;
    }

    private LockDto save(WorkContext context, RecordType<?> type, @Nullable Long id, String label, Place place) {
        locks.delete(new Filter.Between("expiresAt", null, now().minus(ABANDONED)));
        return locks.save(new LockDto(
                0,
                0,
                id == null ? LockDto.Scope.CATALOG : LockDto.Scope.RECORD,
                type.name(),
                id,
                label,
                place.siteId(),
                place.busId(),
                requireNonNull(context.actor().userId()),
                context.actor().name(),
                "",
                now(),
                now().plus(term)));
    }

    private static Filter own(WorkContext context, long leaseId) {
        return Filter.equal("id", leaseId)
                .and(Filter.equal("userId", context.actor().userId()))
                .and(Filter.present("expiresAt"));
    }

    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }
}
