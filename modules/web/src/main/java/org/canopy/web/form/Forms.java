package org.canopy.web.form;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.locks.LockDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.RecordType;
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
        Place within = managers.of(type).policy().read() == Right.READ_SITE ? place : Place.COMPANY;
        Values given = within.asValues().only(type::has).with(preset);
        RecordForm form = form(
                type,
                type.initialValues().with(given),
                within,
                InputSetting.Purpose.CREATE,
                field -> switch (field.access()) {
                    case READ_ONLY -> false;
                    case CREATE_ONLY ->
                        given.get(field.name()) == null || field.reference().isEmpty();
                    default -> true;
                });
        form.propose();
        return form.holding(leases.takeForNew(context().at(place), type));
    }

    /** A new record that starts with what can be typed of another. What it belongs to can be chosen anew. */
    public <D extends Dto> RecordForm toDuplicate(RecordType<D> type, long id) {
        Manager<D> manager = managers.of(type);
        D original = manager.get(work.everywhere(), id);
        Predicate<Field> typed = field -> field.access() != Access.Mode.READ_ONLY;
        Values start = type.initialValues().with(type.valuesOf(original).only(name -> typed.test(type.field(name))));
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
                type.valuesOf(record),
                place,
                InputSetting.Purpose.CHANGE,
                field -> field.access() == Access.Mode.READ_WRITE || field.isSecret());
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
                purpose, managers.wording(context(), values), context().locale(), Browser.zone(), languages(), place);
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
        InputSetting setting = setting(
                purpose, place, type.fields().stream().map(field -> new FieldValue(field, start.get(field.name()))));
        return new RecordForm(
                self, type, start, type.fields().stream().filter(editable).toList(), setting);
    }

    private List<LanguageDto> languages() {
        String own = context().languages().preferred();
        return managers.of(LanguageDto.class).page(context(), Query.of(Filter.everything())).items().stream()
                .sorted(Comparator.comparing(language -> !language.tag().equals(own)))
                .toList();
    }
}
