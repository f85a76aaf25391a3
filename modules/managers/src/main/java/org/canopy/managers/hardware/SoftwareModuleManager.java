package org.canopy.managers.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.writing.Write;
import org.jspecify.annotations.Nullable;

/** A new software module starts with the pins of its hardware module. From then on each has its own. */
@ApplicationScoped
public class SoftwareModuleManager extends GenericManager<SoftwareModuleDto> {

    public SoftwareModuleManager() {
        super(Policy.NETWORK);
    }

    /**
     * Creates a module with all that belongs to it, as one revision.
     *
     * @param newNode null if the module has an existing node or none
     * @param ownPins stand in place of the hardware module's
     */
    public SoftwareModuleDto assemble(
            WorkContext context, Values module, @Nullable Values newNode, List<Values> ownPins) {
        return createAll(context, write -> {
                    Values node = newNode == null
                            ? Values.NONE
                            : Values.of(
                                    "nodeId",
                                    addNode(write, module.only("busId"::equals).with(newNode)));
                    SoftwareModuleDto created = edits().create(write, type(), module.with(node));
                    ownPins.forEach(pin -> edits().create(
                                    write,
                                    RecordType.of(SoftwarePinDto.class),
                                    pin.with("softwareModuleId", created.id())));
                    return List.of(created);
                })
                .get(0);
    }

    /** This is how a new software version starts: with the pins and error codes of the last. */
    @Override
    public SoftwareModuleDto duplicate(WorkContext context, long originalId, Values given) {
        return duplicateWithParts(context, originalId, given);
    }

    @Override
    public Map<String, Filter> subsets(Actor actor) {
        return Map.of(
                "without-pins",
                new Filter.Not(new Filter.ReferredBy(SoftwarePinDto.class, "softwareModuleId", Filter.everything())));
    }

    @Override
    public Filter candidates(Field reference, Values entered) {
        return reference.name().equals("functionCodeIds") ? Filter.equal("holderId", null) : Filter.everything();
    }

    private long addNode(Write write, Values values) {
        NodeDto node = edits().create(write, RecordType.of(NodeDto.class), values);
        write.rules().furnish(node);
        return node.id();
    }
}
