package org.canopy.managers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.functions.ParameterDto;
import org.canopy.dto.grants.GrantDto;
import org.canopy.dto.hardware.ConnectorDto;
import org.canopy.dto.hardware.ConnectorFunctionDto;
import org.canopy.dto.hardware.HardwareModuleDto;
import org.canopy.dto.hardware.HardwarePinDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.dto.network.MeasurementDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Tables;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.CachedRecords;
import org.canopy.managers.changes.Captions;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.rules.CompanyRules;
import org.canopy.managers.rules.Rules;
import org.canopy.managers.rules.Tolerance;

/** A bus in memory, and change sets against it. */
public final class Bench {
    public static final Tables TABLES = new Tables(Stream.<Class<? extends Dto>>of(
                    SiteDto.class,
                    BusDto.class,
                    LanguageDto.class,
                    UserDto.class,
                    GrantDto.class,
                    NodeDto.class,
                    MessageDto.class,
                    SignalDto.class,
                    SignalTypeDto.class,
                    MeasurementDto.class,
                    IdentifierSlotDto.class,
                    FunctionCodeDto.class,
                    ParameterDto.class,
                    HardwareModuleDto.class,
                    HardwarePinDto.class,
                    SoftwareModuleDto.class,
                    SoftwarePinDto.class,
                    ConnectorDto.class,
                    ConnectorFunctionDto.class)
            .<RecordType<? extends Dto>>map(RecordType::of)
            .toList());

    private final List<Dto> stored = new ArrayList<>();
    private ChangeSet changes;
    private Rules rules;

    public final BusDto bus;

    public Bench() {
        long site = store(SiteDto.class, Values.of("code", "A").with("name", "Plant"))
                .id();
        bus = store(BusDto.class, CompanyRules.NEW_BUS.with("siteId", site).with("name", "Body"));
    }

    /** All that is stored comes before the first change. */
    public <D extends Dto> D store(Class<D> table, Values values) {
        RecordType<D> type = RecordType.of(table);
        long id = stored.size() + 1L;
        D record = type.build(type.initialValues()
                .with("id", id)
                .with("position", id)
                .with("busId", bus == null ? null : bus.id())
                .with(values));
        stored.add(record);
        return record;
    }

    public NodeDto node(String name, Integer number) {
        return store(NodeDto.class, Values.of("name", name).with("number", number));
    }

    public MessageDto message(String name, int canId, NodeDto... senders) {
        return store(
                MessageDto.class,
                Values.of("name", name)
                        .with("canId", canId)
                        .with("length", 8)
                        .with("senderIds", Stream.of(senders).map(Dto::id).toList()));
    }

    public SignalDto signal(MessageDto message, String name, int startBit, Values more) {
        return store(
                SignalDto.class,
                Values.of("messageId", message.id())
                        .with("name", name)
                        .with("startBit", startBit)
                        .with("length", 8)
                        .with(more));
    }

    public Snapshot snapshot() {
        return new Snapshot(stored.stream());
    }

    public ChangeSet changes() {
        if (changes == null) {
            changes = new ChangeSet(TABLES, new CachedRecords(snapshot()));
            rules = new Rules(changes, Actor.CANOPY, LanguageChoice.ANY, record -> true);
        }
        return changes;
    }

    public Rules rules() {
        changes();
        return rules;
    }

    public <D extends Dto> D create(Class<D> table, Values values) {
        return changes()
                .create(RecordType.of(table), Values.of("busId", bus.id()).with(values));
    }

    public void set(Dto record, String field, Object value) {
        set(RecordType.of(record.getClass()), record.id(), field, value);
    }

    /** As the changes would leave them. */
    public <D extends Dto> List<D> all(Class<D> table) {
        rules().follow();
        return changes.all(table, Filter.everything());
    }

    /** Each as {@code field: message}. */
    public List<String> violations(Tolerance tolerance) {
        return rules().check(tolerance).stream()
                .map(violation -> violation.field() + ": " + violation.message())
                .toList();
    }

    public List<RecordChange> listed() {
        rules().follow();
        return new Captions(changes, LanguageChoice.ANY)
                .describe(changes.changes().collect(Collectors.toList()));
    }

    private <D extends Dto> void set(RecordType<D> type, long id, String field, Object value) {
        changes().put(type.with(changes.find(type, id).orElseThrow(), field, value));
    }
}
