package org.canopy.managers.merge;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.canopy.can.diff.Conflict;
import org.canopy.can.diff.Difference;
import org.canopy.can.diff.Side;
import org.canopy.can.text.Phrase;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.managers.changes.Captions;
import org.canopy.managers.changes.RecordKey;
import org.jspecify.annotations.Nullable;

/** Collects the conflicts of a merge, puts them into words, and answers them from the user's choices. */
final class Questions {

    private static final int NAMED = 5;

    private final Map<String, Side> choices;
    private final Captions captions;
    private final Map<String, Conflict> conflicts = new LinkedHashMap<>();

    /** The captions know the records of all sides. */
    Questions(Map<String, Side> choices, Captions captions) {
        this.choices = choices;
        this.captions = captions;
    }

    /** The id changes with what the sides have, so that a choice holds only for what its user saw. An open one goes to the draft. */
    Side ask(RecordKey record, String about, Phrase topic, Phrase base, Phrase ours, Phrase theirs) {
        String id =
                "%s-%d-%s-%08x".formatted(record.type().name(), record.id(), about, (ours + "\n" + theirs).hashCode());
        conflicts.put(id, new Conflict(id, topic, base, ours, theirs, choices.get(id)));
        return choices.getOrDefault(id, Side.THEIRS);
    }

    List<Conflict> all() {
        return List.copyOf(conflicts.values());
    }

    List<Conflict> open() {
        return conflicts.values().stream()
                .filter(conflict -> conflict.choice() == null)
                .toList();
    }

    Phrase name(RecordKey record) {
        return Phrase.of("undo.record", record.type().singular(), captions.fullName(record));
    }

    Phrase value(Field field, @Nullable Object value) {
        return Difference.said(captions.text(field, value));
    }

    /** Such as {@code Signal Status › Speed: Start bit 8, Length 4}. Null stands for no record. */
    Phrase state(RecordKey key, @Nullable Dto record, List<Field> fields) {
        Phrase state = record == null
                ? Phrase.of("draftMerge.absent")
                : fields.isEmpty()
                        ? Phrase.of("merge.present")
                        : listed(
                                "count.list",
                                fields.stream()
                                        .map(field -> Phrase.of(
                                                "draftMerge.value", field.title(), value(field, field.valueIn(record))))
                                        .toList());
        return Phrase.of("problem.inField", name(key), state);
    }

    static Phrase listed(String joint, List<Phrase> phrases) {
        Phrase first = phrases.stream()
                .limit(NAMED)
                .reduce((some, more) -> Phrase.of(joint, some, more))
                .orElse(Phrase.of("diff.nothing"));
        return phrases.size() > NAMED ? Phrase.of("log.andMore", first, phrases.size() - NAMED) : first;
    }
}
