package org.canopy.web.presenter;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Notation;
import org.jspecify.annotations.Nullable;

/** Which of the declared columns a user sees. Their choice is kept for each table and use. */
public final class ColumnChoice implements Serializable {
    /** All that decides which columns are shown. */
    private record Causes(Layout layout, String preference, List<Sort> sorts, List<Field> needed) {}

    private final DataPresenter presenter;
    private transient @Nullable Causes causes;
    private transient List<Column> shown = List.of();

    ColumnChoice(DataPresenter presenter) {
        this.presenter = presenter;
    }

    /** The declared ones, without those that would say the same in every row. */
    public List<Column> offered() {
        return presenter.layout().columns().stream()
                .filter(column -> !presenter.source().fixes(column.steps().get(0)))
                .toList();
    }

    /** The chosen ones, and any that a link sorts by or a new row needs. */
    public List<Column> shown() {
        // PrimeFaces asks again for every cell.
        Causes now = new Causes(
                presenter.layout(),
                presenter.page().preferences().get(preference()),
                presenter.state().sorts(),
                presenter.editor().neededFields());
        if (!now.equals(causes)) {
            shown = choose(now.needed());
            causes = now;
        }
        return shown;
    }

    private List<Column> choose(List<Field> neededFields) {
        List<String> chosen = getPaths();
        List<Column> shown = new ArrayList<>(offered());
        shown.removeIf(
                column -> !chosen.contains(column.path()) && presenter.state().priorityOf(column) < 0);
        for (Field needed : neededFields) {
            if (shown.stream().noneMatch(column -> column.path().equals(needed.name()))) {
                shown.add(Column.of(presenter.type(), needed.name(), false));
            }
        }
        return List.copyOf(shown);
    }

    public List<String> getPaths() {
        List<String> kept =
                List.of(presenter.page().preferences().get(preference()).split(","));
        List<String> chosen =
                offered().stream().map(Column::path).filter(kept::contains).toList();
        return chosen.isEmpty() ? usual() : chosen;
    }

    /** Choosing none brings back the usual ones. */
    public void setPaths(List<String> paths) {
        if (!paths.equals(getPaths())) {
            presenter.page().preferences().set(preference(), paths.equals(usual()) ? "" : String.join(",", paths));
        }
    }

    private List<String> usual() {
        return offered().stream()
                .filter(column -> !column.optional())
                .map(Column::path)
                .toList();
    }

    private String preference() {
        return "columns." + presenter.type().name() + "." + Notation.code(presenter.use());
    }
}
