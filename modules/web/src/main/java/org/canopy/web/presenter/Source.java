package org.canopy.web.presenter;

import java.io.Serializable;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;

/** Where a list gets its lines. */
public sealed interface Source extends Serializable {
    RecordType<?> type();

    /** A table with a manager, whose records have pages and can be changed. */
    record Stored(RecordType<? extends Dto> type, Place place, Values fixed) implements Source {
        /** Keeps the records that refer to one parent. Its id stands as it would in a filter. */
        Filter filter() {
            return Filter.like(fixed);
        }
    }

    /**
     * A list that is worked out when asked for, such as a history.
     *
     * @param subject the table whose fields a line's changes name, if lines have changes
     */
    record Computed<T>(RecordType<T> type, Pager<T> pager, Subject<T> subject) implements Source {
        public static <T> Computed<T> of(Class<T> lines, Pager<T> pager) {
            RecordType<T> type = RecordType.of(lines);
            return new Computed<>(type, pager, line -> type);
        }
    }

    interface Pager<T> extends Serializable {
        Page<T> page(WorkContext context, Query query);
    }

    interface Subject<T> extends Serializable {
        RecordType<?> of(T line);
    }
}
