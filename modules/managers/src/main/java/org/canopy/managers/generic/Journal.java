package org.canopy.managers.generic;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import jakarta.transaction.TransactionScoped;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.exchange.RecordChange;
import org.canopy.dto.history.Action;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Wording;
import org.jspecify.annotations.Nullable;

/** Lists what the managers write in this transaction, once someone asks for that. */
@TransactionScoped
public class Journal implements Serializable {
    private record Entry(
            Action action,
            RecordType<? extends Dto> type,
            String name,
            @Nullable Long ownerId,
            List<Change> changes) implements Serializable {}

    private final List<Entry> entries = new ArrayList<>();
    private @Nullable WorkContext reader;
    private int most;

    @Inject
    Managers managers;

    /** Runs the write, and says what it changed. References are given by name, as the ids may never be committed. */
    public List<RecordChange> of(WorkContext context, Runnable write) {
        return firstOf(context, Integer.MAX_VALUE, write);
    }

    /** The same, for a write that may change more than anyone would read. */
    public List<RecordChange> firstOf(WorkContext context, int most, Runnable write) {
        this.most = most;
        reader = context;
        write.run();
        Wording wording = managers.wording(context, entries.stream().flatMap(Journal::valuesIn));
        return entries.stream().map(entry -> worded(entry, wording)).toList();
    }

    /** A new record has no {@code before}, a deleted one no {@code after}. */
    public <D extends Dto> void add(RecordType<D> type, @Nullable D before, @Nullable D after) {
        if (reader == null || entries.size() >= most) {
            return;
        }
        D record = requireNonNull(after == null ? before : after);
        Action action = Action.between(before, after);
        List<Change> changes = action == Action.UPDATED ? type.changes(before, after) : List.of();
        Long ownerId = type.owner().map(owner -> (Long) owner.valueIn(record)).orElse(null);
        if (action != Action.UPDATED || !changes.isEmpty()) {
            entries.add(new Entry(action, type, type.captionOf(record, reader.languages()), ownerId, changes));
        }
    }

    private static Stream<FieldValue> valuesIn(Entry entry) {
        return Stream.concat(
                FieldValue.in(entry.type(), entry.changes()),
                entry.type().owner().map(owner -> new FieldValue(owner, entry.ownerId())).stream());
    }

    private static RecordChange worded(Entry entry, Wording wording) {
        RecordType<? extends Dto> type = entry.type();
        String prefix = type.owner()
                .map(owner -> wording.text(owner, entry.ownerId()) + " › ")
                .orElse("");
        List<Change> changes = entry.changes().stream()
                .map(change -> {
                    Field field = type.field(change.field());
                    return field.reference().isEmpty()
                            ? change
                            : new Change(
                                    field.name(),
                                    wording.text(field, change.before()),
                                    wording.text(field, change.after()));
                })
                .toList();
        return new RecordChange(entry.action(), type.javaType(), prefix + entry.name(), changes);
    }
}
