package org.canopy.dao.generic;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dao.audit.AuditTables;
import org.canopy.dao.audit.AuditTrail;
import org.canopy.dao.audit.Past;
import org.canopy.dao.audit.RecordHistory;
import org.canopy.dao.capacity.Errand;
import org.canopy.dao.database.Batches;
import org.canopy.dao.database.RecordColumns;
import org.canopy.dao.database.UnitOfWork;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Hits;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Searches;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.entities.generic.BaseEntity;
import org.canopy.entities.generic.BaseEntity_;

/** The DAO of every entity. Its record's declaration tells it all that it needs, so most subclasses are empty. */
public abstract class GenericController<E extends BaseEntity, D extends Dto> implements Controller<D> {
    private static final int FEW_MATCHES = 2_000;

    private final Class<E> entityClass;
    private final RecordType<D> type;
    private final RecordColumns<D> columns;
    private final Queries<E> queries;

    @PersistenceContext
    private EntityManager entityManager;

    @Inject
    private EntityMapper<E, D> mapper;

    @Inject
    private UnitOfWork unitOfWork;

    @Inject
    private AuditTrail auditTrail;

    @Inject
    private AuditTables auditTables;

    protected GenericController(Class<E> entityClass, Class<D> dtoClass) {
        this.entityClass = entityClass;
        this.type = RecordType.of(dtoClass);
        this.columns = new RecordColumns<>(type);
        this.queries = new Queries<>(entityClass, type);
    }

    @Override
    public RecordType<D> type() {
        return type;
    }

    @Override
    public Optional<D> find(long id) {
        return Optional.ofNullable(entityManager.find(entityClass, id)).map(mapper::toDto);
    }

    @Override
    public Optional<D> first(Filter filter) {
        return rows().page(columns, Query.of(filter).page(0, 1), LanguageChoice.ANY).stream()
                .findFirst();
    }

    @Override
    public List<D> all(Filter filter) {
        return rows().records(columns, filter);
    }

    @Override
    public Page<D> page(Query asked, LanguageChoice languages) {
        Query query = new Query(
                WideSearch.planned(rows(), type, asked.filter()), asked.sorts(), asked.offset(), asked.limit());
        if (query.limit() > 0 && Conditions.searches(query.filter())) {
            // To count the matches of a text is as much work as to find them.
            List<Long> ids =
                    rows().ids(query, languages).setMaxResults(FEW_MATCHES + 1).getResultList();
            if (ids.size() <= FEW_MATCHES || (long) query.offset() + query.limit() <= FEW_MATCHES) {
                return new Page<>(
                        ids.size() <= FEW_MATCHES ? ids.size() : rows().count(query.filter()),
                        inOrder(ids.stream()
                                .skip(query.offset())
                                .limit(query.limit())
                                .toList()));
            }
        }
        List<D> records = query.limit() == 0 ? List.of() : rows().page(columns, query, languages);
        boolean isLast = records.size() < query.limit() && (!records.isEmpty() || query.offset() == 0);
        return new Page<>(isLast ? (long) query.offset() + records.size() : rows().count(query.filter()), records);
    }

    @Override
    public long count(Filter filter) {
        return rows().count(WideSearch.planned(rows(), type, filter));
    }

    @Override
    public Hits search(String text, Filter within, int limit) {
        List<Long> ids =
                rows().anyIds(Searches.own(type, text).stream().map(within::and).toList(), limit + 1);
        return new Hits(ids.stream().limit(limit).collect(toSet()), ids.size() > limit);
    }

    @Override
    public Map<Long, String> labels(Filter filter, int limit, LanguageChoice languages) {
        if (!type.hasCaption()) {
            return rows().labels(filter, limit);
        }
        Query byLabel = Query.of(filter, Sort.by(type.labelField().name()));
        Map<Long, String> labels = new LinkedHashMap<>();
        for (int offset = 0; offset == labels.size() && offset < limit; offset += Query.MAX_LIMIT) {
            for (D record :
                    rows().page(columns, byLabel.page(offset, Math.min(limit - offset, Query.MAX_LIMIT)), languages)) {
                labels.put(record.id(), type.captionOf(record, languages));
            }
        }
        return labels;
    }

    @Override
    public void walk(Query query, LanguageChoice languages, Consumer<List<D>> pages) {
        try (Stream<Long> ids = rows().ids(query, languages).getResultStream()) {
            Batches.forEach(
                    ids,
                    batch -> Errand.briefly(() -> {
                        pages.accept(inOrder(batch));
                        unitOfWork.discard();
                        return batch;
                    }));
        }
    }

    @Override
    public List<Values> keys(Filter filter) {
        return values(Rows.namesOf(type.keyFields()), filter);
    }

    @Override
    public List<Values> values(List<String> paths, Filter filter) {
        return rows().values(paths, filter);
    }

    @Override
    public Set<Long> ids(Filter filter) {
        return rows().values(BaseEntity_.ID, Long.class, filter);
    }

    @Override
    public Optional<Integer> versionOf(long id) {
        return rows().values(BaseEntity_.VERSION, Integer.class, Filter.equal("id", id)).stream()
                .findFirst();
    }

    @Override
    public void lock(Filter filter) {
        rows().lock(filter);
    }

    @Override
    public D save(D dto) {
        return save(dto, entity -> {});
    }

    /** Saves a record, and lets the subclass set what the record does not carry. */
    protected D save(D dto, Consumer<E> finish) {
        E entity = stage(dto, finish);
        unitOfWork.flush();
        return mapper.toDto(entity);
    }

    @Override
    public List<D> saveAll(List<D> dtos) {
        List<Long> stored = dtos.stream().map(Dto::id).filter(id -> id != 0).toList();
        if (stored.size() > 1) {
            // One query for each kind of row, instead of several for each record.
            Batches.of(stored).forEach(ids -> rows().all(Filter.in("id", ids)));
        }
        List<E> entities = dtos.stream().map(dto -> stage(dto, entity -> {})).toList();
        unitOfWork.flush();
        List<D> saved = entities.stream().map(mapper::toDto).toList();
        unitOfWork.forgetIfMany(saved.size());
        return saved;
    }

    @Override
    public void revive(List<D> dtos) {
        int version = past().highestVersionOf(dtos.stream().map(Dto::id).toList()) + 1;
        for (D dto : dtos) {
            E entity = newEntity();
            mapper.update(entity, dto);
            entity.revive(dto.id(), version);
            entityManager.persist(entity);
        }
        unitOfWork.flush();
        unitOfWork.discard();
    }

    @Override
    public void delete(Filter filter) {
        List<E> doomed = rows().all(filter);
        doomed.forEach(entityManager::remove);
        unitOfWork.flush();
        unitOfWork.forgetIfMany(doomed.size());
    }

    @Override
    public Optional<RecordHistory<D>> history(long id) {
        return past().of(id);
    }

    @Override
    public Past<D> past() {
        return new Past<>(auditTrail, auditTables, entityClass, type, columns);
    }

    protected Rows<E> rows() {
        return new Rows<>(entityManager, entityClass, type, queries);
    }

    /** Without those that have been deleted meanwhile. */
    private List<D> inOrder(List<Long> ids) {
        Map<Long, D> records = ids.isEmpty()
                ? Map.of()
                : all(Filter.in("id", ids)).stream().collect(toMap(Dto::id, Function.identity()));
        return ids.stream().map(records::get).filter(Objects::nonNull).toList();
    }

    private E stage(D dto, Consumer<E> finish) {
        boolean isNew = dto.id() == 0;
        E entity = isNew ? newEntity() : entityManager.find(entityClass, dto.id());
        // Outside a bus no lock keeps others from changing a record after it was read.
        if (!isNew && (entity == null || entity.getVersion() != dto.version())) {
            throw new StaleException(Phrase.of("refusal.raced"), List.of());
        }
        mapper.update(entity, dto);
        finish.accept(entity);
        if (isNew) {
            entityManager.persist(entity);
        }
        return entity;
    }

    protected E newEntity() {
        try {
            return entityClass.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot create a " + entityClass, e);
        }
    }
}
