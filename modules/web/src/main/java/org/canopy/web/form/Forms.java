package org.canopy.web.form;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.canopy.can.network.ValueTable;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.locks.LockDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageFields;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Attributed;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Shown;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Objections;
import org.canopy.managers.locks.LeaseManager;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Work;

/** Opens forms. */
@ApplicationScoped
public class Forms {
    /** The parameter by which the form of a J1939 message is asked for its whole id. */
    public static final String BY = "by";

    @Inject
    Work work;

    @Inject
    Managers managers;

    @Inject
    Reviews reviews;

    @Inject
    Objections objections;

    @Inject
    LeaseManager leases;

    // Forms keep this proxy, which a stored session can hold.
    @Inject
    Forms self;

    /** The preset values stand in the inputs. One that cannot be changed later, such as the bus, gets no input. */
    public RecordForm toCreate(RecordType<? extends Dto> type, Place place, Values preset) {
        Place within = managers.of(type).policy().read() != Right.READ_SITE
                ? Place.COMPANY
                : type.has("busId") ? place : new Place(place.siteId(), null);
        Values given = within.asValues().only(type::has).with(preset);
        RecordForm form = form(
                type,
                type.initialValues().with(given),
                within,
                InputSetting.Purpose.CREATE,
                field -> field.access() != Access.Mode.READ_ONLY
                        && !(RecordForm.isPreset(type, field)
                                && field.reference().isPresent()
                                && given.get(field.name()) != null));
        form.propose();
        return form.holding(leases.takeForNew(context().at(place), type));
    }

    /** A new record that starts with what can be typed of another. What it belongs to can be chosen anew. */
    public <D extends Dto> RecordForm toDuplicate(RecordType<D> type, long id) {
        Manager<D> manager = managers.of(type);
        D original = manager.get(work.everywhere(), id);
        Predicate<Field> typed = field -> field.access() != Access.Mode.READ_ONLY;
        Values start = type.initialValues().with(valuesOf(type, original).only(name -> typed.test(type.field(name))));
        Place within = type.has("busId") ? manager.placeOf(original) : Place.COMPANY;
        return form(
                        type,
                        start,
                        within,
                        InputSetting.Purpose.CREATE,
                        typed.and(field -> !field.name().equals("busId")))
                .asCopyOf(id)
                .holding(leases.takeForNew(context().at(type.has("busId") ? within : work.place()), type));
    }

    public RecordForm toChange(RecordType<? extends Dto> type, long id) {
        LockDto lease = leases.take(work.everywhere(), type, id);
        return asOf(type, id, Integer.MAX_VALUE).holding(Optional.of(lease));
    }

    /** A version beyond the record's own stands for that. */
    public <D extends Dto> RecordForm asOf(RecordType<D> type, long id, int version) {
        Manager<D> manager = managers.of(type);
        D record = manager.getAsOf(work.everywhere(), id, version);
        Place place = manager.placeOf(record);

        return form(
                type,
                valuesOf(type, record),
                place,
                InputSetting.Purpose.CHANGE,
                field -> (field.access() == Access.Mode.READ_WRITE || field.isSecret())
                        && !(record instanceof BusDto && place.isDraft() && BusDto.SETTINGS.contains(field.name())));
    }

    public Manager<? extends Dto> managerOf(RecordType<? extends Dto> type) {
        return managers.of(type);
    }

    public WorkContext context() {
        return work.context();
    }

    /** A setting for inputs that start with these values. */
    public InputSetting setting(InputSetting.Purpose purpose, Place place, Stream<FieldValue> values) {
        return new InputSetting(
                purpose,
                managers.wording(context().at(place), values),
                context().locale(),
                Browser.zone(),
                languages(),
                place);
    }

    /** Inputs for some fields that are not saved as one record, at the page's place. */
    public FieldSet fieldSet(RecordType<?> type, List<Field> fields, Values start) {
        List<FieldValue> values = fields.stream()
                .map(field -> new FieldValue(
                        field, start.get(field.name()) == null ? field.initial() : start.get(field.name())))
                .toList();
        InputSetting setting = setting(InputSetting.Purpose.CREATE, work.place(), values.stream());
        return new FieldSet(
                type,
                values.stream()
                        .map(value -> Input.of(value.field(), value.value(), setting))
                        .toList());
    }

    public LeaseManager leases() {
        return leases;
    }

    public Reviews reviews() {
        return reviews;
    }

    public Objections objections() {
        return objections;
    }

    private RecordForm form(
            RecordType<? extends Dto> type,
            Values start,
            Place place,
            InputSetting.Purpose purpose,
            Predicate<Field> editable) {
        List<Field> fields = fieldsOf(type, start, place);
        InputSetting setting =
                setting(purpose, place, fields.stream().map(field -> new FieldValue(field, start.get(field.name()))));
        return new RecordForm(
                self, type, start, fields.stream().filter(editable).toList(), setting);
    }

    /** On a J1939 bus the parts of an id take its place, unless the message has a standard one or the address asks for the id. */
    private List<Field> fieldsOf(RecordType<?> type, Values start, Place place) {
        Set<Shown.When> conditions =
                busAt(place).map(bus -> managers.conditionsOn(context(), bus)).orElse(Set.of());
        boolean byParts = conditions.contains(Shown.When.ON_J1939)
                && type.findField("pgn").isPresent()
                && (start.get("canId") == null || start.get("pgn") != null)
                && !work.address().text(BY).equals("id");
        Set<String> hidden = byParts ? Set.of("canId", "extended") : MessageFields.ID_PARTS;
        return type.shownFields(conditions).stream()
                .filter(field -> !hidden.contains(field.name()))
                .toList();
    }

    /** The named value tables of the place's bus. */
    public List<ValueTable> valueTablesAt(Place place) {
        return busAt(place).map(bus -> bus.definitions().valueTables()).orElse(List.of());
    }

    private Optional<BusDto> busAt(Place place) {
        return Optional.ofNullable(place.busId())
                .flatMap(id -> Optional.ofNullable(work.bus())
                        .filter(chosen -> chosen.id() == id)
                        .or(() -> managers.of(BusDto.class).find(work.everywhere(), id)));
    }

    private <D extends Dto> Values valuesOf(RecordType<D> type, D record) {
        return type.allValuesOf(record, () -> managers.definitionsOf(context(), ((Attributed) record).busId()));
    }

    private List<LanguageDto> languages() {
        String own = context().languages().preferred();
        return managers.of(LanguageDto.class).page(context(), Query.of(Filter.everything())).items().stream()
                .sorted(Comparator.comparing(language -> !language.tag().equals(own)))
                .toList();
    }
}
