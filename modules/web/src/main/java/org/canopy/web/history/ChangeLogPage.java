package org.canopy.web.history;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.canopy.dto.query.Filter;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Use;

/** The change log of the chosen bus, else of the chosen site, else of the company. */
@Named
@ViewScoped
public class ChangeLogPage implements Serializable {

    private DataPresenter list;

    @Inject
    Work work;

    @Inject
    ChangeLog log;

    @Inject
    Presenters presenters;

    @PostConstruct
    void open() {
        list = presenters.create(Presenters.MAIN, log.at(work.place(), Filter.everything()), Use.PAGE);
    }

    public DataPresenter list() {
        return list;
    }
}
