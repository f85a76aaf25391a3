package org.canopy.web.network;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.canopy.can.network.Attribute;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Derivation;

/** Shows the attributes of what is on the chosen bus as {@code GenMsgSendType = Cyclic}, not by their index. */
@ApplicationScoped
public class AttributeLabels implements Derivation {
    @Inject
    Work work;

    @Override
    public RecordType<?> type() {
        return RecordType.of(NodeDto.class);
    }

    @Override
    public Map<Long, Values> of(List<? extends Dto> records) {
        BusDto bus = work.bus();
        return bus == null
                ? Map.of()
                : records.stream()
                        .filter(record -> !attributesOn(bus, record).isEmpty())
                        .collect(toMap(
                                Dto::id,
                                record -> Values.of(
                                        "attributes", bus.definitions().labelled(attributesOn(bus, record)))));
    }

    private static List<Attribute> attributesOn(BusDto bus, Dto record) {
        if (record instanceof NodeDto node && node.busId() == bus.id()) {
            return node.attributes();
        } else if (record instanceof MessageDto message && message.busId() == bus.id()) {
            return message.attributes();
        }
        return record instanceof SignalDto signal && signal.busId() == bus.id() ? signal.attributes() : List.of();
    }
}
