package org.canopy.web.home;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.text.NumberFormat;
import java.util.List;
import org.canopy.dto.analysis.BusOverview;
import org.canopy.managers.analysis.OverviewManager;
import org.canopy.web.analysis.BusFindings;
import org.canopy.web.frame.Work;

/** A bus in a few figures. They take a look at the whole bus, so the browser asks for them afterwards. */
@Named
@RequestScoped
public class BusFigures {
    private BusOverview overview;

    @Inject
    Work work;

    @Inject
    OverviewManager overviews;

    @PostConstruct
    void read() {
        overview = overviews.of(work.context(), work.requireBus().id());
    }

    public BusOverview overview() {
        return overview;
    }

    /** For a card of the home page. */
    public boolean brief() {
        return !work.address().text("brief").isEmpty();
    }

    /** Empty if no bit rate is known. */
    public String load() {
        Double load = overview.load();
        return load == null
                ? ""
                : NumberFormat.getPercentInstance(work.context().locale()).format(load);
    }

    public String number(long count) {
        return NumberFormat.getIntegerInstance(work.context().locale()).format(count);
    }

    public List<BusFindings.Count> findings() {
        return BusFindings.countsOf(overview.findings());
    }
}
