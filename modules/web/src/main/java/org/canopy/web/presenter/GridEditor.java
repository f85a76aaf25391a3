package org.canopy.web.presenter;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.grid.GridContent;
import org.canopy.dto.grid.GridEdits;
import org.canopy.dto.grid.GridFault;
import org.canopy.dto.network.AcceptedFindingDto;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Policy;
import org.canopy.web.draft.Draft;
import org.canopy.web.draft.DraftMark;
import org.canopy.web.draft.Drafting;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.AsksForReason;
import org.canopy.web.frame.Refusals;
import org.jspecify.annotations.Nullable;

/**
 * Edits the rows of a list as a spreadsheet does. grid.js holds the cells and checks what it can, so typing needs no server.
 * It keeps its edits as JSON in one hidden control, which is saved and drafted like that of any form.
 */
public final class GridEditor extends AsksForReason implements Drafting {
    private static final String AFTER_SAVE = "afterSave";

    private final DataPresenter presenter;

    /** By row, the version of a colleague's change that the user has been told of. The next save goes over it. */
    private final Map<String, Integer> told = new HashMap<>();

    private String typed = "";
    private boolean afterSave;
    private List<GridFault> faults = List.of();
    private List<Phrase> refusal = List.of();

    GridEditor(DataPresenter presenter) {
        this.presenter = presenter;
    }

    /** Whether the list can be a grid. New rows have to know their bus. */
    public boolean offered() {
        return presenter.actions().available()
                && presenter.use() != Use.TRANSLATION
                && (stored().type().isBusContent()
                        ? stored().place().busId() != null && stored().type().javaType() != AcceptedFindingDto.class
                        : presenter
                                .page()
                                .managers()
                                .of(stored().type())
                                .policy()
                                .equals(Policy.CATALOG));
    }

    public boolean open() {
        String mode = presenter.state().mode();
        return offered() && (mode.equals("grid") || (mode.isEmpty() && isUsual()));
    }

    /** A message's signals are a grid, unless the address asks a question of their list. */
    public boolean isUsual() {
        return isOrdered()
                && presenter.page().work().route().page().equals("record")
                && !presenter.state().narrows()
                && presenter.state().sorts().isEmpty();
    }

    public boolean editable() {
        return presenter.actions().mayChangeAll();
    }

    public void show() {
        switchTo("grid");
    }

    public void showList() {
        discard();
        switchTo("list");
    }

    public void discard() {
        typed = "";
        afterSave = false;
        faults = List.of();
        refusal = List.of();
        told.clear();
        forgetReason();
    }

    public void save() {
        GridEdits edits = GridJson.read(typed);
        faults = List.of();
        refusal = List.of();
        afterSave = false;
        try {
            faults = presenter
                    .page()
                    .grids()
                    .save(
                            withReason(context()),
                            stored().type(),
                            fields(),
                            stored().preset(),
                            new GridEdits(
                                    edits.lines().stream()
                                            .map(line -> line.atVersion(
                                                    Math.max(line.version(), told.getOrDefault(line.key(), 0))))
                                            .toList(),
                                    edits.order()));
        } catch (RefusalException e) {
            refusal = Refusals.explain(stored().type(), e);
            return;
        }
        if (faults.isEmpty()) {
            mark().savedAs(mark().with(AFTER_SAVE, true));
            discard();
            presenter.page().saved();
            return;
        }
        faults.forEach(fault ->
                Optional.ofNullable(fault.theirVersion()).ifPresent(version -> told.put(fault.row(), version)));
        boolean stale = faults.stream().anyMatch(fault -> fault.theirVersion() != null);
        refusal = Stream.concat(
                        Stream.of(Phrase.of(stale ? "grid.stale" : "grid.refused")),
                        faults.stream().filter(fault -> fault.row().isEmpty()).map(GridFault::message))
                .toList();
    }

    /** All that grid.js needs. */
    public String model() {
        Query query = isOrdered() && presenter.state().sorts().isEmpty()
                ? Query.of(presenter.query().filter(), Sort.by("position"))
                : presenter.query();
        GridContent content = presenter
                .page()
                .grids()
                .read(
                        context(),
                        stored().type(),
                        fields(),
                        stored().preset(),
                        query.where(stored().filter()).page(0, Query.MAX_LIMIT),
                        GridJson.read(typed).lines().stream()
                                .flatMap(line -> line.id().stream())
                                .collect(toSet()));
        boolean whole = content.total() <= Query.MAX_LIMIT
                && !presenter.state().narrows()
                && presenter.state().sorts().isEmpty();
        return new GridJson(stored().type(), context())
                .write(content, faults)
                .add("editable", editable())
                .add("grows", presenter.actions().mayCreate())
                .add("ordered", isOrdered() && whole)
                .add("afterSave", afterSave)
                .build()
                .toString();
    }

    public List<Phrase> refusal() {
        return refusal;
    }

    @Override
    public @Nullable DraftMark draftMark() {
        return open() ? mark() : null;
    }

    @Override
    public void resume(Draft draft) {
        if (offered() && mark().isOf(draft)) {
            switchTo("grid");
            discard();
            draft.text("cells").ifPresent(this::setTyped);
            draft.reason().ifPresent(this::setReason);
            afterSave = !draft.base().text(AFTER_SAVE).isEmpty();
        }
    }

    public String getTyped() {
        return typed;
    }

    public void setTyped(@Nullable String typed) {
        this.typed = requireNonNullElse(typed, "");
    }

    private void switchTo(String mode) {
        presenter.state().setMode(mode.equals("grid") == isUsual() ? "" : mode);
        presenter.page().remember(presenter.state()::writtenInto);
    }

    /** All that the table declares and that can be typed, and the attributes that its list shows or that have been typed. */
    private List<Field> fields() {
        RecordType<? extends Dto> type = stored().type();
        Set<String> edited = GridJson.read(typed).lines().stream()
                .flatMap(line -> line.cells().keySet().stream())
                .collect(toSet());
        List<Field> declared = presenter.columns().offered().stream()
                .filter(column -> column.own() && type.findField(column.path()).equals(Optional.of(column.field())))
                .filter(column -> !column.isAnyAttribute()
                        || presenter.columns().shown().contains(column)
                        || edited.contains(column.path()))
                .map(Column::field)
                .toList();
        Set<String> names = declared.stream().map(Field::name).collect(toSet());
        Set<String> replaced = names.contains("lowestBit") ? Set.of("startBit") : Set.of();
        return Stream.concat(
                        declared.stream(),
                        type.fields().stream().filter(field -> field.isRequired() && !stored().fixes(field)))
                .filter(field -> field.access() != Access.Mode.READ_ONLY && !replaced.contains(field.name()))
                .distinct()
                .toList();
    }

    private boolean isOrdered() {
        return presenter.source() instanceof Source.Stored stored
                && stored.type().has("position")
                && stored.type().owner().filter(stored::fixes).isPresent();
    }

    private DraftMark mark() {
        Source.Stored list = stored();
        Optional<Field> parent = list.fixed().fields().stream().findFirst().map(list.type()::field);
        Address subject = parent.map(field -> Address.ofRecord(
                                field.target(),
                                (Long) requireNonNull(list.fixed().get(field.name())),
                                Place.COMPANY)
                        .with("tab", list.tabName())
                        .with("detail.mode", "grid"))
                .orElseGet(() -> Address.ofList(list.type(), list.type().has("busId") ? list.place() : Place.COMPANY)
                        .with("mode", "grid"));
        return new DraftMark(subject, Phrase.of("grid.title", list.type().title()));
    }

    private WorkContext context() {
        return presenter.page().work().context().at(stored().type().has("busId") ? stored().place() : Place.COMPANY);
    }

    private Source.Stored stored() {
        return (Source.Stored) presenter.source();
    }
}
