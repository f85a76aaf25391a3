package org.canopy.managers.transfer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Selector;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.network.ValueRange;
import org.canopy.can.text.Phrase;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.functions.ParameterDto;
import org.canopy.dto.functions.ParameterPositions;
import org.canopy.dto.hardware.ErrorCodeDto;
import org.canopy.dto.hardware.HardwareModuleDto;
import org.canopy.dto.hardware.HardwarePinDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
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
import org.jspecify.annotations.Nullable;

/** Turns one settings file into records. A field that the file has no column for is left out of them. */
final class SettingsRecords {
    private record SignalName(
            @Nullable Object canId, @Nullable Object name, Object occurrence) {
        static SignalName in(Entry entry, String column) {
            return new SignalName(
                    entry.values().get("canId"),
                    entry.values().get(column),
                    entry.values().getOrDefault("occurrence", 0));
        }

        @Override
        public String toString() {
            return canId + " " + name;
        }
    }

    private final String file;
    private final Settings settings;
    private final RecordCollector records;
    private final Records stored;
    private final List<String> languages;
    private final Map<Object, Long> messageIds = new HashMap<>();
    private final Map<Object, Long> signalIds = new HashMap<>();
    private final Map<Object, Long> codeIds = new LinkedHashMap<>();

    SettingsRecords(String file, Settings settings, RecordCollector records, Records stored) {
        this.file = file;
        this.settings = settings;
        this.records = records;
        this.stored = stored;
        languages = stored.all(LanguageDto.class, Filter.everything()).stream()
                .map(LanguageDto::tag)
                .toList();
    }

    /** A hardware module that the bus lacks starts with the pins of the first file that names it. */
    void addTo(long busId) {
        Entry head = settings.entriesOf(Section.MODULE).get(0);
        List<Long> node = nodeOf(head);
        addMessages(node);
        addSignals(node);
        addCodes();
        Values hardware = valuesOf(HardwareModuleDto.class, head)
                .only("programmingCategoryId"::equals)
                .with("partNumber", head.values().get("hardwarePartNumber"));
        boolean newHardware = !records.has(HardwareModuleDto.class, hardware)
                && stored.count(
                                RecordType.of(HardwareModuleDto.class),
                                Filter.like(hardware.only("partNumber"::equals).with("busId", busId)))
                        == 0;
        long hardwareId = add(HardwareModuleDto.class, hardware, head);
        long moduleId = add(
                SoftwareModuleDto.class,
                valuesOf(SoftwareModuleDto.class, head)
                        .with("hardwareModuleId", hardwareId)
                        .with(
                                settings.columnsOf(Section.MODULE).contains("node")
                                        ? Values.of(
                                                "nodeId",
                                                node.stream().findFirst().orElse(null))
                                        : Values.NONE)
                        .with("functionCodeIds", List.copyOf(codeIds.values())),
                head);
        for (Entry pin : settings.entriesOf(Section.PIN)) {
            Values values = valuesOf(SoftwarePinDto.class, pin);
            add(SoftwarePinDto.class, values.with("softwareModuleId", moduleId), pin);
            if (newHardware) {
                add(
                        HardwarePinDto.class,
                        values.only(RecordType.of(HardwarePinDto.class)::has).with("hardwareModuleId", hardwareId),
                        pin);
            }
        }
        for (Entry error : settings.entriesOf(Section.ERROR_CODE)) {
            add(ErrorCodeDto.class, valuesOf(ErrorCodeDto.class, error).with("softwareModuleId", moduleId), error);
        }
    }

    private List<Long> nodeOf(Entry head) {
        Object name = head.values().get("node");
        Values number = settings.columnsOf(Section.MODULE).contains("nodeNumber")
                ? Values.of("number", head.values().get("nodeNumber"))
                : Values.NONE;
        if (name == null && number.get("number") != null) {
            records.refuse(originOf(head), Phrase.of("settings.needsNode", "nodeNumber"));
        }
        return name == null ? List.of() : List.of(add(NodeDto.class, number.with("name", name), head));
    }

    private void addMessages(List<Long> node) {
        for (Entry entry : settings.entriesOf(Section.MESSAGE)) {
            CanId id = (CanId) requireNonNull(entry.values().get("canId"));
            Values values = valuesOf(MessageDto.class, entry)
                    .with("canId", id.value())
                    .with("extended", id.extended())
                    .with("senderIds", ifSet(entry, "sent", node));
            messageIds.put(id, add(MessageDto.class, values, entry));
        }
    }

    private void addSignals(List<Long> node) {
        Map<SignalName, List<Entry>> labels = bySignal(Section.VALUE_LABEL);
        Map<SignalName, List<Entry>> selectors = bySignal(Section.SELECTOR);
        for (Entry entry : settings.entriesOf(Section.SIGNAL)) {
            SignalName name = SignalName.in(entry, "name");
            find(messageIds, entry.values().get("canId"), Section.MESSAGE, entry)
                    .ifPresent(messageId -> signalIds.put(
                            name,
                            add(
                                    SignalDto.class,
                                    valuesOf(SignalDto.class, entry)
                                            .with("messageId", messageId)
                                            .with("receiverIds", ifSet(entry, "received", node))
                                            .with(
                                                    "valueLabels",
                                                    labels.getOrDefault(name, List.of()).stream()
                                                            .map(SettingsRecords::label)
                                                            .toList())
                                            .with("selectors", selectors(selectors.getOrDefault(name, List.of()))),
                                    entry)));
        }
        Stream.of(labels, selectors)
                .forEach(details ->
                        details.forEach((name, entries) -> find(signalIds, name, Section.SIGNAL, entries.get(0))));
    }

    private void addCodes() {
        Map<Object, List<Entry>> parameters = byCode(Section.PARAMETER);
        Map<Object, List<Entry>> signals = byCode(Section.CODE_SIGNAL);
        for (Entry entry : settings.entriesOf(Section.FUNCTION_CODE)) {
            Object number = entry.values().get("number");
            List<Entry> linked = signals.getOrDefault(number, List.of());
            SortedMap<Integer, Entry> placed = byPosition(parameters.getOrDefault(number, List.of()));
            codeIds.put(
                    number,
                    add(
                            FunctionCodeDto.class,
                            valuesOf(FunctionCodeDto.class, entry)
                                    .with("parameterGaps", ParameterPositions.gapsBetween(placed.keySet()))
                                    .with(
                                            "parameterIds",
                                            placed.values().stream()
                                                    .map(parameter -> add(
                                                            ParameterDto.class,
                                                            valuesOf(ParameterDto.class, parameter),
                                                            parameter))
                                                    .toList())
                                    .with("readSignalIds", signalsIn(linked, false))
                                    .with("writtenSignalIds", signalsIn(linked, true)),
                            entry));
        }
        Stream.of(parameters, signals)
                .forEach(details -> details.forEach(
                        (number, entries) -> find(codeIds, number, Section.FUNCTION_CODE, entries.get(0))));
    }

    /** One without a position follows the one before it. */
    private SortedMap<Integer, Entry> byPosition(List<Entry> parameters) {
        SortedMap<Integer, Entry> placed = new TreeMap<>();
        int position = 0;
        for (Entry entry : parameters) {
            Integer stated = (Integer) entry.values().get("position");
            position = requireNonNullElse(stated, position + 1);
            if ((stated != null && (stated < 1 || stated > ParameterPositions.LAST))
                    || placed.putIfAbsent(position, entry) != null) {
                records.refuse(originOf(entry), Phrase.of("code.positionTaken", position, ParameterPositions.LAST));
            }
        }
        return placed;
    }

    private List<Long> signalsIn(List<Entry> links, boolean written) {
        return links.stream()
                .filter(link -> isSet(link, "writes") == written)
                .flatMap(link -> find(signalIds, SignalName.in(link, "signal"), Section.SIGNAL, link).stream())
                .toList();
    }

    /** The fields that have a column of their name, and the references to catalogs and function codes. */
    private Values valuesOf(Class<? extends Dto> table, Entry entry) {
        Values values = Values.NONE;
        for (Field field : RecordType.of(table).fields()) {
            Object cell = entry.values().get(field.attribute());
            if (!settings.columnsOf(entry.section()).contains(field.attribute()) || field.refersTo(NodeDto.class)) {
                continue;
            }
            if (cell == null) {
                values = values.with(field.name(), field.initial());
            } else if (cell instanceof Map<?, ?> texts) {
                values = values.with(
                        field.name(),
                        new Texts(texts.entrySet().stream()
                                .collect(toMap(
                                        text -> tagOf(text.getKey().toString()),
                                        text -> text.getValue().toString()))));
            } else if (field.refersTo(FunctionCodeDto.class)) {
                values = values.with(
                        field.name(),
                        find(codeIds, cell, Section.FUNCTION_CODE, entry).orElse(null));
            } else if (field.kind() == Kind.REFERENCE) {
                values = values.with(field.name(), inCatalog(field, cell, entry));
            } else if (!(cell instanceof CanId)) {
                values = values.with(
                        field.name(), cell instanceof BigDecimal number ? Decimals.canonical(number) : cell);
            }
        }
        return values;
    }

    private long inCatalog(Field field, Object code, Entry entry) {
        Optional<? extends Dto> row =
                stored
                        .all(
                                field.target(),
                                Filter.equal(field.target().labelField().name(), code))
                        .stream()
                        .findFirst();
        if (row.isEmpty()) {
            records.refuse(
                    originOf(entry),
                    Phrase.of("settings.notInCatalog", field.target().singular(), code));
        }
        return row.map(Dto::id).orElse(0L);
    }

    private Optional<Long> find(Map<Object, Long> ids, @Nullable Object key, Section section, Entry asking) {
        if (!ids.containsKey(key)) {
            records.refuse(originOf(asking), Phrase.of("settings.notInFile", section.code(), String.valueOf(key)));
        }
        return Optional.ofNullable(ids.get(key));
    }

    private List<Long> ifSet(Entry entry, String column, List<Long> node) {
        if (isSet(entry, column) && node.isEmpty()) {
            records.refuse(originOf(entry), Phrase.of("settings.needsNode", column));
        }
        return isSet(entry, column) ? node : List.of();
    }

    private long add(Class<? extends Dto> table, Values values, Entry entry) {
        return records.add(table, values, originOf(entry));
    }

    private RecordCollector.Origin originOf(Entry entry) {
        return new RecordCollector.Origin(file, entry.line());
    }

    private Map<SignalName, List<Entry>> bySignal(Section section) {
        return settings.entriesOf(section).stream()
                .collect(groupingBy(entry -> SignalName.in(entry, "signal"), LinkedHashMap::new, Collectors.toList()));
    }

    private Map<Object, List<Entry>> byCode(Section section) {
        return settings.entriesOf(section).stream()
                .collect(groupingBy(
                        entry -> requireNonNull(entry.values().get("code")), LinkedHashMap::new, Collectors.toList()));
    }

    /** Headings come in any case. */
    private String tagOf(String heading) {
        return languages.stream().filter(heading::equalsIgnoreCase).findFirst().orElse(heading);
    }

    private static boolean isSet(Entry entry, String column) {
        return Boolean.TRUE.equals(entry.values().get(column));
    }

    private static ValueLabel label(Entry entry) {
        return new ValueLabel((BigDecimal) requireNonNull(entry.values().get("value")), (String)
                entry.values().getOrDefault("label", ""));
    }

    private static List<Selector> selectors(List<Entry> entries) {
        Map<String, List<ValueRange>> ranges = new LinkedHashMap<>();
        for (Entry entry : entries) {
            ranges.computeIfAbsent((String) entry.values().getOrDefault("multiplexor", ""), name -> new ArrayList<>())
                    .add(new ValueRange(
                            (BigInteger) requireNonNull(entry.values().get("from")),
                            (BigInteger) requireNonNull(entry.values().get("to"))));
        }
        return ranges.entrySet().stream()
                .map(selector -> new Selector(selector.getKey(), selector.getValue()))
                .toList();
    }
}
