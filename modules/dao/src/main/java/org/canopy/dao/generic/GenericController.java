package org.canopy.dao.generic;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.canopy.dao.database.UnitOfWork;
import org.canopy.dao.history.AuditTrail;
import org.canopy.dao.history.RecordHistory;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;
import org.canopy.entities.generic.BaseEntity;

/** The DAO of every entity. Its record's declaration tells it all that it needs, so most subclasses are empty. */
public abstract class GenericController<E extends BaseEntity, D extends Dto> implements Controller<D> {
    private final Class<E> entityClass;
    private final RecordType<D> type;

    @PersistenceContext
    private EntityManager entityManager;

    @Inject
    private EntityMapper<E, D> mapper;

    @Inject
    private UnitOfWork unitOfWork;

    @Inject
    private Controllers controllers;

    @Inject
    private AuditTrail auditTrail;

    protected GenericController(Class<E> entityClass, Class<D> dtoClass) {
        this.entityClass = entityClass;
        this.type = RecordType.of(dtoClass);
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
        return rows().first(filter).map(mapper::toDto);
    }

    @Override
    public List<D> all(Filter filter) {
        return rows().all(filter).stream().map(mapper::toDto).toList();
    }

    @Override
    public Page<D> page(Query query, LanguageChoice languages) {
        return new Page<>(count(query.filter()), rows().page(query, languages)).map(mapper::toDto);
    }

    @Override
    public long count(Filter filter) {
        return rows().count(filter);
    }

    @Override
    public Map<Long, String> labels(Filter filter, int limit) {
        return rows().labels(filter, limit);
    }

    @Override
    public D save(D dto) {
        return save(dto, entity -> {});
    }

    /** Saves a record, and lets the subclass set what the record does not carry. */
    protected D save(D dto, Consumer<E> finish) {
        boolean isNew = dto.id() == 0;
        E entity = isNew ? newEntity() : entityManager.find(entityClass, dto.id());
        mapper.update(entity, dto);
        finish.accept(entity);
        if (isNew) {
            entityManager.persist(entity);
        }
        unitOfWork.flush();
        return mapper.toDto(entity);
    }

    @Override
    public void delete(Filter filter) {
        List<E> doomed = rows().all(filter);
        controllers.deleteFollowers(type, doomed.stream().map(BaseEntity::getId).toList());
        doomed.forEach(entityManager::remove);
        unitOfWork.flush();
    }

    @Override
    public void unlink(Field references, Set<Long> ids) {
        for (D dto : all(Filter.in(references.name(), ids))) {
            List<?> kept = new ArrayList<>((List<?>) requireNonNull(references.valueIn(dto)));
            kept.removeIf(ids::contains);
            save(type.with(dto, references.name(), kept));
        }
    }

    @Override
    public Optional<RecordHistory<D>> history(long id) {
        return auditTrail.of(entityClass, id, type, mapper::toDto);
    }

    protected Rows<E> rows() {
        return new Rows<>(entityManager, entityClass, type);
    }

    protected E newEntity() {
        try {
            return entityClass.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot create a " + entityClass, e);
        }
    }
}
