package org.canopy.web.record;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Manager;
import org.canopy.web.frame.Tables;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Source;

/** The page of any table. */
@Named
@ViewScoped
public class ListPage implements Serializable {
    private DataPresenter list;

    @Inject
    Work work;

    @Inject
    Tables tables;

    @Inject
    Presenters presenters;

    @PostConstruct
    void open() {
        Manager<?> manager = tables.named(requireNonNull(work.route().table()));
        list = presenters.create(Presenters.MAIN, new Source.Stored(manager.type(), work.place(), Values.NONE));
    }

    public DataPresenter list() {
        return list;
    }
}
