package org.canopy.managers.network;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.DuplicateException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Faults;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

/** A bus's identifier scheme. The messages of numbered nodes follow its slots. */
@ApplicationScoped
public class IdentifierSlotManager extends GenericManager<IdentifierSlotDto> {
    private static final List<Integer> TRANSMIT_PDO_BASES = List.of(0x180, 0x280, 0x380, 0x480);

    public IdentifierSlotManager() {
        super(new Policy(Right.READ_SITE, Right.CONFIGURE_BUS, Right.CONFIGURE_BUS, Right.CONFIGURE_BUS));
    }

    /** Adds the four transmit PDOs of CANopen, or none of them. */
    public List<IdentifierSlotDto> addCanOpenPreset(WorkContext context, long busId) {
        choices(context, Filter.equal("busId", busId).and(Filter.search("TPDO")), Query.MAX_LIMIT).values().stream()
                .filter(name -> name.matches("TPDO[1-4]"))
                .findFirst()
                .ifPresent(name -> {
                    throw new DuplicateException(Problem.inField("name", Phrase.of("slot.presetThere", name)));
                });
        return createAll(
                context,
                write -> IntStream.range(0, TRANSMIT_PDO_BASES.size())
                        .mapToObj(index -> {
                            IdentifierSlotDto slot = edits().create(
                                            write,
                                            type(),
                                            Values.of("busId", busId)
                                                    .with("name", "TPDO" + (index + 1))
                                                    .with("base", TRANSMIT_PDO_BASES.get(index)));
                            write.rules().furnish(slot);
                            return slot;
                        })
                        .toList());
    }

    @Override
    public Set<String> consequential() {
        return Set.of("base", "step", "extended");
    }

    @Override
    protected List<Problem> faultsOf(WorkContext context, @Nullable IdentifierSlotDto before, IdentifierSlotDto after) {
        Faults faults = new Faults();
        if (after.canIdFor(1) > after.largestCanId()) {
            faults.add(
                    "base",
                    "slot.tooLarge",
                    after.name(),
                    CanId.hex(after.canIdFor(1)),
                    CanId.hex(after.largestCanId()));
        }
        if (!Message.FD_LENGTHS.contains(after.length())) {
            faults.add("length", "invalid.choice", "0-8, 12, 16, 20, 24, 32, 48, 64");
        }
        return faults.all();
    }
}
