package org.canopy.managers.generic;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.LockedException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Edit;
import org.canopy.dto.schema.Labels;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Wording;

/** Changes or deletes many records of a table as one revision, or none of them. Each goes through its own manager. */
@Gate
@ApplicationScoped
@Transactional
public class BulkManager {
    public static final int MOST_RECORDS = 5_000;

    @Inject
    Managers managers;

    @Inject
    Writes writes;

    public <D extends Dto> void update(WorkContext context, RecordType<D> type, List<Edit> edits) {
        Manager<D> manager = managers.of(type);
        Map<Long, Edit> byId = edits.stream().collect(toMap(Edit::id, Function.identity()));
        for (D record : take(context, manager, byId.keySet(), manager.policy().change())) {
            Edit edit = requireNonNull(byId.get(record.id()));
            naming(context, type, record, () -> manager.update(context, edit.id(), edit.version(), edit.values()));
        }
    }

    /** The versions are those that the user saw, by id. */
    public <D extends Dto> void delete(WorkContext context, RecordType<D> type, Map<Long, Integer> versions) {
        Manager<D> manager = managers.of(type);
        List<D> records =
                take(context, manager, versions.keySet(), manager.policy().delete());
        for (D record : records.stream().sorted(manager.deletionOrder()).toList()) {
            naming(
                    context,
                    type,
                    record,
                    () -> manager.delete(context, record.id(), requireNonNull(versions.get(record.id()))));
        }
    }

    public static void requireWithinLimit(long records) {
        if (records > MOST_RECORDS) {
            throw new InvalidException(Phrase.of("bulk.tooMany", records, MOST_RECORDS), List.of());
        }
    }

    /** The records with these ids, all of which must still exist. */
    public <D extends Dto> List<D> read(WorkContext context, RecordType<D> type, Set<Long> ids) {
        requireWithinLimit(ids.size());
        List<D> records = managers.all(context, type, Query.of(Filter.in("id", ids)));
        if (records.size() < ids.size()) {
            throw new NotFoundException(Phrase.of("bulk.gone"));
        }
        return records;
    }

    private <D extends Dto> List<D> take(WorkContext context, Manager<D> manager, Set<Long> ids, Right right) {
        List<D> records = read(context, manager.type(), ids);
        Set<Place> places = Set.copyOf(manager.placesOf(records).values());
        places.forEach(place -> context.actor().require(right, place));
        writes.lock(places);
        return records;
    }

    private <D extends Dto> void naming(WorkContext context, RecordType<D> type, D record, Runnable write) {
        try {
            write.run();
        } catch (LockedException e) {
            // It names its record itself.
            throw e;
        } catch (RefusalException e) {
            String label = new Wording(context.languages(), Labels.NONE)
                    .text(type.labelField(), type.labelField().valueIn(record));
            throw new InvalidException(Phrase.of("bulk.refused", type.singular(), label, e.summary()), e.problems());
        }
    }
}
