package org.canopy.managers.changes;

import java.util.HashMap;
import java.util.Map;
import org.canopy.dto.access.Place;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;

/** Says where the records of a change set are.  */
public final class Places {
    private static final RecordType<BusDto> BUSES = RecordType.of(BusDto.class);

    private final ChangeSet changes;
    private final Map<Long, Place> ofBuses = new HashMap<>();

    public Places(ChangeSet changes) {
        this.changes = changes;
    }

    /** Spares the query for a bus whose place the caller knows. */
    public void note(Place place) {
        if (place.busId() != null && place.siteId() != null) {
            ofBuses.put(place.busId(), place);
        }
    }

    public Place of(Dto record) {
        if (record instanceof BusDto bus) {
            return bus.place();
        } else if (record instanceof SiteDto site) {
            return Place.site(site.id());
        }
        RecordType<? extends Dto> type = RecordType.of(record.getClass());
        if (type.has("busId")) {
            return ofBuses.computeIfAbsent(type.field("busId").idsIn(record).get(0), this::ofBus);
        }
        return type.has("siteId")
                ? Place.site(type.field("siteId").idsIn(record).get(0))
                : Place.COMPANY;
    }

    /** A bus that is gone has no site. */
    private Place ofBus(long busId) {
        return changes.findEver(BUSES, busId).map(BusDto::place).orElse(new Place(null, busId));
    }
}
