package org.canopy.web.presenter;

import static java.util.Objects.requireNonNull;

import jakarta.faces.component.UIComponent;
import jakarta.faces.view.facelets.FaceletContext;
import jakarta.faces.view.facelets.TagConfig;
import jakarta.faces.view.facelets.TagHandler;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Collects the {@code c:column} tags of a {@code c:dataPresenter} and hands them to its presenter. */
public class LayoutHandler extends TagHandler {
    private static final String COLLECTED = LayoutHandler.class.getName();

    private record Collected(DataPresenter presenter, List<Column> columns) {}

    public LayoutHandler(TagConfig config) {
        super(config);
    }

    @Override
    public void apply(FaceletContext context, UIComponent parent) throws IOException {
        DataPresenter presenter =
                (DataPresenter) getRequiredAttribute("presenter").getObject(context);
        Collected collected = new Collected(presenter, new ArrayList<>());
        context.getFacesContext().getAttributes().put(COLLECTED, collected);
        nextHandler.apply(context, parent);
        presenter.declare(new Layout(
                collected.columns(),
                ListState.sorts(getRequiredAttribute("sort").getValue(context))));
    }

    /** The {@code c:column} tag. */
    public static class ColumnHandler extends TagHandler {
        public ColumnHandler(TagConfig config) {
            super(config);
        }

        @Override
        public void apply(FaceletContext context, UIComponent parent) {
            Collected collected = (Collected) requireNonNull(
                    context.getFacesContext().getAttributes().get(COLLECTED), "c:column outside c:dataPresenter");
            boolean optional =
                    getAttribute("optional") != null && getAttribute("optional").getBoolean(context);
            collected
                    .columns()
                    .add(Column.of(
                            collected.presenter().type(),
                            getRequiredAttribute("field").getValue(context),
                            optional));
        }
    }
}
