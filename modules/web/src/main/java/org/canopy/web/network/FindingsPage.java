package org.canopy.web.network;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.canopy.dto.network.FindingDto;
import org.canopy.managers.network.FindingManager;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Source;
import org.canopy.web.presenter.Use;

@Named
@ViewScoped
public class FindingsPage implements Serializable {
    private DataPresenter list;

    @Inject
    Work work;

    @Inject
    FindingManager findings;

    @Inject
    Presenters presenters;

    @PostConstruct
    void open() {
        long busId = work.requireBus().id();
        list = presenters.create(
                Presenters.MAIN,
                Source.Computed.of(FindingDto.class, (context, query) -> findings.page(context, busId, query)),
                Use.PAGE);
    }

    public DataPresenter list() {
        return list;
    }
}
