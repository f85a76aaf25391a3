package org.canopy.web.network;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.network.Definitions;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NewAttribute;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.ValueTableDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Labels;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Values;
import org.canopy.dto.schema.Wording;
import org.canopy.managers.network.AttributeManager;
import org.canopy.managers.network.BusManager;
import org.canopy.managers.network.DefinitionManager;
import org.canopy.web.cell.Cells;
import org.canopy.web.draft.Draft;
import org.canopy.web.draft.DraftMark;
import org.canopy.web.draft.Drafting;
import org.canopy.web.form.FieldSet;
import org.canopy.web.form.Forms;
import org.canopy.web.form.InputSetting;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.AsksForReason;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Moments;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Source;
import org.canopy.web.presenter.Use;
import org.canopy.web.record.Details;
import org.canopy.web.record.RecordPage;
import org.jspecify.annotations.Nullable;

/** One attribute definition or value table, or a new one: its form and its history. */
@Named
@ViewScoped
public class DefinitionPage extends AsksForReason implements Drafting {
    /** Asks what a new attribute is for. */
    @Table("attribute-definitions")
    public record Subject(@Initial("signal") Owner owner) {}

    public enum Owner {
        SIGNAL(SignalDto.class),
        MESSAGE(MessageDto.class),
        NODE(NodeDto.class),
        BUS(BusDto.class);

        private final Class<? extends Dto> table;

        Owner(Class<? extends Dto> table) {
            this.table = table;
        }
    }

    private boolean ofAttribute;
    private String name = "";
    private int version;
    private Values start = Values.NONE;
    private FieldSet fields;
    private boolean changeable;
    private @Nullable Details history;

    @Inject
    Work work;

    @Inject
    BusManager buses;

    @Inject
    DefinitionManager definitions;

    @Inject
    AttributeManager attributes;

    @Inject
    Forms forms;

    @Inject
    Presenters presenters;

    @Inject
    Notices notices;

    @PostConstruct
    void open() {
        BusDto bus = work.requireBus();
        ofAttribute = work.route().page().equals("attribute-definition");
        name = work.address().text("name");
        if (name.isEmpty()) {
            work.require(Right.EDIT_NETWORK, bus.place());
        }
        show(bus);
        if (!name.isEmpty()) {
            List<HistoryEntry> entries = ofAttribute
                    ? definitions.attributeHistory(work.context(), bus.id(), name)
                    : definitions.valueTableHistory(work.context(), bus.id(), name);
            RecordType<?> type = type();
            history = new Details(
                    presenters,
                    List.of(new Details.Tab(Source.Computed.of(HistoryEntry.class, entries)
                            .about(entry -> type)
                            .leadingTo(entry -> Moments.ofRevision(entry.revision())))),
                    Use.DETAIL);
        }
    }

    public Phrase title() {
        return name.isEmpty()
                ? Phrase.of("form.newTitle", type().singular())
                : Phrase.of("undo.record", type().singular(), name);
    }

    public boolean stored() {
        return !name.isEmpty();
    }

    public boolean editable() {
        return changeable && work.actor().may(Right.EDIT_NETWORK, work.place());
    }

    public FieldSet fields() {
        return fields;
    }

    /** For those who cannot edit it. */
    public List<RecordPage.Fact> facts() {
        Cells cells = new Cells(
                new Wording(work.context().languages(), Labels.NONE),
                work.context().locale(),
                work.place());
        return type().fields().stream()
                .map(field -> new RecordPage.Fact(
                        field.title(),
                        cells.of(field, start.get(field.name())),
                        field.isMultiline() || field.kind() == Kind.STRUCTURE))
                .filter(fact -> !fact.value().text().isEmpty())
                .toList();
    }

    public Phrase aboutDeleting() {
        return Phrase.of(ofAttribute ? "definitions.deleteAttribute" : "definitions.deleteTable");
    }

    public @Nullable Details history() {
        return history;
    }

    public Address back() {
        return Address.of("/definitions", work.place()).with("tab", type().name());
    }

    public void save() {
        submit(false);
    }

    public void delete() {
        submit(true);
    }

    @Override
    public DraftMark draftMark() {
        return new DraftMark(Address.of("/" + work.route().page(), work.place()).with("name", name), title())
                .atVersion(version);
    }

    @Override
    public void resume(Draft draft) {
        show(buses.getAsOf(
                work.context(), work.requireBus().id(), draft.version().orElseThrow()));
        fields.retype(draft);
        draft.reason().ifPresent(this::setReason);
    }

    private void submit(boolean deleting) {
        fields.submit(values -> write(deleting ? null : values))
                .filter(written -> written)
                .ifPresent(written -> {
                    draftMark().saved();
                    notices.done(
                            deleting ? Phrase.of("delete.done", type().singular(), name) : Phrase.of("form.saved"));
                    Browser.goTo(back());
                });
    }

    /** False if someone else has saved first. The form then has their changes, and says so. */
    private boolean write(@Nullable Values values) {
        WorkContext context = withReason(work.context());
        BusDto bus = work.requireBus();
        try {
            if (!ofAttribute) {
                definitions.changeValueTable(context, bus.id(), version, name.isEmpty() ? null : name, values);
            } else if (values != null && values.get("owner") instanceof Owner owner) {
                attributes.define(context, bus.id(), RecordType.of(owner.table), values.only(type()::has));
            } else {
                definitions.changeAttribute(context, bus.id(), version, name, values);
            }
            return true;
        } catch (StaleException e) {
            Values before = start;
            version = bus.version();
            start = valuesIn(bus.definitions());
            fields.catchUp(
                    type(), e, before, start, forms.setting(InputSetting.Purpose.CHANGE, work.place(), Stream.empty()));
            return false;
        }
    }

    private void show(BusDto bus) {
        version = bus.version();
        start = name.isEmpty() ? Values.NONE : valuesIn(bus.definitions());
        changeable = !ofAttribute
                || name.isEmpty()
                || bus.definitions()
                        .definitionOf(name)
                        .flatMap(NewAttribute::of)
                        .isPresent();
        List<Field> shown = new ArrayList<>(type().fields());
        if (ofAttribute && name.isEmpty()) {
            shown.addAll(1, RecordType.of(Subject.class).fields());
        }
        fields = forms.fieldSet(type(), shown, start);
    }

    private Values valuesIn(Definitions all) {
        Optional<Values> found = ofAttribute
                ? all.definitionOf(name).map(NewAttribute::like).map(RecordType.of(NewAttribute.class)::valuesOf)
                : all.valueTable(name).map(table -> Values.of("name", name).with("valueLabels", table.valueLabels()));
        return found.orElseThrow(() -> new NotFoundException(
                Phrase.of("definition.notFound", work.requireBus().name(), name)));
    }

    private RecordType<?> type() {
        return ofAttribute ? RecordType.of(NewAttribute.class) : RecordType.of(ValueTableDto.class);
    }
}
