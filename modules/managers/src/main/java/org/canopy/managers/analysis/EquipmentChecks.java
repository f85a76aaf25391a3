package org.canopy.managers.analysis;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.canopy.can.check.Rule;
import org.canopy.can.text.Phrase;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.hardware.HardwarePinDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.analysis.Findings.Found;
import org.canopy.managers.hardware.Drift;
import org.canopy.managers.rules.PinRules;
import org.canopy.managers.rules.Seat;
import org.canopy.managers.rules.SignalTypes;

/** The rules of modules, signal types and slots. Edits keep most of them, but a file or a copy brings what it brings. */
record EquipmentChecks(Snapshot bus) {
    Stream<Found> all() {
        Map<Long, List<SoftwarePinDto>> pins =
                all(SoftwarePinDto.class).collect(groupingBy(SoftwarePinDto::softwareModuleId));
        Map<Long, List<HardwarePinDto>> wiring =
                all(HardwarePinDto.class).collect(groupingBy(HardwarePinDto::hardwareModuleId));
        return Stream.concat(
                Stream.concat(
                        all(SignalDto.class).flatMap(this::againstItsType),
                        Seat.emptyOn(bus, bus.bus().id()).stream().map(EquipmentChecks::empty)),
                all(SoftwareModuleDto.class)
                        .flatMap(module -> of(
                                module,
                                pins.getOrDefault(module.id(), List.of()),
                                wiring.getOrDefault(module.hardwareModuleId(), List.of()))));
    }

    private Stream<Found> againstItsType(SignalDto signal) {
        return Stream.ofNullable(signal.signalTypeId())
                .map(id -> bus.get(SignalTypeDto.class, id))
                .filter(type -> !SignalTypes.definitionOf(bus, type)
                        .differingFrom(RecordType.of(SignalDto.class).valuesOf(signal))
                        .isEmpty())
                .map(type -> {
                    MessageDto message = bus.get(MessageDto.class, signal.messageId());
                    Rule rule = Rule.SIGNAL_DIFFERS_FROM_TYPE;
                    return new Found(
                            rule,
                            rule.say(signal.name(), message.name(), type.name()),
                            message.identifier() + " " + signal.name(),
                            message.id(),
                            List.of(signal.id()),
                            null);
                });
    }

    private static Found empty(Seat seat) {
        return new Found(Rule.SLOT_WITHOUT_MESSAGE, seat.sayEmpty(), seat.place(), null, List.of(), null);
    }

    private Stream<Found> of(SoftwareModuleDto module, List<SoftwarePinDto> pins, List<HardwarePinDto> wiring) {
        List<Found> found = new ArrayList<>();
        int drift = Drift.between(wiring, pins).size();
        if (drift > 0) {
            found.add(at(module, Rule.PIN_DIFFERS_FROM_HARDWARE, "", nameOf(module), drift));
        }
        for (SoftwarePinDto pin : pins) {
            codesOf(List.of(pin))
                    .forEach(code -> PinRules.breach(bus, pin, code)
                            .ifPresent(breach -> found.add(
                                    at(module, Rule.PIN_CODE_UNFIT, pin.softwarePin() + " " + code.number(), breach))));
        }
        if (module.nodeId() == null) {
            found.add(at(module, Rule.MODULE_WITHOUT_NODE, "", nameOf(module)));
        } else {
            NodeDto node = bus.get(NodeDto.class, module.nodeId());
            codesOf(pins).flatMap(code -> unconnected(module, node, code)).forEach(found::add);
        }
        return found.stream();
    }

    /** A signal that its own node sends can be read without being received. */
    private Stream<Found> unconnected(SoftwareModuleDto module, NodeDto node, FunctionCodeDto code) {
        Predicate<SignalDto> sent = signal ->
                bus.get(MessageDto.class, signal.messageId()).senderIds().contains(node.id());
        return Stream.concat(
                signals(code.writtenSignalIds())
                        .filter(sent.negate())
                        .map(signal -> unconnected(module, node, code, signal, Phrase.of("finding.sender"))),
                signals(code.readSignalIds())
                        .filter(sent.negate())
                        .filter(signal -> !signal.receiverIds().contains(node.id()))
                        .map(signal -> unconnected(module, node, code, signal, Phrase.of("finding.receiver"))));
    }

    private Found unconnected(
            SoftwareModuleDto module, NodeDto node, FunctionCodeDto code, SignalDto signal, Phrase role) {
        Rule rule = Rule.CODE_SIGNAL_UNCONNECTED;
        return new Found(
                rule,
                rule.say(code.number(), nameOf(module), signal.name(), node.name(), role),
                nameOf(module) + " " + code.number() + " " + signal.name(),
                signal.messageId(),
                List.of(signal.id()),
                module.id());
    }

    private Stream<FunctionCodeDto> codesOf(List<SoftwarePinDto> pins) {
        return pins.stream()
                .flatMap(pin -> pin.codeIds().values().stream())
                .distinct()
                .map(id -> bus.get(FunctionCodeDto.class, id));
    }

    private Stream<SignalDto> signals(List<Long> ids) {
        return ids.stream().map(id -> bus.get(SignalDto.class, id));
    }

    private <D extends Dto> Stream<D> all(Class<D> table) {
        return bus.all(RecordType.of(table)).stream();
    }

    private static Found at(SoftwareModuleDto module, Rule rule, String within, Object... arguments) {
        return new Found(
                rule, rule.say(arguments), (nameOf(module) + " " + within).strip(), null, List.of(), module.id());
    }

    private static String nameOf(SoftwareModuleDto module) {
        return (module.partNumber() + " " + module.softwareVersion()).strip();
    }
}
