package org.canopy.dao.network;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.network.Positions;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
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
    public List<D> saveAll(List<D> dtos) {
        Field parent = type().field(parentField);
        Predicate<D> comesLast = dto ->
                Long.valueOf(Positions.LAST).equals(type().field("position").valueIn(dto));
        Set<Long> parentIds = dtos.stream()
                .filter(comesLast)
                .flatMap(dto -> parent.idsIn(dto).stream())
                .collect(toSet());
        Map<Long, Long> highest = new HashMap<>(
                parentIds.isEmpty() ? Map.of() : rows().highest(NetworkPartEntity_.POSITION, parent, parentIds));
        return super.saveAll(dtos.stream()
                .map(dto -> comesLast.test(dto)
                        ? type().with(
                                        dto,
                                        "position",
                                        highest.merge(parent.idsIn(dto).get(0), Positions.GAP, Long::sum))
                        : dto)
                .toList());
    }
}
