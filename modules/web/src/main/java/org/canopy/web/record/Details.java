package org.canopy.web.record;

import java.io.Serializable;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Source;
import org.jspecify.annotations.Nullable;

/** The tabs of a record: each table that refers to it, and its history. Only the open tab is loaded. */
public final class Details implements Serializable {
    private static final String TAB = "tab";
    private static final String LIST = "detail";

    /** The count is null for the history. */
    public record Tab(String name, Phrase title, @Nullable Long count, Source source) implements Serializable {}

    private final Presenters presenters;
    private final List<Tab> tabs;
    private Tab open;
    private DataPresenter list;

    Details(Presenters presenters, List<Tab> tabs) {
        this.presenters = presenters;
        this.tabs = tabs;
        String wanted = presenters.address().text(TAB);
        open = tabs.stream()
                .filter(tab -> tab.name().equals(wanted))
                .findFirst()
                .orElse(tabs.get(0));
        list = presenters.create(LIST, open.source());
    }

    public List<Tab> tabs() {
        return tabs;
    }

    public Tab open() {
        return open;
    }

    public DataPresenter list() {
        return list;
    }

    public void show(Tab tab) {
        presenters.remember(
                address -> address.without(name -> name.startsWith(LIST + ".")).with(TAB, tab.name()));
        open = tab;
        list = presenters.create(LIST, tab.source());
    }
}
