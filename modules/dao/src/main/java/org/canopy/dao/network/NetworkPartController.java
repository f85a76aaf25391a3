package org.canopy.dao.network;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
        return super.save(placed(dto, new HashMap<>()));
    }

    @Override
    public List<D> saveAll(List<D> dtos) {
        Map<Filter, Long> lastPositions = new HashMap<>();
        return super.saveAll(
                dtos.stream().map(dto -> placed(dto, lastPositions)).toList());
    }

    private D placed(D dto, Map<Filter, Long> lastPositions) {
        if (dto.id() != 0) {
            return dto;
        }
        Filter siblings = Filter.equal(parentField, type().field(parentField).valueIn(dto));
        long position = Positions.GAP
                + lastPositions.computeIfAbsent(
                        siblings,
                        filter -> rows().highest(NetworkPartEntity_.POSITION, filter)
                                .orElse(0L));
        lastPositions.put(siblings, position);
        return type().with(dto, "position", position);
    }

    List<E> inOrder(Filter filter) {
        return rows().all(filter).stream()
                .sorted(Comparator.comparingLong(NetworkPartEntity::getPosition))
                .toList();
    }
}
