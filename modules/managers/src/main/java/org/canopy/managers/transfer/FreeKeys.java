package org.canopy.managers.transfer;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.canopy.can.network.CanId;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.jspecify.annotations.Nullable;

/** Gives records of one table a key that is free on the target bus. */
final class FreeKeys {
    private final RecordType<?> type;
    private final List<Field> key;
    private final Field chosen;
    private final Set<Values> taken;
    private final BiFunction<RecordType<?>, Values, List<Problem>> fieldRules;

    /** The taken keys are those of the target's records and of all records. */
    FreeKeys(RecordType<?> type, Stream<Values> taken, BiFunction<RecordType<?>, Values, List<Problem>> fieldRules) {
        this.type = type;
        this.fieldRules = fieldRules;
        key = type.uniqueKeys().get(0);
        chosen = key.get(key.size() - 1);
        this.taken = new HashSet<>(taken.map(this::keyOf).toList());
    }

    /** Throws {@link InvalidException} if the wanted key is not valid or not free. Null takes the next free one. */
    Values apply(Values values, @Nullable String wanted) {
        Values renamed = wanted == null || wanted.isBlank()
                ? nextFree(values)
                : values.with(chosen.name(), chosen.parse(wanted.strip()));
        List<Problem> problems = fieldRules.apply(type, renamed.only(chosen.name()::equals));
        if (!problems.isEmpty()) {
            throw new InvalidException(problems);
        }
        if (renamed.get("canId") instanceof Integer id
                && !new CanId(id, Boolean.TRUE.equals(renamed.get("extended"))).fits()) {
            throw new InvalidException(Problem.inField(chosen.name(), Phrase.of("copy.idTooLarge", CanId.hex(id))));
        }
        if (!taken.add(keyOf(renamed))) {
            throw new InvalidException(Problem.inField(chosen.name(), Phrase.of("invalid.taken")));
        }
        // The short name stood for the old name.
        return renamed.only(name -> !name.equals("shortName") || !chosen.name().equals("name"));
    }

    String shownKeyOf(Values values) {
        Object value = values.get(chosen.name());
        return value instanceof Integer number && chosen.isHex() ? CanId.hex(number) : String.valueOf(value);
    }

    Values keyOf(Values values) {
        return type.initialValues().with(values).only(name -> key.contains(type.field(name)));
    }

    private Values nextFree(Values values) {
        Object old = values.get(chosen.name());
        return Stream.iterate(1, step -> step + 1)
                .map(step -> values.with(
                        chosen.name(),
                        old instanceof Integer number ? (Object) (number + step) : old + "_" + (step + 1)))
                .filter(candidate -> !taken.contains(keyOf(candidate)))
                .findFirst()
                .orElseThrow();
    }
}
