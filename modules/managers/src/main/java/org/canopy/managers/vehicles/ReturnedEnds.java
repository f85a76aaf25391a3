package org.canopy.managers.vehicles;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Attributed;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.EcuAssignmentDto;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.routing.Wiring;
import org.canopy.managers.writing.Consequence;
import org.canopy.managers.writing.Write;

/**
 * A file knows no ids, so what one import takes away and another brings back is a new record. What referred to the old one
 * then refers to that.
 */
@ApplicationScoped
class ReturnedEnds implements Consequence {
    @Inject
    Controllers controllers;

    @Override
    public void addTo(Write write) {
        ChangeSet changes = write.changes();
        List<Attributed> added = changes.changes()
                .filter(change -> change.before() == null)
                .map(RowChange::record)
                .filter(Attributed.class::isInstance)
                .map(Attributed.class::cast)
                .filter(part -> !ChangeSet.isTemporary(part.busId()))
                .toList();
        List<Long> vehicleIds =
                Wiring.vehiclesWith(
                                changes, added.stream().map(Attributed::busId).collect(toSet()))
                        .stream()
                        .map(VehicleDto::id)
                        .toList();
        if (!vehicleIds.isEmpty()) {
            Stream.of(RouteDto.class, EcuAssignmentDto.class)
                    .map(RecordType::of)
                    .forEach(table -> table.references().stream()
                            .filter(field -> field.scope().isPresent())
                            .forEach(field -> relink(
                                    changes,
                                    table,
                                    field,
                                    vehicleIds,
                                    added.stream()
                                            .filter(field.target().javaType()::isInstance)
                                            .toList())));
        }
    }

    private <D extends Dto> void relink(
            ChangeSet changes, RecordType<D> table, Field reference, List<Long> vehicleIds, List<Attributed> added) {
        if (added.isEmpty()) {
            return;
        }
        Set<Long> busIds = added.stream().map(Attributed::busId).collect(toSet());
        List<D> users = changes.all(table, Filter.in("vehicleId", vehicleIds)).stream()
                .filter(user -> busIds.contains(reference.scope().orElseThrow().valueIn(user)))
                .toList();
        Set<Long> gone =
                users.stream().flatMap(user -> reference.idsIn(user).stream()).collect(toCollection(HashSet::new));
        gone.removeAll(changes.ids(reference.target(), Filter.in("id", gone)));
        if (gone.isEmpty()) {
            return;
        }
        Map<Long, Dto> last = lastStates(changes, reference.target(), gone);
        Map<Long, Dto> messages = lastStates(
                changes,
                RecordType.of(MessageDto.class),
                Stream.concat(last.values().stream(), added.stream())
                        .filter(SignalDto.class::isInstance)
                        .map(signal -> ((SignalDto) signal).messageId())
                        .collect(toSet()));
        Map<List<Object>, List<Dto>> namesakes =
                added.stream().collect(Collectors.<Dto, List<Object>>groupingBy(ReturnedEnds::keyOf));
        Set<Values> taken = users.stream().map(user -> naturalKey(table, user)).collect(toCollection(HashSet::new));
        for (D user : users) {
            Optional.ofNullable(last.get(reference.valueIn(user)))
                    .flatMap(old -> successorOf(
                            old,
                            namesakes.getOrDefault(keyOf(old), List.of()),
                            messages,
                            changes.changes(RecordKey.of(old))))
                    // Two broken routes may have become the same one. The second then stays broken.
                    .filter(successor ->
                            taken.add(naturalKey(table, table.with(user, reference.name(), successor.id()))))
                    .ifPresent(successor -> changes.put(
                            table.with(user, reference.name(), successor.id()),
                            new ChangeSet.Cause(RecordKey.of(successor), "name")));
        }
    }

    /** A signal has to be in a message of the same name, unless it moves in one step. Names such as Counter are everywhere. */
    private static Optional<Dto> successorOf(Dto old, List<Dto> namesakes, Map<Long, Dto> messages, boolean goesNow) {
        Function<Dto, Object> home = part ->
                part instanceof SignalDto signal && messages.get(signal.messageId()) instanceof MessageDto message
                        ? message.name()
                        : "";
        List<Dto> atHome = namesakes.stream()
                .filter(part -> home.apply(part).equals(home.apply(old)))
                .toList();
        List<Dto> candidates = atHome.isEmpty() && goesNow ? namesakes : atHome;
        return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
    }

    private static <D extends Dto> Values naturalKey(RecordType<D> table, D record) {
        return table.valuesOf(record).only(name -> table.field(name).isInNaturalKey());
    }

    private <D extends Dto> Map<Long, Dto> lastStates(ChangeSet changes, RecordType<D> table, Set<Long> ids) {
        Map<Long, Dto> states = new HashMap<>();
        changes.before().all(table, Filter.in("id", ids));
        ids.forEach(id -> changes.findEver(table, id).ifPresent(record -> states.put(id, record)));
        controllers
                .of(table)
                .past()
                .lastStates(ids.stream().filter(id -> !states.containsKey(id)).toList())
                .forEach(record -> states.put(record.id(), record));
        return states;
    }

    private static List<Object> keyOf(Dto part) {
        return List.of(
                ((Attributed) part).busId(),
                requireNonNull(RecordType.of(part.getClass()).labelField().valueIn(part)));
    }
}
