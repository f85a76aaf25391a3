package org.canopy.managers.changes;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.MovedBits;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Labels;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Wording;
import org.jspecify.annotations.Nullable;

/** Names the records of a change set, and puts its changes into words. References are given by name. */
public record Captions(ChangeSet changes, LanguageChoice languages) {
    /** Such as {@code Status › Pressure}. */
    public String fullName(Dto record) {
        RecordType<? extends Dto> type = RecordType.of(record.getClass());
        return type.owner().map(owner -> target(owner, record) + " › ").orElse("") + caption(type, record);
    }

    public String fullName(RecordKey record) {
        return changes.findEver(record.type(), record.id()).map(this::fullName).orElse("#" + record.id());
    }

    /** The same in every language. A grant's role does not tell it from others; its user and site do. */
    public <D extends Dto> String label(RecordType<D> type, Dto record) {
        return type.labelField().kind() == Kind.CHOICE
                ? type.naturalKey().stream()
                        .map(reference -> target(reference, record))
                        .collect(joining(" › "))
                : type.labelOf(type.javaType().cast(record));
    }

    /** With one query for each table that they refer to. */
    public List<RecordChange> describe(List<RowChange<? extends Dto>> rows) {
        Map<RecordType<? extends Dto>, Set<Long>> named = new HashMap<>();
        for (RowChange<? extends Dto> row : rows) {
            for (Field field : row.type().references()) {
                if (row.type().owner().equals(Optional.of(field))
                        || (row.action() == Action.UPDATED && row.changes(field.name()))) {
                    Stream.of(row.before(), row.after())
                            .filter(Objects::nonNull)
                            .forEach(state -> named.computeIfAbsent(field.target(), first -> new HashSet<>())
                                    .addAll(field.idsIn(state)));
                }
            }
        }
        named.forEach((table, ids) -> changes.before().all(table, Filter.in("id", ids)));
        return rows.stream().map(this::describe).toList();
    }

    /** A field's value as people read it. */
    public String text(Field field, @Nullable Object value) {
        return field.reference().isEmpty()
                ? String.join(", ", new Wording(languages, Labels.NONE).lines(field, value))
                : new FieldValue(field, value)
                        .referencedIds().stream()
                                .map(id -> caption(field.target(), id))
                                .collect(joining(", "));
    }

    /** For a value that is shown beside another. Records that would read the same are named in full. */
    public String textBeside(Field field, @Nullable Object value, @Nullable Object other) {
        String text = text(field, value);
        return field.reference().isEmpty() || !text.equals(text(field, other))
                ? text
                : new FieldValue(field, value)
                        .referencedIds().stream()
                                .map(id -> exactName(field.target(), id))
                                .collect(joining(", "));
    }

    private <D extends Dto> RecordChange describe(RowChange<D> row) {
        RecordType<D> type = row.type();
        List<Change> fields = row.action() == Action.UPDATED ? type.changes(row.before(), row.after()) : List.of();
        return new RecordChange(
                row.action(),
                type.javaType(),
                fullName(row.record()),
                fields.stream()
                        .map(change -> byName(type.field(change.field()), change))
                        .toList(),
                row.before() == null ? null : row.record().id(),
                type.owner()
                        .map(owner -> owner.idsIn(row.record()).get(0))
                        .filter(id -> !ChangeSet.isTemporary(id))
                        .orElse(null),
                MovedBits.between(row.before(), row.after()),
                List.of());
    }

    private Change byName(Field field, Change change) {
        return field.reference().isEmpty()
                ? change
                : new Change(
                        field.name(),
                        textBeside(field, change.before(), change.after()),
                        textBeside(field, change.after(), change.before()));
    }

    /** Such as {@code Status (0x100) › Pressure}. */
    private String exactName(RecordType<? extends Dto> type, long id) {
        return changes.findEver(type, id)
                .map(record -> type.owner()
                                .map(owner -> exactName(
                                                owner.target(),
                                                owner.idsIn(record).get(0)) + " › ")
                                .orElse("")
                        + caption(type, record)
                        + (record instanceof MessageDto message ? " (" + message.identifier() + ")" : ""))
                .orElse("#" + id);
    }

    private String target(Field reference, Dto record) {
        return text(reference, reference.valueIn(record));
    }

    private String caption(RecordType<? extends Dto> type, long id) {
        return changes.findEver(type, id).map(record -> caption(type, record)).orElse("#" + id);
    }

    private <D extends Dto> String caption(RecordType<D> type, Dto record) {
        return type.hasCaption() ? type.captionOf(type.javaType().cast(record), languages) : label(type, record);
    }
}
