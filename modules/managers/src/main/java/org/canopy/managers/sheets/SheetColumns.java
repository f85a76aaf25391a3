package org.canopy.managers.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.network.Definitions;
import org.canopy.can.text.Phrasebook;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.AttributeFields;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Shown;
import org.canopy.formats.sheet.Sheet;

/** The columns of a table's spreadsheet, as they follow from its declaration. */
public final class SheetColumns {
    /** A bus's name says which it is only together with its site. */
    static final Field SITE = RecordType.of(BusDto.class).field("siteId");

    private final RecordType<? extends Dto> type;
    private final List<SheetColumn> all = new ArrayList<>();
    private final Map<String, SheetColumn> byGist = new HashMap<>();
    private final List<SheetColumn> unexported = new ArrayList<>();

    /** The definitions and conditions are those of the bus that the sheet is about, if it is about one. */
    SheetColumns(
            RecordType<? extends Dto> type,
            List<LanguageDto> languages,
            Definitions definitions,
            Set<Shown.When> conditions) {
        this.type = type;
        for (Field field : type.fields()) {
            if (field.kind() == Kind.TEXTS) {
                languages.forEach(language -> all.add(new SheetColumn(field, language)));
            } else if (type.naturalKey().contains(field)
                    || !(field.isIdentity() || field.isBookkeeping() || field.type() == Definitions.class)) {
                all.add(new SheetColumn(field, null));
            }
        }
        // Where a record is matters least to a reader.
        all.sort(Comparator.comparing(column ->
                column.field().name().equals("busId") || column.field().isBookkeeping()));
        if (type.has("busId")) {
            all.add(new SheetColumn(SITE, null));
        }
        List<Field> derived = type.has("busId") ? type.derivedFields() : List.of();
        for (Field field : derived) {
            (type.shownFields(conditions).contains(field) ? all : unexported).add(new SheetColumn(field, null));
        }
        // An attribute that is a field has one column, so that two cannot disagree.
        for (Field field : AttributeFields.of(type, definitions)) {
            boolean isField = all.stream()
                    .anyMatch(column -> column.field().dbcAttribute().equals(field.dbcAttribute()));
            (isField ? unexported : all).add(new SheetColumn(field, null));
        }
        if (!type.isFrozen()) {
            all.add(SheetColumn.stampOf(type));
        }
        all.sort(Comparator.comparing(column -> column.field().isAdded()));
    }

    public RecordType<? extends Dto> type() {
        return type;
    }

    /** Those that an import takes. */
    public List<SheetColumn> all() {
        return Stream.concat(all.stream(), unexported.stream()).toList();
    }

    List<SheetColumn> exported() {
        return all.stream().filter(column -> !column.field().isSecret()).toList();
    }

    public Optional<SheetColumn> withKey(String key) {
        return all().stream()
                .filter(column -> column.key().equals(key))
                .findFirst()
                .or(() -> type.findField(key)
                        .filter(Field::isDerived)
                        .filter(field -> field.dbcAttribute().isPresent())
                        .map(field -> new SheetColumn(field, null)));
    }

    Optional<SheetColumn> headed(String heading) {
        // Only now, because an import needs the many spellings of one table, and an export of none.
        if (byGist.isEmpty()) {
            all().forEach(column -> column.headings().forEach(known -> byGist.putIfAbsent(Sheet.gist(known), column)));
        }
        return Stream.concat(Stream.of(heading), heading.lines())
                .flatMap(text -> Stream.ofNullable(byGist.get(Sheet.gist(text))))
                .findFirst()
                .or(() -> SheetColumn.attributeIn(heading)
                        .flatMap(attribute -> withKey(AttributeFields.nameOf(attribute, false))));
    }

    int recognized(List<String> headings) {
        return (int) headings.stream()
                .flatMap(heading -> headed(heading).stream())
                .distinct()
                .count();
    }

    /** Whether a sheet of this name is the table's, in any language of the interface. */
    boolean isNamed(String sheet) {
        return Stream.concat(
                        Stream.of(type.name()),
                        Phrasebook.LANGUAGES.stream()
                                .flatMap(locale -> Stream.of(
                                        type.title().in(locale), type.singular().in(locale))))
                .map(Sheet::gist)
                .anyMatch(Sheet.gist(sheet)::equals);
    }
}
