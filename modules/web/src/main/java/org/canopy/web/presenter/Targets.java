package org.canopy.web.presenter;

import static java.util.stream.Collectors.toMap;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.canopy.dto.access.Place;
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

    /** The same rows, with the versions that these records have now. */
    public Targets asIn(List<? extends Dto> current) {
        Map<Long, Integer> versions = current.stream().collect(toMap(Dto::id, Dto::version));
        return new Targets(
                type,
                place,
                rows.stream()
                        .map(row -> new Row(
                                row.id(),
                                versions.getOrDefault(row.id(), row.version()),
                                row.label(),
                                row.place(),
                                row.cells()))
                        .toList());
    }

    public Map<Long, Integer> versions() {
        return rows.stream().collect(toMap(Row::id, Row::version, (first, again) -> first));
    }
}
