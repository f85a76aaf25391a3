package org.canopy.web.presenter;

import static java.util.stream.Collectors.toMap;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.canopy.dto.access.Place;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;

/** The rows that an edit or a deletion is meant for, each with the version that it had then. */
public record Targets(RecordType<? extends Dto> type, Place place, List<Row> rows) implements Serializable {
    Targets(Source.Stored source, List<Row> rows) {
        this(source.type(), source.place(), rows);
    }

    public static Targets of(RecordType<? extends Dto> type, Row row) {
        return new Targets(type, row.place(), List.of(row));
    }

    /** A part is copied with its owner, and all that is copied at once comes from one bus. */
    public static boolean canBeCopied(RecordType<?> type, Place place) {
        boolean onItsOwn = type.isBusContent() ? type.owner().isEmpty() : type.javaType() == BusDto.class;
        return onItsOwn && place.busId() != null;
    }

    /** The same rows, with the versions that these records have now. */
    public Targets asIn(List<? extends Dto> current) {
        Map<Long, Integer> versions = current.stream().collect(toMap(Dto::id, Dto::version));
        return new Targets(
                type,
                place,
                rows.stream()
                        .map(row -> row.atVersion(versions.getOrDefault(row.id(), row.version())))
                        .toList());
    }

    public Map<Long, Integer> versions() {
        return rows.stream().collect(toMap(Row::id, Row::version, (first, again) -> first));
    }
}
