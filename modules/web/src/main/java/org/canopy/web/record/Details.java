package org.canopy.web.record;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.web.frame.Address;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Source;
import org.canopy.web.presenter.Use;
import org.jspecify.annotations.Nullable;

/** Tabs that each hold a list. Only the open one is loaded. */
public final class Details implements Serializable {
    private static final String TAB = "tab";
    private static final String LIST = "detail";

    public record Tab(String name, Phrase title, Source source) implements Serializable {}

    private final Presenters presenters;
    private final List<Tab> tabs;
    private final Use use;
    private @Nullable Tab open;
    private @Nullable DataPresenter list;

    /** Opens the tab that the address names, else the first. */
    public Details(Presenters presenters, List<Tab> tabs, Use use) {
        this.presenters = presenters;
        this.tabs = tabs;
        this.use = use;
        String wanted = presenters.address().text(TAB);
        tabs.stream()
                .min(Comparator.comparing(tab -> !tab.name().equals(wanted)))
                .ifPresent(this::load);
    }

    /** The address without the state of the open tab's list. */
    static Address withoutList(Address address) {
        return address.without(name -> name.startsWith(LIST + "."));
    }

    public List<Tab> tabs() {
        return tabs;
    }

    public boolean isOpen(Tab tab) {
        return open != null && open.name().equals(tab.name());
    }

    /** Empty for a list that would have to be worked out. */
    public String count(Tab tab) {
        return tab.source() instanceof Source.Stored ? Long.toString(presenters.count(tab.source())) : "";
    }

    /** Null if there are no tabs. */
    public @Nullable DataPresenter list() {
        return list;
    }

    public void show(Tab tab) {
        presenters.remember(address -> withoutList(address).with(TAB, tab.name()));
        load(tab);
    }

    private void load(Tab tab) {
        open = tab;
        list = presenters.create(LIST, tab.source(), use);
    }
}
