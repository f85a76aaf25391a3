package org.canopy.managers.vehicles;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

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
import org.canopy.managers.changes.Successors;

/** What referred to a part that has gone then refers to its successor, or to the namesake that a later import brings back. */
record ReturnedEnds(ChangeSet changes, Successors successors, Controllers controllers) {
    void relinkIn(List<VehicleDto> vehicles) {
        List<Long> vehicleIds = vehicles.stream().map(VehicleDto::id).toList();
        Stream.of(RouteDto.class, EcuAssignmentDto.class)
                .map(RecordType::of)
                .forEach(table -> table.references().stream()
                        .filter(field -> field.scope().isPresent())
                        .forEach(field -> relink(table, field, vehicleIds)));
    }

    private <D extends Dto> void relink(RecordType<D> table, Field reference, List<Long> vehicleIds) {
        List<Attributed> added = changes.changes(reference.target()).stream()
                .filter(change -> change.before() == null)
                .map(change -> (Attributed) change.record())
                .toList();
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
        Map<Long, Dto> last = lastStates(reference.target(), gone);
        Map<Long, Dto> messages = lastStates(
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
                    .flatMap(old -> successors
                            .of(reference.target(), old.id())
                            .<Dto>map(Function.identity())
                            .or(() -> namesakeOf(old, namesakes.getOrDefault(keyOf(old), List.of()), messages)))
                    // Two broken routes may have become the same one. The second then stays broken.
                    .filter(successor -> !reference.isInNaturalKey()
                            || taken.add(naturalKey(table, table.with(user, reference.name(), successor.id()))))
                    .ifPresent(successor -> changes.put(
                            table.with(user, reference.name(), successor.id()),
                            new ChangeSet.Cause(RecordKey.of(successor), "name")));
        }
    }

    /** A signal has to be in a message of the same name. Names such as Counter are everywhere. */
    private static Optional<Dto> namesakeOf(Dto old, List<Dto> namesakes, Map<Long, Dto> messages) {
        Function<Dto, Object> home = part ->
                part instanceof SignalDto signal && messages.get(signal.messageId()) instanceof MessageDto message
                        ? message.name()
                        : "";
        List<Dto> atHome = namesakes.stream()
                .filter(part -> home.apply(part).equals(home.apply(old)))
                .toList();
        return atHome.size() == 1 ? Optional.of(atHome.get(0)) : Optional.empty();
    }

    private static <D extends Dto> Values naturalKey(RecordType<D> table, D record) {
        return table.valuesOf(record).only(name -> table.field(name).isInNaturalKey());
    }

    private <D extends Dto> Map<Long, Dto> lastStates(RecordType<D> table, Set<Long> ids) {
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
