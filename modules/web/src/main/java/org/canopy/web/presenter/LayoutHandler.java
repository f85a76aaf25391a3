package org.canopy.web.presenter;

import static java.util.Objects.requireNonNull;

import jakarta.faces.component.UIComponent;
import jakarta.faces.view.facelets.FaceletContext;
import jakarta.faces.view.facelets.TagAttribute;
import jakarta.faces.view.facelets.TagConfig;
import jakarta.faces.view.facelets.TagHandler;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.canopy.dto.access.Right;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.AttributeFields;
import org.canopy.dto.schema.Shown;
import org.canopy.web.frame.Work;

/** Collects the columns and row actions of a {@code c:dataPresenter} and hands them to its presenter. */
public class LayoutHandler extends TagHandler {
    private static final String COLLECTED = LayoutHandler.class.getName();

    private record Collected(DataPresenter presenter, Layout layout) {}

    public LayoutHandler(TagConfig config) {
        super(config);
    }

    @Override
    public void apply(FaceletContext context, UIComponent parent) throws IOException {
        DataPresenter presenter =
                (DataPresenter) getRequiredAttribute("presenter").getObject(context);
        Layout layout = new Layout(
                new ArrayList<>(),
                new ArrayList<>(),
                ListState.sorts(getRequiredAttribute("sort").getValue(context)));
        context.getFacesContext().getAttributes().put(COLLECTED, new Collected(presenter, layout));
        nextHandler.apply(context, parent);
        Work work = presenter.page().work();
        BusDto bus = presenter
                        .type()
                        .findField("busId")
                        .filter(presenter.source()::fixes)
                        .isPresent()
                ? work.bus()
                : null;
        if (bus != null && !presenter.use().picks() && presenter.use() != Use.TRANSLATION) {
            AttributeFields.of(presenter.type(), bus.definitions())
                    .forEach(field -> layout.columns().add(Column.of(presenter.type(), field.name(), true)));
        }
        layout.columns()
                .removeIf(column -> column.field().shownWhen() != Shown.When.ALWAYS
                        && !work.conditions().contains(column.field().shownWhen()));
        layout.columns().replaceAll(column -> column.on(bus));
        presenter.declare(layout);
    }

    /** A tag within a presenter. Its attribute {@code only} lists the uses that it is for. */
    private abstract static class Part extends TagHandler {
        Part(TagConfig config) {
            super(config);
        }

        abstract void addTo(Layout layout, DataPresenter presenter, FaceletContext context);

        @Override
        public void apply(FaceletContext context, UIComponent parent) {
            Collected collected = (Collected) requireNonNull(
                    context.getFacesContext().getAttributes().get(COLLECTED),
                    () -> tag + " is outside a c:dataPresenter");
            String only = text("only", "");
            if (only.isEmpty()
                    || Stream.of(only.split(" "))
                            .map(use -> constant(Use.class, use))
                            .toList()
                            .contains(collected.presenter().use())) {
                addTo(collected.layout(), collected.presenter(), context);
            }
        }

        String text(String name) {
            return getRequiredAttribute(name).getValue();
        }

        String text(String name, String otherwise) {
            TagAttribute attribute = getAttribute(name);
            return attribute == null ? otherwise : attribute.getValue();
        }

        static <E extends Enum<E>> E constant(Class<E> type, String code) {
            return Enum.valueOf(type, code.toUpperCase(Locale.ROOT).replace('-', '_'));
        }
    }

    public static class ColumnTag extends Part {
        /** Pages share them, since sessions keep their pages. */
        private final Map<List<Object>, Column> made = new ConcurrentHashMap<>();

        public ColumnTag(TagConfig config) {
            super(config);
        }

        @Override
        void addTo(Layout layout, DataPresenter presenter, FaceletContext context) {
            TagAttribute hidden = getAttribute("optional");
            boolean optional = hidden != null && hidden.getBoolean(context);
            layout.columns()
                    .add(made.computeIfAbsent(
                            List.of(presenter.type(), optional),
                            first -> presenter
                                    .page()
                                    .derivations()
                                    .named(text("derivedFrom", ""))
                                    .map(other -> Column.of(other, text("field"), optional)
                                            .asDerived())
                                    .orElseGet(() -> Column.of(presenter.type(), text("field"), optional))));
        }
    }

    public static class RowActionTag extends Part {
        public RowActionTag(TagConfig config) {
            super(config);
        }

        @Override
        void addTo(Layout layout, DataPresenter presenter, FaceletContext context) {
            layout.actions()
                    .add(new Layout.RowAction(
                            text("title"),
                            text("icon"),
                            text("page"),
                            constant(Right.class, text("right", "signed-in"))));
        }
    }
}
