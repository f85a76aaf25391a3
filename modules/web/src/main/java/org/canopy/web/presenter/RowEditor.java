package org.canopy.web.presenter;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.query.Page;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.vehicles.VehiclePart;
import org.canopy.web.draft.Draft;
import org.canopy.web.draft.DraftMark;
import org.canopy.web.draft.Drafting;
import org.canopy.web.form.Input;
import org.canopy.web.form.RecordForm;
import org.canopy.web.frame.Browser;
import org.jspecify.annotations.Nullable;

/** Edits a row where it stands, or a new one above the others. It is the record's usual form, spread over the cells. */
public final class RowEditor implements Drafting, Serializable {
    private static final Row BLANK = new Row(0, 0, "", "", Place.COMPANY, Map.of());

    private final DataPresenter presenter;
    private @Nullable RecordForm form;
    private long rowId;
    private List<Field> drafted = List.of();

    RowEditor(DataPresenter presenter) {
        this.presenter = presenter;
    }

    /** Null while the list is only viewed. */
    public @Nullable RecordForm form() {
        return form;
    }

    public boolean edits(Row row) {
        return form != null && row.id() == rowId;
    }

    /** Null for a cell that is only shown. */
    public @Nullable Input inputOf(Row row, Column column) {
        return form != null && edits(row) ? form.input(column.path()).orElse(null) : null;
    }

    /** Also has the errors of fields that have no column. */
    public List<Phrase> refusal() {
        if (form == null) {
            return List.of();
        }
        List<String> shown =
                presenter.columns().shown().stream().map(Column::path).toList();
        Stream<Phrase> unseen = form.inputs().stream()
                .filter(input -> !shown.contains(input.field().name()))
                .flatMap(input ->
                        input.errors().stream().map(error -> Phrase.of("problem.inField", input.title(), error)));
        return Stream.concat(form.refusal().stream(), unseen).toList();
    }

    @Override
    public @Nullable DraftMark draftMark() {
        return form == null ? null : form.draftMark();
    }

    /** If the row cannot be opened, the browser keeps the draft and shows it. */
    @Override
    public void resume(Draft draft) {
        if (form == null && draft.base().text("table").equals(stored().type().name())) {
            try {
                draft.base().number("id").ifPresentOrElse(this::open, this::insert);
            } catch (RefusalException e) {
                presenter.page().refused(e);
            }
        }
        if (form != null && form.draftMark().isOf(draft)) {
            form.resume(draft);
            drafted = form.inputs().stream()
                    .filter(Input::isTouched)
                    .map(Input::field)
                    .toList();
        }
    }

    public void edit(Row row) {
        open(row.id());
    }

    public void insert() {
        form = presenter.page().forms().toCreate(stored().type(), stored().place(), stored().preset());
        rowId = BLANK.id();
        drafted = List.of();
    }

    public void save() {
        Optional<Dto> saved = form == null ? Optional.empty() : form.save();
        if (saved.isPresent()) {
            form = null;
            presenter.page().saved();
            if (saved.get() instanceof VehiclePart && presenter.use() == Use.DETAIL) {
                // The topology, the trace and the choice of variants are outside the list.
                Browser.reload();
            } else if (presenter.use() == Use.TRANSLATION) {
                // The saved row has left the list, so the first is the next to translate.
                presenter.load(presenter.state().sorts()).items().stream()
                        .findFirst()
                        .ifPresent(this::edit);
            }
        }
    }

    public void cancel() {
        if (form != null) {
            form.close();
        }
        form = null;
    }

    /** These get a column: what a new row cannot be saved without, and what a draft has changed. */
    List<Field> neededFields() {
        return form == null
                ? List.of()
                : form.inputs().stream()
                        .filter(input -> (edits(BLANK) && input.required()) || drafted.contains(input.field()))
                        .map(Input::field)
                        .toList();
    }

    /** The page as it is shown while this editor is at work. */
    Page<Row> appliedTo(Page<Row> page) {
        if (form == null || page.items().stream().anyMatch(this::edits)) {
            return page;
        }
        // Someone else's change can push the row off the page, and what was typed must not go with it.
        Row own = new Row(rowId, 0, "", "", BLANK.place(), Map.of());
        return new Page<>(
                page.total() + 1,
                Stream.concat(Stream.of(own), page.items().stream())
                        .limit(presenter.state().getRows())
                        .toList());
    }

    private void open(long id) {
        form = presenter.page().forms().toChange(stored().type(), id);
        rowId = id;
        drafted = List.of();
    }

    private Source.Stored stored() {
        return (Source.Stored) presenter.source();
    }
}
