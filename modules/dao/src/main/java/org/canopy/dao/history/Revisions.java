package org.canopy.dao.history;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.ListJoin;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Root;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.LogRows;
import org.canopy.dto.access.Channel;
import org.canopy.dto.access.Place;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.Deed;
import org.canopy.dto.history.RevisionDto;
import org.canopy.dto.history.Subject;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;
import org.canopy.entities.history.RevisionEntity;
import org.canopy.entities.history.RevisionEntity_;
import org.canopy.entities.history.RevisionSubject;
import org.hibernate.action.spi.BeforeTransactionCompletionProcess;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.envers.boot.internal.EnversService;
import org.hibernate.event.spi.EventSource;
import org.jspecify.annotations.Nullable;

/** Reads revisions by who made them and what they were about. */
@ApplicationScoped
public class Revisions {

    /**
     * What a revision has to be about.
     *
     * @param siteIds null for all, deleted ones too. What is company-wide counts unless the place is narrower
     * @param drafts whether what was done in the drafts of change requests counts
     */
    public record Reach(Set<RecordType<?>> tables, @Nullable Set<Long> siteIds, Place place, boolean drafts) {}

    /**
     * A revision without its summary.
     *
     * @param source the release or revision that it went back to or merged from
     * @param subjects how many are within reach
     */
    public record Logged(RevisionDto line, String source, long subjects) {}

    private record Subjects(int first, long count) {}

    @PersistenceContext
    EntityManager entityManager;

    /** 0 if there is none. */
    public long lastOfBus(long busId) {
        return requireNonNullElse(
                entityManager
                        .createQuery(
                                "select max(r.id) from Revision r join r.subjects s where s.busId = :busId", Long.class)
                        .setParameter("busId", busId)
                        .getSingleResult(),
                0L);
    }

    /** Equal for as long as nothing changes on the bus, or beyond all buses, where its site and catalog rows are. */
    public Object stateOf(long busId) {
        return stateOf(List.of(busId));
    }

    /** The same for several buses, and so for their vehicle. */
    public Object stateOf(List<Long> busIds) {
        // Counted, because no lock makes those revisions commit in the order of their numbers.
        return List.of(
                busIds.stream().map(this::lastOfBus).toList(),
                entityManager
                        .createQuery(
                                "select count(*) from Revision r join r.subjects s where s.busId is null", Long.class)
                        .getSingleResult());
    }

    /** 0 if there is none. */
    public long last() {
        return requireNonNullElse(
                entityManager
                        .createQuery("select max(id) from Revision", Long.class)
                        .getSingleResult(),
                0L);
    }

    /** Hands over the number of this transaction's revision, just before the commit. The transaction must have changed a record. */
    public void onCommit(LongConsumer action) {
        EventSource session = entityManager.unwrap(SessionImplementor.class).asEventSource();
        BeforeTransactionCompletionProcess commit = same -> {
            if (session.getTransactionCoordinator().isActive()) {
                EnversService envers = session.getFactory().getServiceRegistry().requireService(EnversService.class);
                action.accept(((RevisionEntity)
                                envers.getAuditProcessManager().get(session).getCurrentRevisionData(session, true))
                        .getId());
                session.flush();
            }
        };
        session.getActionQueue().registerProcess(commit);
    }

    public boolean exists(long revision) {
        return entityManager.find(RevisionEntity.class, revision) != null;
    }

    public Page<Logged> page(Reach reach, Query query, LanguageChoice languages) {
        LogFilter filter = new LogFilter(entityManager, reach, query.filter());
        Page<RevisionEntity> page = new LogRows<>(
                        entityManager, RevisionEntity.class, RecordType.of(RevisionDto.class), filter::scope)
                .page(new Query(filter.ofFields(), query.sorts(), query.offset(), query.limit()), languages);
        Map<Long, Subjects> subjects =
                subjectsOf(page.items().stream().map(RevisionEntity::getId).toList(), reach);
        Map<Long, Subject> first = firstOf(subjects);
        return page.map(revision -> new Logged(
                new RevisionDto(
                        revision.getId(),
                        revision.getAt(),
                        revision.getUserId(),
                        revision.getUser(),
                        Deed.valueOf(revision.getKind()),
                        revision.getTable(),
                        Phrase.of("value.empty"),
                        revision.getReason(),
                        Channel.valueOf(revision.getChannel()),
                        revision.getFile(),
                        requireNonNull(first.get(revision.getId()))),
                revision.getSource(),
                requireNonNull(subjects.get(revision.getId())).count()));
    }

    private Map<Long, Subjects> subjectsOf(List<Long> revisions, Reach reach) {
        CriteriaBuilder builder = entityManager.getCriteriaBuilder();
        CriteriaQuery<Tuple> query = builder.createTupleQuery();
        Root<RevisionEntity> revision = query.from(RevisionEntity.class);
        ListJoin<RevisionEntity, RevisionSubject> subject = revision.joinList("subjects");
        Path<Long> id = revision.get(RevisionEntity_.id);
        query.multiselect(id, builder.min(subject.index()), builder.count(id))
                .where(id.in(revisions), LogFilter.within(builder, query, reach, subject))
                .groupBy(id);
        return entityManager.createQuery(query).getResultList().stream()
                .collect(toMap(
                        row -> row.get(id), row -> new Subjects(row.get(1, Integer.class), row.get(2, Long.class))));
    }

    /** Reads only these, because a bulk edit has thousands. */
    private Map<Long, Subject> firstOf(Map<Long, Subjects> subjects) {
        return entityManager
                .createQuery(
                        "select r.id, index(s), s from Revision r join r.subjects s where r.id in :ids and index(s) in :positions",
                        Tuple.class)
                .setParameter("ids", subjects.keySet())
                .setParameter(
                        "positions",
                        subjects.values().stream().map(Subjects::first).collect(toSet()))
                .getResultList()
                .stream()
                .filter(row ->
                        requireNonNull(subjects.get(row.get(0, Long.class))).first() == row.get(1, Integer.class))
                .collect(toMap(row -> row.get(0, Long.class), row -> subject(row.get(2, RevisionSubject.class))));
    }

    private static Subject subject(RevisionSubject stored) {
        return new Subject(
                stored.tableName(),
                stored.recordId(),
                stored.label(),
                Action.valueOf(stored.action()),
                new Place(stored.siteId(), stored.busId()));
    }
}
