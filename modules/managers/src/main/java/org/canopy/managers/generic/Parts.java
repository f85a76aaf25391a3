package org.canopy.managers.generic;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;

/** Gives a duplicate the parts of its original. */
@ApplicationScoped
class Parts {
    @Inject
    Managers managers;

    public void duplicate(WorkContext context, RecordType<?> owner, long originalId, long copyId) {
        for (Manager<?> table : managers.all()) {
            table.type()
                    .owner()
                    .filter(field -> field.target().equals(owner))
                    .ifPresent(field -> duplicate(context, table, field, originalId, copyId));
        }
    }

    private <D extends Dto> void duplicate(
            WorkContext context, Manager<D> table, Field owner, long originalId, long copyId) {
        RecordType<D> type = table.type();
        for (D part : managers.all(context, type, Query.of(Filter.equal(owner.name(), originalId)))) {
            table.create(
                    context,
                    type.valuesOf(part)
                            .only(name -> type.field(name).access() == Access.Mode.READ_WRITE)
                            .with(owner.name(), copyId));
        }
    }
}
