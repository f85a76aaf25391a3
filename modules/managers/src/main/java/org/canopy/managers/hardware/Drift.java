package org.canopy.managers.hardware;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canopy.dto.hardware.HardwarePinDto;
import org.canopy.dto.hardware.PinDrift;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.jspecify.annotations.Nullable;

/** Compares a software module's pins with those of its hardware module, by connector and pin. */
public final class Drift {
    private record Socket(long connectorId, String pin) {}

    private Drift() {}

    public static List<PinDrift> between(List<HardwarePinDto> hardware, List<SoftwarePinDto> software) {
        Map<Socket, SoftwarePinDto> unmatched = new LinkedHashMap<>();
        software.forEach(pin -> unmatched.put(new Socket(pin.connectorId(), pin.hardwarePin()), pin));
        List<PinDrift> drift = new ArrayList<>();
        for (HardwarePinDto pin : hardware) {
            compare(pin, unmatched.remove(new Socket(pin.connectorId(), pin.hardwarePin())))
                    .ifPresent(drift::add);
        }
        unmatched
                .values()
                .forEach(pin -> drift.add(new PinDrift(
                        pin.connectorId(),
                        pin.hardwarePin(),
                        PinDrift.Difference.ONLY_IN_SOFTWARE,
                        null,
                        pin.id(),
                        List.of())));
        return drift;
    }

    private static Optional<PinDrift> compare(HardwarePinDto hardware, @Nullable SoftwarePinDto software) {
        if (software == null) {
            return Optional.of(new PinDrift(
                    hardware.connectorId(),
                    hardware.hardwarePin(),
                    PinDrift.Difference.ONLY_IN_HARDWARE,
                    hardware.id(),
                    null,
                    List.of()));
        }
        Values wired = hardware.wiring();
        Values used = RecordType.of(SoftwarePinDto.class).valuesOf(software);
        List<Change> changes = wired.differingFrom(used).fields().stream()
                .map(field -> new Change(field, wired.get(field), used.get(field)))
                .toList();
        return changes.isEmpty()
                ? Optional.empty()
                : Optional.of(new PinDrift(
                        hardware.connectorId(),
                        hardware.hardwarePin(),
                        PinDrift.Difference.DIFFERS,
                        hardware.id(),
                        software.id(),
                        changes));
    }
}
