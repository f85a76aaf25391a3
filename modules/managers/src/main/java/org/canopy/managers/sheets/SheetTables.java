package org.canopy.managers.sheets;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.canopy.can.network.Definitions;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Shown;
import org.canopy.managers.company.LanguageManager;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;

/** The tables as spreadsheets see them. */
@ApplicationScoped
public class SheetTables {
    @Inject
    Managers managers;

    @Inject
    LanguageManager languages;

    /** Each comes after those that it refers to. */
    public List<SheetColumns> all(WorkContext context) {
        List<LanguageDto> spoken = languages
                .page(context, Query.of(Filter.everything(), new Sort("companyDefault", true), Sort.by("tag")))
                .items();
        Optional<BusDto> bus = Optional.ofNullable(context.place().busId())
                .flatMap(id -> managers.of(BusDto.class).find(context, id));
        Definitions definitions = bus.map(BusDto::definitions).orElse(Definitions.NONE);
        Set<Shown.When> conditions =
                bus.map(found -> managers.conditionsOn(context, found)).orElse(Set.of());
        return managers.all().stream()
                .<RecordType<? extends Dto>>map(Manager::type)
                .sorted(Comparator.comparingInt(RecordType::depth))
                .map(type -> new SheetColumns(type, spoken, definitions, conditions))
                .toList();
    }

    public SheetColumns of(WorkContext context, String table) {
        return all(context).stream()
                .filter(columns -> columns.type().name().equals(table))
                .findFirst()
                .orElseThrow(() -> new NotFoundException(Phrase.of("undo.noTable", table)));
    }
}
