package org.canopy.web.home;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.canopy.dto.access.Place;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Manager;
import org.canopy.web.frame.Tables;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Source;
import org.canopy.web.presenter.Use;
import org.canopy.web.record.Details;

/** Searches every table that the user may read, at every site. Each one with a match gets a tab. */
@Named
@ViewScoped
public class SearchPage implements Serializable {
    private String text = "";
    private Details results;

    @Inject
    Work work;

    @Inject
    Tables tables;

    @Inject
    Presenters presenters;

    @PostConstruct
    void search() {
        text = work.address().text("q").strip();
        List<Details.Tab> tabs = tables.all().stream()
                .filter(table -> !text.isEmpty())
                .map(Manager::type)
                .sorted(Comparator.comparing(type -> !type.has("busId")))
                .map(type -> new Details.Tab(new Source.Stored(type, Place.COMPANY, Values.NONE, Filter.search(text))))
                .filter(tab -> presenters.count(tab.source()) > 0)
                .toList();
        results = new Details(presenters, tabs, Use.DETAIL);
    }

    public String text() {
        return text;
    }

    public Details results() {
        return results;
    }
}
