package org.canopy.managers.writing;

import java.util.List;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Proposal;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.rules.Violation;
import org.jspecify.annotations.Nullable;

/** What the {@link Writer} and the sources of change sets need of a table. Pages and routes see none of it. */
public interface WritableTable<D extends Dto> {
    RecordType<D> type();

    /** The right to read its records, at their place. */
    Right readRight();

    /** The records that the user may read, within the context's place. */
    Filter readable(WorkContext context);

    /** What follows from these values in other fields, unless they say otherwise. */
    Proposal proposalIn(Records records, @Nullable D before, Values values);

    /** Adds to the write what a record starts with that someone has made by hand. */
    void furnish(Write write, D created);

    /** A record as a file or another bus has it, over the present one or new. What it brings wins over what Canopy would derive. */
    default D draftOf(Write write, @Nullable D present, Values brought) {
        Values values = complete(
                        write.context(),
                        present,
                        (present == null ? type().initialValues() : type().valuesOf(present)).with(brought))
                .with(brought);
        return present == null ? write.changes().draft(type(), values) : type().build(values);
    }

    /**
     * Fills in what Canopy derives from values that are valid.
     *
     * @param before null for a new record
     */
    Values complete(WorkContext context, @Nullable D before, Values values);

    /** Refuses unless the user may make these changes, all of which are at the context's place. */
    void requireRights(WorkContext context, List<RowChange<D>> changes);

    /** What the table's own rules have against each record by itself. */
    List<Violation> violationsIn(WorkContext context, List<RowChange<D>> changes);

    /** Inserts the records whose id is 0, and updates the others. It answers them in the same order. */
    List<D> saveAll(WorkContext context, List<D> records);

    /** Learns of records that have just been stored, or are about to be deleted. */
    void written(WorkContext context, List<RowChange<D>> changes);
}
