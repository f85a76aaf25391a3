package org.canopy.web.access;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.SecurityEventDto;
import org.canopy.managers.security.SecurityLogManager;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Source;
import org.canopy.web.presenter.Use;

@Named
@ViewScoped
public class SecurityLogPage implements Serializable {

    private DataPresenter list;

    @Inject
    Work work;

    @Inject
    SecurityLogManager log;

    @Inject
    Presenters presenters;

    @PostConstruct
    void open() {
        work.require(Right.ADMINISTER_SYSTEM, Place.COMPANY);
        list = presenters.create(
                Presenters.MAIN,
                Source.Computed.of(SecurityEventDto.class, (context, query) -> log.page(context, query)),
                Use.PAGE);
    }

    public DataPresenter list() {
        return list;
    }
}
