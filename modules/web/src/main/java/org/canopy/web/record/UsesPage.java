package org.canopy.web.record;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.UsageManager;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Link;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Source;
import org.canopy.web.presenter.Use;

/** Where a record is used, on all buses that the user may read. Each table that uses it gets a tab. */
@Named
@ViewScoped
public class UsesPage implements Serializable {
    private Link record;
    private RecordType<? extends Dto> type;
    private Details uses;

    @Inject
    Work work;

    @Inject
    Managers managers;

    @Inject
    UsageManager usages;

    @Inject
    Presenters presenters;

    @PostConstruct
    void open() {
        Manager<?> table = managers.named(work.address().text("table"))
                .orElseThrow(() -> new NotFoundException(Phrase.of("error.notFound.advice")));
        long id = work.address().number("id").orElse(0L);
        type = table.type();
        Map<RecordType<? extends Dto>, Filter> byTable = new LinkedHashMap<>();
        usages.of(work.context(), type, id).forEach(usage -> byTable.merge(usage.table(), usage.filter(), Filter::or));
        record = new Link(
                requireNonNull(table.labels(work.everywhere(), Set.of(id)).get(id)),
                Address.ofRecord(type, id, work.place()));
        uses = new Details(
                presenters,
                byTable.entrySet().stream()
                        .map(using -> new Details.Tab(
                                new Source.Stored(using.getKey(), Place.COMPANY, Values.NONE, using.getValue())))
                        .toList(),
                Use.DETAIL);
    }

    public RecordType<?> type() {
        return type;
    }

    public Link record() {
        return record;
    }

    public Details uses() {
        return uses;
    }
}
