package org.canopy.managers.discussion;

import org.canopy.dto.access.Place;
import org.canopy.dto.notices.Notice;
import org.canopy.dto.query.Filter;
import org.canopy.dto.requests.ChangeRequestDto;

/** The record or change request that a discussion is about. */
public record Topic(Place place, String table, long id, String name) {

    public static Topic of(ChangeRequestDto request) {
        return new Topic(
                request.place(), ChangeRequestDto.TYPE.name(), request.id(), request.number() + " " + request.title());
    }

    public Notice notice(Notice.Kind kind, String detail) {
        return new Notice(kind, place, table, id, name, detail, false);
    }

    Filter comments() {
        return Filter.equal("table", table).and(Filter.equal("recordId", id));
    }
}
