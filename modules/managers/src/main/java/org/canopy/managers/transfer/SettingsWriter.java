package org.canopy.managers.transfer;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.functions.ParameterDto;
import org.canopy.dto.functions.ParameterPositions;
import org.canopy.dto.hardware.ConnectorDto;
import org.canopy.dto.hardware.ErrorCodeDto;
import org.canopy.dto.hardware.HardwareModuleDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.hardware.Traffic;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.formats.settings.Entry;
import org.canopy.formats.settings.Section;
import org.canopy.formats.settings.Settings;
import org.canopy.managers.hardware.TrafficFilters;

/** Lists a software module's settings in an order that depends on nothing but their content. */
record SettingsWriter(Records records) {

    private static final Traffic EVERYTHING =
            new Traffic(Traffic.By.BOTH, Traffic.Direction.ANY, Traffic.Codes.APPROVED);
    private static final Comparator<String> COUNTING =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    Settings of(SoftwareModuleDto module, List<String> languages) {
        Sheet sheet = new Sheet(languages, new ArrayList<>());
        addHead(sheet, module);
        addNetwork(sheet, module);
        addPins(sheet, module);
        addCodes(sheet, module);
        sorted(
                        ErrorCodeDto.class,
                        Filter.equal("softwareModuleId", module.id()),
                        Comparator.comparing(ErrorCodeDto::number))
                .forEach(error -> sheet.add(Section.ERROR_CODE, valuesOf(error)));
        return Settings.of(languages, sheet.entries());
    }

    private record Sheet(List<String> languages, List<Entry> entries) {
        /** Takes those of the values that the section has a column for. */
        void add(Section section, Values values) {
            Map<String, Object> cells = new HashMap<>();
            for (String column : section.columnNames()) {
                Object value = values.get(column);
                if (value instanceof Texts texts) {
                    cells.put(
                            column,
                            languages.stream()
                                    .filter(texts.byLanguage()::containsKey)
                                    .collect(toMap(Function.identity(), texts.byLanguage()::get)));
                } else if (value != null) {
                    cells.put(column, value);
                }
            }
            entries.add(new Entry(section, 0, cells));
        }
    }

    private void addHead(Sheet sheet, SoftwareModuleDto module) {
        HardwareModuleDto hardware = get(HardwareModuleDto.class, module.hardwareModuleId());
        Values node = module.nodeId() == null ? Values.NONE : valuesOf(get(NodeDto.class, module.nodeId()));
        sheet.add(
                Section.MODULE,
                valuesOf(module)
                        .with("hardwarePartNumber", hardware.partNumber())
                        .with(labelsIn(hardware))
                        .with("node", node.get("name"))
                        .with("nodeNumber", node.get("number")));
    }

    /** A signal cannot be read without its multiplexor, so those of each message come along. */
    private void addNetwork(Sheet sheet, SoftwareModuleDto module) {
        TrafficFilters traffic = new TrafficFilters(records);
        List<MessageDto> messages = sorted(
                MessageDto.class,
                traffic.messagesOf(module, EVERYTHING),
                Comparator.comparing(MessageDto::extended).thenComparing(MessageDto::canId));
        Filter multiplexors = Filter.equal("multiplexor", true)
                .and(Filter.in(
                        "messageId", messages.stream().map(MessageDto::id).toList()));
        Map<Long, List<SignalDto>> signals = sorted(
                        SignalDto.class,
                        Filter.equal("busId", module.busId())
                                .and(traffic.signalsOf(module, EVERYTHING).or(multiplexors)),
                        Comparator.comparing(SignalDto::startBit)
                                .thenComparing(SignalDto::name)
                                .thenComparing(SignalDto::occurrence))
                .stream()
                .collect(groupingBy(SignalDto::messageId));
        Predicate<Long> ownNode = id -> id.equals(module.nodeId());
        for (MessageDto message : messages) {
            sheet.add(
                    Section.MESSAGE,
                    valuesOf(message)
                            .with("canId", message.identifier())
                            .with("sent", message.senderIds().stream().anyMatch(ownNode)));
            for (SignalDto signal : signals.getOrDefault(message.id(), List.of())) {
                Values which = pointerTo(signal);
                sheet.add(
                        Section.SIGNAL,
                        valuesOf(signal)
                                .with(which)
                                .with("received", signal.receiverIds().stream().anyMatch(ownNode)));
                signal.valueLabels()
                        .forEach(label -> sheet.add(
                                Section.VALUE_LABEL,
                                which.with("value", label.value()).with("label", label.label())));
                signal.selectors()
                        .forEach(selector -> selector.values()
                                .forEach(range -> sheet.add(
                                        Section.SELECTOR,
                                        which.with("multiplexor", selector.multiplexor())
                                                .with("from", range.from())
                                                .with("to", range.to()))));
            }
        }
    }

    private void addPins(Sheet sheet, SoftwareModuleDto module) {
        Filter exported = Filter.equal("softwareModuleId", module.id()).and(Filter.equal("pinLabel.exported", true));
        Comparator<SoftwarePinDto> order = Comparator.<SoftwarePinDto, String>comparing(
                        pin -> get(ConnectorDto.class, pin.connectorId()).code(), COUNTING)
                .thenComparing(SoftwarePinDto::hardwarePin, COUNTING);
        sorted(SoftwarePinDto.class, exported, order)
                .forEach(pin -> sheet.add(Section.PIN, valuesOf(pin).with(labelsIn(pin))));
    }

    private void addCodes(Sheet sheet, SoftwareModuleDto module) {
        for (FunctionCodeDto code : sorted(
                FunctionCodeDto.class,
                Filter.in("id", module.functionCodeIds()),
                Comparator.comparing(FunctionCodeDto::number))) {
            Values ofCode = Values.of("code", code.number());
            sheet.add(Section.FUNCTION_CODE, valuesOf(code));
            List<Integer> positions = ParameterPositions.of(code);
            for (int index = 0; index < positions.size(); index++) {
                sheet.add(
                        Section.PARAMETER,
                        ofCode.with(valuesOf(get(
                                        ParameterDto.class, code.parameterIds().get(index))))
                                .with("position", code.parameterGaps() == null ? null : positions.get(index)));
            }
            code.readSignalIds()
                    .forEach(id -> sheet.add(
                            Section.CODE_SIGNAL,
                            ofCode.with(pointerTo(get(SignalDto.class, id))).with("writes", false)));
            code.writtenSignalIds()
                    .forEach(id -> sheet.add(
                            Section.CODE_SIGNAL,
                            ofCode.with(pointerTo(get(SignalDto.class, id))).with("writes", true)));
        }
    }

    private Values pointerTo(SignalDto signal) {
        return Values.of("canId", get(MessageDto.class, signal.messageId()).identifier())
                .with("signal", signal.name())
                .with("occurrence", signal.occurrence());
    }

    /** A file names what a record refers to: {@code connector} is X1 where {@code connectorId} is 7. */
    private Values labelsIn(Dto record) {
        Values labels = Values.NONE;
        for (Field field : RecordType.of(record.getClass()).fields()) {
            if (field.kind() == Kind.REFERENCE && !field.goesWithTarget() && field.valueIn(record) instanceof Long id) {
                labels = labels.with(
                        field.attribute(),
                        field.target().labelField().valueIn(get(field.target().javaType(), id)));
            }
        }
        return labels;
    }

    private <D extends Dto> List<D> sorted(Class<D> table, Filter filter, Comparator<D> order) {
        return records.all(table, filter).stream().sorted(order).toList();
    }

    private <D extends Dto> D get(Class<D> table, long id) {
        return records.get(table, id);
    }

    private static Values valuesOf(Dto record) {
        Values values = Values.NONE;
        for (Field field : RecordType.of(record.getClass()).fields()) {
            values = values.with(field.name(), field.valueIn(record));
        }
        return values;
    }
}
