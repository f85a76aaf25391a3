package org.canopy.web.history;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.canopy.can.text.Phrase;
import org.canopy.dto.history.Moment;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.history.SnapshotManager;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Moments;
import org.canopy.web.frame.Tables;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Source;
import org.canopy.web.presenter.Use;
import org.canopy.web.record.Details;

/** A bus as it was after a revision or in a release, with a tab for each table. */
@Named
@ViewScoped
public class PastPage implements Serializable {

    private Moment moment = Moment.NOW;
    private Phrase title;
    private Details tabs;

    @Inject
    Work work;

    @Inject
    Tables tables;

    @Inject
    SnapshotManager snapshots;

    @Inject
    Presenters presenters;

    @PostConstruct
    void open() {
        BusDto bus = work.requireBus();
        moment = Moments.in(work.address());
        title = snapshots.titleOf(work.context(), bus.id(), moment);
        tabs = new Details(
                presenters,
                tables.all().stream()
                        .map(Tables.Declared::type)
                        .filter(RecordType::isBusContent)
                        .map(type -> new Details.Tab(new Source.Past(type, bus.id(), moment)))
                        .filter(tab -> presenters.count(tab.source()) > 0)
                        .toList(),
                Use.DETAIL);
    }

    public Phrase title() {
        return title;
    }

    public Details tabs() {
        return tabs;
    }

    /** A page about the same state. */
    public Address at(String path) {
        return Moments.at(path, work.place(), moment);
    }

    public Address comparison() {
        return Address.of("/compare", work.place()).with("from", CompareSide.codeOf(moment));
    }
}
