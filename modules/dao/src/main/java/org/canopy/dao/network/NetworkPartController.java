package org.canopy.dao.network;

import java.util.Comparator;
import java.util.List;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.entities.network.NetworkPartEntity;
import org.canopy.entities.network.NetworkPartEntity_;

/** Keeps nodes, messages and signals in the order of their file, with new ones at the end. */
public abstract class NetworkPartController<E extends NetworkPartEntity, D extends Dto>
        extends GenericController<E, D> {
    private final String parentField;

    protected NetworkPartController(Class<E> entityClass, Class<D> dtoClass, String parentField) {
        super(entityClass, dtoClass);
        this.parentField = parentField;
    }

    @Override
    public D save(D dto) {
        if (dto.id() != 0) {
            return super.save(dto);
        }
        Filter siblings = Filter.equal(parentField, type().field(parentField).valueIn(dto));
        long last = rows().highest(NetworkPartEntity_.POSITION, siblings).orElse(0L);
        return save(dto, entity -> entity.setPosition(last + Positions.GAP));
    }

    List<E> inOrder(Filter filter) {
        return rows().all(filter).stream()
                .sorted(Comparator.comparingLong(NetworkPartEntity::getPosition))
                .toList();
    }
}
