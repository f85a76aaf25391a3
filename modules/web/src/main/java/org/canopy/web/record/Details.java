package org.canopy.web.record;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.canopy.can.text.Phrase;
import org.canopy.dto.schema.Kind;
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

    /** One that is not offered shows only if an address asks for it. */
    public record Tab(String name, Phrase title, Source source, boolean offered) implements Serializable {
        public Tab(String name, Phrase title, Source source) {
            this(name, title, source, true);
        }

        public Tab(Source source) {
            this(source.type().name(), source.type().title(), source);
        }
    }

    private final Presenters presenters;
    private final List<Tab> tabs;
    private final Use use;
    private @Nullable Tab open;
    private @Nullable DataPresenter list;

    /** Opens the tab that the address names, else the first that is worth a look. */
    public Details(Presenters presenters, List<Tab> tabs, Use use) {
        this.presenters = presenters;
        this.tabs = tabs;
        this.use = use;
        String wanted = presenters.address().text(TAB);
        tabs.stream()
                .min(Comparator.comparing((Tab tab) -> !tab.name().equals(wanted))
                        .thenComparing(tab -> !tab.name().equals(wanted) && !isWorthShowing(tab)))
                .ifPresent(this::load);
    }

    /** The address without the state of the open tab's list. */
    public static Address withoutList(Address address) {
        return address.without(name -> name.startsWith(LIST + "."));
    }

    public List<Tab> tabs() {
        return tabs.stream().filter(tab -> isOpen(tab) || isWorthShowing(tab)).toList();
    }

    public boolean isOpen(Tab tab) {
        return open != null && open.name().equals(tab.name());
    }

    /** Empty where it is 0, and for a history, which would have to be read for that. */
    public String count(Tab tab) {
        return isHistory(tab) || presenters.count(tab.source()) == 0
                ? ""
                : Long.toString(presenters.count(tab.source()));
    }

    /** Null if there are no tabs. */
    public @Nullable DataPresenter list() {
        return list;
    }

    public void show(Tab tab) {
        if (use != Use.PREVIEW) {
            presenters.remember(address -> withoutList(address).with(TAB, tab.name()));
        }
        load(tab);
    }

    /** An empty list of what belongs to the record still invites adding to it. An empty list of its users does not. */
    private boolean isWorthShowing(Tab tab) {
        return tab.offered()
                && (use == Use.PREVIEW
                        || isHistory(tab)
                        || presenters.count(tab.source()) > 0
                        || (tab.source() instanceof Source.Stored stored
                                && stored.fixed().fields().stream()
                                        .map(stored.type()::field)
                                        .anyMatch(field -> field.goesWithTarget() && field.kind() == Kind.REFERENCE)));
    }

    private static boolean isHistory(Tab tab) {
        return Set.of("history", "revisions").contains(tab.name());
    }

    private void load(Tab tab) {
        open = tab;
        list = presenters.create(LIST, tab.source(), use);
    }
}
