package org.canopy.managers.rules;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.hardware.ConnectorFunctionDto;
import org.canopy.dto.hardware.HardwarePinDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.history.Action;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.changes.RowChange;

/**
 * A pin has only function codes that are approved for its module and fit its direction. Changes to pins, modules, codes
 * and connector functions can all break that.
 */
public record PinRules(ChangeSet changes, Predicate<Dto> readable) {
    private static final int REPORTED = 20;
    private static final Filter HAS_A_CODE = new Filter.Any(
            SoftwarePinDto.CODE_FIELDS.stream().map(Filter::present).toList());

    public static Optional<Phrase> breach(Records records, SoftwarePinDto pin, FunctionCodeDto code) {
        SoftwareModuleDto module = records.get(SoftwareModuleDto.class, pin.softwareModuleId());
        Long functionId = pin.connectorFunctionId();
        if (!module.functionCodeIds().contains(code.id())) {
            return Optional.of(Phrase.of("pin.notApproved", pin.softwarePin(), module.partNumber(), code.number()));
        } else if (functionId == null) {
            return Optional.of(Phrase.of("pin.noDirection", pin.softwarePin(), module.partNumber(), code.number()));
        }
        String key = code.input() ? "pin.noInput" : code.output() ? "pin.noOutput" : "pin.codeWithoutDirection";
        return records.find(RecordType.of(ConnectorFunctionDto.class), functionId)
                .filter(function -> !function.runs(code))
                .map(function ->
                        Phrase.of(key, pin.softwarePin(), module.partNumber(), code.number(), function.code()));
    }

    /** From then on each module has its own. */
    static void addHardwarePins(ChangeSet changes, SoftwareModuleDto module) {
        for (HardwarePinDto pin :
                changes.all(HardwarePinDto.class, Filter.in("hardwareModuleId", Set.of(module.hardwareModuleId())))) {
            changes.put(
                    changes.draft(
                            RecordType.of(SoftwarePinDto.class),
                            pin.wiring().with("softwareModuleId", module.id()).with("busId", module.busId())),
                    new ChangeSet.Cause(RecordKey.of(module), "hardwareModuleId"));
        }
    }

    Stream<Violation> violations() {
        List<SoftwarePinDto> pins = changes.changes(SoftwarePinDto.class).stream()
                .flatMap(change -> Stream.ofNullable(change.after()))
                .toList();
        Stream<Violation> ofOthers = Stream.of(
                        blame(SoftwareModuleDto.class, List.of("softwareModuleId"), List.of("functionCodeIds")),
                        blame(FunctionCodeDto.class, SoftwarePinDto.CODE_FIELDS, List.of("input", "output")),
                        blame(
                                ConnectorFunctionDto.class,
                                List.of("connectorFunctionId"),
                                List.of("analogIn", "analogOut", "digitalIn", "digitalOut")))
                .flatMap(Function.identity());
        return Stream.of(reservedApprovals(), breachesOf(pins), ofOthers).flatMap(Function.identity());
    }

    /** The breaches of unchanged pins that refer to a record which has lost a direction or an approval. */
    private <D extends Dto> Stream<Violation> blame(Class<D> table, List<String> references, List<String> fields) {
        Map<Long, Violation> blamed = new HashMap<>();
        for (RowChange<D> change : changes.changes(table)) {
            fields.stream()
                    .filter(field -> change.action() == Action.UPDATED
                            && loses(change, change.type().field(field)))
                    .findFirst()
                    .ifPresent(field -> blamed.put(
                            change.record().id(),
                            Violation.invalid(change.record(), field, Phrase.of("pin.elsewhere"))));
        }
        RecordType<SoftwarePinDto> type = RecordType.of(SoftwarePinDto.class);
        return references.stream()
                .filter(reference -> !blamed.isEmpty())
                .flatMap(reference -> breachesOf(
                                changes
                                        .all(
                                                type,
                                                Filter.in(reference, blamed.keySet())
                                                        .and(HAS_A_CODE))
                                        .stream()
                                        .filter(pin -> !changes.changes(RecordKey.of(pin)))
                                        .toList())
                        .map(breach -> {
                            SoftwarePinDto pin = changes.get(
                                    SoftwarePinDto.class, breach.record().id());
                            Violation hidden = requireNonNull(
                                    blamed.get(type.field(reference).idsIn(pin).get(0)));
                            return readable.test(pin)
                                    ? new Violation(
                                            hidden.kind(),
                                            hidden.record(),
                                            hidden.field(),
                                            breach.message(),
                                            List.of(),
                                            null)
                                    : hidden;
                        }))
                .distinct()
                .collect(groupingBy(Violation::record, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(ofOne -> ofOne.stream().limit(REPORTED));
    }

    private static boolean loses(RowChange<? extends Dto> change, Field field) {
        Object before = field.valueIn(requireNonNull(change.before()));
        Object after = field.valueIn(change.record());
        return (before instanceof List<?> had && after instanceof List<?> has)
                ? !Set.copyOf(has).containsAll(had)
                : Boolean.TRUE.equals(before) && Boolean.FALSE.equals(after);
    }

    private Stream<Violation> breachesOf(List<SoftwarePinDto> pins) {
        List<SoftwarePinDto> running =
                pins.stream().filter(pin -> !pin.codeIds().isEmpty()).toList();
        Map<Long, SoftwareModuleDto> modules = changes.referredTo(SoftwareModuleDto.class, running, "softwareModuleId");
        changes.referredTo(ConnectorFunctionDto.class, running, "connectorFunctionId");
        Map<Long, FunctionCodeDto> codes =
                changes.referredTo(FunctionCodeDto.class, running, SoftwarePinDto.CODE_FIELDS.toArray(String[]::new));
        return running.stream()
                .filter(pin -> modules.containsKey(pin.softwareModuleId()))
                .flatMap(pin -> pin.codeIds().entrySet().stream()
                        .flatMap(slot -> Stream.ofNullable(codes.get(slot.getValue()))
                                .flatMap(code -> breach(changes, pin, code).stream())
                                .map(breach -> Violation.invalid(pin, slot.getKey(), breach))));
    }

    /** An approval would keep the holder from freeing the number. */
    private Stream<Violation> reservedApprovals() {
        List<SoftwareModuleDto> modules = changes.changes(SoftwareModuleDto.class).stream()
                .flatMap(change -> Stream.ofNullable(change.after()))
                .toList();
        Map<Long, FunctionCodeDto> codes = changes.referredTo(FunctionCodeDto.class, modules, "functionCodeIds");
        Stream<Violation> approving = modules.stream()
                .flatMap(module -> module.functionCodeIds().stream()
                        .flatMap(id -> Stream.ofNullable(codes.get(id)))
                        .filter(code -> code.holderId() != null)
                        .limit(REPORTED)
                        .map(code -> Violation.invalid(
                                module, "functionCodeIds", Phrase.of("code.onlyReserved", code.number()))));
        Stream<Violation> reserving = changes.changes(FunctionCodeDto.class).stream()
                .filter(change -> change.action() == Action.UPDATED && change.changes("holderId"))
                .map(RowChange::record)
                .filter(code -> code.holderId() != null
                        && !changes.all(SoftwareModuleDto.class, Filter.in("functionCodeIds", Set.of(code.id())))
                                .isEmpty())
                .map(code -> Violation.invalid(code, null, Phrase.of("code.onlyReserved", code.number())));
        return Stream.concat(approving, reserving);
    }
}
