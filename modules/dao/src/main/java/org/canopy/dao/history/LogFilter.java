package org.canopy.dao.history;

import jakarta.persistence.EntityManager;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.dao.generic.Controllers;
import org.canopy.dao.generic.LogRows;
import org.canopy.dto.access.Place;
import org.canopy.dto.history.RevisionDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.entities.history.RevisionEntity;
import org.canopy.entities.history.RevisionEntity_;
import org.canopy.entities.history.RevisionSubject;
import org.canopy.entities.requests.ChangeRequestEntity;
import org.canopy.entities.requests.ChangeRequestEntity_;
import org.hibernate.metamodel.model.domain.JpaMetamodel;

/** The conditions on revisions that go beyond their own fields: whom they concern, the names in them, and their tables. */
record LogFilter(EntityManager entityManager, Revisions.Reach reach, Filter filter) {
    static Predicate within(
            CriteriaBuilder builder, CriteriaQuery<?> query, Revisions.Reach reach, Path<RevisionSubject> subject) {
        Path<Long> site = subject.get("siteId");
        Place place = reach.place();
        return builder.and(
                subject.get("tableName")
                        .in(reach.tables().stream().map(RecordType::name).toList()),
                reach.siteIds() == null ? builder.conjunction() : builder.or(site.isNull(), site.in(reach.siteIds())),
                place.siteId() == null ? builder.conjunction() : builder.equal(site, place.siteId()),
                place.busId() == null ? builder.conjunction() : builder.equal(subject.get("busId"), place.busId()),
                reach.drafts() ? builder.conjunction() : builder.not(isOnDraft(builder, query, subject)));
    }

    /** By the requests, which outlive their drafts. */
    private static Predicate isOnDraft(CriteriaBuilder builder, CriteriaQuery<?> query, Path<RevisionSubject> subject) {
        Subquery<Integer> requests = query.subquery(Integer.class);
        Path<Long> draft = requests.from(ChangeRequestEntity.class).get(ChangeRequestEntity_.draftBusId);
        return builder.exists(requests.select(builder.literal(1)).where(builder.equal(draft, subject.get("busId"))));
    }

    /** What is left for the usual filters. */
    Filter ofFields() {
        return new Filter.All(partsOf(filter)
                .filter(part ->
                        !(part instanceof Filter.Search) && changedTableIn(part).isEmpty())
                .toList());
    }

    Predicate scope(CriteriaQuery<?> query, Root<RevisionEntity> revision) {
        CriteriaBuilder builder = entityManager.getCriteriaBuilder();
        List<Predicate> all = new ArrayList<>(List.of(hasSubject(query, revision, subject -> builder.conjunction())));
        partsOf(filter).forEach(part -> {
            if (part instanceof Filter.Search search) {
                all.add(names(query, revision, search.text()));
            }
            changedTableIn(part).ifPresent(table -> all.add(changes(query, revision, table)));
        });
        return builder.and(all.toArray(Predicate[]::new));
    }

    /** A subject keeps its label, so deleted records are found too. A bus's name finds all that was done on it. */
    private Predicate names(CriteriaQuery<?> query, Root<RevisionEntity> revision, String text) {
        CriteriaBuilder builder = entityManager.getCriteriaBuilder();
        List<Long> buses = busesNamed(text);
        Stream<Predicate> own = Stream.concat(
                        RecordType.of(RevisionDto.class).searchedFields().stream()
                                .map(Field::name),
                        Stream.of("source"))
                .map(field -> LogRows.contains(builder, revision.get(field), text));
        Predicate ofSubject = hasSubject(
                query,
                revision,
                subject -> builder.or(
                        LogRows.contains(builder, subject.get("label"), text),
                        subject.get("busId").in(buses)));
        return builder.or(Stream.concat(own, Stream.of(ofSubject)).toArray(Predicate[]::new));
    }

    private List<Long> busesNamed(String text) {
        CriteriaBuilder builder = entityManager.getCriteriaBuilder();
        CriteriaQuery<Long> ids = builder.createQuery(Long.class);
        Path<RevisionSubject> subject = ids.from(RevisionEntity.class).join("subjects");
        ids.select(subject.get("recordId"))
                .distinct(true)
                .where(
                        builder.equal(
                                subject.get("tableName"),
                                RecordType.of(BusDto.class).name()),
                        LogRows.contains(builder, subject.get("label"), text));
        return entityManager.createQuery(ids).getResultList();
    }

    /** By the table's history, since what has only followed, or came in a file, is no subject. */
    private Predicate changes(CriteriaQuery<?> query, Root<RevisionEntity> revision, String table) {
        CriteriaBuilder builder = entityManager.getCriteriaBuilder();
        JpaMetamodel model = (JpaMetamodel) entityManager.getMetamodel();
        return reach.tables().stream()
                .filter(type -> type.name().equals(table))
                .findFirst()
                .<Predicate>map(type -> {
                    String entity = Controllers.entityOf(model, type.javaType())
                            .getJavaType()
                            .getName();
                    Subquery<Long> revisions = query.subquery(Long.class);
                    revisions.select(revisions
                            .from(model.entity(entity + "_AUD"))
                            .get("originalId")
                            .get("REV")
                            .get(RevisionEntity_.ID));
                    return builder.in(revision.get(RevisionEntity_.id)).value(revisions);
                })
                .orElseGet(builder::disjunction);
    }

    private Predicate hasSubject(
            CriteriaQuery<?> query,
            Root<RevisionEntity> revision,
            Function<Path<RevisionSubject>, Predicate> condition) {
        CriteriaBuilder builder = entityManager.getCriteriaBuilder();
        Subquery<Integer> subjects = query.subquery(Integer.class);
        Path<RevisionSubject> subject = subjects.correlate(revision).join("subjects");
        return builder.exists(subjects.select(builder.literal(1))
                .where(within(builder, query, reach, subject), condition.apply(subject)));
    }

    private static Optional<String> changedTableIn(Filter part) {
        return part instanceof Filter.Equal equal && equal.path().equals(RevisionDto.CHANGED)
                ? Optional.of(String.valueOf(equal.value()))
                : Optional.empty();
    }

    private static Stream<Filter> partsOf(Filter filter) {
        return filter instanceof Filter.All all
                ? all.conditions().stream().flatMap(LogFilter::partsOf)
                : Stream.of(filter);
    }
}
