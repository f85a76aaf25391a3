package org.canopy.web.dialog;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Values;
import org.canopy.web.form.Choice;
import org.canopy.web.form.ReferenceInput;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Source;
import org.canopy.web.presenter.Use;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Components;
import org.primefaces.PrimeFaces;

/** Finds the record for a reference in a whole list, for when its name alone is not enough. */
@Named
@ViewScoped
public class Picker implements Serializable {
    private @Nullable DataPresenter list;

    @Inject
    Presenters presenters;

    public void open(ReferenceInput input) {
        String formId = Components.getCurrentForm().getClientId();
        list = presenters.create(
                "picker",
                new Source.Stored(input.field().target(), input.place(), Values.NONE, Filter.everything()),
                Use.PICKER);
        list.onSelect(row -> {
            input.pick(new Choice(row.id(), row.label()));
            PrimeFaces.current().ajax().update(formId);
            PrimeFaces.current().executeScript("PF('picker').hide()");
        });
    }

    public @Nullable DataPresenter list() {
        return list;
    }
}
