package org.canopy.managers.generic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.query.Dependents;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Hits;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Proposal;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.jspecify.annotations.Nullable;

/**
 * The gate to one table, for pages and REST alike. Each call is one transaction. A refusal is a {@link
 * org.canopy.dto.error.RefusalException} and changes nothing. What the user may not read does not exist for them.
 */
public interface Manager<D extends Dto> {
    RecordType<D> type();

    Optional<D> find(WorkContext context, long id);

    D get(WorkContext context, long id);

    /** Of a deleted record, its last state. */
    Optional<D> findEver(WorkContext context, long id);

    D getEver(WorkContext context, long id);

    /** The record as someone saw it who read this version. */
    D getAsOf(WorkContext context, long id, int version);

    Page<D> page(WorkContext context, Query query);

    long count(WorkContext context, Filter filter);

    /** Any records that have the text in a searched field. It stops at the limit, so it is quick however many there are. */
    Hits search(WorkContext context, String text, int limit);

    /** Hands over all that match, in the query's order, a page at a time. */
    void walk(WorkContext context, Query query, Consumer<List<D>> pages);

    /** Of each match the id, the label and the fields of the unique keys. */
    List<Values> keys(WorkContext context, Filter filter);

    /** The labels of the first matches by id, in the order of the labels: what a drop-down offers. */
    Map<Long, String> choices(WorkContext context, Filter filter, int limit);

    /** Ready-made questions such as {@code without-pins}, by their names. */
    Map<String, Filter> subsets(Actor actor);

    /** What is worth offering for a reference of a record with these values. Saving checks for itself. */
    Filter candidates(Field reference, Values entered);

    /** The labels of these records by id, deleted ones included. */
    Map<Long, String> labels(WorkContext context, Set<Long> ids);

    /** Newest first, with what happened to its parts, and also for a deleted record. */
    Page<HistoryEntry> history(WorkContext context, long id, Query query);

    /** The site and bus that the record belongs to. */
    Place placeOf(D record);

    /** Empty if the user may read no such record. */
    Optional<Place> placeOf(WorkContext context, long id);

    /** The places of many records by their ids, in one query. */
    Map<Long, Place> placesOf(List<D> records);

    Policy policy();

    /** False if the record is somebody's own, which the rights of its table do not open to this user. */
    default boolean isOpenTo(Actor actor, D record, Place place) {
        return true;
    }

    /** Rights and languages are changed by hand only, and a release stays. */
    default boolean canBeUndone() {
        return policy().change() != Right.ADMINISTER_SYSTEM
                && policy().read() != Right.ADMINISTER_SYSTEM
                && !type().isFrozen();
    }

    /** Fields that are left out start with their initial values, and with the context's site or bus. */
    D create(WorkContext context, Values values);

    /** Creates a record that also takes over what cannot be typed of another, such as its attributes. */
    D duplicate(WorkContext context, long originalId, Values values);

    /** Changes the given fields of the record, which must still have this version. A null resets a field. */
    D update(WorkContext context, long id, int version, Values values);

    void delete(WorkContext context, long id, int version);

    /**
     * Hands the record to a write that is meant for whichever version it has. On a bus no other write comes in between.
     * Elsewhere one can, and the write is then refused as stale.
     */
    <T> T withLatest(WorkContext context, long id, Function<D, T> write);

    /** The fields whose change can change other records too, which is worth a preview. */
    Set<String> consequential();

    /** The fields from which others can follow. */
    Set<String> proposing();

    /**
     * What a save fills in for these values, unless they say otherwise.
     *
     * @param id null for a new record
     */
    Proposal propose(WorkContext context, @Nullable Long id, Values values);

    /** What deleting these records would take along, and what prevents it. */
    List<Dependents> dependentsOf(WorkContext context, Set<Long> ids);

    /**
     * What can be said against these values before they are complete: faults of single fields, and keys that are taken.
     *
     * @param id null for a new record
     */
    List<Problem> check(WorkContext context, @Nullable Long id, Values values);
}
