package org.canopy.managers.generic;

import org.canopy.dto.access.Place;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.RecordType;

/** Keeps the drafts of change requests out of every answer, unless the question names a bus or something on one. */
final class HiddenDrafts {

    private HiddenDrafts() {}

    /** The condition to add to this filter. */
    static Filter from(RecordType<?> type, Place place, Filter filter) {
        if (!isOnBus(type) || isNamed(type, filter)) {
            return Filter.everything();
        } else if (type.javaType() == BusDto.class) {
            return Filter.equal("draftOf", null);
        }
        return place.busId() == null ? Filter.equal("bus.draftOf", null) : Filter.everything();
    }

    private static boolean isNamed(RecordType<?> type, Filter filter) {
        if (filter instanceof Filter.All all) {
            return all.conditions().stream().anyMatch(condition -> isNamed(type, condition));
        } else if (filter instanceof Filter.Any any) {
            return any.conditions().stream().allMatch(condition -> isNamed(type, condition));
        } else if (filter instanceof Filter.Linked linked) {
            RecordType<?> target = type.field(linked.reference()).target();
            return isOnBus(target) && isNamed(target, linked.condition());
        } else if (filter instanceof Filter.ReferredBy referred) {
            RecordType<?> referrer = RecordType.of(referred.table());
            return isOnBus(referrer) && isNamed(referrer, referred.condition());
        } else if (filter instanceof Filter.Equal equal) {
            return equal.path().endsWith("draftOf") || (equal.value() != null && holdsIds(type, equal.path()));
        }
        return filter instanceof Filter.In in && holdsIds(type, in.path());
    }

    private static boolean holdsIds(RecordType<?> type, String path) {
        return path.equals("id")
                || type.path(path)
                        .map(steps -> steps.get(steps.size() - 1))
                        .filter(field -> field.reference().isPresent() && isOnBus(field.target()))
                        .isPresent();
    }

    private static boolean isOnBus(RecordType<?> type) {
        return type.javaType() == BusDto.class || type.isBusContent();
    }
}
