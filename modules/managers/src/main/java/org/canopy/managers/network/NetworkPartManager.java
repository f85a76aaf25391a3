package org.canopy.managers.network;

import java.util.List;
import java.util.Set;
import org.canopy.can.network.Names;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.writing.Write;
import org.jspecify.annotations.Nullable;

/** What the managers of nodes, messages and signals share. */
public abstract class NetworkPartManager<D extends Dto> extends GenericManager<D> {
    protected NetworkPartManager() {
        super(Policy.NETWORK);
    }

    /** The bus defines the attributes, so the copy has to be on the same one. What is not given is as in the original. */
    @Override
    public D duplicate(WorkContext context, long originalId, Values given) {
        D original = get(context, originalId);
        Values values = type().valuesOf(original);
        Values inherited = values.only(Set.of("attributes", "signalGroups")::contains);
        return createAll(context.at(placeOf(original)), write -> {
                    D copy = edits().create(
                                    write, type(), startOfCopy(original, given).with(given), inherited);
                    furnishCopy(write, original, copy);
                    return List.of(copy);
                })
                .get(0);
    }

    /** The values of a duplicate that its author leaves as they are. */
    protected Values startOfCopy(D original, Values given) {
        return type().valuesOf(original).only(name -> type().field(name).access() != Access.Mode.READ_ONLY);
    }

    /** Adds to the write what else a duplicate has. */
    protected void furnishCopy(Write write, D original, D copy) {
        write.rules().furnish(copy);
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
