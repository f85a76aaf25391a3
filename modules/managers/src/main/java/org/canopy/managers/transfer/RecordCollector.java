package org.canopy.managers.transfer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.canopy.can.network.Definitions;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;

/** Collects the records of several settings files. One that two files share becomes one record, if they agree about it. */
final class RecordCollector {
    /** A line of a file. */
    record Origin(String file, int line) {
        Phrase place() {
            return file.isEmpty() ? Phrase.of("settings.line", line) : Phrase.of("settings.lineOf", line, file);
        }

        Problem problem(Phrase cause) {
            return Problem.atLine(line, file.isEmpty() ? cause : Phrase.of("settings.inFile", file, cause));
        }
    }

    private record Identity(RecordType<?> type, Values key) {}

    private record Found(IncomingRecord record, Origin origin) {}

    private static final int REPORTED = 100;

    private final BiFunction<RecordType<?>, Values, List<Problem>> fieldRules;
    private final Map<Identity, Found> found = new LinkedHashMap<>();
    private final Map<Identity, Found> bySecondKey = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    RecordCollector(BiFunction<RecordType<?>, Values, List<Problem>> fieldRules) {
        this.fieldRules = fieldRules;
    }

    /** Answers the record's id, for references to it. */
    long add(Class<? extends Dto> table, Values values, Origin origin) {
        RecordType<? extends Dto> type = RecordType.of(table);
        check(type, values, origin);
        Identity identity = identity(type, 0, values);
        Found earlier = found.get(identity);
        if (earlier != null) {
            IncomingRecord record = earlier.record();
            found.put(
                    identity,
                    new Found(
                            new IncomingRecord(type, record.id(), record.label(), combined(earlier, values, origin)),
                            earlier.origin()));
            return record.id();
        }
        Found added = new Found(
                new IncomingRecord(
                        type,
                        found.size() + 1L,
                        String.valueOf(values.get(type.labelField().name())),
                        values),
                origin);
        found.put(identity, added);
        requireFreeSecondKey(added);
        return added.record().id();
    }

    boolean has(Class<? extends Dto> table, Values key) {
        return found.containsKey(identity(RecordType.of(table), 0, key));
    }

    /** Stops the import once there are more problems than anyone would read. */
    void refuse(Origin origin, Phrase cause) {
        problems.add(origin.problem(cause));
        if (problems.size() >= REPORTED) {
            requireNoProblem();
        }
    }

    IncomingRecords collected() {
        requireNoProblem();
        return new IncomingRecords(found.values().stream().map(Found::record).toList(), true, Definitions.NONE);
    }

    private void requireNoProblem() {
        if (!problems.isEmpty()) {
            throw new InvalidException(
                    Phrase.of("import.refused"), problems.stream().distinct().toList());
        }
    }

    private void check(RecordType<?> type, Values values, Origin origin) {
        // A DBC file may have brought a signal without bits, and its export has to import again.
        boolean withoutBits = type.javaType() == SignalDto.class && Objects.equals(values.get("length"), 0);
        for (Problem problem : fieldRules.apply(type, values.only(name -> !withoutBits || !name.equals("length")))) {
            refuse(origin, Phrase.of("settings.inColumn", requireNonNull(problem.field()), problem.message()));
        }
    }

    private Values combined(Found earlier, Values values, Origin origin) {
        Values combined = earlier.record().values();
        for (String name : values.differingFrom(combined).fields()) {
            Object old = combined.get(name);
            if (!combined.has(name)) {
                combined = combined.with(name, values.get(name));
            } else if (old instanceof Texts texts
                    && values.get(name) instanceof Texts more
                    && texts.with(more).equals(more.with(texts))) {
                combined = combined.with(name, texts.with(more));
            } else if (old instanceof List<?> nodes
                    && values.get(name) instanceof List<?> more
                    && earlier.record().type().field(name).refersTo(NodeDto.class)) {
                combined = combined.with(
                        name,
                        Stream.concat(nodes.stream(), more.stream()).distinct().toList());
            } else {
                refuse(
                        origin,
                        clash(
                                "settings.contradicts",
                                earlier,
                                earlier.record().type().field(name)));
            }
        }
        return combined;
    }

    private void requireFreeSecondKey(Found added) {
        RecordType<?> type = added.record().type();
        if (type.uniqueKeys().size() > 1) {
            Identity identity = identity(type, 1, added.record().values());
            Found holder =
                    identity.key().byField().containsValue(null) ? null : bySecondKey.putIfAbsent(identity, added);
            List<Field> key = type.uniqueKeys().get(1);
            if (holder != null) {
                refuse(added.origin(), clash("settings.taken", holder, key.get(key.size() - 1)));
            }
        }
    }

    private static Phrase clash(String key, Found other, Field field) {
        return Phrase.of(
                key,
                field.title(),
                other.record().type().singular(),
                other.record().label(),
                other.origin().place());
    }

    private static Identity identity(RecordType<?> type, int keyIndex, Values values) {
        List<Field> key = type.uniqueKeys().get(keyIndex);
        return new Identity(
                type,
                type.initialValues()
                        .with(values)
                        .only(name -> !name.equals("busId") && key.contains(type.field(name))));
    }
}
