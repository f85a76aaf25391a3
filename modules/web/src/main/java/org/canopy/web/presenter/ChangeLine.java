package org.canopy.web.presenter;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.query.ComputedList;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.web.frame.Address;
import org.jspecify.annotations.Nullable;

/** A line of a preview: what would happen to one record. */
@Table("changes")
public record ChangeLine(
        Action action,
        @Searched String kind,
        @Searched String name,
        List<Change> changes,
        RecordType<?> table,
        @Nullable Address page)
        implements Serializable {

    public static Source sourceOf(List<RecordChange> changes, Locale locale) {
        ComputedList<ChangeLine> lines = new ComputedList<>(
                RecordType.of(ChangeLine.class),
                changes.stream()
                        .map(change -> {
                            RecordType<?> table = RecordType.of(change.table());
                            return new ChangeLine(
                                    change.action(),
                                    table.singular().in(locale),
                                    change.name(),
                                    change.changes(),
                                    table,
                                    null);
                        })
                        .toList());
        return Source.Computed.of(ChangeLine.class, (context, query) -> lines.page(query))
                .about(ChangeLine::table);
    }
}
