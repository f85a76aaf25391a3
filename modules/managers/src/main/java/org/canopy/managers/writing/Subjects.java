package org.canopy.managers.writing;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import org.canopy.dto.access.Place;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.Subject;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RowChange;

/** Says which records a revision is about. The change log goes by them, also for who may see it. */
final class Subjects {
    private static final RecordType<BusDto> BUSES = RecordType.of(BusDto.class);

    private Subjects() {}

    /** An edit is about each record that was asked for. An import has thousands, so it is about its bus and one of each table. */
    static List<Subject> of(Write write) {
        Map<List<Object>, Subject> subjects = new LinkedHashMap<>();
        boolean edit = write.headline().isEmpty();
        write.headline()
                .map(Headline::about)
                .ifPresent(about -> subjects.put(List.of(about.table(), about.place()), about));
        write.changes()
                .changes()
                .filter(change -> write.isAsked(change) || (change.type().equals(BUSES) && change.before() == null))
                .forEach(change -> {
                    Place place = write.placeOf(change.record());
                    if (!edit && place.busId() != null) {
                        subjects.computeIfAbsent(List.of(BUSES.name(), place), first -> ofBus(write.changes(), place));
                    }
                    subjects.computeIfAbsent(
                            List.of(change.type().name(), edit ? change.record().id() : place),
                            first -> new Subject(
                                    change.type().name(),
                                    change.record().id(),
                                    write.captions().label(change.type(), change.record()),
                                    change.action(),
                                    place));
                });
        return List.copyOf(subjects.values());
    }

    static Subject withIds(Subject subject, LongUnaryOperator storedIds) {
        Long siteId = subject.place().siteId();
        Long busId = subject.place().busId();
        return new Subject(
                subject.table(),
                storedIds.applyAsLong(subject.id()),
                subject.label(),
                subject.action(),
                new Place(
                        siteId == null ? null : storedIds.applyAsLong(siteId),
                        busId == null ? null : storedIds.applyAsLong(busId)));
    }

    private static Subject ofBus(ChangeSet changes, Place place) {
        long id = requireNonNull(place.busId());
        Optional<RowChange<BusDto>> change = changes.changeOf(BUSES, id);
        String name = change.map(bus -> bus.record().name())
                .orElseGet(() -> String.valueOf(
                        changes.keys(BUSES, Filter.in("id", Set.of(id))).get(0).get("name")));
        return new Subject(BUSES.name(), id, name, change.map(RowChange::action).orElse(Action.UPDATED), place);
    }
}
