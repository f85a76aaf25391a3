package org.canopy.managers.network;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.Definitions;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.network.AttributeSheet;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.NewAttribute;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Edits;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.writing.Write;
import org.canopy.managers.writing.Writer;

/** Edits the attributes of a bus, node, message or signal against the bus's definitions, and adds definitions. */
@Gate
@ApplicationScoped
@Transactional
public class AttributeManager {
    @Inject
    Managers managers;

    @Inject
    BusManager buses;

    @Inject
    Requests requests;

    @Inject
    Writer writer;

    @Inject
    Edits edits;

    public <D extends Dto> AttributeSheet read(WorkContext context, RecordType<D> type, long id) {
        return read(context, type, id, Integer.MAX_VALUE);
    }

    /** With the values that the record had in this version. */
    public <D extends Dto> AttributeSheet read(WorkContext context, RecordType<D> type, long id, int version) {
        D record = managers.of(type).getAsOf(context, id, version);
        return new AttributeSheet(
                type.labelOf(record),
                record.version(),
                attributesOf(context, type, record).lines());
    }

    /** The texts are by the keys of the sheet's lines. An empty one lets the default hold. */
    public <D extends Dto> void set(
            WorkContext context, RecordType<D> type, long id, int version, Map<String, String> texts) {
        Write write = writer.begin(context);
        D before = edits.take(write, type, id, Right.EDIT_NETWORK);
        edits.requireVersion(write, type, before, version);
        List<Attribute> attributes = attributesOf(context, type, before).with(texts);
        write.changes()
                .put(
                        before instanceof BusDto bus
                                ? type.with(
                                        before, "definitions", bus.definitions().withAttributes(attributes))
                                : type.with(before, "attributes", attributes));
        write.commit();
    }

    /** For all records of that table on the bus. The values are those of a {@link NewAttribute}. */
    public void define(WorkContext context, long busId, RecordType<?> table, Values values) {
        Write write = writer.begin(context);
        BusDto before = edits.take(write, buses.type(), busId, Right.EDIT_NETWORK);
        Definitions definitions = new OwnAttributes(before.definitions(), table, List.of())
                .define(requests.read(context, NewAttribute.class, values));
        write.changes().put(buses.type().with(before, "definitions", definitions));
        write.commit();
    }

    private <D extends Dto> OwnAttributes attributesOf(WorkContext context, RecordType<D> type, D record) {
        if (record instanceof BusDto bus) {
            return new OwnAttributes(bus.definitions(), type, bus.definitions().attributes());
        }
        OwnAttributes.ownerOf(type);
        return new OwnAttributes(
                buses.get(
                                context,
                                requireNonNull(managers.of(type).placeOf(record).busId()))
                        .definitions(),
                type,
                ((List<?>) requireNonNull(type.field("attributes").valueIn(record)))
                        .stream().map(Attribute.class::cast).toList());
    }
}
