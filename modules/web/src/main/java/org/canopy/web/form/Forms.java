package org.canopy.web.form;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.schema.Wording;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.web.frame.Work;

/** Opens forms. */
@ApplicationScoped
public class Forms {
    @Inject
    Work work;

    @Inject
    Managers managers;

    // Forms keep this proxy, which a stored session can hold.
    @Inject
    Forms self;

    /** The preset values stand in the inputs. One that cannot be changed later, such as the bus, gets no input. */
    public RecordForm toCreate(RecordType<? extends Dto> type, Place place, Values preset) {
        Values start =
                type.initialValues().with(place.asValues().only(type::has)).with(preset);
        return form(type, start, place, true, field -> switch (field.access()) {
            case READ_ONLY -> false;
            case CREATE_ONLY -> start.get(field.name()) == null;
            default -> true;
        });
    }

    public <D extends Dto> RecordForm toChange(RecordType<D> type, long id) {
        Manager<D> manager = managers.of(type);
        D record = manager.get(work.everywhere(), id);
        Place place = manager.placeOf(record);
        work.actor().require(manager.policy().change(), place);
        return form(
                type,
                type.valuesOf(record),
                place,
                false,
                field -> field.access() == Access.Mode.READ_WRITE || field.isSecret());
    }

    public Manager<? extends Dto> managerOf(RecordType<? extends Dto> type) {
        return managers.of(type);
    }

    public WorkContext context() {
        return work.context();
    }

    private RecordForm form(
            RecordType<? extends Dto> type, Values start, Place place, boolean isNew, Predicate<Field> editable) {
        Wording wording = managers.wording(
                context(), type.fields().stream().map(field -> new FieldValue(field, start.get(field.name()))));
        InputSetting setting = new InputSetting(wording, context().locale(), languages(), place, isNew);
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
