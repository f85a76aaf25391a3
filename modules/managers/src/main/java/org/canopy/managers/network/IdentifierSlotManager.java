package org.canopy.managers.network;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.canopy.can.network.CanId;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

/** A bus's identifier scheme. Changing a slot's ids moves the messages that are in it. */
@ApplicationScoped
public class IdentifierSlotManager extends GenericManager<IdentifierSlotDto> {
    private static final List<Integer> TRANSMIT_PDO_BASES = List.of(0x180, 0x280, 0x380, 0x480);

    @Inject
    IdentifierScheme scheme;

    public IdentifierSlotManager() {
        super(new Policy(Right.READ_SITE, Right.ADMINISTER_BUS, Right.ADMINISTER_BUS, Right.ADMINISTER_BUS));
    }

    /** Adds the four transmit PDOs of CANopen, or none of them. */
    public List<IdentifierSlotDto> addCanOpenPreset(WorkContext context, long busId) {
        return IntStream.range(0, TRANSMIT_PDO_BASES.size())
                .mapToObj(index -> create(
                        context,
                        Values.of("busId", busId)
                                .with("name", "TPDO" + (index + 1))
                                .with("base", TRANSMIT_PDO_BASES.get(index))))
                .toList();
    }

    @Override
    public Set<String> consequential() {
        return Set.of("base", "step", "extended");
    }

    @Override
    protected IdentifierSlotDto save(WorkContext context, @Nullable IdentifierSlotDto before, IdentifierSlotDto after) {
        if (after.canIdFor(1) > after.largestCanId()) {
            throw invalid(
                    "base",
                    "slot.tooLarge",
                    after.name(),
                    CanId.hex(after.canIdFor(1)),
                    CanId.hex(after.largestCanId()));
        }
        return super.save(context, before, after);
    }

    @Override
    protected void follow(WorkContext context, @Nullable IdentifierSlotDto before, IdentifierSlotDto after) {
        if (before != null) {
            scheme.followSlot(context, before, after);
        }
    }
}
