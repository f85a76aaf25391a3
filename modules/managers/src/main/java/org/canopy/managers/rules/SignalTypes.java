package org.canopy.managers.rules;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.FreeBits;
import org.canopy.can.network.Message;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.MeasurementDto;
import org.canopy.dto.network.MessageParts;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.network.UnitSystem;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.Proposal;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.changes.RowChange;
import org.jspecify.annotations.Nullable;

/** A signal has the length, sign, labels and metric scaling of its type. A file may make it differ; an edit may not. */
public final class SignalTypes implements Defects {
    private static final RecordType<SignalDto> SIGNALS = RecordType.of(SignalDto.class);

    private final ChangeSet changes;
    private final Set<Long> signalIds = new HashSet<>();

    SignalTypes(ChangeSet changes) {
        this.changes = changes;
        changes.changes(SIGNALS).stream()
                .filter(change -> change.after() != null && change.record().signalTypeId() != null)
                .forEach(change -> signalIds.add(change.record().id()));
        signalsOf(
                        changes,
                        redefined(changes, changes.changes(SignalTypeDto.class)).keySet())
                .forEach(signal -> signalIds.add(signal.id()));
    }

    public static Values definitionOf(Records records, SignalTypeDto type) {
        return type.definition(id -> records.find(RecordType.of(MeasurementDto.class), id));
    }

    /** A signal that gets a type takes its definition. A new one is also offered the first free bits. */
    public static Proposal propose(Records records, @Nullable SignalDto before, Values values) {
        if (!(values.get("signalTypeId") instanceof Long typeId)
                || (before != null && typeId.equals(before.signalTypeId()))) {
            return Proposal.NONE;
        }
        SignalTypeDto type = records.get(SignalTypeDto.class, typeId);
        Values definition = definitionOf(records, type);
        if (before != null || !(values.get("messageId") instanceof Long messageId)) {
            return new Proposal(definition, List.of());
        }
        Message message = MessageParts.of(records, Set.of(messageId)).get(0).toMessage();
        ByteOrder order = values.get("byteOrder") instanceof ByteOrder chosen ? chosen : ByteOrder.INTEL;
        Problem full = Problem.inField("startBit", Phrase.of("signal.noRoom", message.name(), type.length()));
        return FreeBits.first(message, type.length(), order)
                .map(bits -> new Proposal(definition.with("startBit", bits.start()), List.of()))
                .orElse(new Proposal(definition, List.of(full)));
    }

    static void follow(ChangeSet changes, List<RowChange<SignalTypeDto>> steps) {
        Map<Long, Values> definitions = redefined(changes, steps);
        for (SignalDto signal : signalsOf(changes, definitions.keySet())) {
            long typeId = requireNonNull(signal.signalTypeId());
            changes.put(
                    SIGNALS.with(signal, requireNonNull(definitions.get(typeId))),
                    new ChangeSet.Cause(new RecordKey(RecordType.of(SignalTypeDto.class), typeId), "length"));
        }
    }

    static Stream<Violation> violations(ChangeSet changes) {
        List<SignalTypeDto> types = changes.changes(SignalTypeDto.class).stream()
                .flatMap(change -> Stream.ofNullable(change.after()))
                .toList();
        return Stream.of(
                        inWrongSystem(changes, types, "metricMeasurementId", UnitSystem.IMPERIAL),
                        inWrongSystem(changes, types, "imperialMeasurementId", UnitSystem.METRIC),
                        changes.changes(MeasurementDto.class).stream().flatMap(change -> changedInUse(changes, change)))
                .flatMap(Function.identity());
    }

    @Override
    public Map<List<Object>, Violation> in(Records state) {
        List<SignalDto> signals = state.all(SIGNALS, Filter.in("id", signalIds));
        Map<Long, SignalTypeDto> types = state.referredTo(SignalTypeDto.class, signals, "signalTypeId");
        Map<List<Object>, Violation> defects = new LinkedHashMap<>();
        for (SignalDto signal : signals) {
            SignalTypeDto type = types.get(signal.signalTypeId());
            if (type != null) {
                Values own = SIGNALS.valuesOf(signal);
                definitionOf(state, type)
                        .differingFrom(own)
                        .fields()
                        .forEach(field -> defects.put(
                                List.of(signal.id(), type.id(), field, requireNonNull(own.get(field))),
                                changes.changes(RecordKey.of(signal))
                                        ? Violation.invalid(signal, field, Phrase.of("signal.followsType", type.name()))
                                        : Violation.invalid(
                                                type,
                                                null,
                                                Phrase.of("signalType.leftBehind", signal.name(), type.name()))));
            }
        }
        return defects;
    }

    /** The new definitions by the ids of their types. */
    private static Map<Long, Values> redefined(ChangeSet changes, List<RowChange<SignalTypeDto>> steps) {
        Map<Long, Values> definitions = new HashMap<>();
        for (RowChange<SignalTypeDto> step : steps) {
            if (step.before() != null && step.after() != null) {
                Values definition = definitionOf(changes, step.after());
                if (!definition.equals(definitionOf(changes, step.before()))) {
                    definitions.put(step.after().id(), definition);
                }
            }
        }
        return definitions;
    }

    private static List<SignalDto> signalsOf(Records records, Set<Long> typeIds) {
        return records.all(SIGNALS, Filter.in("signalTypeId", typeIds));
    }

    private static Stream<Violation> inWrongSystem(
            Records records, List<SignalTypeDto> types, String field, UnitSystem wrong) {
        Field reference = RecordType.of(SignalTypeDto.class).field(field);
        Map<Long, MeasurementDto> measurements = records.referredTo(MeasurementDto.class, types, field);
        return types.stream()
                .flatMap(type -> Stream.ofNullable(measurements.get(reference.valueIn(type)))
                        .filter(measurement -> measurement.unitSystem() == wrong)
                        .map(measurement -> Violation.invalid(
                                type,
                                field,
                                Phrase.of("signalType.otherSystem", measurement.name(), Notation.title(wrong)))));
    }

    /** Its signal types may be at any site, and only a change of a type shows what happens to the signals. */
    private static Stream<Violation> changedInUse(ChangeSet changes, RowChange<MeasurementDto> change) {
        MeasurementDto before = change.before();
        MeasurementDto after = change.after();
        if (before == null || after == null) {
            return Stream.empty();
        }
        RecordType<SignalTypeDto> types = RecordType.of(SignalTypeDto.class);
        Values changed = after.scaling()
                .with("unitSystem", after.unitSystem())
                .differingFrom(change.type().valuesOf(before));
        Filter using =
                Filter.equal("metricMeasurementId", after.id()).or(Filter.equal("imperialMeasurementId", after.id()));
        return changed.isEmpty() || changes.before().count(types, using) == 0
                ? Stream.empty()
                : changed.fields().stream()
                        .map(field -> Violation.invalid(after, field, Phrase.of("measurement.inUse")));
    }
}
