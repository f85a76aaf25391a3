package org.canopy.managers.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.hardware.HardwarePinDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.network.NodeManager;
import org.jspecify.annotations.Nullable;

/** A new software module starts with the pins of its hardware module. From then on each has its own. */
@ApplicationScoped
public class SoftwareModuleManager extends GenericManager<SoftwareModuleDto> {
    @Inject
    Controller<HardwarePinDto> hardwarePins;

    @Inject
    SoftwarePinManager pins;

    @Inject
    NodeManager nodes;

    @Inject
    PinRules pinRules;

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
        Values complete = newNode == null
                ? module
                : module.with(
                        "nodeId",
                        nodes.create(context, module.only("busId"::equals).with(newNode))
                                .id());
        SoftwareModuleDto created = create(context, complete, draft -> save(context, null, draft));
        addPins(context, created, ownPins);
        return created;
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

    @Override
    public Set<String> entangled() {
        return Set.of("functionCodeIds");
    }

    @Override
    protected List<Problem> faultsOf(WorkContext context, @Nullable SoftwareModuleDto before, SoftwareModuleDto after) {
        return pinRules.reservedApprovalsOf(after);
    }

    @Override
    protected SoftwareModuleDto save(WorkContext context, @Nullable SoftwareModuleDto before, SoftwareModuleDto after) {
        SoftwareModuleDto saved = super.save(context, before, after);
        if (before != null && !after.functionCodeIds().containsAll(before.functionCodeIds())) {
            pinRules.requireSound(context, Filter.equal("softwareModuleId", after.id()), "functionCodeIds");
        }
        return saved;
    }

    @Override
    protected void follow(WorkContext context, @Nullable SoftwareModuleDto before, SoftwareModuleDto after) {
        if (before == null) {
            addPins(
                    context,
                    after,
                    hardwarePins.all(Filter.equal("hardwareModuleId", after.hardwareModuleId())).stream()
                            .map(HardwarePinDto::wiring)
                            .toList());
        }
    }

    private void addPins(WorkContext context, SoftwareModuleDto module, List<Values> wanted) {
        wanted.forEach(pin -> pins.create(context, pin.with("softwareModuleId", module.id())));
    }
}
