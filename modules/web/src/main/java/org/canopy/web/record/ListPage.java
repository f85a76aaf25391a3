package org.canopy.web.record;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Set;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Managers;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Link;
import org.canopy.web.frame.Tables;
import org.canopy.web.frame.VariantChoice;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Row;
import org.canopy.web.presenter.Source;
import org.canopy.web.presenter.Use;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;

/** The page of any table. The selected row opens its tabs below the list. */
@Named
@ViewScoped
public class ListPage implements Serializable {
    private static final String SELECTED = "selected";

    public record Selection(Link record, Details details) implements Serializable {}

    private RecordType<? extends Dto> type;
    private DataPresenter list;
    private @Nullable Selection selection;

    @Inject
    Work work;

    @Inject
    Tables tables;

    @Inject
    Managers managers;

    @Inject
    Presenters presenters;

    @Inject
    DetailTabs detailTabs;

    @Inject
    VariantChoice variants;

    @PostConstruct
    void open() {
        type = tables.named(requireNonNull(work.route().table())).type();
        list = presenters.create(
                Presenters.MAIN, new Source.Stored(type, work.place(), Values.NONE, variants.filterOn(type)), Use.PAGE);
        list.onSelect(this::toggle);
        work.address().number(SELECTED).ifPresent(this::select);
    }

    public DataPresenter list() {
        return list;
    }

    public @Nullable Selection selection() {
        return selection;
    }

    private void toggle(Row row) {
        boolean closing = list.isSelected(row);
        presenters.remember(address -> Details.withoutList(address).with(SELECTED, closing ? null : row.id()));
        selection = null;
        list.setSelectedId(null);
        if (!closing) {
            select(row.id());
            Browser.call("reveal", "selection");
        }
        PrimeFaces.current().ajax().update("selection", Presenters.MAIN + ":rows");
    }

    /** A link may name a record that the user cannot read; the list then shows alone. */
    private void select(long id) {
        String label = managers.of(type).labels(work.context(), Set.of(id)).get(id);
        if (label != null) {
            Link record = new Link(label, Address.ofRecord(type, id, work.place()));
            selection = new Selection(record, new Details(presenters, detailTabs.of(type, id), Use.DETAIL));
            list.setSelectedId(id);
        }
    }
}
