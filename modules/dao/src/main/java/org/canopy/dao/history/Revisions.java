package org.canopy.dao.history;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.ListJoin;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import java.util.List;
import java.util.Set;
import org.canopy.dto.access.Place;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.Channel;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.history.RecentChange;
import org.canopy.dto.history.Subject;
import org.canopy.entities.history.RevisionEntity;
import org.canopy.entities.history.RevisionEntity_;
import org.canopy.entities.history.RevisionSubject;

/** Reads revisions by who made them and what they were about. */
@ApplicationScoped
public class Revisions {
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

    /** The newest revisions that are about one of these tables, company-wide or at one of these sites. */
    public List<RecentChange> recent(Set<String> tables, Set<Long> siteIds, int limit) {
        CriteriaBuilder builder = entityManager.getCriteriaBuilder();
        CriteriaQuery<Tuple> query = builder.createTupleQuery();
        Root<RevisionEntity> revision = query.from(RevisionEntity.class);
        ListJoin<RevisionEntity, RevisionSubject> subject = revision.joinList("subjects");
        Path<Long> id = revision.get(RevisionEntity_.id);
        Predicate atSite =
                builder.or(subject.get("siteId").isNull(), subject.get("siteId").in(siteIds));
        query.multiselect(id, builder.min(subject.index()), builder.count(id))
                .where(subject.get("tableName").in(tables), atSite)
                .groupBy(id)
                .orderBy(builder.desc(id));
        return entityManager.createQuery(query).setMaxResults(limit).getResultList().stream()
                .map(row -> change(row.get(id), row.get(1, Integer.class), row.get(2, Long.class)))
                .toList();
    }

    static HistoryEntry entry(RevisionEntity revision, Action action) {
        return new HistoryEntry(
                revision.getId(),
                revision.getMadeAt(),
                revision.getLogin(),
                revision.getReason(),
                Channel.valueOf(revision.getChannel()),
                revision.getFileName(),
                action,
                List.of());
    }

    /** Reads one subject only, because a bulk edit has thousands. */
    private RecentChange change(long revisionId, int position, long subjects) {
        Tuple row = entityManager
                .createQuery(
                        "select r, s from Revision r join r.subjects s where r.id = :id and index(s) = :position",
                        Tuple.class)
                .setParameter("id", revisionId)
                .setParameter("position", position)
                .getSingleResult();
        RevisionSubject stored = row.get(1, RevisionSubject.class);
        Subject subject = new Subject(
                stored.tableName(),
                stored.recordId(),
                stored.label(),
                Action.valueOf(stored.action()),
                new Place(stored.siteId(), stored.busId()));
        return new RecentChange(entry(row.get(0, RevisionEntity.class), subject.action()), subject, subjects);
    }
}
