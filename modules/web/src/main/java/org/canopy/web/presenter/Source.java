package org.canopy.web.presenter;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.grants.GrantDto;
import org.canopy.dto.history.Moment;
import org.canopy.dto.query.ComputedList;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Bulky;
import org.jspecify.annotations.Nullable;

/** Where a list gets its lines. */
public sealed interface Source extends Serializable {
    RecordType<?> type();

    /** A ready-made question, which the toolbar offers. */
    record Subset(String name, Phrase title, Filter filter) implements Serializable {}

    /** Whether all lines have the same value in this field. */
    default boolean fixes(Field field) {
        return false;
    }

    /**
     * A table with a manager, whose records have pages and can be changed.
     *
     * @param fixed the parent that all records refer to, new ones too
     * @param scope a condition that the user cannot take away
     */
    record Stored(RecordType<? extends Dto> type, Place place, Values fixed, Filter scope) implements Source {
        @Override
        public boolean fixes(Field field) {
            // Grants are listed for all sites, wherever the user is.
            return field.kind() == Kind.REFERENCE
                    && (type.javaType() == GrantDto.class
                                            ? fixed
                                            : place.asValues().with(fixed))
                                    .get(field.name())
                            != null;
        }

        Filter filter() {
            return Filter.like(fixed).and(scope);
        }

        /** The name of its tab on the page of the record that it refers to. */
        public String tabName() {
            Field reference = type.field(fixed.fields().iterator().next());
            return type.references().stream()
                                    .filter(field -> field.target().equals(reference.target()))
                                    .count()
                            == 1
                    ? type.name()
                    : type.name() + "." + reference.name();
        }

        /** A new record would hardly meet a scope, and so vanish from the list. */
        boolean isOpenToNew() {
            return scope.equals(Filter.everything())
                    && fixed.fields().stream().map(type::field).noneMatch(Field::isBookkeeping);
        }

        Values preset() {
            Values preset = fixed;
            for (String name : fixed.fields()) {
                if (type.field(name).kind() == Kind.REFERENCES) {
                    preset = preset.with(name, List.of(requireNonNull(fixed.get(name))));
                }
            }
            return preset;
        }
    }

    /**
     * A list that is worked out when asked for, such as a history.
     *
     * @param subject the table whose fields a line's changes name, if lines have changes
     * @param fixed the fields that are the same in all lines
     */
    record Computed<T>(
            RecordType<T> type,
            Pager<T> pager,
            Subject<T> subject,
            Destination<T> destination,
            Destination<T> restoration,
            Set<String> fixed,
            List<Subset> subsets)
            implements Source {

        public static <T> Computed<T> of(Class<T> lines, Pager<T> pager) {
            RecordType<T> type = RecordType.of(lines);
            return new Computed<>(type, pager, line -> type, line -> null, line -> null, Set.of(), List.of());
        }

        public static <T> Computed<T> of(Class<T> kind, List<T> lines) {
            return of(kind, Pager.over(new ComputedList<>(RecordType.of(kind), lines)));
        }

        public Computed<T> about(Subject<T> subject) {
            return new Computed<>(type, pager, subject, destination, restoration, fixed, subsets);
        }

        public Computed<T> leadingTo(Destination<T> destination) {
            return new Computed<>(type, pager, subject, destination, restoration, fixed, subsets);
        }

        /** Gives a line a link that restores its state. */
        public Computed<T> offering(Destination<T> restoration) {
            return new Computed<>(type, pager, subject, destination, restoration, fixed, subsets);
        }

        public Computed<T> fixing(String... fields) {
            return new Computed<>(type, pager, subject, destination, restoration, Set.of(fields), subsets);
        }

        public Computed<T> asking(List<Subset> subsets) {
            return new Computed<>(type, pager, subject, destination, restoration, fixed, subsets);
        }

        @Override
        public boolean fixes(Field field) {
            return fixed.contains(field.name());
        }
    }

    /** A table of a bus as it was. */
    record Past(RecordType<? extends Dto> type, long busId, Moment moment) implements Source {

        @Override
        public boolean fixes(Field field) {
            return field.name().equals("busId");
        }
    }

    /** The page that a line links to, if any. */
    interface Destination<T> extends Serializable {
        @Nullable
        Address of(T line);
    }

    interface Pager<T> extends Serializable {
        static <T> Pager<T> over(ComputedList<T> lines) {
            Bulky<ComputedList<T>> kept = Bulky.of(lines, lines.records().size());
            return (context, query) -> kept.require().page(query);
        }

        Page<T> page(WorkContext context, Query query);
    }

    interface Subject<T> extends Serializable {
        RecordType<?> of(T line);
    }
}
