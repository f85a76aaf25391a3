package org.canopy.web.home;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Hits;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Manager;
import org.canopy.web.frame.Tables;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Source;
import org.canopy.web.presenter.Use;
import org.canopy.web.record.Details;

/** Searches every table that the user may read, at every site, or else the draft that they are in. Each one with a match gets a tab. */
@Named
@ViewScoped
public class SearchPage implements Serializable {
    private String text = "";
    private final List<Phrase> cutShort = new ArrayList<>();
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
                .sorted(Comparator.comparing(table -> !table.type().has("busId")))
                .flatMap(table -> tabOf(tables.named(table.type().name())).stream())
                .toList();
        results = new Details(presenters, tabs, Use.DETAIL);
    }

    public String text() {
        return text;
    }

    public Details results() {
        return results;
    }

    /** A note for each table that has more matches than are shown. */
    public List<Phrase> cutShort() {
        return cutShort;
    }

    private Optional<Details.Tab> tabOf(Manager<?> table) {
        // In a draft, a hit on its bus would lead out of it.
        boolean inDraft = work.place().isDraft() && table.type().isBusContent();
        Hits hits = table.search(inDraft ? work.context() : work.everywhere(), text, Query.MAX_LIMIT);
        if (hits.more()) {
            cutShort.add(Phrase.of("search.more", table.type().title()));
        }
        return Optional.of(hits.ids())
                .filter(ids -> !ids.isEmpty())
                .map(ids -> new Details.Tab(
                        new Source.Stored(table.type(), Place.COMPANY, Values.NONE, Filter.in("id", ids))));
    }
}
