package org.canopy.managers.rules;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.changes.RowChange;

/** No two records share a unique key. Records may trade their keys, since only the end counts. */
public record KeyRules(ChangeSet changes, Predicate<Dto> readable) {
    /** For more records, reading all that could hold their keys is quicker than asking for each. */
    private static final int FEW = 20;

    /** Names the holder where its name says more than the key, and may be known. */
    public static <D extends Dto> Phrase taken(RecordType<D> type, Field field, D holder, Predicate<Dto> readable) {
        return field.reference().isEmpty() && !field.equals(type.labelField()) && readable.test(holder)
                ? Phrase.of("invalid.takenBy", type.singular(), type.labelOf(holder))
                : Phrase.of("invalid.taken");
    }

    Stream<Violation> violations() {
        return changes.changedTables().stream()
                .flatMap(type -> type.uniqueKeys().stream().flatMap(key -> duplicates(type, key)));
    }

    /** A key belongs to the record that had it before, or else to the first that asks for it. */
    private <D extends Dto> Stream<Violation> duplicates(RecordType<D> type, List<Field> key) {
        String[] fields = key.stream().map(Field::name).toArray(String[]::new);
        List<D> claiming = changes.changes(type).stream()
                .filter(change -> change.after() != null && change.changes(fields))
                .map(RowChange::record)
                .filter(record -> valuesOf(key, record).size() == key.size())
                .toList();
        if (claiming.isEmpty()) {
            return Stream.empty();
        }
        Set<Long> claimingIds = claiming.stream().map(Dto::id).collect(toSet());
        Map<List<Object>, D> holders = new HashMap<>();
        // Whoever holds a key and does not claim it had it before.
        changes.before().all(type, rivalsOf(type, key, claiming)).stream()
                .filter(record -> !claimingIds.contains(record.id()))
                .flatMap(record -> changes.find(type, record.id()).stream())
                .forEach(record -> holders.put(valuesOf(key, record), record));
        Field last = key.get(key.size() - 1);
        List<Violation> found = new ArrayList<>();
        for (D record : claiming) {
            D holder = holders.putIfAbsent(valuesOf(key, record), record);
            if (holder != null) {
                found.add(
                        Violation.of(Violation.Kind.DUPLICATE, record, last.name(), taken(type, last, holder, readable))
                                .with(List.of(RecordKey.of(holder))));
            }
        }
        return found.stream();
    }

    private static <D extends Dto> Filter rivalsOf(RecordType<D> type, List<Field> key, List<D> claiming) {
        if (claiming.size() <= FEW && type.owner().isEmpty()) {
            return new Filter.Any(claiming.stream()
                    .map(record -> Filter.like(type.valuesOf(record).only(name -> key.contains(type.field(name)))))
                    .toList());
        }
        Field scope = key.get(0);
        return scope.reference().isEmpty()
                ? Filter.everything()
                : Filter.in(
                        scope.name(),
                        claiming.stream()
                                .flatMap(record -> scope.idsIn(record).stream())
                                .toList());
    }

    private static List<Object> valuesOf(List<Field> key, Dto record) {
        return key.stream()
                .map(field -> field.valueIn(record))
                .filter(Objects::nonNull)
                .toList();
    }
}
