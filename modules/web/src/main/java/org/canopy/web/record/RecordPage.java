package org.canopy.web.record;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.frame.StartValue;
import org.canopy.can.network.Attribute;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.analysis.FindingCounts;
import org.canopy.dto.discussion.CommentDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.AttributeFields;
import org.canopy.dto.schema.Attributed;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.schema.Wording;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Policy;
import org.canopy.web.cell.Cell;
import org.canopy.web.cell.Cells;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Moments;
import org.canopy.web.frame.Tables;
import org.canopy.web.frame.Work;
import org.canopy.web.locks.Locks;
import org.canopy.web.presenter.Derivations;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Row;
import org.canopy.web.presenter.Targets;
import org.canopy.web.presenter.Use;
import org.jspecify.annotations.Nullable;

/** The page of any record, also of a deleted one: its values, what refers to it, and its history. */
@Named
@ViewScoped
public class RecordPage implements Serializable {
    public record Fact(Phrase title, Cell value, boolean wide) implements Serializable {}

    private RecordType<? extends Dto> type;
    private long id;
    private Details details;
    private @Nullable Row row;
    private String label = "";
    private List<Fact> facts = List.of();

    @Inject
    Work work;

    @Inject
    Tables tables;

    @Inject
    Managers managers;

    @Inject
    Presenters presenters;

    @Inject
    DetailTabs detailTabs;

    @Inject
    Derivations derivations;

    @Inject
    Locks locks;

    @PostConstruct
    void open() {
        type = tables.named(requireNonNull(work.route().table())).type();
        id = requireNonNull(work.route().id());
        read(managers.of(type));
    }

    public RecordType<?> type() {
        return type;
    }

    public String label() {
        return label;
    }

    /** Null once the record is deleted. */
    public @Nullable Row row() {
        return row;
    }

    public List<Fact> facts() {
        return facts;
    }

    /** A record in a draft is discussed in its request. */
    public boolean isDiscussed() {
        return row != null
                && CommentDto.DISCUSSED.contains(type.name())
                && !row.place().isDraft();
    }

    public Details details() {
        return details;
    }

    public Address form() {
        return Address.ofRecord(type, id, work.place()).below("edit");
    }

    public Address copy() {
        return Address.ofList(type, work.place()).below("new").with("copy", id);
    }

    public Targets targets() {
        return Targets.of(type, requireNonNull(row));
    }

    public Address uses() {
        return Address.of("/uses", work.place()).with("table", type.name()).with("id", id);
    }

    /** Null unless it has attributes and the user may edit them. */
    public @Nullable Address attributes() {
        boolean editable = row != null
                && (type.has("attributes") || type.has("definitions"))
                && work.actor().may(Right.EDIT_NETWORK, row.place())
                && locks.allowButtonFor(type, id, row.place());
        return editable
                ? Address.of("/attributes", work.place())
                        .with("table", type.name())
                        .with("id", id)
                : null;
    }

    /** Null unless it is deleted and the user may bring it back. */
    public @Nullable Address restoration() {
        return row == null && detailTabs.mayRestore(type, id) ? Moments.toRestore(type, id, null, work.place()) : null;
    }

    public boolean mayCopy() {
        return row != null && Targets.canBeCopied(type, row.place()) && work.copiesAnywhere();
    }

    public boolean mayCreate() {
        return type.isCreatedByForm() && !type.isFrozen() && may(Policy::create, null);
    }

    public boolean mayChange() {
        return !type.isFrozen()
                && may(Policy::change, id)
                && requireNonNull(row).open();
    }

    public boolean mayDelete() {
        return type.isDeletable()
                && may(Policy::delete, id)
                && requireNonNull(row).open();
    }

    private boolean may(Function<Policy, Right> right, @Nullable Long touched) {
        return row != null
                && locks.allowButtonFor(type, touched, row.place())
                && work.actor().may(right.apply(managers.of(type).policy()), row.place());
    }

    private <D extends Dto> void read(Manager<D> manager) {
        RecordType<D> table = manager.type();
        Optional<D> found = manager.find(work.everywhere(), id);
        Optional<Place> own = found.map(record -> table.has("busId") ? work.place() : manager.placeOf(record));
        details = new Details(
                presenters,
                found.map(record -> detailTabs.of(table, record, own.orElseThrow()))
                        .orElseGet(() -> detailTabs.of(table, id)),
                Use.DETAIL);
        Map<Long, String> ofDeleted = found.isEmpty() ? manager.labels(work.everywhere(), Set.of(id)) : Map.of();
        if (ofDeleted.containsKey(id)) {
            label = requireNonNull(ofDeleted.get(id));
            return;
        }
        // The manager refuses, and logs that if the record is hidden.
        D record = found.orElseGet(() -> manager.get(work.everywhere(), id));
        Wording wording = managers.wording(work.context(), withDerived(table, record), work::definitions);
        Cells cells = new Cells(wording, work.context().locale(), work.place());
        label = wording.text(table.labelField(), table.labelField().valueIn(record));
        Place place = own.orElseThrow();
        row = new Row(
                id,
                record.version(),
                label,
                label,
                place,
                Map.of(),
                null,
                manager.isOpenTo(work.actor(), record, place),
                null);
        facts = withDerived(table, record)
                .filter(value -> isWorthShowing(value, wording))
                .map(value -> new Fact(value.field().title(), cellOf(cells, record, value), isWide(value.field())))
                .sorted(Comparator.comparing(Fact::wide))
                .toList();
    }

    private <D extends Dto> Stream<FieldValue> withDerived(RecordType<D> table, D record) {
        Values derived = derivations.of(List.of(record)).getOrDefault(id, Values.NONE);
        Values shown = table.allValuesOf(record, work::definitions).with(derived);
        Stream<Field> fields = Stream.of(
                        table.shownFields(work.conditions()).stream(),
                        derived.fields().stream()
                                .filter(name -> table.findField(name).isEmpty())
                                .map(derivations::field))
                .flatMap(Function.identity());
        return fields.map(field -> new FieldValue(
                field,
                field.holds(Attribute.class) ? withoutFields(table, (Attributed) record) : shown.get(field.name())));
    }

    /** Those that are not shown as fields. */
    private List<Attribute> withoutFields(RecordType<?> table, Attributed record) {
        Set<String> fields = table.shownFields(work.conditions()).stream()
                .flatMap(field -> field.dbcAttribute().stream())
                .collect(toSet());
        return record.attributes().stream()
                .filter(each -> !fields.contains(each.name()) && !AttributeFields.isStoredField(each.name()))
                .toList();
    }

    private Cell cellOf(Cells cells, Dto record, FieldValue value) {
        Cell cell = cells.of(value.field(), value.value());
        return record instanceof SignalDto signal && value.field().name().equals("startValue")
                ? new Cell.Text(
                        Phrase.of(
                                        "record.withRaw",
                                        cell.text(),
                                        StartValue.rawOf(signal.toSignal()).orElseThrow())
                                .in(cells.locale()),
                        "number")
                : cell;
    }

    private boolean isWorthShowing(FieldValue value, Wording wording) {
        Field field = value.field();
        return !field.isIdentity()
                && !field.isBookkeeping()
                && !field.equals(type.labelField())
                && !Boolean.FALSE.equals(value.value())
                // A bus has a page for these, and the trail names the bus of a record.
                && !Set.of("definitions", "findings", "busId").contains(field.name())
                // The topology shows them.
                && !(field.name().equals("busIds") && type.javaType() == VehicleDto.class)
                && !(field.name().equals("requiredApprovals")
                        && !work.requireBus().reviewRequired())
                && !(field.name().equals("siteId") && type.has("definitions"))
                && details.tabs().stream().noneMatch(tab -> tab.title().equals(field.title()))
                && !wording.lines(field, value.value()).isEmpty();
    }

    private static boolean isWide(Field field) {
        return field.isMultiline()
                || field.name().equals("hash")
                || field.kind() == Kind.TEXTS
                || (field.kind() == Kind.STRUCTURE && field.type() != FindingCounts.class);
    }
}
