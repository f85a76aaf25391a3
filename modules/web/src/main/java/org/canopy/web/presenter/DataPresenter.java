package org.canopy.web.presenter;

import static java.util.Objects.requireNonNull;

import jakarta.faces.event.ComponentSystemEvent;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;
import org.primefaces.component.datatable.DataTable;
import org.primefaces.model.LazyDataModel;

/** The one table component. A page gives it a source, and a file under WEB-INF/tables declares its columns. */
public final class DataPresenter implements Serializable {
    private static final String PRINT = "print";

    public interface RowHandler extends Serializable {
        void handle(Row row);
    }

    private final Presenters page;
    private final String id;
    private final Source source;
    private final Use use;
    private final ListState state;
    private final RowModel model = new RowModel(this);
    private final ColumnChoice columns = new ColumnChoice(this);
    private final FilterMask mask = new FilterMask(this);
    private final SavedFilters savedFilters = new SavedFilters(this);
    private final RowEditor editor = new RowEditor(this);
    private final GridEditor grid = new GridEditor(this);
    private final Actions actions = new Actions(this);
    private Layout layout = Layout.UNDECLARED;
    private Page<Row> rows = new Page<>(0, List.of());
    private @Nullable RowHandler selector;
    private @Nullable Long selectedId;

    DataPresenter(Presenters page, String id, Source source, Use use, ListState state) {
        this.page = page;
        this.id = id;
        this.source = source;
        this.use = use;
        this.state = state;
    }

    /** Unique on its page. */
    public String id() {
        return id;
    }

    public RecordType<?> type() {
        return source.type();
    }

    public Use use() {
        return use;
    }

    public ListState state() {
        return state;
    }

    public LazyDataModel<Row> model() {
        return model;
    }

    public ColumnChoice columns() {
        return columns;
    }

    public FilterMask mask() {
        return mask;
    }

    public SavedFilters savedFilters() {
        return savedFilters;
    }

    public RowEditor editor() {
        return editor;
    }

    public GridEditor grid() {
        return grid;
    }

    public Actions actions() {
        return actions;
    }

    /** A computed list has only the ids of its references, whose order would look random. */
    public boolean sortsBy(Column column) {
        return column.field().isSortable()
                && !column.derived()
                && (!(source instanceof Source.Computed<?>) || column.field().kind() != Kind.REFERENCE);
    }

    /** The list's ready-made questions. */
    public List<Source.Subset> subsets() {
        if (source instanceof Source.Stored stored) {
            return page.managers().of(stored.type()).subsets(page.work().actor()).entrySet().stream()
                    .map(subset -> new Source.Subset(
                            subset.getKey(), Phrase.of("subset." + subset.getKey()), subset.getValue()))
                    .toList();
        }
        return source instanceof Source.Computed<?> computed ? computed.subsets() : List.of();
    }

    /** The page that was loaded last. */
    public Page<Row> rows() {
        return rows;
    }

    /** Lets the user select a row. */
    public void onSelect(RowHandler selector) {
        this.selector = selector;
    }

    public boolean selectable() {
        return selector != null;
    }

    /** The row whose command was clicked. What the browser names counts only if it was shown. */
    public Row clicked() {
        String id = Faces.getRequestParameter("row");
        return rows.items().stream()
                .filter(row -> Long.toString(row.id()).equals(id))
                .findFirst()
                .orElseThrow(() -> new NotFoundException(Phrase.of("frame.pageExpired")));
    }

    public void select(Row row) {
        requireNonNull(selector).handle(row);
    }

    public boolean isSelected(Row row) {
        return Objects.equals(selectedId, row.id());
    }

    public void setSelectedId(@Nullable Long selectedId) {
        this.selectedId = selectedId;
    }

    public boolean inAddress() {
        return use.isInAddress();
    }

    public void print() {
        Browser.goTo(page.address().with(PRINT, id));
    }

    public boolean printing() {
        return page.address().text(PRINT).equals(id);
    }

    public Address afterPrinting() {
        return page.address().with(PRINT, null);
    }

    /** Says why there are no rows, and what to do next. */
    public Phrase emptiness() {
        if (state.narrows()) {
            return Phrase.of("list.noMatch");
        }
        return Phrase.of(
                !actions.mayCreate()
                        ? "list.empty"
                        : type().has("attributes") ? "list.emptyOnBus" : "list.emptyCreate");
    }

    /** PrimeFaces remembers columns and their order. Both may have changed whenever the whole presenter is drawn. */
    public void redraw(ComponentSystemEvent drawing) {
        if (drawing.getComponent().findComponent("rows") instanceof DataTable table) {
            table.setSortByAsMap(null);
            table.resetColumns();
        }
    }

    Presenters page() {
        return page;
    }

    public Source source() {
        return source;
    }

    Layout layout() {
        return layout;
    }

    void declare(Layout layout) {
        this.layout = layout;
    }

    Page<Row> load(List<Sort> sorts) {
        state.sortBy(sorts);
        rows = page.loader().load(source, columns.shown(), query());
        if (rows.items().isEmpty() && state.getFirst() > 0) {
            // The page has gone since it was linked to, or with its last row.
            state.setFirst((int) Math.max(0, rows.total() - 1) / state.getRows() * state.getRows());
            rows = page.loader().load(source, columns.shown(), query());
        }
        if (inAddress()) {
            page.remember(state::writtenInto);
        }
        return editor.appliedTo(rows);
    }

    List<Row> forgetCells() {
        rows = rows.map(Row::withoutCells);
        return editor.appliedTo(rows).items();
    }

    long count() {
        return page.loader().load(source, List.of(), query().page(0, 0)).total();
    }

    /** Every match, read a page at a time as the stream is used. */
    Stream<Row> allRows(List<Column> wanted) {
        long total = count();
        return Stream.iterate(0, offset -> offset < total, offset -> offset + Query.MAX_LIMIT)
                .flatMap(offset ->
                        page.loader().load(source, wanted, query().page(offset, Query.MAX_LIMIT)).items().stream());
    }

    /** The question that the user has chosen, if any. */
    public Source.@Nullable Subset subset() {
        return subsets().stream()
                .filter(subset -> subset.name().equals(state.getOnly()))
                .findFirst()
                .orElse(null);
    }

    Query query() {
        Stream<Sort> chosen = state.sorts().stream()
                .flatMap(sort -> columns.offered().stream()
                        .filter(column -> column.path().equals(sort.path()) && sortsBy(column))
                        .map(column -> new Sort(column.sortPath(), sort.descending())));
        Filter filter = Filter.search(state.getSearch())
                .and(mask.filter())
                .and(Optional.ofNullable(subset()).map(Source.Subset::filter).orElse(Filter.everything()));
        return new Query(
                filter, Stream.concat(chosen, layout.sort().stream()).toList(), state.getFirst(), state.getRows());
    }
}
