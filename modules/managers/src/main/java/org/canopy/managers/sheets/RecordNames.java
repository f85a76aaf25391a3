package org.canopy.managers.sheets;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.network.CanId;
import org.canopy.dao.database.Batches;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.writing.Write;

/** What a cell calls the record that it refers to: {@code X1}, {@code Status (0x100)}, {@code Status.Pressure}. */
record RecordNames(BiFunction<RecordType<? extends Dto>, Filter, List<Values>> keys) {
    /** Of the records that the user may read, as the write would leave them. */
    static RecordNames in(Write write) {
        WorkContext everywhere = write.context().at(Place.COMPANY);
        return new RecordNames((type, which) ->
                write.changes().keys(type, which.and(write.table(type).readable(everywhere))));
    }

    /** A record's name, and the shorter or longer ones that people may type. */
    record Naming(Values key, String name, List<String> others) {
        long id() {
            return (Long) requireNonNull(key.get("id"));
        }
    }

    List<Naming> of(RecordType<? extends Dto> type, Filter which) {
        List<Values> keys = keys().apply(type, which);
        Optional<Field> owner = type.owner();
        Map<Long, Naming> owners = owner.map(field -> byId(
                        field.target(),
                        keys.stream().map(key -> (Long) key.get(field.name())).collect(toSet())))
                .orElse(Map.of());
        return keys.stream()
                .map(key -> {
                    String label = labelIn(type, key);
                    String qualifier = qualifierIn(type, key);
                    String name = qualifier.isEmpty() ? label : label + " (" + qualifier + ")";
                    return owner.map(field -> requireNonNull(owners.get(key.get(field.name()))))
                            .map(above -> new Naming(
                                    key,
                                    above.others().get(0) + "." + name,
                                    Stream.concat(
                                                    Stream.of(label),
                                                    Stream.concat(
                                                                    Stream.of(above.name()),
                                                                    above.others().stream()
                                                                            .skip(1))
                                                            .map(other -> other + "." + name))
                                            .toList()))
                            .orElseGet(() -> new Naming(
                                    key, name, type.has("canId") ? List.of(label, qualifier) : List.of(label)));
                })
                .toList();
    }

    /** Knows the names of all that these values refer to. */
    Spelling spelling(Locale locale, Stream<FieldValue> values) {
        Map<RecordType<? extends Dto>, Set<Long>> wanted = new HashMap<>();
        values.forEach(value -> value.referencedIds()
                .forEach(id -> wanted.computeIfAbsent(value.field().target(), first -> new HashSet<>())
                        .add(id)));
        Map<RecordType<?>, Map<Long, Naming>> known = new HashMap<>();
        wanted.forEach((table, ids) -> known.put(table, byId(table, ids)));
        return new Spelling(
                locale,
                (field, id) -> Optional.ofNullable(
                                known.getOrDefault(field.target(), Map.of()).get(id))
                        .map(Naming::name)
                        .orElse("#" + id));
    }

    private Map<Long, Naming> byId(RecordType<? extends Dto> type, Set<Long> ids) {
        return Batches.of(List.copyOf(ids)).stream()
                .flatMap(batch -> of(type, Filter.in("id", batch)).stream())
                .collect(toMap(Naming::id, Function.identity()));
    }

    /** The end of the natural key, or the label where the key is a number that few would know. */
    private static String labelIn(RecordType<?> type, Values key) {
        List<Field> fields = type.naturalKey();
        return String.valueOf(key.get(
                type.has("canId")
                        ? type.labelField().name()
                        : fields.get(fields.size() - 1).name()));
    }

    private static String qualifierIn(RecordType<?> type, Values key) {
        if (key.get("canId") instanceof Integer value) {
            return new CanId(value, Boolean.TRUE.equals(key.get("extended"))).toString();
        }
        return type.naturalKey().stream()
                .filter(field -> field.reference().isEmpty()
                        && !type.isKey(field)
                        && !Objects.equals(key.get(field.name()), field.initial()))
                .map(field -> String.valueOf(key.get(field.name())))
                .collect(joining(", "));
    }
}
