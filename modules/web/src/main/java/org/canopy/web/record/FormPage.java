package org.canopy.web.record;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.web.cell.Cells;
import org.canopy.web.form.Forms;
import org.canopy.web.form.RecordForm;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Tables;
import org.canopy.web.frame.Work;
import org.jspecify.annotations.Nullable;

/** The page for creating or changing any record. A new one takes its references from the address. */
@Named
@ViewScoped
public class FormPage implements Serializable {
    private RecordForm form;
    private Address address;
    private Address back;
    private List<RecordPage.Fact> fixed = List.of();

    @Inject
    Work work;

    @Inject
    Tables tables;

    @Inject
    Managers managers;

    @Inject
    Forms forms;

    @Inject
    Notices notices;

    @PostConstruct
    void open() {
        Manager<?> manager = tables.named(requireNonNull(work.route().table()));
        RecordType<? extends Dto> type = manager.type();
        Long id = work.route().id();
        address = work.address();
        if (id == null ? !type.isCreatedByForm() : type.isFrozen()) {
            throw new NotFoundException(Phrase.of("error.notFound.advice"));
        }
        if (id == null) {

            form = work.address()
                    .number("copy")
                    .map(original -> forms.toDuplicate(type, original))
                    .orElseGet(() -> forms.toCreate(type, work.place(), preset(type)));
            back = Address.ofList(type, work.place());
        } else {
            form = forms.toChange(type, id);
            back = Address.ofRecord(type, id, work.place());
        }
        Cells cells = new Cells(form.wording(), work.context().locale(), work.place());
        fixed = form.fixedValues().stream()
                .map(value -> new RecordPage.Fact(value.field().title(), cells.of(value.field(), value.value()), false))
                .toList();
    }

    public RecordForm form() {
        return form;
    }

    public Address back() {
        return back;
    }

    /** The same form with the CAN id in place of its J1939 parts; null if it does not have those. */
    public @Nullable Address byId() {
        return form.inputs().stream().anyMatch(input -> input.field().name().equals("pgn"))
                ? address.with(Forms.BY, "id")
                : null;
    }

    /** What cannot be changed here. */
    public List<RecordPage.Fact> fixed() {
        return fixed;
    }

    public void save() {
        form.save()
                .ifPresentOrElse(
                        record -> {
                            notices.done(Phrase.of("form.saved"));
                            Browser.goTo(Address.ofRecord(form.type(), record.id(), work.place()));
                        },
                        () -> Browser.call("showRefusal", "record"));
    }

    private Values preset(RecordType<?> type) {
        Values preset = Values.NONE;
        for (Field field : type.fields()) {
            Optional<Long> id = work.address().number(field.name());
            if (field.reference().isPresent() && id.isPresent()) {
                preset = preset.with(field.name(), field.kind() == Kind.REFERENCES ? List.of(id.get()) : id.get());
            }
        }
        return preset;
    }
}
