package org.canopy.managers.hardware;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.hardware.Traffic;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.managers.generic.Gate;

/** Answers which messages and signals a software module sends or receives, as filters for their lists. */
@Gate
@ApplicationScoped
@Transactional
public class TrafficManager {
    @Inject
    SoftwareModuleManager modules;

    @Inject
    Controller<SoftwarePinDto> pins;

    @Inject
    Controller<FunctionCodeDto> codes;

    public Filter signalsOf(WorkContext context, long moduleId, Traffic asked) {
        return signalsOf(modules.get(context, moduleId), asked);
    }

    /** Those with such a signal, and those that its node sends even without one. */
    public Filter messagesOf(WorkContext context, long moduleId, Traffic asked) {
        SoftwareModuleDto module = modules.get(context, moduleId);
        Filter carrying = new Filter.ReferredBy(SignalDto.class, "messageId", signalsOf(module, asked));
        boolean sentByNode = module.nodeId() != null
                && asked.by() != Traffic.By.CODES
                && asked.direction() != Traffic.Direction.RECEIVED;
        return Filter.equal("busId", module.busId())
                .and(sentByNode ? carrying.or(Filter.equal("senderIds", module.nodeId())) : carrying);
    }

    private Filter signalsOf(SoftwareModuleDto module, Traffic asked) {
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
        Set<Long> onPins = pins.all(Filter.equal("softwareModuleId", module.id())).stream()
                .flatMap(pin -> pin.codeIds().values().stream())
                .collect(toSet());
        return codes.all(Filter.in("id", module.functionCodeIds())).stream()
                .filter(code -> which == Traffic.Codes.APPROVED
                        || onPins.contains(code.id()) == (which == Traffic.Codes.ON_PINS))
                .toList();
    }
}
