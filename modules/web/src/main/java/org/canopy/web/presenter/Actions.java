package org.canopy.web.presenter;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.locks.LockDto;
import org.canopy.managers.generic.BulkManager;
import org.canopy.managers.generic.Policy;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Work;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;

/** What a user can do with a list's records. The managers check again; this only spares them a refusal. */
public final class Actions implements Serializable {
    private final DataPresenter presenter;

    Actions(DataPresenter presenter) {
        this.presenter = presenter;
    }

    /** Whether the rows are records that can be worked on here. */
    public boolean available() {
        return presenter.source() instanceof Source.Stored && !presenter.use().picks();
    }

    public boolean haveColumn() {
        return available() || presenter.type().javaType() == HistoryEntry.class;
    }

    public boolean mayCreate() {
        return presenter.source() instanceof Source.Stored stored
                && stored.type().isCreatedByForm()
                && stored.isOpenToNew()
                && may(Policy::create, null, stored.place());
    }

    /** Null unless the user may import into this list. */
    public @Nullable Address importPage() {
        Work work = presenter.page().work();
        return presenter.use() == Use.PAGE
                        && presenter.source() instanceof Source.Stored stored
                        && presenter
                                .page()
                                .tables()
                                .policyOf(stored.type())
                                .allowsWritingWithin(work.actor(), work.place())
                ? Address.of("/import-table", work.place())
                        .with("table", stored.type().name())
                : null;
    }

    /** As far as their place and the locks on it go. */
    boolean mayChangeAll() {
        return presenter.source() instanceof Source.Stored stored && may(Policy::change, null, stored.place());
    }

    boolean mayChange(Row row) {
        return row.open() && !presenter.type().isFrozen() && may(Policy::change, row.id(), row.place());
    }

    boolean mayDelete(Row row) {
        return row.open()
                && presenter.use() != Use.TRANSLATION
                && presenter.type().isDeletable()
                && may(Policy::delete, row.id(), row.place());
    }

    boolean mayDuplicate(Row row) {
        return presenter.use() != Use.TRANSLATION
                && !presenter.type().isFrozen()
                && presenter.type().isCreatedByForm()
                && may(Policy::create, null, row.place());
    }

    /** Who is editing the row. A lock on the whole bus or catalog stands above the list. */
    @Nullable
    LockDto lockOn(Row row) {
        return presenter
                .page()
                .locks()
                .inTheWay(presenter.type(), row.id(), row.place())
                .filter(lock -> Objects.equals(lock.recordId(), row.id())
                        && lock.table().equals(presenter.type().name()))
                .orElse(null);
    }

    public boolean mayTick() {
        return presenter.use() == Use.MULTI_PICKER || mayEditMany();
    }

    boolean mayTick(Row row) {
        return presenter.use() == Use.MULTI_PICKER || mayChange(row) || mayCopy();
    }

    public boolean mayEditMany() {
        return presenter.use() != Use.TRANSLATION
                && available()
                && !presenter.type().isFrozen()
                && presenter.page().work().actor().writesAnywhere();
    }

    public boolean mayCopy() {
        return available()
                && presenter.source() instanceof Source.Stored stored
                && stored.type().has("busId")
                && Targets.canBeCopied(stored.type(), stored.place())
                && presenter.page().work().copiesAnywhere();
    }

    /** Whether the list shows the parts of one record, and the user may delete them. */
    public boolean mayDeleteAll() {
        return presenter.source() instanceof Source.Stored stored
                && stored.type().owner().filter(stored::fixes).isPresent()
                && may(Policy::delete, null, stored.place());
    }

    /** Every record of the list, whatever its search and filters say. */
    public Targets all() {
        Source.Stored source = (Source.Stored) presenter.source();
        return presenter.page().create("all", source, Use.PREVIEW).actions().matching();
    }

    /** Those that the table's file adds. */
    List<Layout.RowAction> declaredFor(Row row) {
        return presenter.layout().actions().stream()
                .filter(action -> presenter.page().work().actor().may(action.right(), row.place()))
                .toList();
    }

    public Address newRecord() {
        Source.Stored stored = (Source.Stored) presenter.source();
        Address form = formAt(stored.place());
        for (String field : stored.fixed().fields()) {
            form = form.with(field, stored.fixed().get(field));
        }
        return form;
    }

    Address copyOf(Row row) {
        return formAt(row.place()).with("copy", row.id());
    }

    public Targets only(Row row) {
        return new Targets((Source.Stored) presenter.source(), List.of(row));
    }

    /** The ticked rows as the user saw them, or all that match. What the browser names counts only if it was shown. */
    public Targets ticked() {
        Source.Stored source = (Source.Stored) presenter.source();
        List<String> ids = List.of(requireNonNullElse(Faces.getRequestParameterValues("ticked"), new String[0]));
        List<Row> shown =
                presenter.rows().items().stream().filter(this::mayTick).toList();
        List<Row> ticked = shown.stream()
                .filter(row -> ids.contains(Long.toString(row.id())))
                .toList();
        // A row without a tick says that not all are meant.
        return Faces.getRequestParameter("allMatching") != null && ticked.size() == shown.size()
                ? matching()
                : new Targets(source, ticked);
    }

    private Targets matching() {
        BulkManager.requireWithinLimit(presenter.count());
        return new Targets(
                (Source.Stored) presenter.source(), presenter.allRows(List.of()).toList());
    }

    private Address formAt(Place place) {
        return Address.ofList(
                        presenter.type(),
                        place.siteId() == null ? presenter.page().work().place() : place)
                .below("new");
    }

    private boolean may(Function<Policy, Right> right, @Nullable Long id, Place place) {
        return available()
                && presenter.page().locks().allowButtonFor(presenter.type(), id, place)
                && presenter.source() instanceof Source.Stored stored
                && presenter
                        .page()
                        .work()
                        .actor()
                        .may(right.apply(presenter.page().tables().policyOf(stored.type())), place);
    }
}
