package org.canopy.web.functions;

import static java.util.stream.Collectors.joining;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.functions.Reservation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.functions.FunctionCodeManager;
import org.canopy.web.draft.Draft;
import org.canopy.web.draft.DraftMark;
import org.canopy.web.draft.Drafting;
import org.canopy.web.form.FieldSet;
import org.canopy.web.form.Forms;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.AsksForReason;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Work;

@Named
@ViewScoped
public class ReservePage extends AsksForReason implements Drafting {
    private static final RecordType<Reservation> RESERVATION = RecordType.of(Reservation.class);

    private FieldSet fields;

    @Inject
    Work work;

    @Inject
    Forms forms;

    @Inject
    FunctionCodeManager codes;

    @Inject
    Notices notices;

    @PostConstruct
    void open() {
        work.require(codes.policy().create(), work.requireBus().place());
        fields = forms.fieldSet(
                RESERVATION, List.of(RESERVATION.field("count"), RESERVATION.field("from")), Values.NONE);
    }

    public FieldSet fields() {
        return fields;
    }

    @Override
    public DraftMark draftMark() {
        return new DraftMark(Address.of("/reserve", work.place()), Phrase.of("reserve.title"));
    }

    @Override
    public void resume(Draft draft) {
        fields.retype(draft);
        draft.reason().ifPresent(this::setReason);
    }

    public void reserve() {
        fields.submit(values -> codes.reserve(withReason(work.context()), values))
                .ifPresent(reserved -> {
                    draftMark().saved();
                    notices.done(Phrase.of(
                            "reserve.done",
                            reserved.stream().map(codes.type()::labelOf).collect(joining(", "))));
                    Browser.goTo(Address.ofList(codes.type(), work.place()).with("only", "reserved-by-me"));
                });
    }
}
