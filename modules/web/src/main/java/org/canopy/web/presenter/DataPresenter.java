package org.canopy.web.presenter;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Policy;
import org.canopy.web.frame.Address;
import org.jspecify.annotations.Nullable;
import org.primefaces.model.LazyDataModel;

/** The one table component. A page gives it a source and declares its columns; see the {@code c:dataPresenter} tag. */
public class DataPresenter implements Serializable {
    private final Presenters page;
    private final String id;
    private final Source source;
    private final ListState state;
    private final RowModel model = new RowModel(this);
    private Layout layout = Layout.UNDECLARED;

    DataPresenter(Presenters page, String id, Source source, ListState state) {
        this.page = page;
        this.id = id;
        this.source = source;
        this.state = state;
    }

    /** Unique on its page. */
    public String id() {
        return id;
    }

    public RecordType<?> type() {
        return source.type();
    }

    public ListState state() {
        return state;
    }

    public LazyDataModel<Row> model() {
        return model;
    }

    /** The declared columns, without those that would say the same in every row. */
    public List<Column> columns() {
        return layout.columns().stream()
                .filter(column -> (!column.optional() && !isFixed(column)) || sortPriority(column) >= 0)
                .toList();
    }

    public String sortOrder(Column column) {
        int priority = sortPriority(column);
        return priority < 0 ? "unsorted" : state.sorts().get(priority).descending() ? "desc" : "asc";
    }

    /** Negative if the list is not sorted by the column. */
    public int sortPriority(Column column) {
        return state.sorts().stream().map(Sort::path).toList().indexOf(column.path());
    }

    public String pageSizes() {
        return ListState.PAGE_SIZES.stream().map(String::valueOf).collect(joining(","));
    }

    /** Says why there are no rows, and what to do next. */
    public Phrase emptiness() {
        if (!state.getSearch().isBlank()) {
            return Phrase.of("list.noMatch");
        }
        return Phrase.of(
                newRecord() == null ? "list.empty" : type().has("busId") ? "list.emptyOnBus" : "list.emptyCreate");
    }

    /** Null if the user may not add a record here. */
    public @Nullable Address newRecord() {
        if (!(source instanceof Source.Stored stored) || !may(Policy::create, stored.place())) {
            return null;
        }
        Address form = Address.ofList(
                        type(), stored.place().siteId() == null ? page.work().place() : stored.place())
                .below("new");
        for (String field : stored.fixed().fields()) {
            form = form.with(field, stored.fixed().get(field));
        }
        return form;
    }

    public boolean hasRecords() {
        return source instanceof Source.Stored;
    }

    public Address formOf(Row row) {
        return Address.ofRecord(type(), row.id(), page.work().place()).below("edit");
    }

    public boolean mayChange(Row row) {
        return may(Policy::change, row.place());
    }

    public boolean mayDelete(Row row) {
        return may(Policy::delete, row.place());
    }

    void declare(Layout layout) {
        this.layout = layout;
    }

    Page<Row> load(List<Sort> sorts) {
        state.sortBy(sorts);
        Page<Row> rows = page.loader().load(source, columns(), query());
        if (rows.items().isEmpty() && state.getFirst() > 0) {
            // The page has gone since it was linked to, or with its last row.
            state.setFirst((int) Math.max(0, rows.total() - 1) / state.getRows() * state.getRows());
            rows = page.loader().load(source, columns(), query());
        }
        page.remember(state::writtenInto);
        return rows;
    }

    private Query query() {
        Stream<Sort> chosen = state.sorts().stream()
                .flatMap(sort -> layout.columns().stream()
                        .filter(column -> column.path().equals(sort.path()))
                        .map(column -> new Sort(column.sortPath(), sort.descending())));
        return new Query(
                Filter.search(state.getSearch()),
                Stream.concat(chosen, layout.sort().stream()).toList(),
                state.getFirst(),
                state.getRows());
    }

    private boolean isFixed(Column column) {
        Field first = column.steps().get(0);
        return source instanceof Source.Stored stored
                && first.kind() == Kind.REFERENCE
                && stored.place().asValues().with(stored.fixed()).get(first.name()) != null;
    }

    private boolean may(Function<Policy, Right> right, Place place) {
        return source instanceof Source.Stored stored
                && page.work()
                        .actor()
                        .may(right.apply(page.managers().of(stored.type()).policy()), place);
    }
}
