package org.canopy.web.dialog;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.schema.Values;
import org.canopy.web.form.Choice;
import org.canopy.web.form.RecordForm;
import org.canopy.web.form.ReferenceInput;
import org.canopy.web.frame.Browser;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Row;
import org.canopy.web.presenter.Source;
import org.canopy.web.presenter.Use;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Components;
import org.omnifaces.util.Faces;
import org.primefaces.PrimeFaces;

/** Finds records in a whole list, for when their names alone are not enough. */
@Named
@ViewScoped
public class Picker implements Serializable {
    public interface Taker extends Serializable {
        void take(List<Row> rows);
    }

    private @Nullable DataPresenter list;
    private @Nullable Taker taker;

    @Inject
    Presenters presenters;

    /** For a reference of a form. The owner is null if the input belongs to no record. */
    public void open(ReferenceInput input, @Nullable RecordForm owner) {
        String formId = Components.getCurrentForm().getClientId();
        open(
                Phrase.of("form.pickIt", input.title()),
                new Source.Stored(input.field().target(), input.place(), Values.NONE, input.offered(owner)),
                input.takesMany(),
                rows -> {
                    rows.forEach(row -> input.pick(new Choice(row.id(), row.caption())));
                    if (owner != null && owner.proposes(input)) {
                        owner.propose();
                    }
                    PrimeFaces.current().ajax().update(formId);
                });
    }

    public void open(Phrase title, Source.Stored source, boolean many, Taker taker) {
        Browser.call("namePicker", title.in(Faces.getLocale()));
        this.taker = taker;
        list = presenters.create("picker", source, many ? Use.MULTI_PICKER : Use.PICKER);
        list.onSelect(row -> hand(List.of(row)));
    }

    public void takeTicked() {
        hand(requireNonNull(list).actions().ticked().rows());
    }

    public @Nullable DataPresenter list() {
        return list;
    }

    private void hand(List<Row> rows) {
        requireNonNull(taker).take(rows);
        PrimeFaces.current().executeScript("PF('picker').hide()");
    }
}
