package org.canopy.dto.schema;

import java.util.Comparator;
import java.util.List;

/** All tables, and how they refer to each other. Each comes after those that it refers to. */
public record Tables(List<RecordType<? extends Dto>> all) {
    /** A field that points into another table. */
    public record Referrer(RecordType<? extends Dto> table, Field field) {}

    public Tables {
        all = all.stream()
                .sorted(Comparator.<RecordType<?>>comparingInt(RecordType::depth)
                        .thenComparing(RecordType::name))
                .toList();
    }

    /** Those that make up a bus. */
    public List<RecordType<? extends Dto>> busContent() {
        return all.stream().filter(RecordType::isBusContent).toList();
    }

    /** Those come first that would have to go first. */
    public List<Referrer> referrersOf(RecordType<?> target) {
        return all.stream()
                .flatMap(table -> table.references().stream()
                        .filter(field -> field.target().equals(target))
                        .map(field -> new Referrer(table, field)))
                .sorted(Comparator.comparingInt(referrer -> -referrer.table().depth()))
                .toList();
    }
}
