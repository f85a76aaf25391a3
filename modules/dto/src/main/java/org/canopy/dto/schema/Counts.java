package org.canopy.dto.schema;

import java.util.Locale;
import java.util.Map;
import org.canopy.can.text.Phrase;
import org.canopy.can.text.Phrasebook;

/** Says how many records there are of each table: {@code 1 node, 4 messages}. */
public final class Counts {
    private Counts() {}

    public static Phrase of(Map<? extends RecordType<?>, Long> byTable) {
        return byTable.entrySet().stream()
                .map(count -> Phrase.of(
                        "count.of",
                        count.getValue(),
                        count.getValue() == 1 ? count.getKey().singular() : pluralOf(count.getKey())))
                .reduce((first, second) -> Phrase.of("count.list", first, second))
                .orElse(Phrase.of("value.empty"));
    }

    /** A table's title is the plural of its records, unless it names them as a whole. */
    private static Phrase pluralOf(RecordType<?> table) {
        String own = "records." + table.name();
        return Phrasebook.of(Locale.ENGLISH).has(own) ? Phrase.of(own) : table.title();
    }
}
