package org.canopy.managers.hardware;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.hardware.Traffic;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;

/** The messages and signals of a software module, as filters for their lists. */
public record TrafficFilters(Records records) {

    /** Those with such a signal, and those that its node sends even without one. */
    public Filter messagesOf(SoftwareModuleDto module, Traffic asked) {
        Filter carrying = new Filter.ReferredBy(SignalDto.class, "messageId", signalsOf(module, asked));
        boolean sentByNode = module.nodeId() != null
                && asked.by() != Traffic.By.CODES
                && asked.direction() != Traffic.Direction.RECEIVED;
        return Filter.equal("busId", module.busId())
                .and(sentByNode ? carrying.or(Filter.equal("senderIds", module.nodeId())) : carrying);
    }

    public Filter signalsOf(SoftwareModuleDto module, Traffic asked) {
        List<Filter> sent = new ArrayList<>();
        List<Filter> received = new ArrayList<>();
        if (asked.by() != Traffic.By.CODES && module.nodeId() != null) {
            sent.add(Filter.equal("message.senderIds", module.nodeId()));
            received.add(Filter.equal("receiverIds", module.nodeId()));
        }
        if (asked.by() != Traffic.By.NODE) {
            List<FunctionCodeDto> counted = codesOf(module, asked.codes());
            sent.add(Filter.in(
                    "id",
                    counted.stream()
                            .flatMap(code -> code.writtenSignalIds().stream())
                            .toList()));
            received.add(Filter.in(
                    "id",
                    counted.stream()
                            .flatMap(code -> code.readSignalIds().stream())
                            .toList()));
        }
        return Filter.equal("busId", module.busId())
                .and(
                        switch (asked.direction()) {
                            case SENT -> new Filter.Any(sent);
                            case RECEIVED -> new Filter.Any(received);
                            case ANY -> new Filter.Any(sent).or(new Filter.Any(received));
                        });
    }

    private List<FunctionCodeDto> codesOf(SoftwareModuleDto module, Traffic.Codes which) {
        Set<Long> onPins = records.all(SoftwarePinDto.class, Filter.equal("softwareModuleId", module.id())).stream()
                .flatMap(pin -> pin.codeIds().values().stream())
                .collect(toSet());
        return records.all(FunctionCodeDto.class, Filter.in("id", module.functionCodeIds())).stream()
                .filter(code -> which == Traffic.Codes.APPROVED
                        || onPins.contains(code.id()) == (which == Traffic.Codes.ON_PINS))
                .toList();
    }
}
