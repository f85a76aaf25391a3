package org.canopy.web.presenter;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Locale;
import org.canopy.can.text.Phrase;
import org.canopy.dto.locks.LockDto;
import org.canopy.web.cell.Cell;
import org.canopy.web.cell.CellWriter;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Html;
import org.primefaces.component.datatable.DataTable;

/** Writes a list's rows under the heads in rows.xhtml, which also has the commands that they call. */
record ShownRows(Html html, Locale locale, DataPresenter presenter) {
    private interface Content {
        void write() throws IOException;
    }

    void writeFrom(int first) throws IOException {
        int index = first;
        Cell group = null;
        for (Row row : presenter.rows().items()) {
            if (row.group() != null && !row.group().equals(group)) {
                group = row.group();
                html.start("tr", "class", "group");
                html.start(
                        "th",
                        "scope",
                        "colgroup",
                        "colspan",
                        Integer.toString(presenter.columns().shown().size()));
                new CellWriter(html, locale, false).write(group);
                html.end("th");
                html.end("tr");
            }
            String style = DataTable.ROW_CLASS + (presenter.isSelected(row) ? " selected" : "");
            html.start("tr", "data-ri", Integer.toString(index++), "class", style);
            writeCells(row);
            html.end("tr");
        }
    }

    private void writeCells(Row row) throws IOException {
        if (presenter.actions().mayTick()) {
            cell("narrow", () -> writeTick(row));
        }
        if (presenter.selectable()) {
            cell("narrow", () -> writeSelector(row));
        }
        CellWriter values = new CellWriter(html, locale, true);
        for (Column column : presenter.columns().shown()) {
            cell(column.style(), () -> values.write(requireNonNull(row.cells().get(column.path()))));
        }
        if (presenter.actions().haveColumn()) {
            cell("narrow row-actions", () -> writeActions(row));
        }
    }

    private void writeTick(Row row) throws IOException {
        if (presenter.actions().mayTick(row)) {
            html.start("input", "type", "checkbox", "name", "ticked", "value", Long.toString(row.id()));
            html.attributes("aria-label", say("list.tick", row.label()));
            html.end("input");
        }
    }

    private void writeSelector(Row row) throws IOException {
        if (presenter.use().picks()) {
            html.start("button", "type", "button", "class", "button", "aria-label", say("list.pickIt", row.label()));
            bind("select", row);
            html.text(say("list.pick"));
            html.end("button");
        } else {
            command(
                    "select",
                    row,
                    presenter.isSelected(row) ? "chevron-down" : "chevron-right",
                    say("list.details"),
                    say("list.detailsOf", row.label()));
        }
    }

    private void writeActions(Row row) throws IOException {
        Actions actions = presenter.actions();
        String label = row.label();
        LockDto lock = actions.lockOn(row);
        if (lock != null) {
            String held = say("lock.heldBy", lock.holder());
            link(Address.ofRecord(presenter.type(), row.id(), row.place()), "lock locked", held, held);
        }
        if (row.restoration() != null) {
            link(row.restoration(), "undo", say("undo.restoreState"), say("undo.restoreRevision", label));
        }
        for (Layout.RowAction action : actions.declaredFor(row)) {
            link(action.addressFor(row), action.icon(), say(action.title()), say(action.title()) + " " + label);
        }
        if (actions.mayChange(row)) {
            command("edit", row, "pencil", say("action.editInRow"), say("action.editItInRow", label));
        }
        if (actions.mayDuplicate(row)) {
            link(actions.copyOf(row), "clone", say("action.duplicate"), say("action.duplicateIt", label));
        }
        if (actions.mayDelete(row)) {
            command("delete", row, "trash", say("action.delete"), say("action.deleteIt", label));
        }
    }

    private void cell(String style, Content content) throws IOException {
        html.start("td", "role", "gridcell", "class", style);
        content.write();
        html.end("td");
    }

    private void link(Address address, String icon, String title, String name) throws IOException {
        startIcon(address.toString(), icon, title, name);
        html.end("a");
    }

    private void command(String command, Row row, String icon, String title, String name) throws IOException {
        startIcon("#", icon, title, name);
        bind(command, row);
        html.end("a");
    }

    private void startIcon(String target, String icon, String title, String name) throws IOException {
        html.start("a", "href", target, "class", "icon pi pi-" + icon, "title", title, "aria-label", name);
    }

    /** With an id, the element has the focus again when the rows have been drawn anew. */
    private void bind(String command, Row row) throws IOException {
        String function = presenter.id() + "_" + command;
        html.attributes("id", function + row.id(), "data-row-command", function, "data-row", Long.toString(row.id()));
    }

    private String say(String key, Object... arguments) {
        return Phrase.of(key, arguments).in(locale);
    }
}
