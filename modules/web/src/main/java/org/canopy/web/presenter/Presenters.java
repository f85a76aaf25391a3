package org.canopy.web.presenter;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.function.UnaryOperator;
import org.canopy.managers.generic.Managers;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Work;
import org.omnifaces.util.Faces;

/** Makes the presenters of one page, and keeps the address in the browser in step with them. */
@ViewScoped
public class Presenters implements Serializable {
    /** The id of a page's main list, whose parameters need no prefix. */
    public static final String MAIN = "list";

    private Address address = Address.of("/");

    @Inject
    Work work;

    @Inject
    Managers managers;

    @Inject
    RowLoader loader;

    @PostConstruct
    void start() {
        address = work.address();
    }

    public DataPresenter create(String id, Source source) {
        return new DataPresenter(this, id, source, new ListState(address, id.equals(MAIN) ? "" : id + "."));
    }

    /** For a list that no address could bring back, such as a preview. */
    public DataPresenter createUnlinked(String id, Source source) {
        return new DataPresenter(this, id, source, new ListState(Address.of("/"), null));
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

    Work work() {
        return work;
    }

    Managers managers() {
        return managers;
    }

    RowLoader loader() {
        return loader;
    }
}
