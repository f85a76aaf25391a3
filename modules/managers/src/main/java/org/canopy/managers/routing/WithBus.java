package org.canopy.managers.routing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;

/** Some records, with another state of one bus in place of theirs: as it was released, or as a change request would leave it. */
public record WithBus(Records others, Snapshot bus) implements Records {

    @Override
    public <D extends Dto> List<D> all(RecordType<D> type, Filter filter) {
        return !type.isBusContent()
                ? others.all(type, filter)
                : Stream.concat(
                                others.all(type, filter).stream().filter(this::isElsewhere),
                                bus.all(type, filter).stream())
                        .sorted(Comparator.comparingLong(Dto::id))
                        .toList();
    }

    @Override
    public <D extends Dto> Optional<D> find(RecordType<D> type, long id) {
        return type.isBusContent()
                ? bus.find(type, id).or(() -> others.find(type, id).filter(this::isElsewhere))
                : others.find(type, id);
    }

    private boolean isElsewhere(Dto record) {
        return !RecordType.of(record.getClass())
                .field("busId")
                .idsIn(record)
                .contains(bus.bus().id());
    }
}
