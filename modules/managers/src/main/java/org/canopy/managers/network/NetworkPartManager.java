package org.canopy.managers.network;

import org.canopy.can.network.Names;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

/** What the managers of nodes, messages and signals share. */
public abstract class NetworkPartManager<D extends Dto> extends GenericManager<D> {
    protected NetworkPartManager() {
        super(Policy.NETWORK);
    }

    /** The bus defines the attributes, so the copy has to be on the same one. */
    @Override
    public D duplicate(WorkContext context, long originalId, Values given) {
        D original = get(context, originalId);
        return create(context.at(placeOf(original)), given, (write, created) -> {
            D copy = type().with(
                            created, "attributes", type().field("attributes").valueIn(original));
            write.changes().put(copy);
            write.rules().furnish(copy);
        });
    }

    /** A name that a file cannot hold gets its short name now, so that importing an export changes nothing. */
    @Override
    public Values complete(WorkContext context, @Nullable D before, Values values) {
        return hasNewName(before, values)
                ? values.with("shortName", Names.shortNameFor(String.valueOf(values.get("name"))))
                : values;
    }

    protected boolean hasNewName(@Nullable D before, Values values) {
        return before == null || !type().labelOf(before).equals(values.get("name"));
    }
}
