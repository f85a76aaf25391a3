package org.canopy.web.requests;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.canopy.can.text.Phrase;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.requests.NewRequest;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.requests.ChangeRequestManager;
import org.canopy.web.draft.Draft;
import org.canopy.web.draft.DraftMark;
import org.canopy.web.draft.Drafting;
import org.canopy.web.form.FieldSet;
import org.canopy.web.form.Forms;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Work;
import org.jspecify.annotations.Nullable;

/** Starts a change request: an empty one, one for a file, or one with an edit that the bus has refused. */
@Named
@ViewScoped
public class NewRequestPage implements Drafting, Serializable {

    private static final RecordType<NewRequest> NEW = RecordType.of(NewRequest.class);

    private FieldSet fields;
    private @Nullable UUID edit;
    private List<ChangeRequestDto> own = List.of();

    @Inject
    Work work;

    @Inject
    Forms forms;

    @Inject
    ChangeRequestManager requests;

    @Inject
    Notices notices;

    @PostConstruct
    void open() {
        work.requireBus();
        String key = work.address().text("edit");
        edit = key.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}") ? UUID.fromString(key) : null;
        fields = forms.fieldSet(NEW, List.of(NEW.field("title"), NEW.field("description")), Values.NONE);
        if (edit != null) {
            own = requests.page(
                            work.context(),
                            Query.of(ChangeRequestDto.OPEN.and(
                                    Filter.equal("authorId", work.actor().userId()))))
                    .items();
        }
    }

    /** The user's open requests on this bus, which can take the edit too. */
    public List<ChangeRequestDto> own() {
        return own;
    }

    public FieldSet fields() {
        return fields;
    }

    public boolean isCarrying() {
        return edit != null;
    }

    /** Goes on to this page of the draft. */
    public void start(String path) {
        submit(
                values -> requests.start(
                        work.context(), values.with("busId", work.place().real().busId())),
                request -> Address.of(path, request.draft()));
    }

    public void carry() {
        submit(values -> requests.carry(work.context(), requireNonNull(edit), values), this::afterCarrying);
    }

    public void carryInto(long id) {
        submit(values -> requests.carryInto(work.context(), requireNonNull(edit), id), this::afterCarrying);
    }

    @Override
    public DraftMark draftMark() {
        return new DraftMark(
                Address.of("/change-requests/new", work.place()).with("edit", edit), Phrase.of("requests.propose"));
    }

    @Override
    public void resume(Draft draft) {
        fields.retype(draft);
    }

    private void submit(Function<Values, ChangeRequestDto> start, Function<ChangeRequestDto, Address> next) {
        fields.submit(start).ifPresent(request -> {
            draftMark().saved();
            notices.done(Phrase.of(isCarrying() ? "requests.carried" : "requests.started", request.number()));
            Browser.goTo(next.apply(request));
        });
    }

    /** It tells drafts.js which of its drafts are done with. */
    private Address afterCarrying(ChangeRequestDto request) {
        return Address.of("/change-requests/" + request.id()).with("carried", edit);
    }
}
