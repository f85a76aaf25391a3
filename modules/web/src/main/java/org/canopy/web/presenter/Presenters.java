package org.canopy.web.presenter;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.sheets.GridManager;
import org.canopy.web.form.Forms;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Preferences;
import org.canopy.web.frame.Tables;
import org.canopy.web.frame.Work;
import org.canopy.web.locks.Locks;
import org.omnifaces.util.Faces;
import org.primefaces.PrimeFaces;

/** Makes the presenters of one page, and keeps the address in the browser in step with them. */
@ViewScoped
public class Presenters implements Serializable {
    /** The id of a page's main list, whose parameters need no prefix. */
    public static final String MAIN = "list";

    private final Map<Source, Long> counts = new HashMap<>();
    private Address address = Address.HOME;

    @Inject
    Work work;

    @Inject
    Managers managers;

    @Inject
    Tables tables;

    @Inject
    RowLoader loader;

    @Inject
    Forms forms;

    @Inject
    Preferences preferences;

    @Inject
    Notices notices;

    @Inject
    Locks locks;

    @Inject
    Derivations derivations;

    @Inject
    GridManager grids;

    @PostConstruct
    void start() {
        address = work.address();
    }

    public DataPresenter create(String id, Source source, Use use) {
        ListState state = new ListState(use.isInAddress() ? address : Address.HOME, id.equals(MAIN) ? "" : id + ".");
        return new DataPresenter(this, id, source, use, state);
    }

    /** Counted once, and again after a row on this page has been saved. */
    public long count(Source source) {
        return counts.computeIfAbsent(
                source,
                key -> loader.load(
                                source, List.of(), Query.of(Filter.everything()).page(0, 0))
                        .total());
    }

    public Address address() {
        return address;
    }

    public void remember(UnaryOperator<Address> change) {
        Address changed = change.apply(address);
        if (!changed.equals(address) && Faces.isAjaxRequest()) {
            Browser.call("showAddress", changed);
        }
        address = changed;
    }

    public void recount() {
        counts.clear();
    }

    void saved() {
        recount();
        notices.done(Phrase.of("form.saved"));
        update("notices", "tabs");
    }

    void refused(RefusalException refusal) {
        notices.warn(refusal.summary());
        update("notices");
    }

    private static void update(String... ids) {
        Stream.of(ids)
                .filter(id -> Faces.getViewRoot().findComponent(id) != null)
                .forEach(PrimeFaces.current().ajax()::update);
    }

    Work work() {
        return work;
    }

    Tables tables() {
        return tables;
    }

    Managers managers() {
        return managers;
    }

    Derivations derivations() {
        return derivations;
    }

    GridManager grids() {
        return grids;
    }

    RowLoader loader() {
        return loader;
    }

    Locks locks() {
        return locks;
    }

    Forms forms() {
        return forms;
    }

    Preferences preferences() {
        return preferences;
    }
}
